"""Findings on what can be bought. The verdicts are the solver's; this module words them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from ipricing.analysis.answers import Finding
from ipricing.analysis.findings.finding import error, quoted, warning
from ipricing.analysis.terms.catalogue import NO_PLAN, Catalogue, as_set, members
from ipricing.analysis.terms.diagram import Choice, Diagram
from ipricing.analysis.terms.price_list import PriceList

# A longer chain of dependencies is told by its ends.
_LONGEST_CHAIN = 12


@dataclass(frozen=True)
class Sales:
    # For each plan that is in some subscription, the set of add-ons that can be bought with it.
    buyable: dict[int, int]
    has_public_price: bool

    @classmethod
    def of_space(cls, space: Diagram, prices: PriceList) -> "Sales":
        # A choice belongs to one plan, so the plan of any edge that makes it is that plan.
        on_a_path = space.paths_through()
        buyable: dict[int, int] = {}
        plan_at = {0: NO_PLAN}
        for layer in space.layers:
            following = {}
            for source, choice, target in layer:
                following[target] = plan = choice.plan or plan_at[source]
                if choice in on_a_path and (choice.add_ons or choice.plan is not None):
                    buyable[plan] = buyable.get(plan, 0) | as_set(choice.add_ons)
            plan_at = following
        return cls(buyable, space.where(prices.is_known).size > 0)

    @classmethod
    def of_smallest(cls, subscriptions: list[Choice], prices: PriceList) -> "Sales":
        buyable: dict[int, int] = {}
        for subscription in subscriptions:
            plan = subscription.plan or NO_PLAN
            buyable[plan] = buyable.get(plan, 0) | as_set(subscription.add_ons)
        return cls(buyable, any(map(prices.is_known, subscriptions)))

    def plans_selling(self, add_on: int) -> list[int]:
        return [plan for plan, add_ons in self.buyable.items() if add_ons >> add_on & 1]


def sales_findings(catalogue: Catalogue, sales: Sales) -> Iterator[Finding]:
    line = next((offer.line for offer in (*catalogue.plans.values(), *catalogue.add_ons)), 1)
    if not sales.buyable:
        yield error("no-subscription", "no combination of plans and add-ons can be bought.", line)
    elif not sales.has_public_price:
        yield warning("no-public-price", "every subscription has a price on request.", line)

    for number, add_on in enumerate(catalogue.add_ons):
        name, offered = add_on.name, catalogue.available_for[number]
        selling = sales.plans_selling(number)
        if catalogue.plans and not offered:
            message = f"add-on `{name}` is available for no plan: name one, or omit `availableFor`."
            yield error("add-on-unavailable", message, add_on.line, name)
        elif not selling:
            reason, involved = _why_dead(catalogue, number, offered)
            message = f"add-on `{name}` can never be bought: {reason}."
            yield error("dead-add-on", message, add_on.line, *involved)
        else:
            for named in dict.fromkeys(add_on.available_for or ()):
                plan = catalogue.plan_number[named.name]
                if plan not in selling:
                    reason, _ = _why_dead(catalogue, number, [plan])
                    message = f"add-on `{name}` can never be bought with `{named.name}`: {reason}."
                    yield error("dead-add-on-for-plan", message, named.line, name, named.name)


def _why_dead(catalogue: Catalogue, add_on: int, plans: Iterable[int]) -> tuple[str, list[str]]:
    """A chain such as "a needs b, b needs c, c excludes a", and the add-ons in it."""
    needed_by = catalogue.with_dependencies(add_on)
    endings, ends = _conflict(catalogue, list(needed_by)) or _no_plan(catalogue, needed_by, plans)
    links: dict[tuple[int, int], None] = {}
    for end in ends:
        chain = [end]
        while (parent := needed_by[chain[-1]]) is not None:
            chain.append(parent)
        links |= dict.fromkeys(pairwise(reversed(chain)))
    name = {n: catalogue.add_ons[n].name for link in [(add_on,), *links] for n in link}
    told = [f"`{name[a]}` needs `{name[b]}`" for a, b in links]
    if len(told) > _LONGEST_CHAIN:
        told[_LONGEST_CHAIN // 2 : -_LONGEST_CHAIN // 2] = ["and so on"]
    reason = ", ".join(told + endings) or "a rule of the models in use does not allow it"
    return reason, list(name.values())[:_LONGEST_CHAIN]


def _conflict(catalogue: Catalogue, needed: list[int]) -> tuple[list[str], list[int]] | None:
    together = as_set(needed)
    for one in needed:
        for other in members(catalogue.excludes[one] & together):
            names = catalogue.add_ons[one].name, catalogue.add_ons[other].name
            return ["`{}` excludes `{}`".format(*names)], [one, other]
    return None


def _no_plan(
    catalogue: Catalogue, needed: Iterable[int], plans: Iterable[int]
) -> tuple[list[str], list[int]]:
    remaining, endings, ends = set(plans), [], []
    for add_on in needed:
        if lost := remaining - catalogue.available_for[add_on]:
            names = quoted(catalogue.plans[plan].name for plan in sorted(lost))
            endings.append(f"`{catalogue.add_ons[add_on].name}` is not available for {names}")
            ends.append(add_on)
            remaining -= lost
    return ([], []) if remaining else (endings, ends)
