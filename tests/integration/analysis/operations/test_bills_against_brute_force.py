"""Bills on seeded pricings with floors, caps, packs of seats, and yearly and one-time prices."""

from collections import Counter
from fractions import Fraction
from random import Random

import pytest

from ipricing.analysis.answers import to_json
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored.route import solve_together
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.batch import answer_together
from ipricing.analysis.question import Question
from tests.integration.analysis.enumerator import Bought, Enumerator, number
from tests.integration.analysis.operations.test_against_brute_force import Unconfirmed, ask
from tests.integration.analysis.random_pricings import PLAIN_PRICES, random_document, random_need
from tests.support.effort import effort
from tests.support.models import solver
from tests.support.pricings import given, pricing, quota

# What each is per, and for how many months.
UNITS = {
    "": (None, 1),
    "/month": (None, 1),
    "user/month": ("seat", 1),
    "USD per Member per month": ("seat", 1),
    "editors": ("seat", 1),
    "licence/year": ("seat", 12),
    "annually": (None, 12),
    "one-time payment": (None, None),
    "seat, once": ("seat", None),
    "kioskUser/month": ("kiosk user", 1),
    "channels/yr": ("channel", 12),
}
NEAR = Fraction(1, 10**9)


class Biller(Enumerator):
    def cost_for(self, bought, need):
        floor = self.values(Bought(bought.plan, ()), "usageLimits", "minUsers")[0]
        counts = {None: 1, "seat": max(need["seats"], number(floor))}
        counts |= {item: number(n) for item, n in need.get("units", {}).items()}
        quantities = [1] * bool(bought.plan) + [quantity for _, quantity in bought.add_ons]
        total = 0
        for offer, quantity in zip(self.offers(bought), quantities, strict=True):
            if offer["price"] == "Ask us":
                return None
            per, months = UNITS[offer["unit"]]
            if per == "seat" and "maxUsers" in offer.get("usageLimitsExtensions", ()):
                per = None
            line = Fraction(offer["price"]) * quantity * counts.get(per, 1)
            if months:
                factor = Fraction(self.document["billing"][need.get("billing", "monthly")])
                line *= factor * Fraction(need.get("months", 1), months)
            total += line
        return total

    def meets(self, bought, need):
        return super().meets(bought, need) and self.limit(bought, "maxUsers") >= need["seats"]

    def quantities(self, bought, need):
        return super().quantities(bought, {**need, "scale": True})


def for_teams(random, size):
    document = random_document(random, size, PLAIN_PRICES)
    document["usageLimits"] |= {"maxUsers": quota(random.choice("1248")), "minUsers": quota("1")}
    for offer in (*document["plans"].values(), *document["addOns"].values()):
        offer |= {"unit": random.choice(list(UNITS)), "private": random.random() < 0.15}
    for plan in document["plans"].values():
        cap, floor = random.choice(["1", "5", ".inf"]), random.choice("1136")
        plan["usageLimits"] |= given(maxUsers=cap, minUsers=floor)
    for add_on in document["addOns"].values():
        if random.random() < (0.7 if "subscriptionConstraints" in add_on else 0.15):
            add_on["usageLimitsExtensions"] |= given(maxUsers=random.choice("125"))
        elif "usageLimits" in add_on and random.random() < 0.15:
            add_on["usageLimits"] |= given(maxUsers="9")
    return document


def team_need(random, truth):
    offers = (*truth.plans.values(), *truth.add_ons.values())
    items = {UNITS[offer["unit"]][0] for offer in offers} - {None, "seat"}
    need = {
        **random_need(random, truth),
        "seats": random.choice([1, 2, 4, 7, 12]),
        "months": random.choice([1, 1, 5, 12, 18]),
        "units": {
            item: random.choice(["0", "2.5", "3"]) for item in sorted(items)[random.randrange(2) :]
        },
        "public": random.random() < 0.25,
    }
    return need | ({"features": ["f1|nowhere|tier=full"]} if random.random() < 0.2 else {})


def make_cases(seed, sizes, needs):
    random = Random(seed)
    truths = [Biller(for_teams(random, size)) for size in sizes]
    return [(truth, [team_need(random, truth) for _ in range(needs)]) for truth in truths]


def assert_optimum(answer, truth, need, best):
    context = (truth.document, need)
    matching, on_request = truth.matching(need)
    cost = best((c for c in matching.values() if c is not None), default=None)
    assert (answer["cost"] is None, answer["on_request"]) == (cost is None, on_request), context
    ties = {(b.plan, b.names) for b, c in matching.items() if c is not None and c == cost}
    assert {(s["plan"], tuple(s["add_ons"])) for s in answer["subscriptions"]} == ties, context
    for one in answer["subscriptions"]:
        bought, bill = Bought(one["plan"], tuple(one["add_ons"].items())), one["bill"]
        assert truth.meets(bought, need) and truth.cost_for(bought, need) == cost, context
        sums = [
            Fraction(answer["cost"]),
            Fraction(bill["total"]),
            Fraction(bill["recurring"]) + Fraction(bill["one_time"]),
            sum(Fraction(line["cost"]) for line in bill["lines"]),
        ]
        assert max(abs(each - cost) for each in sums) < NEAR, context
    at_any_cost = {k: v for k, v in need.items() if not k.endswith("_cost")}
    unknown = [(b.plan, b.names) for b, c in truth.matching(at_any_cost)[0].items() if c is None]
    fewest = min((len(names) for _, names in unknown), default=0)
    smallest = {(plan, names) for plan, names in unknown if len(names) == fewest}
    to_ask = {(s["plan"], tuple(s["add_ons"])) for s in answer["to_ask_about"]}
    assert to_ask <= set(unknown) if "max_cost" in need else to_ask == smallest, context


@pytest.fixture(scope="module")
def many():
    cases = make_cases(20260101, [1, 2, 3, 4, 5] * effort(10, 24), 6)
    analysers = [Unconfirmed(pricing(**truth.document), solver()) for truth, _ in cases]
    solve_together((analyser.factored for analyser in analysers), solver(), Deadline(300))
    return list(zip(cases, analysers, strict=True))


def test_the_factored_route(many):
    seen = Counter()
    for (truth, needs), analyser in many:
        for need in needs:
            assert ask(analyser, "count", need).configurations == len(truth.matching(need)[0])
            for operation, best in (("cheapest", min), ("dearest", max)):
                answer = to_json(ask(analyser, operation, need))
                assert_optimum(answer, truth, need, best)
                for bill in (one["bill"] for one in answer["subscriptions"][:1]):
                    seen["floor"] += bill["billed_seats"] > bill["seats"]
                    seen["once"] += bill["one_time"] != "0"
                    seen["endless"] += len(bill["total"]) > 10
                    seen["packs"] += any(line["quantity"] > 2 for line in bill["lines"])
                seen["to ask"] += bool(answer["to_ask_about"])
            seen["parts"] += len(analyser.need(Question.of("count", need)).parts) > 1
    assert len(seen) == 6 and min(seen.values()) > effort(4, 15), seen


def test_many_needs_that_share_runs_of_minizinc():
    cases = make_cases(7, [2, 3, 4, 5, 9] * 6, 3)
    for _, needs in cases:
        for need in needs:
            for sharing_less in ("min_cost", "max_cost", "max_add_ons", "add_ons"):
                need.pop(sharing_less, None)
    work = [
        (pricing(**truth.document), [Question.of("cheapest", need) for need in needs])
        for truth, needs in cases
    ]
    shared, confirmed = solver(), 0
    for (truth, needs), results in zip(cases, answer_together(work, shared, 300), strict=True):
        for need, result in zip(needs, results, strict=True):
            assert result.answer, (result.error, truth.document, need)
            confirmed += result.answer["confirmed"]
            assert_optimum(result.answer, truth, need, min)
    assert len(shared.runs) < 30 and confirmed > 80


@pytest.mark.parametrize("seed", range(1, 3))
def test_the_direct_route(seed):
    for truth, needs in make_cases(seed, [3, 4], 2):
        analyser = Analyser(pricing(**truth.document), solver(route="direct"))
        for need, (operation, best) in zip(
            needs, (("cheapest", min), ("dearest", max)), strict=True
        ):
            assert_optimum(to_json(ask(analyser, operation, need)), truth, need, best)


def test_a_growing_team_and_the_entry_price(many):
    changes = 0
    for (truth, needs), analyser in many[:12]:
        need = {key: needs[0][key] for key in ("months", "units")}
        grown = ask(analyser, "grow", need, seats=8)
        for size in grown.sizes:
            costs = truth.matching({**need, "seats": size.seats})[0].values()
            least = min((cost for cost in costs if cost is not None), default=None)
            assert size.cost == least or abs(Fraction(size.cost) - least) < NEAR
            (stretch,) = (s for s in grown.stretches if s.first_seats <= size.seats <= s.last_seats)
            assert stretch.status == (
                "cannot" if not costs else "on_request" if least is None else "ok"
            )
        changes += len(grown.stretches) - 1
        paid = min(filter(None, truth.matching({"seats": 1})[0].values()), default=None)
        entry = ask(analyser, "entry_price", {}).cost
        assert entry == paid or abs(Fraction(entry) - paid) < NEAR
    assert changes > 3
