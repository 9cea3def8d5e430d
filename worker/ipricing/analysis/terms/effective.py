"""The features and limits that one subscription gives."""

from collections.abc import Mapping
from decimal import Decimal
from functools import reduce

from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.pricing.metamodel import Feature, UsageLimit, Value
from ipricing.pricing.values import EXACT, ZERO, amount, total


def effective_feature(
    catalogue: Catalogue, feature: Feature, plan: int, quantities: Mapping[int, int]
) -> Value:
    given = (catalogue.add_ons[add_on].features.get(feature.name) for add_on in quantities)
    values = (override.value for override in given if override)
    return reduce(_better, values, catalogue.plan_value(plan, feature))


def effective_limit(
    catalogue: Catalogue, limit: UsageLimit, plan: int, quantities: Mapping[int, int]
) -> Value:
    base = catalogue.plan_value(plan, limit)
    extensions = []
    for number, quantity in quantities.items():
        add_on = catalogue.add_ons[number]
        if limit.name in add_on.usage_limits:
            base = _better(base, add_on.usage_limits[limit.name].value)
        if limit.name in add_on.extensions and quantity:
            extensions.append(EXACT.multiply(amount(add_on.extensions[limit.name].value), quantity))
    extended = total(extensions)
    return base if extended == ZERO else EXACT.add(amount(base), extended)


def _better(current: Value, offered: Value) -> Value:
    """An add-on never takes away. Of two texts, the add-on's stands."""
    if isinstance(current, Decimal) and isinstance(offered, Decimal):
        return max(current, offered)
    if isinstance(current, tuple) and isinstance(offered, tuple):
        return tuple(dict.fromkeys(current + offered))
    return offered or current
