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
    "entry_price": "entry_price",
    "min_cost_unit": "cheapest",
    "max_cost_unit": "dearest",
    "mixed_units": "dearest",
    "on_request_offers": "metrics",
    "entry_subscription": "entry_price",
}

# A version's status is the worst of these. It waits for no other figure.
DECIDE_STATUS = ("metrics", "count", "cheapest", "dearest", "validate")


def figures(
    answers: Mapping[str, Mapping[str, Any] | None], ignored: Collection[str] = ()
) -> dict[str, Any]:
    """The columns of a metrics row, from the JSON answers at hand. The rest are None."""
    given = {operation: dict(answer) for operation, answer in answers.items() if answer}
    if validation := given.get("validate"):
        validation.update(without_findings(validation, ignored))
        severities = Counter(finding["severity"] for finding in validation["findings"])
        validation.update(errors=severities["error"], warnings=severities["warning"])
    costs = {"cheapest": "min_cost", "dearest": "max_cost", "entry_price": "entry_price"}
    for operation, column in costs.items():
        if optimum := given.get(operation):
            # An answer that an earlier release stored has no unit.
            optimum |= {column: optimum["cost"], f"{column}_unit": optimum.get("unit")}
    if (entry := given.get("entry_price")) and entry["subscriptions"]:
        first = entry["subscriptions"][0]
        entry["entry_subscription"] = " + ".join(filter(None, (first["plan"], *first["add_ons"])))
    if dearest := given.get("dearest"):
        mixed = dearest["mixed_units"] or given.get("cheapest", {}).get("mixed_units")
        dearest["mixed_units"] = bool(mixed)
    return {column: given.get(source, {}).get(column) for column, source in COLUMNS.items()}


def step_figures(impact: Mapping[str, Any] | None, *, is_whole: bool) -> dict[str, Any]:
    """What trends take from an impact's JSON. A part of an answer gives no total."""
    figures = dict.fromkeys(
        ("breaking_changes", "survival", "index_ratio", "index_plans", "net_index_ratio")
    )
    if impact is None:
        return figures
    if is_whole:
        figures["breaking_changes"] = sum(c["grade"] == "breaking" for c in impact["changes"])
    kept, lost = impact["space"]["kept"], impact["space"]["lost"]
    if None not in (kept, lost) and kept + lost:
        figures["survival"] = kept / (kept + lost)
    if is_whole or all(plan["outcome"] for plan in impact["plans"]):
        figures |= {f"index_{name}": impact["price_index"][name] for name in ("ratio", "plans")}
        figures["net_index_ratio"] = impact["price_index"]["net_ratio"]
    return figures


def without_findings(validation: Mapping[str, Any], codes: Collection[str]) -> dict[str, Any]:
    """Of a validation as JSON."""
    findings = [finding for finding in validation["findings"] if finding["code"] not in codes]
    valid = all(finding["severity"] != "error" for finding in findings)
    return {**validation, "valid": valid, "findings": findings}


def own_figures(answers: Mapping[str, Mapping[str, Any] | None]) -> dict[str, Any]:
    """The values of the user's own operations among these answers."""
    own = {name: answer for name, answer in sorted(answers.items()) if name not in OPERATIONS}
    return {name: answer and answer["value"] for name, answer in own.items()}
