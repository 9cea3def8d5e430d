"""Pricings that are awkward to show, and a browser tab that tolerates no fault."""

import json
import shutil
from contextlib import contextmanager

from playwright.sync_api import expect

from tests.support.pricings import (
    EXAMPLES,
    given,
    independent,
    pricing_text,
    quota,
    switch,
    with_add_ons,
    write,
)
from tests.support.product import http

# The first is the same engine without the browser's own windows, which starts and draws faster.
_PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")
CHROMIUM = next(filter(None, map(shutil.which, _PROGRAMS)), None)
TOKEN = "open-sésame"
SCRIPT = "<script>console.error('ran')</script>"
FORMULA = "=1+1"
# Plotly would make a link of the tag, and fill in the template.
CHART_MARKUP = "<a href='/x'>%{y}</a>"


def by_the_seat(price, most, **more):
    return {"price": price, "unit": "user/month", "usageLimits": given(maxUsers=most), **more}


def seated(date, team, top, **plans):
    """Caps, a floor, a text, a price by the item, and single sign-on under its long name."""
    sso = given(singleSignOn=True)
    return pricing_text(
        "Seated",
        date,
        features={
            "singleSignOn": switch(),
            "archive": switch(),
            "support": {**switch(), "valueType": "TEXT", "defaultValue": "mail"},
        },
        usageLimits={"maxUsers": quota(5), "minUsers": quota(1)},
        plans={
            "FREE": by_the_seat(0, 5),
            "TEAM": by_the_seat(team, 30, features=sso, usageLimits=given(maxUsers=30, minUsers=3)),
            "TOP": by_the_seat(top, 500, features=sso | given(support="phone")),
            **plans,
        },
        addOns={"vault": {"price": 1, "unit": "GB/month", "features": given(archive=True)}},
    )


def edited(date, label, plan, price):
    plans = {plan: {"price": price, "unit": "month"}}
    return pricing_text("Edited", date, version=label, plans=plans)


def named_everywhere(name, date, **sections):
    return pricing_text(
        name,
        date,
        url="javascript:console.error('ran')",
        features={
            "core": switch(True, docUrl="https://example.com/core"),
            name: switch(description=name, tag=name, docUrl="javascript:console.error('ran')"),
        },
        tags=[name],
        plans={name: {"price": int(date[3]), "unit": name}},
        addOns={name: {"price": 2, "features": given(**{name: True})}},
        **sections,
    )


def write_pricings(folder):
    shutil.copytree(EXAMPLES, folder)
    unsold = {"only": {"price": 1, "dependsOn": ["only"], "excludes": ["only"]}}
    texts = {
        "script/2023.yml": named_everywhere(SCRIPT, "2023-01-31"),
        "script/2024.yml": named_everywhere(SCRIPT, "2024-01-31"),
        "formula/2023.yml": named_everywhere(FORMULA, "2023-01-31"),
        "formula/2024.yml": named_everywhere(FORMULA, "2024-01-31"),
        "markup/2024.yml": pricing_text("Markup", currency=CHART_MARKUP),
        "vast/2022.yml": pricing_text("Vast", "2022-01-31", plans=None, addOns=unsold),
        "vast/2023.yml": with_add_ons([{"dependsOn": ["x"]}], date="2023-01-31"),
        "vast/2024.yml": independent(300, name="Vast"),
        "moved/2023.yml": pricing_text("Moved", "2023-01-31", currency="EUR"),
        "moved/2024.yml": pricing_text(
            "Moved",
            billing={"monthly": 1, "annual": 0.5},
            usageLimits={"seats": quota(1)},
            plans={
                "LEFT": {"price": 10, "unit": "month"},
                "RIGHT": {"price": 10, "unit": "month"},
                "TOP": {"price": "Contact Sales"},
            },
            addOns={"seat": {"price": 2, "unit": "seat", "usageLimitsExtensions": given(seats=1)}},
        ),
        "seated/2023.yml": seated("2023-01-31", 9, 20, SITE={"price": 900, "unit": "year"}),
        "seated/2024.yml": seated(
            "2024-01-31",
            10,
            "Contact Sales",
            PARTNER=by_the_seat(8, 30, features=given(singleSignOn=True), private=True),
        ),
        "rival/2024.yml": pricing_text(
            "Rival",
            currency="EUR",
            features={"samlSso": switch(True)},
            usageLimits={"maxUsers": quota(30)},
            plans={"ALL": by_the_seat(3, 30)},
        ),
        "edited/2023.yml": edited("2023-01-31", "1.0", "SOLO_PLAN", 8),
        "edited/2024-a.yml": edited("2024-01-31", "2.0", "Solo Plan", 8.75),
        "edited/2024-b.yml": edited("2024-01-31", "2.1", "Solo Plan", 87.5),
        "twin-a.yml": pricing_text("Twin"),
        "twin-b.yml": pricing_text("Twin", currency="EUR"),
        "broken.yml": "saasName: Broken\nfeatures: [\n",
        **{f"filler-{n}.yml": pricing_text(f"Filler {n}", "2018-01-31") for n in range(50)},
    }
    for name, text in texts.items():
        write(folder / name, text)
    return folder


def api(url, path):
    return http.get(f"{url}/api/v1/{path}").json()


def card(page, title):
    return page.locator("figure", has=page.get_by_role("heading", name=title))


def drawn(figure, *, marks=False):
    """The heights of each line's points, or of the marks beside it, as Plotly has them."""
    expect(figure.locator(".point").first).to_be_attached()
    heights = "(chart, marks) => chart.data.filter(t => !!t.meta === marks).map(t => t.y)"
    return figure.locator(".chart").evaluate(heights, marks)


def check(page, text):
    page.get_by_label("The pricing, in YAML").fill(text)
    page.get_by_role("button", name="Check").click()
    return page.locator("#result")


def cheapest(page):
    page.get_by_role("button", name="Find the cheapest").click()
    return page.locator("#answer")


def new_tab(context, token=None):
    page = context.new_page()
    if token:
        page.add_init_script(f"sessionStorage.setItem('ipricing-token', {json.dumps(token)})")
    return page


@contextmanager
def faultless(page, url, may_answer=()):
    """Chromium logs each answer of 400 or above as an error, so name those that are expected."""
    faults = []

    def on_console(message):
        is_expected = any(f"status of {status}" in message.text for status in may_answer)
        if message.type == "error" and not is_expected:
            faults.append(message.text)

    def on_request(request):
        if not request.url.removeprefix("blob:").startswith(f"{url}/"):
            faults.append(request.url)

    listeners = {
        "console": on_console,
        "request": on_request,
        "pageerror": lambda error: faults.append(error),
    }
    for event, listener in listeners.items():
        page.on(event, listener)
    try:
        yield page
        # Playwright hands over what has happened only while it is being called.
        page.evaluate("0")
    finally:
        for event, listener in listeners.items():
            page.remove_listener(event, listener)
    assert faults == []


@contextmanager
def visiting(context, url, *, may_answer=(), token=None):
    """A tab of its own."""
    with new_tab(context, token) as page, faultless(page, url, may_answer):
        yield page
