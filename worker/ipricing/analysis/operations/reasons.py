"""Says why no subscription meets a need: which requirements conflict, and what can be had."""

from collections.abc import Iterator
from decimal import Decimal

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.factored.route import FactoredRoute
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.diagram import Choice, Diagram
from ipricing.analysis.terms.need import AtLeast, CostWithin, Need
from ipricing.errors import SolverTimeoutError
from ipricing.pricing.metamodel import UNLIMITED
from ipricing.pricing.values import EXACT, ZERO, amount, money_text, number_text, total


def why_none(
    catalogue: Catalogue, route: FactoredRoute, need: Need, deadline: Deadline
) -> tuple[str, ...]:
    try:
        return tuple(_reasons(catalogue, route, need, deadline))
    except SolverTimeoutError:
        # The answer itself is exact, and is worth more than its explanation.
        return ("No subscription meets all of the requirements.",)


def _reasons(
    catalogue: Catalogue, route: FactoredRoute, need: Need, deadline: Deadline
) -> Iterator[str]:
    # Drop each requirement that the conflict survives without. Those left are all part of it.
    for requirement in reversed(need.requirements):
        # With scaling, a limit sets the quantities and so the cost that the bounds apply to.
        if isinstance(requirement, AtLeast) and need.scalable and need.cost_bounds:
            continue
        if not route.diagram(need.without(requirement), deadline).size:
            need = need.without(requirement)
    if not need.requirements:
        yield "The pricing allows no subscription."
        return

    together = " together with ".join(map(str, need.requirements))
    yield f"No subscription has {together}."
    others = "With the rest of that, the" if len(need.requirements) > 1 else "The"
    for requirement in need.requirements:
        if isinstance(requirement, AtLeast) and not (need.scalable and need.cost_bounds):
            rest = route.diagram(need.without(requirement), deadline)
            yield from _limit_reasons(catalogue, rest, need, requirement, others)
        elif isinstance(requirement, CostWithin):
            rest = route.diagram(need.without(requirement), deadline)
            yield f"{others} {_cost_range(rest, need)}."


def _limit_reasons(
    catalogue: Catalogue, diagram: Diagram, need: Need, wanted: AtLeast, others: str
) -> Iterator[str]:
    most, name = _most(catalogue, diagram, need, wanted), wanted.limit.name
    if most == UNLIMITED:
        yield f"More units raise `{name}` to any number, but never to unlimited."
        return
    packs = [n for n in catalogue.extensions(name) if catalogue.add_ons[n].is_scalable]
    if packs and not need.scalable and wanted.amount != UNLIMITED:
        yield f"With --scale, more units of `{catalogue.add_ons[packs[0]].name}` could be bought."
    yield f"{others} most `{name}` that can be had is {number_text(most)}."


def _cost_range(diagram: Diagram, need: Need) -> str:
    ends = [need.prices.optimal(diagram, dearest=dearest) for dearest in (False, True)]
    costs = [need.prices.subscription(path).cost for end in ends for path in end.paths(0, 1)]
    texts = dict.fromkeys(money_text(cost) for cost in costs if cost is not None)
    if len(texts) > 1:
        return "known costs run from " + " to ".join(texts)
    return f"only known cost is {''.join(texts)}" if texts else "cost is always on request"


def _most(catalogue: Catalogue, diagram: Diagram, need: Need, wanted: AtLeast) -> Decimal:
    replacements = catalogue.replacements(wanted.limit.name)
    extensions = {
        add_on: EXACT.multiply(per_unit, _most_units(catalogue, need, add_on))
        for add_on, per_unit in catalogue.extensions(wanted.limit.name).items()
    }

    def base(choice: Choice) -> Decimal:
        if choice.plan is not None:
            return amount(catalogue.plan_value(choice.plan, wanted.limit))
        return max((replacements.get(add_on, ZERO) for add_on in choice.add_ons), default=ZERO)

    # For each node: the most that extensions alone add up to, and the most with a base value too.
    best = {0: (ZERO, ZERO)}
    for layer in diagram.layers:
        following: dict[int, tuple[Decimal, Decimal]] = {}
        for source, choice, target in layer:
            extended, whole = best[source]
            gain = total(extensions.get(add_on, ZERO) for add_on in choice.add_ons)
            extended = EXACT.add(extended, gain)
            whole = max(EXACT.add(whole, gain), EXACT.add(extended, base(choice)))
            known = following.get(target, (ZERO, ZERO))
            following[target] = (max(known[0], extended), max(known[1], whole))
        best = following
    return best[0][1]


def _most_units(catalogue: Catalogue, need: Need, add_on: int) -> Decimal:
    sold = catalogue.add_ons[add_on].quantities
    if add_on not in need.scalable:
        return Decimal(need.prices.quantity[add_on])
    if sold.maximum is None:
        return UNLIMITED
    return Decimal(sold.maximum - (sold.maximum - sold.minimum) % sold.step)
