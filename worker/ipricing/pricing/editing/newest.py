"""The pricing that a file must hold once it is in the newest syntax."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import TypeVar

from ipricing.pricing.editing.schema import RETIRED_LIMIT_TYPES
from ipricing.pricing.metamodel import (
    Feature,
    LimitType,
    Offer,
    OnRequest,
    Period,
    PeriodUnit,
    Pricing,
    UsageLimit,
)
from ipricing.pricing.reader.caps import MAX_DIGITS
from ipricing.pricing.reader.document import SYNTAXES
from ipricing.pricing.values import EXACT

_Offer = TypeVar("_Offer", bound=Offer)

NEWEST = SYNTAXES[-1]
MONTHLY = Period(1, PeriodUnit.MONTH.value)
_CONTEXTS = {"planContext": "pricingContext", "userContext": "subscriptionContext"}
# Not where it is in quotes, as the name of a feature.
_OLD_CONTEXT = re.compile(rf"(?<![\w.])(?:{'|'.join(_CONTEXTS)})\b(?!['\"]+\s*\])")
_PER_TIME = re.compile(
    r"(?:/|\bper )\s*([1-9]\d{0,5})?\s*(sec|min|hour|day|week|month|year)(?:ond|ute)?s?\b",
    re.IGNORECASE,
)


def in_newest_syntax(pricing: Pricing) -> Pricing:
    billing = pricing.billing
    if pricing.syntax.startswith("1.") and (factor := annual_factor(pricing)):
        billing = {**billing, "annual": factor}
    return replace(
        pricing,
        syntax=NEWEST,
        starts=None,
        ends=None,
        has_annual_payment=None,
        billing=billing,
        features={name: _feature(feature) for name, feature in pricing.features.items()},
        usage_limits={name: _limit(limit) for name, limit in pricing.usage_limits.items()},
        plans=_with_one_price(pricing.plans),
        add_ons=_with_one_price(pricing.add_ons),
    )


def annual_factor(pricing: Pricing) -> Decimal | None:
    """The billing factor that gives every annual price of syntax 1.x exactly, if there is one."""
    ratios = set()
    for offer in (*pricing.plans.values(), *pricing.add_ons.values()):
        monthly = offer.price
        annual = monthly if offer.annual_price is None else offer.annual_price
        if isinstance(monthly, OnRequest) or isinstance(annual, OnRequest):
            if type(monthly) is not type(annual):
                return None
        elif monthly:
            ratios.add(Fraction(annual) / Fraction(monthly))
        elif annual:
            return None
    ratio = ratios.pop() if ratios else Fraction(1)
    scaled = ratio * 10**MAX_DIGITS
    if ratios or not 0 < ratio <= 1 or scaled.denominator != 1:
        return None
    return EXACT.normalize(EXACT.scaleb(Decimal(scaled.numerator), -MAX_DIGITS))


def with_new_contexts(expression: str) -> str:
    return _OLD_CONTEXT.sub(lambda name: _CONTEXTS[name[0]], expression)


def period_in_unit(unit: str) -> Period | None:
    """Before syntax 3.0 the unit held the period, as in `email/day`."""
    found = _PER_TIME.search(unit)
    if found is None:
        return None
    count, name = int(found[1] or 1), found[2].upper()
    # Other tools do not take WEEK.
    return Period(7 * count, "DAY") if name == PeriodUnit.WEEK else Period(count, name)


def _feature(feature: Feature) -> Feature:
    client, server = (
        text and with_new_contexts(text) for text in (feature.expression, feature.server_expression)
    )
    return replace(feature, expression=client, server_expression=server)


def _limit(limit: UsageLimit) -> UsageLimit:
    kind, period = RETIRED_LIMIT_TYPES.get(limit.type, limit.type), limit.period
    if kind is LimitType.RENEWABLE:
        period = period or period_in_unit(limit.unit) or MONTHLY
    return replace(limit, type=kind, period=period)


def _with_one_price(offers: Mapping[str, _Offer]) -> dict[str, _Offer]:
    return {name: replace(offer, annual_price=None) for name, offer in offers.items()}
