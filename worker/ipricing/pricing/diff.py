"""What changed from one pricing to another, as flat rows ready for JSON.

Lines, descriptions, links and the order of anything are not changes.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Literal, TypeAlias, TypeVar

# pydantic takes the standard library's TypedDict only from Python 3.12.
from typing_extensions import TypedDict

from ipricing.pricing.model import (
    AddOn,
    Feature,
    Offer,
    OnRequest,
    Override,
    Plan,
    Price,
    Pricing,
    Reference,
    UsageLimit,
    Value,
)
from ipricing.pricing.values import json_value, money_text, number_text

Kind: TypeAlias = Literal["pricing", "feature", "usage_limit", "plan", "add_on"]
Shown: TypeAlias = bool | int | str | list[str] | None
# Field -> the value to compare. An absent field and None are the same.
Facts: TypeAlias = dict[str, Shown]
Element = TypeVar("Element", Feature, UsageLimit, Plan, AddOn)


class Change(TypedDict):
    kind: Kind
    name: str
    change: Literal["added", "removed", "changed"]
    field: str | None
    before: Shown
    after: Shown
    percent: float | None


def diff_pricings(before: Pricing, after: Pricing) -> list[Change]:
    """The pricing's own changes, then those of features, usage limits, plans and add-ons."""
    plans = [name for name in after.plans if name in before.plans]
    features = [name for name in after.features if name in before.features]
    limits = [name for name in after.usage_limits if name in before.usage_limits]

    def plan_facts(plan: Plan, pricing: Pricing) -> Facts:
        return {
            **_offer_facts(plan),
            **_effective("features", features, plan.features, pricing.features),
            **_effective("usage_limits", limits, plan.usage_limits, pricing.usage_limits),
        }

    def add_on_facts(add_on: AddOn, pricing: Pricing) -> Facts:
        return _add_on_facts(add_on, pricing.plans, plans)

    def section(
        kind: Kind,
        elements: Callable[[Pricing], Mapping[str, Element]],
        facts: Callable[[Element, Pricing], Facts],
    ) -> Iterator[Change]:
        old, new = elements(before), elements(after)
        for name, element in old.items():
            if name not in new:
                yield _row(kind, name, "removed", None, _price_of(element), None)
        for name, element in new.items():
            if name not in old:
                yield _row(kind, name, "added", None, None, _price_of(element))
                continue
            for row in _changed(kind, name, facts(old[name], before), facts(element, after)):
                if row["field"] in ("price", "annual_price") and before.currency == after.currency:
                    prices = (getattr(offer, row["field"]) for offer in (old[name], element))
                    row["percent"] = _percent(*prices)
                yield row

    return [
        *_changed("pricing", after.name, _pricing_facts(before), _pricing_facts(after)),
        *section("feature", lambda pricing: pricing.features, _feature_facts),
        *section("usage_limit", lambda pricing: pricing.usage_limits, _limit_facts),
        *section("plan", lambda pricing: pricing.plans, plan_facts),
        *section("add_on", lambda pricing: pricing.add_ons, add_on_facts),
    ]


def _row(
    kind: Kind,
    name: str,
    change: Literal["added", "removed", "changed"],
    field: str | None,
    before: Shown,
    after: Shown,
) -> Change:
    return Change(
        kind=kind, name=name, change=change, field=field, before=before, after=after, percent=None
    )


def _changed(kind: Kind, name: str, old: Facts, new: Facts) -> Iterator[Change]:
    for field in old | new:
        before, after = old.get(field), new.get(field)
        # In Python True == 1, yet a flag that became a number has changed.
        if before != after or isinstance(before, bool) != isinstance(after, bool):
            yield _row(kind, name, "changed", field, before, after)


def _percent(before: Price | None, after: Price | None) -> float | None:
    if isinstance(before, Decimal) and isinstance(after, Decimal) and before:
        return float(round((Fraction(after) / Fraction(before) - 1) * 100, 2))
    return None


def _pricing_facts(pricing: Pricing) -> Facts:
    billing = {f"billing.{name}": number_text(factor) for name, factor in pricing.billing.items()}
    return {"name": pricing.name, "currency": pricing.currency, **billing}


def _declaration_facts(declared: Feature | UsageLimit) -> Facts:
    return {
        "type": declared.type.value,
        "value_type": declared.value_type.value,
        "default": _shown_value(declared.default),
    }


def _feature_facts(feature: Feature, _: Pricing) -> Facts:
    return _declaration_facts(feature) | {
        "automation_type": feature.automation_type and feature.automation_type.value,
        "integration_type": feature.integration_type and feature.integration_type.value,
    }


def _limit_facts(limit: UsageLimit, _: Pricing) -> Facts:
    period = limit.period
    return _declaration_facts(limit) | {
        "unit": limit.unit,
        "period": None if period is None else f"{period.value} {period.unit}",
        "linked_features": _names(limit.linked_features),
    }


def _offer_facts(offer: Offer) -> Facts:
    return {
        "price": _shown_price(offer.price),
        "annual_price": _shown_price(offer.annual_price),
        "unit": offer.unit,
        "private": offer.private,
    }


def _add_on_facts(add_on: AddOn, plans: Iterable[str], lasting_plans: list[str]) -> Facts:
    available = plans if add_on.available_for is None else _names(add_on.available_for)
    return {
        **_offer_facts(add_on),
        # A plan that came or went has its own row, and would otherwise show in every add-on.
        "available_for": sorted(set(available).intersection(lasting_plans)),
        "depends_on": _names(add_on.depends_on),
        "excludes": _names(add_on.excludes),
        "min_quantity": add_on.quantities.minimum,
        "max_quantity": add_on.quantities.maximum,
        "quantity_step": add_on.quantities.step,
        **_listed("features", add_on.features),
        **_listed("usage_limits", add_on.usage_limits),
        **_listed("extensions", add_on.extensions),
    }


def _effective(
    section: str,
    names: list[str],
    overrides: Mapping[str, Override],
    declared: Mapping[str, Feature | UsageLimit],
) -> Facts:
    return {
        f"{section}.{name}": _shown_value(
            overrides[name].value if name in overrides else declared[name].default
        )
        for name in names
    }


def _listed(section: str, overrides: Mapping[str, Override]) -> Facts:
    return {f"{section}.{name}": _shown_value(given.value) for name, given in overrides.items()}


def _names(references: Iterable[Reference]) -> list[str]:
    return sorted(reference.name for reference in references)


def _shown_value(value: Value) -> Shown:
    return sorted(value) if isinstance(value, tuple) else json_value(value)


def _shown_price(price: Price | None) -> str | None:
    if price is None:
        return None
    return price.text if isinstance(price, OnRequest) else money_text(price)


def _price_of(element: Feature | UsageLimit | Offer) -> str | None:
    return _shown_price(element.price) if isinstance(element, Offer) else None
