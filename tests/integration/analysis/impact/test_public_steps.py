"""The steps between the public corpus's versions, against answers found by brute force."""

import csv
from dataclasses import replace
from decimal import Decimal
from functools import cache

import pytest

import ipricing
from ipricing.analysis.impact.answering import impact_of, impacts_together
from tests.support.effort import spread
from tests.support.models import solver


def table(corpus, name):
    with (corpus / "expected" / name).open(newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def load(corpus):
    return cache(lambda name: ipricing.load(corpus / "v2.1" / name))


def answers_of(pairs, **how):
    results = impacts_together(pairs, solver(), 300, **how)
    assert {result.status for result in results} == {"ok"}
    return [result.answer for result in results]


@pytest.fixture(scope="module")
def answers(corpus, load):
    steps = [(row["old"], row["new"]) for row in table(corpus, "steps.csv")]
    pairs = [(load(old), load(new)) for old, new in steps]
    return dict(zip(steps, answers_of(pairs, exact_names=True), strict=True))


def test_kept_lost_and_new(corpus, answers):
    for row in table(corpus, "steps.csv"):
        space, keys = answers[row["old"], row["new"]]["space"], ("kept", "lost", "new")
        assert [space[key] for key in keys] == [int(row[f"{key}_subscriptions"]) for key in keys], (
            row
        )


def test_like_for_like(corpus, answers):
    def figures(row):
        costs = (row["cost_before"], row["cost_after"])
        return row["outcome"], *(Decimal(cost) if cost else None for cost in costs)

    for row in table(corpus, "like-for-like.csv"):
        plans = {plan["plan"]: plan for plan in answers[row["old"], row["new"]]["plans"]}
        assert figures(plans[row["plan"]]) == figures(row), row


def test_a_list_price_that_fell_hides_a_rise(load):
    answer = impact_of(load("github/2019.yml"), load("github/2020.yml"), solver())
    (team,) = (row for row in answer["plans"] if row["plan"] == "TEAM")
    assert (team["cost_before"], team["counterpart_price"], team["cost_after"]) == ("9", "4", "21")
    assert team["confirmed"]
    assert answer["price_index"] == {
        "ratio": pytest.approx((4 / 7 * 21 / 9) ** (1 / 3)),
        "plans": 3,
        "net_ratio": pytest.approx((4 / 7 * 21 / 9) ** (1 / 3)),
    }
    told = "Keeping all that TEAM gave takes ENTERPRISE, at 21 EUR in place of 9 EUR (+133%)."
    assert told in answer["summary"]


def test_a_renamed_plan_shows_its_price_rise(load):
    old, new = (load(f"microsoft365Business/{year}.yml") for year in (2019, 2020))
    changes = impact_of(old, new, solver())["changes"]
    rises = {change["name"] for change in changes if change["code"] == "price-rise"}
    assert rises == {"APPS", "BUSINESS_BASIC", "BUSINESS_PREMIUM"}


def reordered(pricing):
    sections = ("features", "usage_limits", "plans", "add_ons")
    return replace(pricing, **{s: dict(reversed(getattr(pricing, s).items())) for s in sections})


def test_a_pricing_against_itself_or_reordered_has_no_change(corpus, load):
    pricings = [load(row["new"]) for row in spread(table(corpus, "steps.csv"), 5)]
    pairs = [(one, other) for one in pricings for other in (one, reordered(one))]
    assert {answer["verdict"] for answer in answers_of(pairs)} == {"none"}


@pytest.mark.parametrize("folder", spread(["v1.0", "v2.1"], 2))
def test_an_upgrade_to_another_syntax_breaks_nothing(corpus, folder):
    texts = [path.read_bytes() for path in sorted((corpus / folder).rglob("*.yml"))[::16]]
    pairs = [(ipricing.loads(text), ipricing.loads(ipricing.upgrade(text).data)) for text in texts]
    results = impacts_together(pairs, solver(), 300)
    assert sum(result.status == "ok" for result in results) > 7
    assert "breaking" not in {result.answer["verdict"] for result in results}
