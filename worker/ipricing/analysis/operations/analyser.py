"""Answers questions about one pricing, and keeps what they have in common."""

from functools import cached_property
from importlib import import_module
from typing import Any

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.encoding import direct_data
from ipricing.analysis.direct.route import DirectRoute
from ipricing.analysis.factored.route import FactoredRoute
from ipricing.analysis.question import Question
from ipricing.analysis.registry import OPERATIONS
from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.dzn import dzn_text
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.need import Need, resolve_need
from ipricing.pricing.metamodel import Pricing


class Analyser:
    def __init__(self, pricing: Pricing, solver: Solver, *, hurried: bool = False) -> None:
        """A hurried analyser times out instead of turning to the slower, direct route."""
        self.pricing, self.solver, self.hurried = pricing, solver, hurried

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.pricing)

    @cached_property
    def factored(self) -> FactoredRoute:
        return FactoredRoute(self.catalogue, self.solver)

    @cached_property
    def direct(self) -> DirectRoute:
        return DirectRoute(self.catalogue, self.solver)

    @cached_property
    def _no_need(self) -> Need:
        return resolve_need(self.catalogue, {})

    def answer(self, question: Question, deadline: Deadline) -> Any:
        module, function = OPERATIONS[question.operation].function.split(".")
        return getattr(import_module(f".{module}", __package__), function)(self, question, deadline)

    def vet(self, question: Question) -> None:
        """Raise, without solving, what answering would raise about the question itself."""
        if OPERATIONS[question.operation].parameters:
            self.need(question)

    def need(self, question: Question) -> Need:
        if not question.parameters:
            return self._no_need
        judges_one = OPERATIONS[question.operation].judges_one
        return resolve_need(self.catalogue, question.parameters, any_quantity=judges_one)

    def dzn(self, question: Question) -> str:
        return dzn_text(direct_data(self.catalogue, self.need(question), whole=True))
