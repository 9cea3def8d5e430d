"""A version's metrics: those read off the pricing, and the row that adds the solver's."""

from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal
from enum import StrEnum
from typing import Any

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.registry import OPERATIONS
from ipricing.pricing.metamodel import (
    AutomationType,
    FeatureType,
    IntegrationType,
    LimitType,
    Pricing,
    Value,
)

_NOT_FUNCTIONAL = {FeatureType.GUARANTEE, FeatureType.SUPPORT, FeatureType.PAYMENT}
# One toggle on the client, and one on the server.
_TOGGLES_PER_FEATURE = 2

# The metrics row, after its key and status: each column, and the operation that gives it.
COLUMNS: dict[str, str] = {
    "valid": "validate",
    "errors": "validate",
    "warnings": "validate",
    "features": "metrics",
    "usage_limits": "metrics",
    "plans": "metrics",
    "add_ons": "metrics",
    "configurations": "count",
    "max_configurations": "metrics",
    "priced_configurations": "count",
    "min_cost": "cheapest",
    "max_cost": "dearest",
    "evaluation_space": "metrics",
    "common_features": "metrics",
    "specific_features": "metrics",
    "free_plans": "metrics",
    "paid_plans": "metrics",
    "on_request_plans": "metrics",
    "replacing_add_ons": "metrics",
    "extending_add_ons": "metrics",
    "features_by_type": "metrics",
    "features_by_integration_type": "metrics",
    "features_by_automation_type": "metrics",
    "usage_limits_by_type": "metrics",
    "by_plan": "count",
    "by_add_on": "count",
}


def structure(analyser: Analyser, _: Question, __: Deadline) -> dict[str, Any]:
    pricing = analyser.pricing
    features, add_ons = pricing.features.values(), pricing.add_ons.values()
    limits = pricing.usage_limits.values()
    prices = [plan.price for plan in pricing.plans.values() if isinstance(plan.price, Decimal)]
    specific = _specific_features(pricing)
    functional = sum(feature.type not in _NOT_FUNCTIONAL for feature in features)
    combinations = 2 ** len(add_ons)
    return {
        "features": len(features),
        "usage_limits": len(limits),
        "plans": len(pricing.plans),
        "add_ons": len(add_ons),
        "max_configurations": len(pricing.plans) * combinations or combinations - 1,
        "evaluation_space": _TOGGLES_PER_FEATURE * functional,
        "common_features": len(features) - specific,
        "specific_features": specific,
        "free_plans": sum(price == 0 for price in prices),
        "paid_plans": sum(price > 0 for price in prices),
        "on_request_plans": len(pricing.plans) - len(prices),
        "replacing_add_ons": sum(bool(add_on.usage_limits) for add_on in add_ons),
        "extending_add_ons": sum(bool(add_on.extensions) for add_on in add_ons),
        "features_by_type": _tally(FeatureType, (f.type for f in features)),
        "features_by_integration_type": _tally(
            IntegrationType, (f.integration_type for f in features)
        ),
        "features_by_automation_type": _tally(
            AutomationType, (f.automation_type for f in features)
        ),
        "usage_limits_by_type": _tally(LimitType, (limit.type for limit in limits)),
    }


def figures(answers: Mapping[str, Mapping[str, Any] | None]) -> dict[str, Any]:
    """The columns of a metrics row, from the JSON answers at hand. The rest are None."""
    given = {operation: dict(answer) for operation, answer in answers.items() if answer}
    if validation := given.get("validate"):
        severities = Counter(finding["severity"] for finding in validation["findings"])
        validation.update(errors=severities["error"], warnings=severities["warning"])
    for operation, column in (("cheapest", "min_cost"), ("dearest", "max_cost")):
        if optimum := given.get(operation):
            optimum[column] = optimum["cost"]
    return {column: given.get(source, {}).get(column) for column, source in COLUMNS.items()}


def own_figures(answers: Mapping[str, Mapping[str, Any] | None]) -> dict[str, Any]:
    """The values of the user's own operations among these answers."""
    own = {name: answer for name, answer in sorted(answers.items()) if name not in OPERATIONS}
    return {name: answer and answer["value"] for name, answer in own.items()}


def _specific_features(pricing: Pricing) -> int:
    """How many features differ between plans. Only one that some plan overrides can."""
    given: dict[str, list[Value]] = {}
    for plan in pricing.plans.values():
        for name, override in plan.features.items():
            if name in pricing.features:
                given.setdefault(name, []).append(override.value)
    for name, values in given.items():
        if len(values) < len(pricing.plans):
            values.append(pricing.features[name].default)
    return sum(
        len({frozenset(value) if isinstance(value, tuple) else value for value in values}) > 1
        for values in given.values()
    )


def _tally(kinds: type[StrEnum], found: Iterable[StrEnum | None]) -> dict[str, int]:
    counts = Counter(found)
    return {kind.value: counts[kind] for kind in kinds}
