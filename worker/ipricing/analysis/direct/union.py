"""Lists for many pricings in one run of the shipped models: starting takes longer than solving.

Their plans and add-ons are put end to end, each add-on open only to its own plans. The models then
see one pricing, whose space is the union of theirs. An edit could tell the difference, so edited
models never come here.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import accumulate

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.encoding import Data
from ipricing.analysis.direct.limit_rows import LARGEST_INTEGER
from ipricing.analysis.direct.route import COSTS, DirectRoute, Request
from ipricing.analysis.solver.dzn import Table
from ipricing.analysis.terms.diagram import Listed

# Each solution costs the solver a pass over all the offers, so past this a new run is cheaper.
_MOST_OFFERS = 400

# These must be equal among those that share a run.
_SHARED = ("n_features", "required_features", "at_least", "limit_ceiling", "min_cost", "max_cost")
_JOINED = ("plan_name", "add_on_name", "plan_price", "add_on_price", "ipricing_best")
_PLAN_SETS = (
    *("private_plans", "plans_on_request", "allowed_plans"),
    *("ipricing_dearest_plans", "ipricing_proposed_plans"),
)
_ADD_ON_SETS = ("private_add_ons", "add_ons_on_request", "ipricing_taken")


@dataclass(frozen=True)
class _Member:
    route: DirectRoute
    request: Request
    data: Data

    @property
    def weight(self) -> int:
        """Its share of the largest sum that the models can make."""
        extensions = (sum(row) for row in self.data["add_on_extension"].rows)
        return sum([*self.data["plan_price"], *self.data["add_on_price"], *extensions])


def list_together(wanted: Iterable[tuple[DirectRoute, Request]], deadline: Deadline) -> None:
    """Each route then has its listing at hand. One that cannot share a run is left to itself."""
    groups: dict[str, dict[object, _Member]] = {}
    for route, request in wanted:
        if request.key not in route.listings and can_share(route, request):
            need, program = request.need, route.program(*request.models, COSTS)
            data = route.request_data(request, program)
            terms = [request.models, need.parameters.get("max_add_ons"), *map(data.get, _SHARED)]
            groups.setdefault(repr(terms), {})[id(route), request.key] = _Member(
                route, request, data
            )
    for group in groups.values():
        for members in _runs(list(group.values())):
            _list(members, deadline)


def can_share(route: DirectRoute, request: Request) -> bool:
    models, need = route.solver.models, request.need
    # In a union, no plan and a required add-on would be those of all its pricings.
    if not route.catalogue.plans or need.scalable or "add_ons" in need.parameters:
        return False
    is_shipped = models.keeps(*request.models, COSTS) and models.keeps_files("priced.mzn")
    return is_shipped and route.fits(need)


def _runs(members: list[_Member]) -> Iterator[list[_Member]]:
    run: list[_Member] = []
    weight = offers = 0
    for member in members:
        its_offers = member.data["n_plans"] + member.data["n_add_ons"]
        if run and (weight + member.weight > LARGEST_INTEGER // 2 or offers > _MOST_OFFERS):
            yield run
            run, weight, offers = [], 0, 0
        run.append(member)
        weight, offers = weight + member.weight, offers + its_offers
    yield run


def _list(members: list[_Member], deadline: Deadline) -> None:
    solver, request = members[0].route.solver, members[0].request
    parts = [member.data for member in members]
    plans = list(accumulate((part["n_plans"] for part in parts), initial=0))
    add_ons = list(accumulate((part["n_add_ons"] for part in parts), initial=0))
    data = _end_to_end(parts, plans, add_ons)
    if "max_add_ons" not in request.need.parameters:
        data["max_add_ons"] = add_ons[-1]

    found: list[list[Listed]] = [[] for _ in members]
    for solution in solver.solve(members[0].route.program(*request.models, COSTS), data, deadline):
        owner = bisect_right(plans, solution["plan"] - 1) - 1
        solution["plan"] -= plans[owner]
        solution["add_ons"] = [number - add_ons[owner] for number in solution["add_ons"]]
        found[owner].append(members[owner].route.read(members[owner].request.need, solution))
    for member, listed in zip(members, found, strict=True):
        member.route.listings[member.request.key] = listed


def _end_to_end(parts: list[Data], plans: list[int], add_ons: list[int]) -> Data:
    """`plans` and `add_ons` hold how many come before each part."""

    def union(sets: Iterable[set[int]], before: list[int]) -> set[int]:
        return {n + shift for numbers, shift in zip(sets, before, strict=False) for n in numbers}

    def shifted(name: str, before: list[int]) -> list[set[int]]:
        pairs = zip(parts, before, strict=False)
        return [
            union([numbers], [shift]) for part, shift in pairs for numbers in part.get(name, ())
        ]

    def by_feature(name: str, before: list[int]) -> list[set[int]]:
        return [union(sets, before) for sets in zip(*(part[name] for part in parts), strict=True)]

    def table(name: str, shared: int = 0) -> Table:
        rows = zip(*(part[name].rows for part in parts), strict=True)
        joined = [[*its[0][:shared], *(v for row in its for v in row[shared:])] for its in rows]
        return Table(parts[0][name].index_sets, joined)

    return {
        **parts[0],
        "n_plans": plans[-1],
        "n_add_ons": add_ons[-1],
        **{name: [item for part in parts for item in part.get(name, ())] for name in _JOINED},
        **{name: union((part.get(name, ()) for part in parts), plans) for name in _PLAN_SETS},
        **{name: union((part.get(name, ()) for part in parts), add_ons) for name in _ADD_ON_SETS},
        **{
            name: shifted(name, add_ons)
            for name in ("depends_on", "excludes", "ipricing_own_add_ons")
        },
        "available_for": shifted("available_for", plans),
        "plans_with": by_feature("plans_with", plans),
        "add_ons_with": by_feature("add_ons_with", add_ons),
        # Its first column is the default, which a pricing with plans never reads.
        "plan_limit": table("plan_limit", shared=1),
        "add_on_limit": table("add_on_limit"),
        "add_on_extension": table("add_on_extension"),
    }
