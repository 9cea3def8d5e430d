"""A version's row of metrics, put together from its answers."""

from collections import Counter
from collections.abc import Collection, Mapping
from typing import Any

from ipricing.analysis.registry import OPERATIONS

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


def figures(
    answers: Mapping[str, Mapping[str, Any] | None], ignored: Collection[str] = ()
) -> dict[str, Any]:
    """The columns of a metrics row, from the JSON answers at hand. The rest are None."""
    given = {operation: dict(answer) for operation, answer in answers.items() if answer}
    if validation := given.get("validate"):
        validation.update(without_findings(validation, ignored))
        severities = Counter(finding["severity"] for finding in validation["findings"])
        validation.update(errors=severities["error"], warnings=severities["warning"])
    for operation, column in (("cheapest", "min_cost"), ("dearest", "max_cost")):
        if optimum := given.get(operation):
            optimum[column] = optimum["cost"]
    return {column: given.get(source, {}).get(column) for column, source in COLUMNS.items()}


def without_findings(validation: Mapping[str, Any], codes: Collection[str]) -> dict[str, Any]:
    """Of a validation as JSON."""
    findings = [finding for finding in validation["findings"] if finding["code"] not in codes]
    valid = all(finding["severity"] != "error" for finding in findings)
    return {**validation, "valid": valid, "findings": findings}


def own_figures(answers: Mapping[str, Mapping[str, Any] | None]) -> dict[str, Any]:
    """The values of the user's own operations among these answers."""
    own = {name: answer for name, answer in sorted(answers.items()) if name not in OPERATIONS}
    return {name: answer and answer["value"] for name, answer in own.items()}
