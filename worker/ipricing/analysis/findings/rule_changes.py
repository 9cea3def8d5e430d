"""Proposes the fewest changes of rules after which the format lets an add-on be bought."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from ipricing.analysis.terms.catalogue import NO_PLAN, Catalogue, as_set, members
from ipricing.pricing.metamodel import Pricing, Reference

# A longer list is no help to an author.
_MOST_CHANGES = 8
# Add-ons looked at for one finding. Steps and not seconds, so that every machine says the same.
_MOST_STEPS = 30_000


class Change(NamedTuple):
    """Adds a plan to an add-on's `availableFor`, or takes an add-on out of one of its lists."""

    add_on: int
    key: Literal["availableFor", "dependsOn", "excludes"]
    entry: int


class Revival(NamedTuple):
    changes: tuple[Change, ...]
    plan: int
    #: Under the format's own rules, no fewer changes will do.
    is_fewest: bool


class _OutOfStepsError(Exception):
    pass


def revivals(catalogue: Catalogue, add_on: int, plans: Sequence[int]) -> Iterator[Revival]:
    """Ways to sell it with one of the plans, the shortest first."""
    search, size, is_fewest = _Search(catalogue, add_on), 1, True
    try:
        while size <= _MOST_CHANGES:
            found = False
            for plan in plans:
                for changes in search.of_size(size, plan):
                    found = True
                    yield Revival(changes, plan, is_fewest)
            size, is_fewest = size + 1, is_fewest and not found
    except _OutOfStepsError:
        plan = plans[0]
        if own := _Search(catalogue, add_on).by_its_own_rules(plan):
            yield Revival(own, plan, is_fewest and len(own) == size)


def changed(catalogue: Catalogue, changes: Sequence[Change]) -> Pricing:
    add_ons = dict(catalogue.pricing.add_ons)
    for change in changes:
        add_on, entry = add_ons[catalogue.add_ons[change.add_on].name], _entry(catalogue, change)
        if change.key == "availableFor":
            plans = (*(add_on.available_for or ()), Reference(entry, add_on.line))
            add_on = replace(add_on, available_for=plans)
        elif change.key == "dependsOn":
            add_on = replace(add_on, depends_on=_without(add_on.depends_on, entry))
        else:
            add_on = replace(add_on, excludes=_without(add_on.excludes, entry))
        add_ons[add_on.name] = add_on
    return replace(catalogue.pricing, add_ons=add_ons)


def told(catalogue: Catalogue, change: Change) -> str:
    verb, side = ("add", "to") if change.key == "availableFor" else ("remove", "from")
    owner = catalogue.add_ons[change.add_on].name
    return f"{verb} `{_entry(catalogue, change)}` {side} the `{change.key}` of `{owner}`"


def _entry(catalogue: Catalogue, change: Change) -> str:
    offers = catalogue.plans if change.key == "availableFor" else catalogue.add_ons
    return offers[change.entry].name


def _without(references: tuple[Reference, ...], name: str) -> tuple[Reference, ...]:
    return tuple(reference for reference in references if reference.name != name)


class _Search:
    def __init__(self, catalogue: Catalogue, add_on: int) -> None:
        self._catalogue, self._add_on = catalogue, add_on
        self._steps_left = _MOST_STEPS

    def of_size(
        self,
        size: int,
        plan: int,
        made: tuple[Change, ...] = (),
        barred: frozenset[Change] = frozenset(),
    ) -> Iterator[tuple[Change, ...]]:
        """`barred` were tried already in place of one that is made, so no set comes twice."""
        remedies = self._remedies(plan, made)
        if len(made) == size:
            if not remedies:
                yield made
            return
        for change in remedies:
            if change not in barred:
                yield from self.of_size(size, plan, (*made, change), barred)
                barred |= {change}

    def by_its_own_rules(self, plan: int) -> tuple[Change, ...] | None:
        """Quick, but perhaps not the fewest: it drops each dependency that leads to a fault."""
        made: tuple[Change, ...] = ()
        try:
            while (remedies := self._remedies(plan, made)) and len(made) < _MOST_CHANGES:
                made += (remedies[-1],)
        except _OutOfStepsError:
            return None
        return None if remedies else made

    def _remedies(self, plan: int, made: tuple[Change, ...]) -> list[Change]:
        """For the first broken rule: mend it, or cut a link that leads to it. Nothing else can."""
        catalogue = self._catalogue

        def left(add_on: int, key: str, entries: int) -> int:
            return entries & ~as_set(c.entry for c in made if c[:2] == (add_on, key))

        needed_by: dict[int, int] = {}
        needed, together = [self._add_on], 1 << self._add_on
        for add_on in needed:
            for other in members(
                left(add_on, "dependsOn", catalogue.depends_on[add_on]) & ~together
            ):
                needed_by[other] = add_on
                needed.append(other)
                together |= 1 << other
        self._steps_left -= len(needed)
        if self._steps_left < 0:
            raise _OutOfStepsError

        def links(end: int) -> Iterator[Change]:
            while end in needed_by:
                yield Change(needed_by[end], "dependsOn", end)
                end = needed_by[end]

        for add_on in needed:
            opening = Change(add_on, "availableFor", plan)
            if (
                plan not in catalogue.available_for[add_on]
                and plan != NO_PLAN
                and opening not in made
            ):
                return [opening, *links(add_on)]
            for rival in members(left(add_on, "excludes", catalogue.excludes[add_on]) & together):
                remedies = [Change(add_on, "excludes", rival), *links(add_on), *links(rival)]
                return list(dict.fromkeys(remedies))
        return []
