"""The cheapest subscription for each size of a team, and the sizes at which it changes."""

from collections.abc import Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from ipricing.analysis.answers import Size, Stretch, Subscription, TeamSizes
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.union import list_together
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.claims import Claim
from ipricing.analysis.operations.optimum import best, to_ask_about
from ipricing.analysis.operations.reasons import why_none
from ipricing.analysis.question import Question
from ipricing.errors import SolverTimeoutError
from ipricing.pricing.phrases import counted

_NOTHING = Subscription(None, {}, None)
_MOST_CONFIRMED = 40


class _AtSize(NamedTuple):
    seats: int
    status: Literal["ok", "on_request", "cannot"]
    subscription: Subscription
    route: str
    claim: Claim | None

    @property
    def choice(self) -> object:
        return self.status, self.subscription.plan, tuple(self.subscription.add_ons)


def grow(analyser: Analyser, question: Question, deadline: Deadline) -> TeamSizes:
    sizes: list[_AtSize] = []
    for seats in range(1, question.parameters["seats"] + 1):
        deadline.check()
        plan = sizes[-1].subscription.plan if sizes else None
        sizes.append(_at_size(analyser, question, seats, plan, deadline))
    stretches = [list(its) for _, its in groupby(sizes, key=lambda size: size.choice)]

    # MiniZinc checks both sides of each change. Checking every size would take a run for each few.
    ends = {size.seats: size.claim for its in stretches for size in (its[0], its[-1])}
    claims = [claim for claim in ends.values() if claim][:_MOST_CONFIRMED]
    list_together(((claim.route, claim.request) for claim in claims if claim.is_quick), deadline)
    confirmed = sum(claim.is_confirmed(deadline) for claim in claims)
    factored = sum(size.route == "factored" for size in sizes)

    unmet = next((size.seats for size in sizes if size.status == "cannot"), None)
    reasons = why_none(analyser, _for(question, unmet), deadline) if unmet else ()
    bills = (size.subscription.bill for its in stretches for size in its[:1])
    return TeamSizes(
        cost=sizes[-1].subscription.cost,
        stretches=tuple(map(_stretch, stretches)),
        sizes=tuple(Size(size.seats, size.subscription.cost) for size in sizes),
        assumptions=tuple(dict.fromkeys(a for bill in bills if bill for a in bill.assumptions)),
        reasons=reasons,
        currency=analyser.pricing.currency,
        unit=f"the team, {counted(question.parameters.get('months', 1), 'month')}",
        route="factored" if factored else "direct",
        confirmed=confirmed == factored,
    )


def _for(question: Question, seats: int) -> Question:
    return Question("cheapest", {**question.parameters, "seats": seats})


def _at_size(
    analyser: Analyser, question: Question, seats: int, plan: str | None, deadline: Deadline
) -> _AtSize:
    """Among equals it keeps to `plan`, so that a tie is no change."""
    asked = _for(question, seats)
    need = analyser.need(asked)
    route = analyser.factored if analyser.may_factor(asked, need, priced=True) else analyser.direct
    found, prices = best(analyser, asked, need, route, deadline), need.prices
    kept = analyser.catalogue.plan_number.get(plan or "")
    preferred = found.ties.lightest(lambda choice: choice.plan not in (None, kept))
    for path in preferred.lightest(lambda choice: len(choice.add_ons)).paths(0, 1):
        return _AtSize(seats, "ok", prices.subscription(path), found.route, found.claim)
    if prices.has_on_request and not found.at_any_cost:
        raise SolverTimeoutError(f"Gave up: too many subscriptions to go through at {seats} seats.")
    for one in sorted(to_ask_about(analyser, need, found), key=lambda one: one.plan != plan):
        return _AtSize(seats, "on_request", one, found.route, found.claim)
    return _AtSize(seats, "cannot", _NOTHING, found.route, found.claim)


def _stretch(sizes: Sequence[_AtSize]) -> Stretch:
    first, last = sizes[0], sizes[-1]
    bought = last.subscription
    return Stretch(
        first.seats,
        last.seats,
        last.status,
        bought.plan,
        bought.add_ons,
        bought.private,
        first.subscription.cost,
        bought.cost,
    )
