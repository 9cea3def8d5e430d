"""Finds the names that a pricing uses without declaring."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from ipricing.analysis.answers import Finding
from ipricing.pricing.metamodel import AddOn, Offer, Override, Pricing, Reference
from ipricing.pricing.phrases import did_you_mean

# Looking for the nearest name scans all the declared ones, so only so many mistakes get a hint.
_MOST_HINTS = 50


def unknown_references(pricing: Pricing) -> Iterator[Finding]:
    found = 0
    for owner_kind, owner, kind, references, declared in _uses(pricing):
        for name, line in references:
            if name in declared:
                continue
            found += 1
            hint = did_you_mean(name, declared) if found <= _MOST_HINTS else ""
            message = f"{owner_kind} `{owner}` names {kind} `{name}`, which is not declared{hint}."
            yield Finding("unknown-reference", "error", message, line, (owner, name))


def kinds_misnamed(pricing: Pricing) -> set[str]:
    return {
        kind
        for _, _, kind, references, declared in _uses(pricing)
        if any(name not in declared for name, _ in references)
    }


def without_unknown_references(pricing: Pricing) -> Pricing:
    features, limits, add_ons = pricing.features, pricing.usage_limits, pricing.add_ons

    def named(references: Iterable[Reference], declared: Collection[str]) -> tuple[Reference, ...]:
        return tuple(reference for reference in references if reference.name in declared)

    def given(overrides: Mapping[str, Override], declared: Collection[str]) -> dict[str, Override]:
        return {name: override for name, override in overrides.items() if name in declared}

    def offered(offer: Offer) -> dict[str, Any]:
        return {
            "features": given(offer.features, features),
            "usage_limits": given(offer.usage_limits, limits),
        }

    return replace(
        pricing,
        usage_limits={
            name: replace(limit, linked_features=named(limit.linked_features, features))
            for name, limit in limits.items()
        },
        plans={name: replace(plan, **offered(plan)) for name, plan in pricing.plans.items()},
        add_ons={
            name: replace(
                add_on,
                **offered(add_on),
                extensions=given(add_on.extensions, limits),
                available_for=add_on.available_for and named(add_on.available_for, pricing.plans),
                depends_on=named(add_on.depends_on, add_ons),
                excludes=named(add_on.excludes, add_ons),
            )
            for name, add_on in add_ons.items()
        },
    )


def _uses(
    pricing: Pricing,
) -> Iterator[tuple[str, str, str, Iterable[tuple[str, int]], Collection[str]]]:
    features, limits = pricing.features, pricing.usage_limits
    for limit in limits.values():
        yield "usage limit", limit.name, "feature", _listed(limit.linked_features), features
    for offer in (*pricing.plans.values(), *pricing.add_ons.values()):
        kind = "add-on" if isinstance(offer, AddOn) else "plan"
        yield kind, offer.name, "feature", _overridden(offer.features), features
        yield kind, offer.name, "usage limit", _overridden(offer.usage_limits), limits
        if isinstance(offer, AddOn):
            yield kind, offer.name, "usage limit", _overridden(offer.extensions), limits
            yield kind, offer.name, "plan", _listed(offer.available_for or ()), pricing.plans
            linked = _listed(offer.depends_on + offer.excludes)
            yield kind, offer.name, "add-on", linked, pricing.add_ons


def _listed(references: Iterable[Reference]) -> Iterator[tuple[str, int]]:
    return ((reference.name, reference.line) for reference in references)


def _overridden(overrides: Mapping[str, Override]) -> Iterator[tuple[str, int]]:
    return ((name, override.line) for name, override in overrides.items())
