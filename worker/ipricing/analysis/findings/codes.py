"""Every code that a finding can have."""

from ipricing.pricing.phrases import did_you_mean

CODES = {
    "unreadable": "The file cannot be read as a pricing.",
    "timeout": "The findings could not be worked out in time.",
    "unknown-reference": "A name is used but not declared.",
    "no-subscription": "Nothing can be bought.",
    "add-on-unavailable": "An add-on is open to no plan.",
    "dead-add-on": "An add-on's dependencies and exclusions keep it out of every subscription.",
    "dead-add-on-for-plan": "An add-on cannot be bought with a plan that its availableFor names.",
    "limit-without-feature": "A plan has some of a limit, but no feature that it is linked to.",
    "feature-without-limit": "A plan has a feature, but all of its linked limits are zero.",
    "dead-feature": "No plan or add-on grants a feature.",
    "dead-usage-limit": "No plan or add-on grants any of a usage limit.",
    "duplicate-plan": "Two plans grant the same.",
    "duplicate-add-on": "Two add-ons grant the same, under the same rules.",
    "dominated-plan": "Another plan grants more, and costs no more.",
    "dominated-add-on": "Another add-on grants as much, and costs no more.",
    "redundant-add-on": "An add-on adds nothing to a plan that it is sold with.",
    "empty-add-on": "An add-on grants nothing.",
    "numeric-feature": "A feature is NUMERIC, and should be a usage limit.",
    "unknown-name-in-expression": "A feature's expression names an undeclared feature or limit.",
    "bad-expression": "A feature's expression is in a form that cannot be evaluated.",
    "ruled-out": "Only an edit to the models keeps a plan or add-on from being bought.",
    "no-public-price": "Every subscription's cost is on request.",
    "future-date": "The pricing's date has not come yet.",
    "bad-ignore": "An ignore comment names no finding that can be ignored.",
    "too-many-findings": "The list of findings is cut short.",
    # The reader's.
    "unknown-key": "A key is not in the format, and is ignored.",
    "dropped-data": "An unknown key seems to hold prices, limits or rules, and is ignored.",
    "repaired-key": "A misspelt key was read as the one absent key that it is near.",
    "repaired-name": "A reference differs from a declared name only in case.",
    "ignored-value": "A value has no effect where it is written.",
    "repaired-text": "The text is not plain YAML, and was repaired.",
    "repaired-value": "A value is not in the format's form, but has one clear meaning.",
    "doubtful-value": "A value is kept as written, but is probably a slip.",
    "rounded-price": "A price expression's result was rounded.",
    "stand-in-unlimited": "A limit is a huge power of ten, and probably means unlimited.",
    "too-many-warnings": "The list of the reader's warnings is cut short.",
}

# A pricing with one of the first three has no figures or no verdict, and the last may hide errors.
UNIGNORABLE = frozenset({"unreadable", "timeout", "unknown-reference", "too-many-findings"})


def why_not_ignorable(code: str) -> str | None:
    if code in UNIGNORABLE:
        return f"`{code}` cannot be ignored, since it leaves the pricing without a full answer"
    if code not in CODES:
        return f"no finding has the code `{code}`{did_you_mean(code, CODES.keys() - UNIGNORABLE)}"
    return None
