"""The operations on one pricing."""

from collections import Counter
from decimal import Decimal
from functools import cached_property

from ipricing.analysis import check, findings
from ipricing.analysis.answers import (
    Check,
    Cost,
    Count,
    Optimum,
    Subscription,
    Subscriptions,
    Validation,
)
from ipricing.analysis.catalogue import Catalogue
from ipricing.analysis.clash import explain_clash
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.diagram import Diagram
from ipricing.analysis.direct import DirectRoute
from ipricing.analysis.dzn import dzn_text
from ipricing.analysis.encoding import TooLargeForSolverError, direct_data
from ipricing.analysis.factored import FactoredRoute
from ipricing.analysis.metrics import structure_metrics
from ipricing.analysis.need import Need, resolve_need
from ipricing.analysis.question import Operation, Question
from ipricing.analysis.references import without_unknown_references
from ipricing.analysis.solver import Solver
from ipricing.errors import BrokenReferenceError, SolverTimeoutError
from ipricing.pricing.model import Pricing


class Analyst:
    def __init__(self, pricing: Pricing, solver: Solver, *, hurried: bool = False) -> None:
        """A hurried analyst times out instead of turning to the slower, direct route."""
        self._pricing, self._solver, self._hurried = pricing, solver, hurried

    @cached_property
    def _catalogue(self) -> Catalogue:
        return Catalogue(self._pricing)

    @cached_property
    def factored(self) -> FactoredRoute:
        return FactoredRoute(self._catalogue, self._solver)

    @cached_property
    def _direct(self) -> DirectRoute:
        return DirectRoute(self._catalogue, self._solver)

    @cached_property
    def _no_need(self) -> Need:
        return resolve_need(self._catalogue, {})

    def answer(self, question: Question, deadline: Deadline) -> object:
        match question.operation:
            case Operation.METRICS:
                return structure_metrics(self._pricing)
            case Operation.VALIDATE:
                return self.validate(deadline)
            case Operation.COUNT:
                return self.count(question, deadline)
            case Operation.SUBSCRIPTIONS:
                return self.subscriptions(question, deadline)
            case Operation.CHEAPEST | Operation.DEAREST:
                return self.optimum(question, deadline)
            case Operation.COST:
                return self.cost(question, deadline)
            case Operation.CHECK:
                return self.check(question, deadline)

    def vet(self, question: Question) -> None:
        """Raise, without solving, what answering would raise about the question itself."""
        if question.operation in (Operation.COST, Operation.CHECK):
            check.interpret(self._catalogue, question.parameters)
        elif question.operation not in (Operation.METRICS, Operation.VALIDATE):
            self._need(question)

    def count(self, question: Question, deadline: Deadline) -> Count:
        need = self._need(question)
        matching = self.factored.diagram(need, deadline)
        by_plan: Counter[int | None] = Counter()
        by_add_on: Counter[int] = Counter()
        for choice, paths in matching.paths_through().items():
            by_plan[choice.plan] += paths
            by_add_on.update(dict.fromkeys(choice.add_ons, paths))
        on_request = self._on_request(need, matching, deadline)
        return Count(
            configurations=matching.size,
            # A cost filter has left those on request out already.
            priced_configurations=matching.size - (0 if need.cost_bounds else on_request),
            on_request=on_request,
            by_plan={plan.name: by_plan[n] for n, plan in self._catalogue.plans.items()},
            by_add_on={a.name: by_add_on[n] for n, a in enumerate(self._catalogue.add_ons)},
            reasons=self._why_none(need, matching, deadline),
        )

    def subscriptions(self, question: Question, deadline: Deadline) -> Subscriptions:
        need = self._need(question)
        matching = self.factored.diagram(need, deadline)
        page = _listed(matching, need, question, deadline)
        return Subscriptions(
            total=matching.size,
            on_request=self._on_request(need, matching, deadline),
            subscriptions=page,
            mixed_units=need.tariff.mixed_units(page),
            reasons=self._why_none(need, matching, deadline),
        )

    def optimum(self, question: Question, deadline: Deadline) -> Optimum:
        need = self._need(question)
        try:
            return self._counted_optimum(need, question, deadline.halved())
        except SolverTimeoutError as error:
            too_tangled = str(error)
        if need.scalable or self._hurried:
            raise SolverTimeoutError(too_tangled)
        try:
            return self._uncounted_optimum(need, question, deadline)
        except TooLargeForSolverError:
            raise SolverTimeoutError(too_tangled) from None

    def check(self, question: Question, deadline: Deadline) -> Check:
        return check.check(self._catalogue, self._direct, question.parameters, deadline)

    def cost(self, question: Question, deadline: Deadline) -> Cost:
        return check.cost(self.check(question, deadline))

    def validate(self, deadline: Deadline) -> Validation:
        try:
            need = self._no_need
        except BrokenReferenceError:
            sound = without_unknown_references(self._pricing)
            rest = Analyst(sound, self._solver, hurried=self._hurried).validate(deadline)
            return findings.validate_broken(self._pricing, rest)
        try:
            space = self.factored.diagram(need, deadline.halved())
            sales = findings.Sales.of_space(space, need.tariff)
        except SolverTimeoutError:
            if self._hurried:
                raise
            smallest = self._direct.smallest_subscriptions(deadline)
            sales = findings.Sales.of_smallest(smallest, need.tariff)
        return findings.validate_sound(self._catalogue, sales)

    def dzn(self, question: Question) -> str:
        return dzn_text(direct_data(self._catalogue, self._need(question), whole=True))

    def _need(self, question: Question) -> Need:
        if not question.parameters:
            return self._no_need
        return resolve_need(self._catalogue, question.parameters)

    def _counted_optimum(self, need: Need, question: Question, deadline: Deadline) -> Optimum:
        dearest = question.operation is Operation.DEAREST
        tariff, bounds = need.tariff, need.cost_bounds
        # Following the cost along every path is dear, and needless when the optimum is in bounds.
        at_any_cost = need.without(bounds)
        matching = self.factored.diagram(at_any_cost, deadline)
        on_request = self._on_request(at_any_cost, matching, deadline)
        ties = tariff.optimal(matching, dearest=dearest)
        if bounds and not bounds.admits(_cost(ties, need)):
            matching = self.factored.diagram(need, deadline)
            ties = tariff.optimal(matching, dearest=dearest)
        reasons = self._why_none(need, matching, deadline)
        if matching.size and not ties.size:
            reasons = ("Every subscription that matches has a price on request.",)
        page = _listed(ties, need, question, deadline)
        mixed_units = tariff.mixed_units(page)
        return Optimum(_cost(ties, need), ties.size, on_request, page, mixed_units, reasons)

    def _uncounted_optimum(self, need: Need, question: Question, deadline: Deadline) -> Optimum:
        best = self._direct.optimum(need, deadline, dearest=question.operation is Operation.DEAREST)
        if best is None:
            return Optimum(None, 0, None, (), (), ("No subscription with a known cost matches.",))
        found = need.tariff.subscription([best])
        page = (found,)[: question.limit]
        return Optimum(found.cost, None, None, page, need.tariff.mixed_units(page), ())

    def _on_request(self, need: Need, matching: Diagram, deadline: Deadline) -> int:
        if need.cost_bounds:
            matching = self.factored.diagram(need.without(need.cost_bounds), deadline)
        return matching.size - matching.where(need.tariff.is_known).size

    def _why_none(self, need: Need, matching: Diagram, deadline: Deadline) -> tuple[str, ...]:
        return (
            () if matching.size else explain_clash(self._catalogue, self.factored, need, deadline)
        )


def _cost(ties: Diagram, need: Need) -> Decimal | None:
    return next((need.tariff.subscription(path).cost for path in ties.paths(0, 1)), None)


def _listed(
    diagram: Diagram, need: Need, question: Question, deadline: Deadline
) -> tuple[Subscription, ...]:
    page = []
    for path in diagram.paths(question.offset, question.limit):
        deadline.check()
        page.append(need.tariff.subscription(path))
    return tuple(page)
