"""The subscriptions that the models allow for a need, and what they cost, from one run."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct import scaling
from ipricing.analysis.direct.encoding import Data, Encoding
from ipricing.analysis.direct.limit_rows import LARGEST_INTEGER
from ipricing.analysis.solver import BRIEF, EVERY, MOST_SOLUTIONS, ONE, Search, Solution, Solver
from ipricing.analysis.solver.model_set import DIRECT_MODELS
from ipricing.analysis.solver.program import Program
from ipricing.analysis.terms.catalogue import NO_PLAN, Catalogue, members
from ipricing.analysis.terms.diagram import Diagram, Listed
from ipricing.analysis.terms.layout import lay_out
from ipricing.analysis.terms.need import Need, OnlyPublic
from ipricing.errors import ModelError, SolverTimeoutError, TooLargeForSolverError

LISTING, COSTS = "harness/listing.mzn", "harness/costs.mzn"
PLAN_FIRST = "harness/plan_first.mzn"
SCALED, _PROOF, _GIVEN = "harness/scaled.mzn", "harness/proof.mzn", "harness/given.mzn"
_PUBLIC = "harness/public.mzn"
# Subscriptions, in all the listings that a solver keeps.
_MOST_REMEMBERED = 100_000


class Proposed(NamedTuple):
    """An optimum from the factored route. With no cost, it says that no known cost matches."""

    dearest: bool
    cost: int | None = None
    plan: int = NO_PLAN
    add_ons: tuple[int, ...] = ()


class Request(NamedTuple):
    """What to list: all that meet the need, or one of two narrower things."""

    need: Need
    #: This optimum, and whatever beats it.
    proposed: Proposed | None = None
    #: This plan and these add-ons.
    given: tuple[int, tuple[int, ...]] | None = None

    @property
    def key(self) -> object:
        return self.need.key, self.proposed, self.given

    @property
    def models(self) -> tuple[str, ...]:
        return (model_for("count", self.need), LISTING, *self.narrowing)

    @property
    def priced_models(self) -> tuple[str, ...]:
        filtered = ["filter.mzn"] if self.need.requirements else []
        return ("priced.mzn", *filtered, *self.narrowing, PLAN_FIRST)

    @property
    def narrowing(self) -> list[str]:
        used = {SCALED: self.need.scalable, _PROOF: self.proposed, _GIVEN: self.given}
        return [*_public(self.need), *(model for model, applies in used.items() if applies)]

    @property
    def parts(self) -> list["Request"]:
        return [self._replace(need=part) for part in self.need.parts]


def _public(need: Need) -> list[str]:
    return [_PUBLIC] if any(isinstance(r, OnlyPublic) for r in need.requirements) else []


def model_for(operation: str, need: Need) -> str:
    """The file that a user would run by hand."""
    return DIRECT_MODELS[operation][bool(need.requirements)]


class DirectRoute:
    """Keeps each listing, since several questions about one pricing read the same one."""

    name = "direct"

    def __init__(self, catalogue: Catalogue, solver: Solver) -> None:
        self.catalogue, self.solver = catalogue, solver
        self.listings: dict[object, list[Listed]] = {}
        self._ordered: dict[str, list[Listed]] = {}
        self._has_any: dict[str, bool] = {}
        self._encodings: dict[object, Encoding] = {}
        self._cost_steps: dict[str, int] = {}
        self._given_up: dict[object, SolverTimeoutError] = {}

    @property
    def patience(self) -> Search:
        """For a listing that a search could stand in for."""
        return EVERY if self.catalogue.most_subscriptions <= MOST_SOLUTIONS else BRIEF

    def diagram(self, need: Need, deadline: Deadline, search: Search = EVERY) -> Diagram:
        return Diagram.of_list(self.ordered(need, deadline, search))

    def ordered(self, need: Need, deadline: Deadline, search: Search = EVERY) -> list[Listed]:
        if need.key not in self._ordered:
            self._ordered[need.key] = self.in_order(self.listing(Request(need), deadline, search))
        return self._ordered[need.key]

    def matching(self, need: Need, deadline: Deadline) -> Diagram:
        return self.diagram(need, deadline)

    def has_any(self, need: Need, deadline: Deadline) -> bool:
        if need.scalable or Request(need).key in self.listings:
            return bool(self.listing(Request(need), deadline))
        # Every question that nothing matches asks the same, to say why.
        if need.key not in self._has_any:
            firsts = (self.solve((model_for("count", p),), p, deadline, ONE) for p in need.parts)
            self._has_any[need.key] = any(firsts)
        return self._has_any[need.key]

    def listing(self, request: Request, deadline: Deadline, search: Search = EVERY) -> list[Listed]:
        if len(parts := request.parts) > 1:
            return [
                one
                for part in parts
                for one in self.listing(part, deadline, search)
                if one.plan in part.need.prices.plan_groups[0]
            ]
        if request.key not in self.listings:
            if error := self._given_up.get((request.key, search)):
                raise error
            try:
                listed = self._scaled if request.need.scalable else self._listed
                self.listings[request.key] = listed(request, deadline, search)
            except SolverTimeoutError as timeout:
                # Without its traceback, which holds what was listed so far.
                self._given_up[request.key, search] = SolverTimeoutError(*timeout.args)
                raise
        return self.listings[request.key]

    def in_order(self, listed: list[Listed]) -> list[Listed]:
        """That of the factored route, so that a page is the same on both."""
        return sorted(
            listed, key=lambda one: (one.plan, sum(map(self._weights.__getitem__, one.add_ons)))
        )

    def solve(
        self,
        models: tuple[str, ...],
        need: Need,
        deadline: Deadline,
        search: Search = EVERY,
        more: Mapping[str, object] = {},
        constraint: str = "true",
    ) -> list[Solution]:
        program = self.program(*models, *_public(need))
        data = {**self.data(program, need), **more}
        return self.solver.solve(program, data, deadline, search, constraint=constraint)

    def program(self, *models: str) -> Program:
        """With our order of search, unless they have one of their own."""
        program = self.solver.models.program(*models)
        if [item.tokens for item in program.named("solve")] == [("solve", "satisfy")]:
            return self.solver.models.program(*models, PLAN_FIRST)
        return program

    def encoding(self, need: Need, *, whole: bool) -> Encoding:
        key = (need.key, whole)
        if key not in self._encodings:
            self._encodings[key] = Encoding(self.catalogue, need, whole=whole)
        return self._encodings[key]

    def fits(self, need: Need) -> bool:
        """Whether the solver's integers hold the prices, and the limits that are asked about."""
        with suppress(TooLargeForSolverError):
            return self.encoding(need, whole=False).costs_fit
        return False

    def data(self, program: Program, need: Need) -> Data:
        """An edit may look at anything. The shipped models look only at what the need names."""
        whole = self.solver.models.looks_further(program, filtered=bool(need.requirements))
        return self.encoding(need, whole=whole).data_for(program)

    def request_data(self, request: Request, program: Program) -> Data:
        data = self.data(program, request.need)
        if request.given:
            plan, add_ons = request.given
            data |= {"ipricing_plan": plan, "ipricing_add_ons": {a + 1 for a in add_ons}}
        if proposed := request.proposed:
            plans, is_none = {*self.catalogue.plan_choices}, proposed.cost is None
            best = (
                LARGEST_INTEGER if is_none else (proposed.cost or 0) // self.cost_step(request.need)
            )
            data |= {
                "ipricing_best": [best] * len(plans),
                "ipricing_dearest_plans": plans if proposed.dearest and not is_none else set(),
                "ipricing_proposed_plans": set() if is_none else {proposed.plan},
                "ipricing_taken": {add_on + 1 for add_on in proposed.add_ons},
                "ipricing_own_add_ons": [set(range(1, data["n_add_ons"] + 1))] * len(plans),
            }
        return data

    def read(self, need: Need, solution: Solution) -> Listed:
        """A solution of a direct model, with or without our own output beside it."""
        add_ons = tuple(sorted(number - 1 for number in solution["add_ons"]))
        cost, on_request = None, not solution.get("ipricing_known", True)
        if not on_request and solution.get("ipricing_has_cost", True):
            cost = solution["ipricing_cost" if "ipricing_cost" in solution else "cost"]
            if not isinstance(cost, int):
                raise ModelError("`cost` must be a whole number of `cost_unit`.")
            cost *= self.cost_step(need)
        units = solution.get("ipricing_quantity")
        extra = [(a, units[a] - need.prices.quantity[a]) for a in need.scalable] if units else []
        more = tuple(sorted(e for e in extra if e[1]))
        return Listed(solution["plan"], add_ons, more, cost=cost, on_request=on_request)

    @cached_property
    def _weights(self) -> dict[int, int]:
        """An add-on outweighs all those that vary faster in a listing."""
        steps = lay_out(self.catalogue, Deadline(self.solver.settings.timeout))
        fastest_first = (add_on for step in reversed(steps) for add_on in members(step.add_ons))
        return {add_on: 1 << place for place, add_on in enumerate(fastest_first)}

    def cost_step(self, need: Need) -> int:
        if need.key not in self._cost_steps:
            unfiltered = replace(need, requirements=())
            self._cost_steps[need.key] = self.encoding(unfiltered, whole=False).cost_step
        return self._cost_steps[need.key]

    def _scaled(self, request: Request, deadline: Deadline, search: Search) -> list[Listed]:
        def listed(need: Need, quantities: scaling.Quantities) -> list[Listed]:
            return self._listed(request._replace(need=need), deadline, search, quantities)

        def is_beaten(cheapest: list[Listed], quantities: scaling.Quantities) -> bool:
            widest = request._replace(need=request.need.at_any_cost)
            return self._is_beaten(cheapest, widest, quantities, deadline)

        if request.proposed:
            return listed(request.need, scaling.Quantities(self.catalogue, request.need))
        return scaling.at_cheapest_quantities(self.catalogue, request.need, listed, is_beaten)

    def _is_beaten(
        self,
        cheapest: list[Listed],
        request: Request,
        tried: scaling.Quantities,
        deadline: Deadline,
    ) -> bool:
        """Whether more units make one of them cheaper, or allow another. Only an edit can do so."""
        scales_alike = self.solver.models.scales_alike
        if scales_alike(*request.models) and scales_alike(*request.priced_models):
            return False
        step = self.cost_step(request.need)
        costs = {_choice(one): one.cost // step for one in cheapest if isinstance(one.cost, int)}
        for models, constraints in (
            (request.models, [f"not ({_choice(one)})" for one in cheapest]),
            (request.priced_models, [f"({its}) -> cost < {n}" for its, n in costs.items()]),
        ):
            program = self.program(*models)
            data = self.request_data(request, program)
            data |= tried.data(data, widest=True)
            constraint = f"forall([{', '.join(['true', *constraints])}])"
            if self.solver.solve(program, data, deadline, ONE, constraint=constraint):
                return True
        return False

    def _listed(
        self,
        request: Request,
        deadline: Deadline,
        search: Search,
        quantities: scaling.Quantities | None = None,
    ) -> list[Listed]:
        need, models = request.need, self.solver.models

        def solve(*names: str, **unpriced: int) -> list[Listed]:
            program = self.program(*names)
            data = self.request_data(request, program)
            data |= quantities.data(data) if quantities else {}
            # One SaaS's versions often differ in nothing that the models read.
            same = repr([names, self.cost_step(need), *map(data.get, program.inputs_used)])
            if same in self.solver.remembered:
                return list(self.solver.remembered[same])
            listed: list[Listed] = self.solver.solve(
                program, data, deadline, search, read=lambda s: self.read(need, s | unpriced)
            )
            _remember(self.solver.remembered, same, listed)
            return listed

        # A count needs no cost, so it must not fail with one.
        if models.keeps_files("priced.mzn"):
            with suppress(ModelError):
                return distinct(solve(*request.models, COSTS))
        listed = distinct(solve(*request.models, ipricing_cost=0))
        try:
            costs = {_identity(one): one.cost for one in solve(*request.priced_models)}
        except ModelError as error:
            fault = error if self.fits(need) else _too_far_apart()
            return [one if one.on_request else replace(one, cost=fault) for one in listed]
        if need.scalable and costs.keys() - set(map(_identity, listed)):
            raise ModelError("--scale needs priced.mzn to allow only what the count allows.")
        return [
            replace(one, cost=costs[_identity(one)], on_request=False)
            if _identity(one) in costs
            else replace(one, cost=None)
            for one in listed
        ]


def _remember(remembered: dict[object, list[Listed]], key: str, listed: list[Listed]) -> None:
    """The oldest make room."""
    if len(listed) <= _MOST_REMEMBERED:
        remembered[key] = listed
    while sum(map(len, remembered.values())) > _MOST_REMEMBERED:
        del remembered[next(iter(remembered))]


def _choice(subscription: Listed) -> str:
    add_ons = ", ".join(str(add_on + 1) for add_on in subscription.add_ons)
    return f"plan = {subscription.plan} /\\ add_ons = {{{add_ons}}}"


def _too_far_apart() -> TooLargeForSolverError:
    return TooLargeForSolverError(
        "These prices are too far apart for the solver's integers: only the factored route can "
        "add them up, and only as the shipped models do."
    )


def _identity(subscription: Listed) -> object:
    return subscription.plan, subscription.add_ons, subscription.extra_units


def distinct(listed: list[Listed]) -> list[Listed]:
    """An edit's own variables may give one subscription several solutions."""
    return list({_identity(subscription): subscription for subscription in listed}.values())
