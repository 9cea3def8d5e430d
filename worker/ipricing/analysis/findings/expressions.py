"""Findings on a feature's `expression` and `serverExpression`: their names and their form."""

import difflib
import re
from collections.abc import Collection, Iterator

from ipricing.analysis.answers import Finding
from ipricing.analysis.findings.finding import warning
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader.fields.expressions import why_unreadable

# The second of each is the name before syntax 3.0.
GRANT_CONTEXTS = ("pricingContext", "planContext")
USAGE_CONTEXTS = ("subscriptionContext", "userContext")
_SECTIONS = {"features": "feature", "usageLimits": "usage limit"}

_TEXT = r"""'[^']*+'|"[^"]*+\""""
_KEY = re.compile(
    rf"\s*+(?:(?:\?\.)?\[\s*+({_TEXT})\s*+]|\??\.get\(\s*+({_TEXT})\s*+\)|\??\.(\w++)(?!\s*+\())"
)
# Texts are matched only so that what is inside them is passed over.
_WORD = re.compile(rf"{_TEXT}|(\w++)")
_NEARLY_EQUAL = 0.85
# Looking for the nearest name scans all the declared ones.
_MOST_HINTS = 50
_LONGEST_NAME = 100


def expression_findings(pricing: Pricing) -> Iterator[Finding]:
    names = _Names(pricing)
    for feature in pricing.features.values():
        written = {"expression": feature.expression}
        # One that is left out is read as a copy of the other.
        if feature.server_expression != feature.expression:
            written["serverExpression"] = feature.server_expression
        for key, expression in written.items():
            paths = dict.fromkeys(lookups(expression or ""))
            faults = [fault for path in paths if path[1:] and (fault := names.fault(*path))]
            subject = f"the `{key}` of feature `{feature.name}`"
            for fault in faults:
                message = f"{subject} {fault}."
                yield warning("unknown-name-in-expression", message, feature.line, feature.name)
            contexts = (*GRANT_CONTEXTS, *USAGE_CONTEXTS)
            if (
                expression
                and not faults
                and (why := why_unreadable(expression, pricing.variables, contexts))
            ):
                message = f"{subject} cannot be evaluated, so the feature is always off: {why}."
                yield warning("bad-expression", message, feature.line, feature.name)


def lookups(expression: str) -> Iterator[tuple[str, ...]]:
    """`a['b'].c` is (a, b, c). A key that is computed ends the path."""
    position = 0
    while word := _WORD.search(expression, position):
        path, position = [word[1]], word.end()
        while word[1] and (key := _KEY.match(expression, position)):
            path.append(key[3] or (key[1] or key[2])[1:-1])
            position = key.end()
        if word[1]:
            yield tuple(path[:3])


class _Names:
    def __init__(self, pricing: Pricing) -> None:
        self._declared: dict[str, Collection[str]] = {
            "features": pricing.features,
            "usageLimits": pricing.usage_limits,
        }
        self._hints_left = _MOST_HINTS

    def fault(self, context: str, key: str, name: str | None = None) -> str | None:
        if context in USAGE_CONTEXTS:
            # The caller may report usage under any name, so only a near miss is a mistake.
            if any(key in names for names in self._declared.values()):
                return None
            hint = self._hint(key, self._declared["usageLimits"], only_near=True)
            return hint and f"reads the usage of `{key}`, which is no usage limit{hint}"
        if context not in GRANT_CONTEXTS:
            hint = self._hint(context, (*GRANT_CONTEXTS, *USAGE_CONTEXTS), only_near=True)
            return hint and f"reads `{context}`, which is no context{hint}"
        if name is None:
            return None
        if key not in _SECTIONS:
            return f"reads `{key}` of `{context}`, which has only `features` and `usageLimits`"
        if name in self._declared[key]:
            return None
        elsewhere = (section for section, names in self._declared.items() if name in names)
        if section := next(elsewhere, None):
            return f"looks for `{name}` in `{key}`, but it is in `{section}`"
        hint = self._hint(name, self._declared[key])
        return f"names {_SECTIONS[key]} `{name}`, which is not declared{hint}"

    def _hint(self, name: str, known: Collection[str], *, only_near: bool = False) -> str:
        if len(name) > _LONGEST_NAME:
            return ""
        if len(known) > _MOST_HINTS:
            if not self._hints_left:
                return ""
            self._hints_left -= 1
        folded = map(str.casefold, known)
        if only_near and not difflib.get_close_matches(name.casefold(), folded, 1, _NEARLY_EQUAL):
            return ""
        return did_you_mean(name, known)
