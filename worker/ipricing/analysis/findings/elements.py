"""Findings on features and usage limits: those nobody gets, and those at odds with each other."""

from collections.abc import Iterator

from ipricing.analysis.answers import Finding
from ipricing.analysis.findings.finding import error, quoted, warning
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.pricing.metamodel import Feature, UsageLimit, ValueType


def element_findings(catalogue: Catalogue) -> Iterator[Finding]:
    yield from _dead_elements(catalogue)
    limits_of: dict[str, list[UsageLimit]] = {}
    for limit in catalogue.pricing.usage_limits.values():
        for linked in limit.linked_features:
            limits_of.setdefault(linked.name, []).append(limit)
    for plan in catalogue.plans:
        yield from _limits_without_feature(catalogue, plan)
        yield from _features_without_limit(catalogue, plan, limits_of)
    for name, feature in catalogue.pricing.features.items():
        if feature.value_type is ValueType.NUMERIC:
            message = f"feature `{name}` is NUMERIC: make it a usage limit."
            yield warning("numeric-feature", message, feature.line, name)


def _dead_elements(catalogue: Catalogue) -> Iterator[Finding]:
    add_ons = catalogue.add_ons
    features_sold = {name for a in add_ons for name, given in a.features.items() if given.value}
    limits_sold = {
        name
        for add_on in add_ons
        for name, given in (*add_on.usage_limits.items(), *add_on.extensions.items())
        if given.value
    }

    def in_no_plan(element: Feature | UsageLimit) -> bool:
        return not any(catalogue.plan_value(plan, element) for plan in catalogue.plan_choices)

    for name, feature in catalogue.pricing.features.items():
        if name not in features_sold and in_no_plan(feature):
            message = f"no plan or add-on grants feature `{name}`: grant it in one, or remove it."
            yield error("dead-feature", message, feature.line, name)
    for name, limit in catalogue.pricing.usage_limits.items():
        if name not in limits_sold and in_no_plan(limit):
            message = f"usage limit `{name}` is zero in every plan, and no add-on raises it."
            yield error("dead-usage-limit", message, limit.line, name)


def _limits_without_feature(catalogue: Catalogue, number: int) -> Iterator[Finding]:
    plan, features = catalogue.plans[number], catalogue.pricing.features
    for name, limit in catalogue.pricing.usage_limits.items():
        linked = [reference.name for reference in limit.linked_features]
        if not linked or not catalogue.plan_value(number, limit):
            continue
        if not any(catalogue.plan_value(number, features[feature]) for feature in linked):
            message = (
                f"plan `{plan.name}` has `{name}` above zero but none of its linked features "
                f"({quoted(linked)}): grant one, or set the limit to zero."
            )
            line = plan.usage_limits.get(name, plan).line
            yield error("limit-without-feature", message, line, plan.name, name, *linked)


def _features_without_limit(
    catalogue: Catalogue, number: int, limits_of: dict[str, list[UsageLimit]]
) -> Iterator[Finding]:
    plan = catalogue.plans[number]
    for name, limits in limits_of.items():
        usable = any(
            limit.value_type is ValueType.BOOLEAN or catalogue.plan_value(number, limit)
            for limit in limits
        )
        if not usable and catalogue.plan_value(number, catalogue.pricing.features[name]):
            names = [limit.name for limit in limits]
            message = (
                f"plan `{plan.name}` has feature `{name}` but every limit linked to it is zero "
                f"({quoted(names)}): raise one, or withhold the feature."
            )
            line = plan.features.get(name, plan).line
            yield error("feature-without-limit", message, line, plan.name, name, *names)
