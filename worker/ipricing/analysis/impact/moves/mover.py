"""Where the holders of old subscriptions should move, and what that costs and loses them."""

import math
from collections import Counter
from collections.abc import Collection, Iterable
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple, TypeAlias

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.impact.customers import Named
from ipricing.analysis.impact.moves.asking import Asking
from ipricing.analysis.impact.moves.needs import (
    Bought,
    Finder,
    Found,
    Held,
    Stated,
    Translation,
    Wanted,
)
from ipricing.analysis.impact.moves.searching import Searching
from ipricing.analysis.impact.side import Side
from ipricing.analysis.impact.spaces import Overlap
from ipricing.analysis.operations.claims import Claim
from ipricing.analysis.question import Question
from ipricing.analysis.terms.catalogue import NO_PLAN
from ipricing.analysis.terms.costs.units import Unit
from ipricing.analysis.terms.diagram import Choice, Diagram
from ipricing.pricing.diff import percent_change
from ipricing.pricing.pairing import Pairing
from ipricing.pricing.phrases import counted
from ipricing.pricing.values import as_decimal, money_text

Row: TypeAlias = dict[str, Any]


class Move(NamedTuple):
    row: Row
    #: None with no answer.
    held: Held | None = None
    found: Found | None = None
    #: The least that the same need cost before, if that compares with the cost after.
    least_cost_before: Fraction | None = None

    @property
    def is_confirmed(self) -> bool:
        return bool(self.found and self.found.is_confirmed)

    @property
    def costs(self) -> tuple[Fraction, Fraction] | None:
        """Before and after, when both are known and can be compared."""
        if not (self.held and self.found and self.row["comparable"]):
            return None
        return self.held.cost or Fraction(), self.found.cost or Fraction()


class _Origin(NamedTuple):
    wanted: Wanted
    own: Bought | None
    units: tuple[Unit, ...]
    row: Row


def unanswered(pairing: Pairing, plan: str | None, seats: int | None, reason: str | None) -> Row:
    """Every field of a row. They are null until they are known."""
    counterpart = pairing.after["plan"].get(plan or "")
    price = pairing.new.plans[counterpart].price if counterpart else None
    return {
        "plan": plan,
        "add_ons": {},
        "seats": seats,
        **dict.fromkeys(("cost_before", "outcome", "cost_after", "subscription")),
        "losses": [],
        "unlisted": [],
        "not_compared": [],
        "comparable": False,
        "percent": None,
        "currency_before": pairing.old.currency,
        "unit_before": None,
        "currency_after": pairing.new.currency,
        "unit_after": None,
        "counterpart": counterpart,
        "counterpart_price": money_text(price) if isinstance(price, Decimal) else None,
        "reason": reason,
    }


class Mover:
    def __init__(
        self,
        old: Side,
        new: Side,
        pairing: Pairing,
        overlap: Overlap,
        sizes: Collection[int],
        months: int,
        deadline: Deadline,
    ) -> None:
        """`sizes` are those of the teams that it will be asked about."""
        self._old, self._new, self._overlap = old, new, overlap
        self._months, self._translation = months, Translation(old, new, pairing)

        self._is_searched = new.may_search and old.has_space(deadline) and new.has_space(deadline)

        @cache
        def finder(is_billed: bool, within: Side = new) -> Finder:
            if not self._is_searched:
                return Asking(old, within, months)
            return Searching(old, within, sizes if is_billed else (), months)

        self._finder = finder
        # A list of customers has each of these many times.
        self._stated, self._target = cache(self._numbered), cache(self._described)
        self._losses, self._text = cache(self._translation.losses), cache(_money)
        self._blank = cache(lambda plan: unanswered(pairing, plan, None, None))
        self._origins: dict[Bought, _Origin] = {}

    def move(
        self, plan: str | None, add_ons: tuple[Named, ...], seats: int | None, deadline: Deadline
    ) -> Move:
        """Raises UsageError for what the old pricing does not sell."""
        finder, number = (
            self._finder(bool(seats)),
            self._old.catalogue.plan_number.get(plan or "", NO_PLAN),
        )
        held = finder.held(number, self._stated(add_ons), seats, deadline)
        origin = self._origins.get(held.bought) or self._origin(plan, held)
        found = finder.found(origin.wanted, origin.own, seats, deadline)
        before = None if held.cost is None else self._text(*held.cost.as_integer_ratio())
        row = {**origin.row, "seats": seats, "cost_before": before}
        team = seats and f"{counted(seats, 'seat')}, {counted(self._months, 'month')}"
        if team:
            row["unit_before"] = row["unit_after"] = team
        if not found:
            fault = f"has room for {counted(seats, 'seat')}" if seats else "can be bought"
            return Move(row | {"outcome": "unmatched", "reason": f"No new subscription {fault}."})

        subscription, units, unit = self._target(found.bought)
        after = None if found.cost is None else self._text(*found.cost.as_integer_ratio())
        row["subscription"], row["unit_after"] = {**subscription, "cost": after}, team or unit
        if found.missed.size:
            row["outcome"], row["losses"] = "unmatched", self._losses(found.missed)
        else:
            row["outcome"], row["cost_after"] = "matched" if after else "on_request", after
        if held.cost is not None and found.cost is not None:
            is_alike = team or not (origin.units and units) or {*origin.units} == {*units}
            row["comparable"] = bool(is_alike) and row["currency_before"] == row["currency_after"]
            if row["comparable"] and held.cost and row["cost_after"]:
                row["percent"] = percent_change(held.cost, found.cost)
        return Move(row, held, found)

    def with_least_cost_before(self, move: Move, deadline: Deadline) -> Move:
        """A plan that was already undercut would otherwise read as a price cut at every step."""
        if not (move.held and move.found and move.costs and move.row["outcome"] == "matched"):
            return move
        held, seats, least = move.held, move.row["seats"], move.costs[0]
        wanted = self._translation.wanted_before(held.contents)
        found = least and self._finder(bool(seats), self._old).found(
            wanted, held.bought, seats, deadline
        )
        if found and found.cost is not None and found.cost < least and not found.missed.size:
            units = {*self._old.paid_in(*found.bought)}
            if seats or not units or units == {*self._old.paid_in(*held.bought)}:
                least = found.cost
        move.row["least_cost_before"] = self._text(*least.as_integer_ratio())
        return move._replace(least_cost_before=least)

    def claim(self, move: Move) -> Claim | None:
        """That nothing cheaper gives as much, put so that the direct models can refute it."""
        if not (move.held and move.found and self._is_searched):
            return None
        (plan, units), missed, cost, _ = move.found
        parameters = self._origins[move.held.bought].wanted.without(missed).parameters(self._new)
        if seats := move.row["seats"]:
            parameters |= {"seats": seats, "months": self._months}
        analyser = self._new.analyser
        need = analyser.need(Question("cheapest", parameters))
        extra = tuple((add_on, n - need.prices.quantity[add_on]) for add_on, n in units)
        ties = [] if cost is None else [Choice(plan, tuple(dict(units)), extra)]
        return Claim.of_optimum(analyser.direct, need, Diagram.of_list(ties), dearest=False)

    def _numbered(self, add_ons: tuple[Named, ...]) -> Stated:
        """The units of an add-on that is named twice add up."""
        catalogue, stated = self._old.catalogue, dict[int, int | None]()
        for name, quantity in add_ons:
            number = catalogue.add_on_number[name]
            if number in stated:
                least = catalogue.add_ons[number].quantities.minimum
                quantity = (stated[number] or least) + (quantity or least)
            stated[number] = quantity
        return tuple(sorted(stated.items()))

    def _origin(self, plan: str | None, held: Held) -> _Origin:
        overlap, (number, units) = self._overlap, held.bought
        own = None
        if number in overlap.plans:
            carried = ((overlap.add_ons[a], n) for a, n in units if a in overlap.add_ons)
            own = Bought(overlap.plans[number], tuple(sorted(carried)))
        paid_in = self._old.paid_in(*held.bought)
        row = {
            **self._blank(plan),
            **self._translation.left_out(held.contents),
            "unit_before": _unit_text(paid_in),
            "add_ons": _named(self._old, held.bought),
        }
        origin = _Origin(self._translation.wanted(held.contents), own, paid_in, row)
        return self._origins.setdefault(held.bought, origin)

    def _described(self, bought: Bought) -> tuple[Row, tuple[Unit, ...], str | None]:
        catalogue = self._new.catalogue
        subscription = {
            "plan": catalogue.plan_name(bought.plan),
            "add_ons": _named(self._new, bought),
        }
        paid_in = self._new.paid_in(*bought)
        return subscription, paid_in, _unit_text(paid_in)


def index_step(moves: Iterable[Move]) -> Row:
    """A plan that is now had for nothing has no ratio: one zero would hold the index there."""
    matched = (move for move in moves if move.row["outcome"] == "matched")
    paid = [
        (*costs, move.least_cost_before) for move in matched if (costs := move.costs) and all(costs)
    ]
    return {
        "ratio": _geometric_mean([after / before for before, after, _ in paid]),
        "plans": len(paid),
        "net_ratio": _geometric_mean([after / least for _, after, least in paid if least]),
    }


def revenue(moves: Iterable[tuple[Move, int]], currency: str, months: int) -> Row:
    """If each customer moved as its row says. It takes each move with how many make it."""
    outcomes = dict.fromkeys(("matched", "on_request", "unmatched", "unknown"), 0)
    # Before, after, and the rises alone. Each is by denominator, since fractions add slowly.
    totals: list[Counter[int]] = [Counter(), Counter(), Counter()]
    units: set[str | None] = set()
    included = paying_more = 0
    for move, customers in moves:
        row = move.row
        outcomes[row["outcome"] or "unknown"] += customers
        if costs := move.costs:
            included += customers
            rise = costs[1] - costs[0] if costs[1] > costs[0] else 0
            paying_more += customers * bool(rise)
            units |= {None} if row["seats"] else {row["unit_before"], row["unit_after"]} - {None}
            for total, cost in zip(totals, (*costs, rise), strict=True):
                total[cost.denominator] += cost.numerator * customers
    before, after, rises = (
        sum((Fraction(n, d) for d, n in its.items()), Fraction()) for its in totals
    )
    amounts = {"before": before, "after": after, "change": after - before}
    amounts |= {"rises": rises, "falls": before + rises - after}
    return {
        **{
            key: _money(*it.as_integer_ratio()) if included else None for key, it in amounts.items()
        },
        "percent": percent_change(before, after),
        "currency": currency,
        "units": sorted(unit or f"bills of {counted(months, 'month')}" for unit in units),
        "included": included,
        "left_out": sum(outcomes.values()) - included,
        "paying_more": paying_more,
        "outcomes": outcomes,
    }


def _geometric_mean(ratios: list[Fraction]) -> float | None:
    logs = [math.log(ratio.numerator) - math.log(ratio.denominator) for ratio in ratios]
    return round(math.exp(math.fsum(logs) / len(logs)), 12) if logs else None


def _money(numerator: int, denominator: int) -> str:
    return money_text(as_decimal(Fraction(numerator, denominator)))


def _named(side: Side, bought: Bought) -> dict[str, int]:
    return {side.catalogue.add_ons[add_on].name: quantity for add_on, quantity in bought.units}


def _unit_text(units: Iterable[Unit]) -> str | None:
    return " + ".join(filter(None, (unit.text for unit in units))) or None
