"""Tries a set of models on a few built-in pricings before any result depends on them."""

from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.route import DirectRoute
from ipricing.analysis.factored.route import FactoredRoute
from ipricing.analysis.solver import Solver
from ipricing.analysis.terms.catalogue import NO_PLAN, Catalogue, as_set
from ipricing.analysis.terms.diagram import Choice
from ipricing.analysis.terms.need import Need, resolve_need
from ipricing.errors import ModelError, SolverError
from ipricing.pricing.reader import read_pricing

_HEAD = """
syntaxVersion: '3.0'
saasName: Probe
createdAt: 2020-01-01
currency: USD
features:
  f: {valueType: BOOLEAN, defaultValue: false, type: DOMAIN}
usageLimits:
  n: {valueType: NUMERIC, defaultValue: 1, type: NON_RENEWABLE}
"""
_ADD_ONS = """
addOns:
  a: {price: 1, features: {f: {value: true}}}
  b: {price: 2, dependsOn: [a], usageLimits: {n: {value: 5}}}
  c: {price: 4, excludes: [b], usageLimitsExtensions: {n: {value: 2}}}
  d: {price: Ask us, private: true}
  e: {price: 8}
"""
_PLANS = """\
  g: {price: 16, availableFor: [LARGE], dependsOn: [e]}
  h: {price: 32, availableFor: [SMALL, LARGE]}
plans:
  SMALL: {price: 0}
  LARGE: {price: 64, features: {f: {value: true}}}
  HIDDEN: {price: 128, private: true}
"""
# Large enough to be cut into pairs.
_LADDER = (
    "plans: {ONLY: {price: 0}}\naddOns:\n  r0: {price: 1}\n  r1: {price: 1}\n  r2: {price: 1}\n"
)
_LADDER += "".join(f"  r{n}: {{price: 1, dependsOn: [r{n - 1}, r{n - 3}]}}\n" for n in range(3, 11))
# Too many subscriptions to list, but the fullest one meets any rule that caps their size.
_CROWD = "plans: {ONLY: {price: 0}}\naddOns:\n"
_CROWD += "".join(f"  c{n}: {{price: 1}}\n" for n in range(200))
_FILTER = {"features": ["f"], "at_least": {"n": "3"}}

_PROBES: dict[str, tuple[str, Mapping[str, object]]] = {
    "with plans": (_ADD_ONS + _PLANS, {}),
    "with a filter": (_ADD_ONS + _PLANS, _FILTER),
    "without plans": (_ADD_ONS, {}),
    "with a large group": (_LADDER, {}),
}


def verify_models(solver: Solver, seconds: float = 60) -> None:
    """Raises ModelError unless the models compile, and the two routes agree on every probe."""
    deadline = Deadline(seconds)
    with ThreadPoolExecutor(len(_PROBES) + 1) as threads:
        checks = {
            name: threads.submit(list, _disagreements(*probe, solver, deadline))
            for name, probe in _PROBES.items()
        }
        checks["with many add-ons"] = threads.submit(list, _crowd_disagreements(solver, deadline))
        for name, check in checks.items():
            try:
                found = check.result()
            except SolverError as error:
                raise ModelError(f"The models cannot be run. {error}") from error
            except (LookupError, TypeError) as error:
                raise ModelError(
                    f"A model's output is not what ipricing reads ({error!r}): keep the variables "
                    "marked add_to_output as `ipricing models export` writes them."
                ) from error
            if found:
                raise ModelError(
                    f"The factored and direct models disagree on a built-in pricing {name}: "
                    f"{found[0]}. A rule may look only at the plan, one add-on, or two linked ones."
                )


def _disagreements(
    text: str, parameters: Mapping[str, object], solver: Solver, deadline: Deadline
) -> Iterator[str]:
    catalogue = Catalogue(read_pricing((_HEAD + text).encode()))
    need = resolve_need(catalogue, parameters)
    direct = DirectRoute(catalogue, solver)
    diagram = FactoredRoute(catalogue, solver).diagram(need, deadline)
    factored = {_joined(path) for path in diagram.paths(0, diagram.size)}
    listed = {_joined([choice]) for choice in direct.subscriptions(need, deadline)}
    if factored != listed:
        yield f"they list different subscriptions ({len(factored)} and {len(listed)})"
        return

    costs = [cost for plan, add_ons in listed if (cost := _cost(need, plan, add_ons)) is not None]
    for name, best in (("cheapest", min), ("dearest", max)):
        found = direct.optimum(need, deadline, dearest=best is max)
        if (found and _cost(need, *_joined([found]))) != best(costs, default=None):
            yield f"they find a different {name} subscription"
    if listed and not parameters:
        plan, add_ons = max(listed)
        if direct.broken_rules(plan, as_set(add_ons), deadline):
            yield "check.mzn refuses a subscription that the others list"
        if not {_joined([c]) for c in direct.smallest_subscriptions(deadline)} <= listed:
            yield "buyable.mzn allows a subscription that the others do not"


def _crowd_disagreements(solver: Solver, deadline: Deadline) -> Iterator[str]:
    catalogue = Catalogue(read_pricing((_HEAD + _CROWD).encode()))
    need = resolve_need(catalogue, {})
    diagram = FactoredRoute(catalogue, solver).diagram(need, deadline)
    for path in need.prices.optimal(diagram, dearest=True).paths(0, 1):
        plan, add_ons = _joined(path)
        if DirectRoute(catalogue, solver).broken_rules(plan, as_set(add_ons), deadline):
            yield "only one of them allows all its add-ons together"


def _joined(path: list[Choice]) -> tuple[int, tuple[int, ...]]:
    return path[0].plan or NO_PLAN, tuple(sorted(a for choice in path for a in choice.add_ons))


def _cost(need: Need, plan: int, add_ons: tuple[int, ...]) -> Decimal | None:
    return need.prices.subscription([Choice(plan, add_ons)]).cost
