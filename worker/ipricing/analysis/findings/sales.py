"""Findings on what can be bought. The verdicts are the solver's; this module words them."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from ipricing.analysis.answers import Finding
from ipricing.analysis.findings.finding import error, quoted, warning
from ipricing.analysis.terms.catalogue import Catalogue, as_set, members
from ipricing.analysis.terms.sales import Sales

# A longer chain of dependencies is told by its ends.
_LONGEST_CHAIN = 12


def sales_findings(catalogue: Catalogue, sales: Sales) -> Iterator[Finding]:
    line = next((offer.line for offer in (*catalogue.plans.values(), *catalogue.add_ons)), 1)
    if not sales.buyable:
        yield error("no-subscription", "no combination of plans and add-ons can be bought.", line)
    elif not sales.has_public_price:
        yield warning("no-public-price", "every subscription has a price on request.", line)

    for number, plan in catalogue.plans.items():
        if number not in sales.buyable:
            yield _ruled_out(f"plan `{plan.name}`", plan.line, plan.name)
    for number in range(len(catalogue.add_ons)):
        yield from _add_on_findings(catalogue, sales, number)


def _add_on_findings(catalogue: Catalogue, sales: Sales, number: int) -> Iterator[Finding]:
    add_on, offered = catalogue.add_ons[number], catalogue.available_for[number]
    name, selling = add_on.name, sales.plans_selling(number)
    if not selling and catalogue.plans and not offered:
        message = f"add-on `{name}` is available for no plan: name one, or omit `availableFor`."
        yield error("add-on-unavailable", message, add_on.line, name)
        return
    if not selling:
        reason, involved = _why_dead(catalogue, number, offered)
        if reason:
            message = f"add-on `{name}` can never be bought: {reason}."
            yield error("dead-add-on", message, add_on.line, *involved)
            return
        yield _ruled_out(f"add-on `{name}`", add_on.line, name)
    for named in dict.fromkeys(add_on.available_for or ()):
        plan = catalogue.plan_number[named.name]
        if plan in selling:
            continue
        reason, _ = _why_dead(catalogue, number, [plan])
        if reason:
            message = f"add-on `{name}` can never be bought with `{named.name}`: {reason}."
            yield error("dead-add-on-for-plan", message, named.line, name, named.name)
        elif selling and plan in sales.buyable:
            yield _ruled_out(f"add-on `{name}` with `{named.name}`", named.line, name, named.name)


def _ruled_out(offer: str, line: int, *elements: str) -> Finding:
    """The fault, if it is one, is not the pricing's."""
    return warning("ruled-out", f"a rule of the edited models rules out {offer}.", line, *elements)


def _why_dead(catalogue: Catalogue, add_on: int, plans: Iterable[int]) -> tuple[str, list[str]]:
    """A chain such as "a needs b, b needs c, c excludes a", and the add-ons in it.

    There is none when only an edit to the models keeps the add-on from being bought.
    """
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
    return ", ".join(told + endings), list(name.values())[:_LONGEST_CHAIN]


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
