"""What a team pays for each offer over some months, and the bill that spells it out."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ipricing.analysis.answers import Bill, BillLine
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.costs.seats import SEAT_WORDS, least_seats, seat_caps, seat_floors
from ipricing.analysis.terms.costs.units import SEAT, Unit, item_named, items_of, unit_of
from ipricing.analysis.terms.names import known
from ipricing.errors import UnknownNameError, UsageError
from ipricing.pricing.metamodel import AddOn, Offer, OnRequest, Pricing
from ipricing.pricing.phrases import counted, did_you_mean
from ipricing.pricing.values import EXACT, as_decimal

NO_CAP = "No limit is taken as a cap on seats"
# Files spell the yearly period in these ways, and one question should fit them all.
YEARLY = ("annual", "annually", "yearly")


def billing_periods(pricing: Pricing) -> list[str]:
    return ["monthly", "annual"] if pricing.syntax.startswith("1.") else list(pricing.billing)


def billing_period(pricing: Pricing, wanted: str | None) -> str | None:
    periods = billing_periods(pricing)
    if wanted is None or wanted in periods:
        return wanted
    spellings = YEARLY if wanted.lower() in YEARLY else (wanted.lower(),)
    for period in periods:
        if period.lower() in spellings:
            return period
    raise UnknownNameError(f"There is no billing period `{wanted}`, only {', '.join(periods)}.")


def price_under(pricing: Pricing, offer: Offer, period: str | None) -> Decimal | None:
    price = offer.price
    if period == "annual" and offer.annual_price is not None:
        price = offer.annual_price
    if isinstance(price, OnRequest):
        return None
    factor = pricing.billing.get(period or "")
    return price if factor is None else EXACT.multiply(price, factor)


class Team:
    """Takes a question's canonical parameters, which have `seats`."""

    def __init__(self, catalogue: Catalogue, parameters: Mapping[str, Any]) -> None:
        self._catalogue = catalogue
        self._pricing = pricing = catalogue.pricing
        self._billing = billing_period(pricing, parameters.get("billing"))
        self.seats: int = parameters["seats"]
        self.months: int = parameters.get("months", 1)
        self._items = _counted_items(pricing, parameters.get("units", {}))
        self.caps, self._floors = seat_caps(pricing), seat_floors(pricing)

    def __str__(self) -> str:
        return f"{counted(self.seats, 'seat')}, {counted(self.months, 'month')}"

    def billed_seats(self, plan: int) -> int:
        floors = (self._catalogue.plan_value(plan, floor) for floor in self._floors)
        return max([self.seats, *map(least_seats, floors)])

    def charge(self, offer: Offer, billed_seats: int) -> Fraction | None:
        """For one unit of the offer."""
        price, _, times, periods = self._factors(offer, billed_seats)
        return None if price is None else Fraction(price) * times * periods

    def bill(self, plan: int, bought: Sequence[tuple[Offer, int]], total: Fraction | None) -> Bill:
        """`total` is what the models say, which an edit may set apart from the lines."""
        billed = self.billed_seats(plan)
        lines = tuple(self._line(offer, quantity, billed) for offer, quantity in bought)
        charges = [
            (line, self.charge(o, billed)) for line, (o, _) in zip(lines, bought, strict=True)
        ]
        recurring = _sum([pair for pair in charges if pair[0].period != "once"])
        one_time = _sum([pair for pair in charges if pair[0].period == "once"])
        adjustment = None
        if total is not None and recurring is not None and one_time is not None:
            adjustment = total - recurring - one_time
        assumptions = [*self._about_seats(billed, lines)]
        assumptions += (told for offer, _ in bought for told in self._about_price(offer))
        assumptions += self._about_billing([offer for offer, _ in bought])
        if adjustment:
            assumptions.append("The models in use adjust the sum of the lines, and may round it.")
        return Bill(
            self._pricing.currency,
            self.seats,
            billed,
            self.months,
            lines,
            _shown(recurring),
            _shown(one_time),
            _shown(adjustment),
            _shown(total),
            tuple(assumptions),
        )

    def _factors(
        self, offer: Offer, billed_seats: int
    ) -> tuple[Decimal | None, Unit, Fraction, Fraction]:
        """The price, its unit, the seats or items that it is paid for, and how many times."""
        unit = unit_of(self._pricing, offer)
        price = price_under(self._pricing, offer, None if unit.period == "once" else self._billing)
        times = self._items.get(unit.per, Fraction(1))
        if unit.per == SEAT and not self._is_pack(offer, unit):
            times = Fraction(billed_seats)
        months_in_one = {"month": 1, "year": 12, "once": self.months}[unit.period]
        return price, unit, times, Fraction(self.months, months_in_one)

    def _is_pack(self, offer: Offer, unit: Unit) -> bool:
        """Its quantity already counts the seats that its unit speaks of."""
        adds = isinstance(offer, AddOn) and any(cap.name in offer.extensions for cap in self.caps)
        return adds and unit.per not in self._items and bool(SEAT_WORDS & {*unit.per.split()})

    def _line(self, offer: Offer, quantity: int, billed_seats: int) -> BillLine:
        price, unit, times, periods = self._factors(offer, billed_seats)
        charge = self.charge(offer, billed_seats)
        return BillLine(
            name=offer.name,
            kind="add_on" if isinstance(offer, AddOn) else "plan",
            price=price,
            unit=unit.text,
            quantity=quantity,
            per=None if self._is_pack(offer, unit) else unit.per or None,
            times=as_decimal(times),
            period=unit.period,
            periods=as_decimal(periods),
            cost=_shown(charge and charge * quantity),
        )

    def _about_seats(self, billed: int, lines: Sequence[BillLine]) -> Iterator[str]:
        if billed > self.seats:
            names = "` and `".join(floor.name for floor in self._floors)
            yield f"At least {billed} seats are billed, going by `{names}`."
        for cap in self.caps:
            yield f"`{cap.name}` is taken as a cap on seats."
        if self.seats > 1 and not self.caps and not any(n.per == SEAT and n.price for n in lines):
            yield f"{NO_CAP}, so this is assumed to serve all {self.seats}."
        notes, limits = self._pricing.notes, self._pricing.usage_limits
        for key, named in (("seat_cap", notes.seat_cap), ("seat_floor", notes.seat_floor)):
            if named and not any(n in limits or n in notes.synonyms for n in named):
                hint = did_you_mean(named[0], limits)
                yield f"`{named[0]}`, the `{key}` in ipricing.yml, is no limit here{hint}."

    def _about_price(self, offer: Offer) -> Iterator[str]:
        unit, name = unit_of(self._pricing, offer), f"`{offer.name}`"
        if not isinstance(offer.price, Decimal) or not offer.price:
            return
        if unit.text != offer.unit:
            yield f"{name} has the unit `{unit.text}`, not `{offer.unit}`, as ipricing.yml says."
        if not unit.text:
            yield f"{name} has no unit, so its price is taken as flat and monthly."
        elif not unit.names_period:
            yield f"{name} names no period in `{unit.text}`, so its price is taken as monthly."
        if self._is_pack(offer, unit):
            yield f"{name} adds seats, so it is charged for each unit bought."
        elif unit.per not in ("", SEAT, *self._items):
            told = f"{name} is priced per `{unit.per}`: 1 is assumed, unless `units` says more."
            has_seats = not SEAT_WORDS.isdisjoint(unit.per.split())
            yield f"{told} That is not read as a seat." if has_seats else told
        if unit.period == "year" and self.months % 12:
            yield f"{name} is priced by the year, and {self.months}/12 of a year is counted."

    def _about_billing(self, offers: Sequence[Offer]) -> Iterator[str]:
        pricing = self._pricing

        def is_cheaper(period: str) -> bool:
            pairs = (
                (price_under(pricing, o, period), price_under(pricing, o, None)) for o in offers
            )
            return any(its is not None and usual and its < usual for its, usual in pairs)

        if self._billing and self._billing.lower() != "monthly":
            if is_cheaper(self._billing):
                yield f"Recurring prices are those of a commitment to `{self._billing}` billing."
            else:
                yield f"`{self._billing}` billing makes none of these prices lower."
        elif cheaper := list(filter(is_cheaper, billing_periods(pricing))):
            yield f"These are list prices: `{'` or `'.join(cheaper)}` billing costs less."


def _shown(amount: Fraction | None) -> Decimal | None:
    return None if amount is None else as_decimal(amount)


def _sum(charges: Sequence[tuple[BillLine, Fraction | None]]) -> Fraction | None:
    amounts = [charge * line.quantity for line, charge in charges if charge is not None]
    return sum(amounts, Fraction()) if len(amounts) == len(charges) else None


def _counted_items(pricing: Pricing, given: Mapping[str, str]) -> dict[str, Fraction]:
    counts: dict[str, Fraction] = {}
    for text, number in given.items():
        item = known("price per", item_named(text), items_of(pricing))
        if counts.setdefault(item, Fraction(number)) != Fraction(number):
            raise UsageError(f"`units` gives two numbers for `{item}`.")
    return counts
