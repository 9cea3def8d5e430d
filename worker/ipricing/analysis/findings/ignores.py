"""Drops the findings that a user does not want to hear of."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace

from ipricing.analysis.answers import Finding, Validation
from ipricing.analysis.findings.codes import UNIGNORABLE
from ipricing.pricing.metamodel import Pricing

# These are as much about each element that they name as about the one on whose lines they are.
_ABOUT_SEVERAL = {
    *("limit-without-feature", "feature-without-limit", "duplicate-plan", "duplicate-add-on"),
    *("redundant-add-on", "dead-add-on-for-plan"),
}


def following_comments(validation: Validation, pricing: Pricing) -> Validation:
    """Without the findings that the pricing's own `# ipricing: ignore[CODE]` comments cover."""
    comments = {(ignore.code, ignore.line) for ignore in pricing.ignores}
    if not comments:
        return validation
    declared_on: dict[int, list[str]] = {}
    for section in (pricing.features, pricing.usage_limits, pricing.plans, pricing.add_ons):
        for name, element in section.items():
            declared_on.setdefault(element.line, []).append(name)
    starts = [0, *sorted(declared_on)]
    named = {(code, name) for code, line in comments for name in declared_on.get(line or 0, ())}

    def is_covered(finding: Finding) -> bool:
        code, elements = finding.code, finding.elements
        if (code, None) in comments or (code, finding.line) in comments:
            return True
        if code in _ABOUT_SEVERAL:
            return any((code, name) in named for name in elements)
        # By place and by name, since a feature and an add-on may share a name.
        start = starts[bisect_right(starts, finding.line) - 1]
        return (code, start) in comments and any(n in elements for n in declared_on.get(start, ()))

    kept = tuple(f for f in validation.findings if f.code in UNIGNORABLE or not is_covered(f))
    return replace(validation, valid=is_valid(kept), findings=kept)


def is_valid(findings: Iterable[Finding]) -> bool:
    return all(finding.severity != "error" for finding in findings)
