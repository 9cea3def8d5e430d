"""The price list and the quantities that hold for one question."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal

from ipricing.analysis.answers import Subscription
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.diagram import Choice, Diagram, Listed
from ipricing.errors import IpricingError, UnknownNameError
from ipricing.pricing.metamodel import Offer, OnRequest, Pricing
from ipricing.pricing.values import EXACT

# Files spell the yearly period in these ways, and one question should fit them all.
_YEARLY = ("annual", "annually", "yearly")


class Scale:
    """Turns a set of decimals into integers and back, without rounding."""

    def __init__(self, numbers: Iterable[Decimal]) -> None:
        exponents = (EXACT.normalize(number).as_tuple().exponent for number in numbers)
        self._places = max((-e for e in exponents if isinstance(e, int) and e < 0), default=0)

    def whole(self, number: Decimal, rounding: str | None = None) -> int:
        """`rounding` is for a bound that may be finer than the numbers it is compared with."""
        return int(EXACT.scaleb(number, self._places).to_integral_value(rounding))

    def decimal(self, whole: int) -> Decimal:
        return EXACT.scaleb(whole, -self._places)


class PriceList:
    """Prices are whole numbers on one scale, or None when on request."""

    def __init__(
        self, catalogue: Catalogue, billing: str | None, quantities: Mapping[int, int]
    ) -> None:
        self._catalogue = catalogue
        period = _period(catalogue.pricing, billing)
        plans = {n: _price(catalogue.pricing, plan, period) for n, plan in catalogue.plans.items()}
        add_ons = [_price(catalogue.pricing, add_on, period) for add_on in catalogue.add_ons]
        self.scale = Scale(price for price in (*plans.values(), *add_ons) if price is not None)
        self.plan_price = {number: self._whole(price) for number, price in plans.items()}
        self.unit_price = [self._whole(price) for price in add_ons]
        self.quantity = [
            quantities.get(number, add_on.quantities.minimum)
            for number, add_on in enumerate(catalogue.add_ons)
        ]
        self._prices: dict[Choice, int | None] = {}

    def price(self, choice: Choice) -> int | None:
        if isinstance(choice, Listed):
            if isinstance(choice.cost, IpricingError):
                raise choice.cost
            return choice.cost
        if choice not in self._prices:
            units = [(add_on, self.quantity[add_on]) for add_on in choice.add_ons]
            parts = [(self.unit_price[a], count) for a, count in (*units, *choice.extra_units)]
            if choice.plan:
                parts.append((self.plan_price[choice.plan], 1))
            known = [price * count for price, count in parts if price is not None]
            self._prices[choice] = sum(known) if len(known) == len(parts) else None
        return self._prices[choice]

    def is_known(self, choice: Choice) -> bool:
        return (choice.cost if isinstance(choice, Listed) else self.price(choice)) is not None

    def is_public(self, choice: Choice) -> bool:
        """Not on request, though an edit may still give it no cost."""
        return not choice.on_request if isinstance(choice, Listed) else self.is_known(choice)

    def optimal(self, diagram: Diagram, *, dearest: bool) -> Diagram:
        """The subscriptions that tie on the lowest or highest known cost."""
        sign = -1 if dearest else 1
        return diagram.where(self.is_known).lightest(lambda c: sign * (self.price(c) or 0))

    def on_request(self, diagram: Diagram) -> int:
        return diagram.size - diagram.where(self.is_public).size

    def first_cost(self, diagram: Diagram) -> Decimal | None:
        return next((self.subscription(path).cost for path in diagram.paths(0, 1)), None)

    def total(self, path: Iterable[Choice]) -> int | None:
        prices = list(map(self.price, path))
        return None if None in prices else sum(filter(None, prices))

    def subscription(self, path: Sequence[Choice]) -> Subscription:
        plan, quantities = None, {}
        for choice in path:
            if choice.plan is not None:
                plan = self._catalogue.plan_name(choice.plan)
            for add_on in choice.add_ons:
                quantities[add_on] = self.quantity[add_on]
            for add_on, units in choice.extra_units:
                quantities[add_on] += units
        add_ons = {self._catalogue.add_ons[n].name: quantities[n] for n in sorted(quantities)}
        total = self.total(path)
        return Subscription(plan, add_ons, None if total is None else self.scale.decimal(total))

    def mixed_units(self, subscriptions: Iterable[Subscription]) -> tuple[str, ...]:
        """The differing units of prices that went into one cost. A free item adds none."""
        catalogue = self._catalogue
        mixed: set[str] = set()
        for subscription in subscriptions:
            if subscription.cost is None:
                continue
            numbers = (catalogue.add_on_number[name] for name in subscription.add_ons)
            units = {catalogue.add_ons[n].unit for n in numbers if self.unit_price[n]}
            plan = catalogue.plan_number.get(subscription.plan or "")
            if plan and self.plan_price[plan]:
                units.add(catalogue.plans[plan].unit)
            units.discard("")
            if len(units) > 1:
                mixed |= units
        return tuple(sorted(mixed))

    def _whole(self, price: Decimal | None) -> int | None:
        return None if price is None else self.scale.whole(price)


def billing_periods(pricing: Pricing) -> list[str]:
    return ["monthly", "annual"] if pricing.syntax.startswith("1.") else list(pricing.billing)


def _period(pricing: Pricing, wanted: str | None) -> str | None:
    periods = billing_periods(pricing)
    if wanted is None or wanted in periods:
        return wanted
    spellings = _YEARLY if wanted.lower() in _YEARLY else (wanted.lower(),)
    for period in periods:
        if period.lower() in spellings:
            return period
    raise UnknownNameError(f"There is no billing period `{wanted}`, only {', '.join(periods)}.")


def _price(pricing: Pricing, offer: Offer, period: str | None) -> Decimal | None:
    price = offer.price
    if period == "annual" and offer.annual_price is not None:
        price = offer.annual_price
    if isinstance(price, OnRequest):
        return None
    factor = pricing.billing.get(period or "")
    return price if factor is None else EXACT.multiply(price, factor)
