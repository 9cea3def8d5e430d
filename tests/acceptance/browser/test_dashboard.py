"""The dashboard in a real browser. Any console error, or request off the server, fails a test."""

import math
import re

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import barriers
from tests.support.dashboard import (
    CHART_MARKUP,
    FORMULA,
    SCRIPT,
    TOKEN,
    api,
    card,
    cheapest,
    check,
    drawn,
    named_everywhere,
    visiting,
)
from tests.support.effort import spread
from tests.support.pricings import ZOOM, given, independent, pricing_text, quota
from tests.support.product import http
from tests.support.servers import HOST, free_port

VAST = f"{2**300:,}"


# ---- The corpus ----


def test_the_corpus_shows_the_trends_that_the_api_gives(page, server):
    page.goto("/")
    expect(page.locator("#trends .boxlayer .trace")).to_have_count(4)
    expect(card(page, "Configurations").locator(".textpoint", has_text="vast")).to_be_visible()
    expect(page.locator(".growers li")).to_contain_text(["1 in 2023 → 6 in 2024", "Pretend CRM"])

    page.get_by_label("From").select_option("2021")
    page.get_by_label("Only SaaS in both years").check()
    (test,) = api(server, "trends/growth?metric=features&from=2021&paired=true")["items"]
    caption = card(page, "Features").locator("figcaption")
    expect(caption).to_contain_text(f"p = {test['p_value']:.3f} · effect {test['effect_size']:.2f}")
    expect(caption).to_contain_text(f"2021 to 2025: mean {round(test['first_mean'], 2)}")

    page.get_by_label("Show").select_option("min_cost")
    expect(page.locator("figure h2 small")).to_contain_text(
        ["EUR, leaving out", "USD, leaving out"]
    )
    page.reload()
    expect(page.get_by_label("Only SaaS in both years")).to_be_checked()


def test_the_table_pages_sorts_and_searches(page):
    page.goto("/")
    rows = page.locator("#saas tbody tr")
    expect(rows).to_have_count(50)
    page.get_by_role("link", name="Next").click()
    expect(rows.last).to_contain_text("Zoom")

    page.get_by_role("link", name="Configurations").click()
    expect(rows.nth(0)).to_contain_text(VAST)
    expect(rows.nth(1)).to_contain_text("5,404")
    expect(rows.nth(1)).to_contain_text("on request")
    expect(page.get_by_role("link", name="Configurations")).to_be_focused()

    page.get_by_label("Search by name").fill("%")
    expect(page.locator("#saas")).to_contain_text("No SaaS has “%”")
    page.get_by_label("Search by name").fill("ZOO")
    expect(rows).to_have_count(1)
    rows.get_by_role("link", name="Zoom").click()
    expect(page.locator("#changes")).to_contain_text("only one version")


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("sort=name&order=desc", "zoom"),
        ("sort=versions&order=desc", "fictional-desk"),
        ("sort=last_date", "filler-0"),
        ("sort=features&order=desc", "vast"),
        ("sort=plans", "edited"),
        ("sort=add_ons&order=desc", "vast"),
        ("sort=growth&order=desc", "pretend-crm"),
        ("sort=price&search=ma", "markup"),
    ],
)
def test_each_column_sorts(server, query, first):
    table = http.get(f"{server}/parts/saas?{query}").text
    assert re.search(r'href="/saas/([^"]+)', table)[1] == first


# ---- A SaaS ----


def test_a_saas_has_its_charts_questions_and_changes(page, server):
    page.goto("/saas/pretend-crm")
    versions = api(server, "saas/pretend-crm/evolution")["items"]
    sizes = [math.log10(version["configurations"]) for version in versions]
    assert drawn(card(page, "Configuration space"))[-1] == pytest.approx(sizes)
    assert drawn(card(page, "Evaluation space")) == [[v["evaluation_space"] for v in versions]]
    expect(card(page, "Price range")).to_contain_text("Leaves out prices on request")
    expect(card(page, "A team of 20").locator(".point").first).to_be_visible()
    expect(page.locator("#changes article")).to_have_count(len(versions) - 1)
    step = page.locator("#changes article", has_text="now leaves out").last
    step.get_by_role("link", name="Every change").click()
    expect(page.locator("#diff")).to_contain_text("Contact Sales")


def test_zero_unknown_and_vast_sizes_share_a_chart(page):
    page.goto("/saas/vast")
    figure = card(page, "Configuration space")
    zero, unknown, vast = drawn(figure)[-1]
    assert (zero < 0, unknown, vast) == (True, None, pytest.approx(300 * math.log10(2)))
    expect(figure.locator(".ytick").first).to_have_text("0")
    expect(page.locator("#versions tbody tr")).to_contain_text([VAST, "unknown", "nothing on sale"])


def test_currencies_never_share_a_line(page):
    page.goto("/saas/moved")
    expect(page.locator("main > .notice")).to_contain_text("to USD on 2024-01-31")
    assert drawn(card(page, "Price range EUR")) == [[5, None], [5, None]]
    assert drawn(card(page, "Price range USD")) == [[None, 12], [None, 10]]


def test_a_plans_price_on_request_is_a_marked_gap_and_a_flagged_step(page):
    page.goto("/saas/seated")
    figure = card(page, "Each plan's price USD, per seat, a month")
    expect(figure.locator(".legend [class^=series]")).to_have_text(
        ["FREE", "TEAM", "TOP", "PARTNER"]
    )
    partner, top, team, free = drawn(figure)
    assert (free, team, partner) == ([0, 0], [9, 10], [None, 8])
    marked, label = figure.locator(".chart").evaluate(
        "({ layout: { yaxis } }) => [yaxis.tickvals.at(-1), yaxis.ticktext.at(-1)]"
    )
    assert (top, label) == ([20, None, marked, None], "on request")
    assert drawn(card(page, "Each plan's price USD, flat, a year")) == [[900, None]]
    for place in ("#prices .notice", "#changes"):
        expect(page.locator(place)).to_contain_text("The top cost now leaves out TOP, on request")
    expect(page.locator(".stats")).to_contain_text(
        "Entry price1 USD (1 seat, 1 month) FREE + vault"
    )


# ---- A version ----


def test_a_version_has_its_table_add_ons_and_findings(page):
    page.goto("/saas/fictional-desk/2023-10-16")
    expect(page.locator("h1")).to_contain_text("invalid")
    expect(page.get_by_role("row", name="seats").locator("td")).to_have_text(
        ["2", "20", "Unlimited"]
    )
    expect(page.get_by_role("row", name="voice").locator("td")).to_have_text(
        ["—", "add-on", "add-on"]
    )
    expect(page.locator("#add-ons h3")).to_have_count(5)
    expect(page.locator("#findings")).to_contain_text("dead-add-on · line 97 autoResolve:")

    page.get_by_label("Only what differs").check()
    expect(page.get_by_role("row", name="tickets")).to_have_count(0)
    page.locator("[rel=next]").click()
    expect(page.locator("h1 .badge")).to_have_text("valid")


def test_the_form_finds_the_cheapest_subscription_or_says_why_not(page):
    page.goto("/saas/zoom/latest")
    page.get_by_label("Search the features").fill("recordings")
    page.get_by_role("checkbox", name="cloudRecordings").check()
    expect(cheapest(page)).to_contain_text("15.99 USD (user/month) PRO")

    page.get_by_label("Search the features").fill("assistants")
    page.get_by_label("maxAssistantsPerMeeting").fill("1200")
    expect(page.locator("#answer")).to_be_empty()
    expect(cheapest(page)).to_contain_text("No subscription meets this need")
    expect(page.locator("#answer")).to_contain_text("maxAssistantsPerMeeting")


def test_an_answer_tells_of_ties_units_and_prices_on_request(page):
    page.goto("/saas/moved/latest")
    expect(page.locator(".stats")).to_contain_text("2 of 6 on request")
    page.get_by_label("seats").fill("4")
    page.get_by_label("Billing").select_option("annual")
    page.get_by_label("Most add-ons").fill("1")
    answer = cheapest(page)
    expect(answer.locator("li")).to_have_text(["LEFT + seat \xd73", "RIGHT + seat \xd73"])
    expect(answer.locator("p")).to_contain_text(
        [
            "8 USD (month + seat) with annual billing",
            "2 subscriptions tie",
            "on request: 1",
            "ask about: TOP",
            "units: month, seat",
        ]
    )


def test_the_form_bills_a_team_and_finds_a_feature_by_its_initials(page):
    page.goto("/saas/seated/latest")
    form = page.locator("#need")
    form.get_by_label("Search the features").fill("sso")
    expect(form.locator("#features label:visible")).to_have_text(["singleSignOn"])
    form.get_by_label("singleSignOn").check()
    form.get_by_label("Team size").fill("2")
    form.get_by_label("Months").fill("12")
    expect(cheapest(page).locator("summary")).to_have_text("PARTNER private")

    form.get_by_label("Only public offers").check()
    form.get_by_label("Search the features").fill("")
    form.get_by_label("archive", exact=True).check()
    form.get_by_label("Number of “gb”").fill("2.5")
    answer = cheapest(page)
    expect(answer.locator(".price")).to_have_text("390 USD (2 seats, 12 months)")
    expect(answer.locator("tbody tr")).to_have_text(
        [
            "TEAM 10 \xd7 3 seats \xd7 12 months 360 USD",
            "vault 1 \xd7 2.5 (gb) \xd7 12 months 30 USD",
            "Total for 2 seats, 12 months390 USD",
        ]
    )
    expect(answer).to_contain_text("At least 3 seats are billed")


def test_the_form_filters_by_text_plan_and_cost(page):
    page.goto("/saas/seated/latest")
    form = page.locator("#need")
    form.get_by_label("Value of support").select_option("phone")
    expect(cheapest(page)).to_contain_text("ask about: TOP")
    for label, value, plan in (("Least cost", "10", "TEAM"), ("Most cost", "0", "FREE")):
        form.get_by_role("button", name="Clear").click()
        form.get_by_label(label).fill(value)
        expect(cheapest(page).locator("li")).to_have_text(plan)
    form.get_by_role("combobox", name="Plan").select_option("TEAM")
    expect(cheapest(page)).to_contain_text("No subscription meets this need")


def test_a_growing_team_moves_from_plan_to_plan(page):
    page.goto("/saas/seated/latest")
    page.get_by_label("Only public offers").check()
    page.get_by_label("From 1 seat up to").fill("31")
    page.get_by_role("button", name="Show the growth").click()
    expect(page.locator("#growth tbody tr")).to_have_text(
        ["1 to 5 FREE 0 USD", "6 to 30 TEAM 60 USD to 300 USD", "31 TOP on request"]
    )
    figure = page.locator("#growth figure")
    assert drawn(figure)[1] == [*range(60, 301, 10), None]
    expect(figure.locator(".xtick")).to_contain_text(["10", "20", "30"])
    page.get_by_label("Months").fill("2")
    expect(page.locator("#growth")).to_be_empty()


def test_two_subscriptions_stand_side_by_side(page):
    page.goto("/saas/seated/latest")
    page.get_by_label("Team size").fill("4")
    page.get_by_role("group", name="Second").get_by_label("vault").check()
    page.get_by_role("button", name="Set side by side").click()
    expect(page.locator("#sides .notice")).to_have_text(
        "The second costs 41 USD (4 seats, 1 month) more than the first."
    )
    expect(page.locator("#differences tbody tr")).to_contain_text(
        ["singleSignOn — ✓", "archive — ✓", "maxUsers 5 30 more"]
    )


# ---- Comparing ----


@pytest.mark.parametrize("width", spread([360, 1280], 2))
def test_a_new_user_gets_from_the_home_page_to_a_ranked_and_itemised_answer(page, width):
    page.set_viewport_size({"width": width, "height": 740})
    page.goto("/")
    button = page.get_by_role("button", name="Compare products")
    expect(button).to_be_in_viewport()
    page.get_by_label("Team size").fill("25")
    page.get_by_label("A feature you need").fill("sso")
    button.click()

    dollars, euros = (page.locator(f"h3:has-text('In {c}') + ol > li") for c in ("USD", "EUR"))
    seated = dollars.filter(has_text="Seated")
    expect(seated.locator(".price")).to_have_text("200 USD")
    costs = [
        float(t.split()[0].replace(",", "")) for t in dollars.locator(".price").all_inner_texts()
    ]
    assert len(costs) > 1
    assert costs == sorted(costs)
    expect(dollars.first.locator(".bill")).to_be_visible()
    for ranking in (dollars, euros):
        expect(ranking.first.locator(".rank")).to_have_text("1")
    rival = euros.filter(has_text="Rival")
    expect(rival).to_contain_text("samlSso")
    expect(rival.locator(".bill")).to_contain_text("ALL 3 \xd7 25 seats \xd7 1 month 75 EUR")
    expect(page.locator("#lacks_feature")).to_contain_text("Zoom")
    expect(page.locator("#years .point").first).to_be_attached()
    assert page.evaluate("document.documentElement.scrollWidth") == width


def test_a_comparison_follows_its_form_and_its_address_gives_the_same_page(page, window, server):
    products = "targets=seated&targets=rival&targets=zoom"
    page.goto(f"/compare?seats=25&find=sso&{products}&public=true&units.gb=3")
    expect(page.locator("#side thead a")).to_have_text(["Rival"])
    page.get_by_label("Side by side: Seated").check()
    expect(page.locator("#side thead a")).to_have_text(["Rival", "Seated"])
    expect(page.locator("#years tbody tr")).to_contain_text(["250 USD", "225 USD"])
    assert drawn(card(page, "The cheapest known bill USD")) == [[225, 250]]

    page.locator("#side").get_by_role("link", name="Rival").click()
    expect(page.get_by_label("Team size")).to_have_value("25")
    expect(page.locator("[name=feature]:checked")).to_have_attribute("value", "samlSso")
    expect(page.get_by_label("Only public offers")).to_be_checked()
    page.go_back()
    page.locator("#side").get_by_role("link", name="Seated").click()
    expect(page.get_by_label("Number of “gb”")).to_have_value("3")
    page.go_back()

    page.get_by_label("Team size").fill("40")
    page.get_by_label("Team size").blur()
    expect(page.locator("#on_request")).to_contain_text("ask about: TOP")
    expect(page.locator("#cannot")).to_contain_text("Rival")
    page.get_by_role("checkbox", name="samlSso").uncheck()
    expect(page.locator("#lacks_feature li")).to_contain_text(["Rival", "Zoom"])
    expect(page.locator("#years table")).to_contain_text("on request")

    # It has no token, and needs none for what has been asked.
    with visiting(window, server) as other:
        other.goto(page.url)
        expect(other.locator("#years .downloads").first).to_be_visible()
        expect(other.locator("#ranked")).to_have_text(page.locator("#ranked").text_content())
        expect(other.locator("#side")).to_have_text(page.locator("#side").text_content())
        expect(other.get_by_role("checkbox", name="samlSso")).not_to_be_checked()

    page.get_by_role("button", name="Remove sso").click()
    expect(page.locator("#ranked")).to_contain_text("No feature is required")
    page.get_by_label("Add a feature").fill("xylophone")
    page.get_by_label("Add a feature").press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("No product has a feature with the words")


# ---- Text stays text ----


@pytest.mark.parametrize(("key", "name"), spread([("script", SCRIPT), ("formula", FORMULA)], 2))
def test_names_stay_text(page, key, name):
    page.goto(f"/?search={key}")
    page.locator("#saas").get_by_role("link", name=name).click()
    expect(page.locator("h1")).to_have_text(name)
    expect(page.locator("#changes .sentences")).to_contain_text(f"Plan {name} rises from 3 USD")
    expect(page.locator("#plans .legend li").first).to_have_text(name)
    page.get_by_role("link", name="Every change").click()
    expect(page.locator("#like-for-like tbody th")).to_have_text(name)
    expect(page.locator("#diff")).to_contain_text(f"{name} price 3 USD ({name}) → 4 USD ({name})")
    page.go_back()

    page.get_by_role("link", name="See the latest pricing").click()
    page.wait_for_url(f"**/saas/{key}/*")
    for place in (".plan-name", ".plans .group", "[scope=row] small", "#add-ons h3"):
        expect(page.locator(place).first).to_have_text(name)
    outside = page.locator("a:not([href^='/'], [href^='#'])")
    assert [link.get_attribute("href") for link in outside.all()] == ["https://example.com/core"]
    page.locator("#need").get_by_role("checkbox", name=name).check()
    expect(cheapest(page).locator("li")).to_have_text(f"{name} + {name}")

    page.goto("/check")
    result = check(page, named_everywhere(name, "2024-01-31", **{name: 1}))
    expect(result.locator("h2").first).to_contain_text(name)
    expect(result.locator(".findings li", has_text="unknown-key")).to_contain_text(name)


def test_a_charts_labels_stay_text(page):
    page.goto("/saas/markup")
    figure = card(page, "Price range")
    figure.locator(".point").last.hover(force=True)
    expect(figure.locator(".hovertext")).to_contain_text(f"5 {CHART_MARKUP}", ignore_case=True)


# ---- Checking a pricing ----


def test_checking_shows_findings_and_the_table_and_stores_nothing(page, server):
    before = api(server, "status")["versions"]
    page.goto("/check")
    misspelt = pricing_text("Pasted", plans={"ONE": {"price": 1, "features": given(cor=True)}})
    result = check(page, misspelt)
    expect(result).to_contain_text("did you mean core?")
    expect(result.locator(".plan-name")).to_have_text("ONE")
    result.get_by_role("button", name="line").click()
    selected = "editor => editor.value.slice(editor.selectionStart, editor.selectionEnd)"
    assert page.locator("textarea").evaluate(selected).strip() == "cor:"

    expect(check(page, independent(2, name="Pasted", plans=None))).to_contain_text("has no plans")
    expect(check(page, "saasName: Pasted\nplans: 1\nplans: ]")).to_contain_text("line 3:")
    assert api(server, "status")["versions"] == before


def test_typing_puts_each_finding_beside_its_line(page):
    page.goto("/check")
    editor, marks = page.get_by_label("The pricing, in YAML"), page.locator(".marks > div")
    text = pricing_text(plans={"A": {"price": -1}, "B": {"price": "10-20"}})
    editor.fill(text)
    expect(page.locator("#summary")).to_have_text("Unreadable: 2 errors.")
    lines = [n for n, line in enumerate(text.splitlines(), start=1) if "price" in line]
    assert [int(mark.get_attribute("data-at")) for mark in marks.all()] == lines

    text = independent(30).replace("has_a29:\n        value", "has_a92:\n        value")
    editor.fill(text)
    expect(marks).to_have_text(re.compile("did you mean"))
    page.locator("#findings").get_by_role("button", name="line").press("Enter")
    line = text.splitlines().index("      has_a92:") + 1
    expect(page.locator("#at-caret")).to_contain_text(f"Line {line}, error: add-on a29 names")
    expect(marks).to_be_in_viewport()
    expect(page.locator(".gutter")).to_contain_text(f"{line}\n{line + 1}")
    top = editor.evaluate(
        """(area, line) => { const { paddingTop, lineHeight } = getComputedStyle(area);
        return area.getBoundingClientRect().top + parseFloat(paddingTop) - area.scrollTop
          + (line - 1) * parseFloat(lineHeight) }""",
        line,
    )
    assert marks.bounding_box()["y"] == pytest.approx(top, abs=1)


def test_a_burst_of_keys_is_one_check_and_a_late_answer_is_dropped(page):
    held = []
    page.goto("/check")
    page.route("**/parts/check", lambda route: held.append(route), times=1)
    editor = page.get_by_label("The pricing, in YAML")
    with page.expect_request("**/parts/check") as first:
        editor.press_sequentially("saasName: Old")
    assert first.value.post_data == "saasName: Old"
    editor.fill(pricing_text("New"))
    expect(page.locator("#findings h2")).to_have_text("New valid")
    held[0].fulfill(body="late")
    page.wait_for_timeout(200)
    expect(page.locator("#findings h2")).to_have_text("New valid")


def test_a_busy_server_is_tried_again(window, server):
    with visiting(window, server, may_answer=[503], token=TOKEN) as page:
        busy = {"status": 503, "json": {"detail": "Busy."}, "headers": {"Retry-After": "1"}}
        page.route("**/parts/check", lambda route: route.fulfill(**busy), times=1)
        page.goto("/check?example=true")
        expect(page.locator("#summary")).to_have_text("Busy. Trying again…")
        expect(page.locator("#result")).to_contain_text("The smallest change that revives it")


@pytest.mark.parametrize("padding", spread([600, 1], 2))
def test_fixes_are_applied_and_undone(page, padding):
    text = pricing_text(usageLimits={"seats": quota(10**9)}, plans={"A": {"price": "€5"}})
    text = text.replace("USD", "€" + "\n# 🙂" * padding)
    mended = text.replace("€5", "5").replace("€", "EUR")
    page.goto("/check")
    editor = page.get_by_label("The pricing, in YAML")
    editor.fill(text)
    expect(page.locator(".plans abbr")).to_have_text("10⁹")
    page.get_by_role("button", name="Apply fixes").press("Enter")
    expect(editor).to_have_value(mended)
    expect(page.locator("#fixed")).to_contain_text("Mended 2 slips.")
    page.get_by_role("button", name="Apply unsafe fixes too").click()
    expect(editor).to_have_value(mended.replace("1000000000", ".inf"))
    expect(page.locator("#summary")).to_have_text("0 errors, 0 warnings.")
    editor.press("Control+z")
    expect(editor).to_have_value(mended)
    page.get_by_role("button", name="Undo fixes").click()
    expect(editor).to_have_value(text)
    expect(page.get_by_role("button", name="Undo fixes")).to_be_disabled()


def test_on_a_phone_a_tap_on_a_line_number_shows_its_findings(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/check")
    check(page, pricing_text(plans={"A": {"price": "$5"}}))
    mark = page.locator(".marks > div").bounding_box()
    page.mouse.click(mark["x"] + 10, mark["y"] + mark["height"] / 2)
    expect(page.locator("#at-caret")).to_contain_text("warning: plans.A.price")
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_the_token_is_asked_for_once(window, server):
    with visiting(window, server, may_answer=[401]) as page:
        page.goto("/check?example=true")
        expect(page.locator("#summary")).to_have_text("Press Check to enter the token.")
        expect(page.locator("#token")).to_be_hidden()
        page.get_by_role("button", name="Check").click()
        page.get_by_role("button", name="Cancel").click()
        expect(page.locator("#result")).to_have_text("This needs the API token.")

        page.get_by_role("button", name="Check").click()
        token = page.get_by_label("Token", exact=True)
        token.fill("wrong")
        token.press("Enter")
        expect(page.get_by_text("The server refused that token")).to_be_visible()
        token.fill(TOKEN)
        token.press("Enter")
        expect(page.locator("#result")).to_contain_text("dead-add-on")

        page.goto("/check")
        expect(check(page, ZOOM.read_text()).locator("h2").first).to_have_text("Zoom valid")


# ---- Operations ----


def test_operations_lists_what_needs_a_look_and_reprocesses(page):
    page.goto("/operations")
    expect(page.locator("#rejected")).to_contain_text("broken.yml")
    expect(page.locator("#conflicts")).to_contain_text("twin-b.yml")
    expect(page.locator("#attention")).to_contain_text("is invalid")
    expect(page.locator("#sources tbody tr")).to_have_count(1)
    expect(page.locator("#timings")).to_contain_text("validate")

    page.get_by_label("Everything").check()
    page.get_by_role("button", name="Reprocess").click()
    expect(page.locator("#report")).to_contain_text("0 changed, 0 failed")


def test_what_changed_lists_events_and_leads_to_their_versions(page):
    page.goto("/")
    page.get_by_role("link", name="What changed").click()
    page.get_by_label("Type").select_option("file.rejected")
    page.get_by_role("button", name="Show").click()
    expect(page.locator("#events")).to_contain_text("broken.yml")
    page.get_by_label("SaaS").fill("zoom")
    page.get_by_label("Type").select_option("version.added")
    page.get_by_role("button", name="Show").click()
    expect(page.locator("#events")).not_to_contain_text("broken.yml")
    page.locator("#events a").first.click()
    expect(page.locator("h1")).to_contain_text("Zoom")


# ---- Every page ----


def test_no_page_is_wider_than_a_phone(page):
    page.set_viewport_size({"width": 375, "height": 700})
    page.emulate_media(color_scheme="dark")
    for path in ("/", "/saas/vast", "/saas/script/latest", "/check", "/events", "/operations"):
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") == 375, path


def test_a_store_that_is_empty_and_then_has_no_worker(browser, product):
    url = product.serve()
    with browser.new_context(base_url=url) as window, visiting(window, url) as page:
        page.goto("/")
        expect(page.locator("h1")).to_have_text("No pricings yet")
        assert barriers(page) == []
        page.goto("/operations")
        expect(page.locator("#status")).to_contain_text("No worker is up")

        http.post(f"{url}/api/v1/pricings", content=ZOOM.read_bytes())
        expect(page.locator("#pending")).to_contain_text("zoom@")
        for path in ("/", "/saas/zoom", "/saas/zoom/latest"):
            page.goto(path)
            expect(page.locator(".unknown").first).to_have_text("pending")
        expect(cheapest(page)).to_contain_text("No worker is up")
        page.goto("/compare?seats=25")
        expect(page.locator("#ranking")).to_contain_text("No worker is up")


@pytest.mark.parametrize(
    ("path", "status", "words"),
    [
        ("/saas/zom", 404, "did you mean <code>zoom</code>"),
        ("/saas/zoom/2001-01-01", 404, "has no version of 2001-01-01"),
        ("/nowhere", 404, "no page at this address"),
        ("/saas/zoom/<b>", 422, "zoom@&lt;b&gt;"),
        ("/compare?seats=0", 422, "seats: Input should be greater"),
        ("/?sort=colour", 422, "query.sort"),
        ("/?metric=feature", 422, "did you mean <code>features</code>"),
    ],
)
def test_a_wrong_address_gets_a_page_that_says_why(server, path, status, words):
    answer = http.get(server + path)
    assert answer.status_code == status
    assert answer.headers["content-type"].startswith("text/html")
    assert words in answer.text


def test_a_database_that_is_down_gets_a_page_and_programs_get_json(product):
    url = product.serve(DATABASE_URL=f"postgresql://nobody@{HOST}:{free_port()}/absent")
    page, *others = (http.get(url + path) for path in ("/", "/api/v1/saas", "/readyz"))
    assert page.status_code == 503
    assert "<h1>Not available just now</h1>" in page.text
    assert all("out of reach" in answer.json()["detail"] for answer in others)


def test_pages_are_not_in_the_openapi_schema(server):
    paths = http.get(f"{server}/openapi.json").json()["paths"]
    assert {p for p in paths if not p.startswith("/api/")} == {
        "/healthz",
        "/readyz",
        "/metrics",
        "/feed.atom",
    }
