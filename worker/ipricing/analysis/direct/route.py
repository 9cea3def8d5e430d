"""The direct route: MiniZinc on a whole pricing. It needs no count, but lists one at a time."""

from collections.abc import Iterator
from typing import Any

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.encoding import (
    TooLargeForSolverError,
    direct_data,
    numbered,
    rules_data,
)
from ipricing.analysis.solver import Solver
from ipricing.analysis.terms.catalogue import Catalogue, members
from ipricing.analysis.terms.diagram import Choice
from ipricing.analysis.terms.need import Need
from ipricing.errors import ModelError


class DirectRoute:
    def __init__(self, catalogue: Catalogue, solver: Solver) -> None:
        self._catalogue, self._solver = catalogue, solver

    def subscriptions(self, need: Need, deadline: Deadline) -> list[Choice]:
        data = direct_data(self._catalogue, need)
        # MiniZinc's own library has a count.mzn, so ours has a longer name.
        model = "count_filtered.mzn" if need.requirements else "count_subscriptions.mzn"
        return _choices(self._solver.solve(model, data, deadline))

    def optimum(self, need: Need, deadline: Deadline, *, dearest: bool) -> Choice | None:
        data = direct_data(self._catalogue, need)
        if not data["costs_fit"]:
            raise TooLargeForSolverError("The prices are too far apart for the solver's integers.")
        end = "dearest" if dearest else "cheapest"
        model = f"{end}_filtered.mzn" if need.requirements else f"{end}.mzn"
        return next(iter(_choices(self._solver.solve(model, data, deadline, optimise=True))), None)

    def smallest_subscriptions(self, deadline: Deadline) -> list[Choice]:
        """Each plan alone, and with each add-on and its dependencies, where that is valid."""
        needed_by: list[set[int]] = [set() for _ in self._catalogue.add_ons]
        for add_on in range(len(needed_by)):
            for needed in self._catalogue.with_dependencies(add_on):
                needed_by[needed].add(add_on + 1)
        data = {**rules_data(self._catalogue), "needed_by": needed_by}
        return _choices(self._solver.solve("buyable.mzn", data, deadline))

    def broken_rules(self, plan: int, add_ons: int, deadline: Deadline) -> list[str]:
        """Why a subscription is not valid. Nothing when it is."""
        data = {**rules_data(self._catalogue), "plan": plan, "add_ons": numbered(add_ons)}
        verdicts = self._solver.solve("check.mzn", data, deadline)
        if not verdicts:
            raise ModelError("check.mzn gave no verdict: a rule must be part of a predicate.")
        if verdicts[0]["valid"]:
            return []
        reasons = list(self._explained(verdicts[0], plan, add_ons))
        return reasons or ["A rule of the models in use does not allow this subscription."]

    def _explained(self, verdict: dict[str, Any], plan: int, add_ons: int) -> Iterator[str]:
        catalogue = self._catalogue
        if verdict["empty"]:
            yield "A subscription needs at least one add-on."
        for position, add_on in enumerate(members(add_ons)):
            subject = f"Add-on `{catalogue.add_ons[add_on].name}`"
            if not verdict["available"][position]:
                yield f"{subject} is not available for plan `{catalogue.plan_name(plan)}`."
            if not verdict["supported"][position]:
                for other in members(catalogue.depends_on[add_on] & ~add_ons):
                    yield f"{subject} needs `{catalogue.add_ons[other].name}`."
            if not verdict["compatible"][position]:
                for other in members(catalogue.excludes[add_on] & add_ons):
                    yield f"{subject} excludes `{catalogue.add_ons[other].name}`."


def _choices(solutions: list[dict[str, Any]]) -> list[Choice]:
    return [Choice(s["plan"], tuple(sorted(n - 1 for n in s["add_ons"]))) for s in solutions]
