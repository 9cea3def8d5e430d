"""Tells how to revive each dead add-on. Python proposes a change, and the models must accept it."""

from dataclasses import replace
from itertools import islice

from ipricing.analysis.answers import Finding, Validation
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.route import LISTING, model_for
from ipricing.analysis.findings.rule_changes import Change, Revival, changed, revivals, told
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.solver import ONE
from ipricing.errors import ModelError, SolverError, SolverTimeoutError

_DEAD = ("dead-add-on", "dead-add-on-for-plan")
# All three are for one pricing.
_MOST_FINDINGS = 50
_MOST_RUNS = 20
_MOST_SECONDS = 10
# For one finding. Only edited models refuse a proposal.
_MOST_PROPOSALS = 4


def with_revivals(analyser: Analyser, validation: Validation, deadline: Deadline) -> Validation:
    findings = list(validation.findings)
    dead = [number for number, finding in enumerate(findings) if finding.code in _DEAD]
    if not dead:
        return validation
    reviver = _Reviver(analyser, Deadline(min(deadline.remaining / 2, _MOST_SECONDS)))
    try:
        for number in dead[:_MOST_FINDINGS]:
            finding = findings[number]
            findings[number] = replace(finding, message=finding.message + reviver.advice(finding))
    except SolverTimeoutError:
        # A hurried job is tried again alone, so what is stored does not depend on its batch.
        if analyser.hurried:
            raise
    except (ModelError, SolverError):
        pass  # The findings are exact, and are worth more than the advice.
    return replace(validation, findings=tuple(findings))


class _Reviver:
    def __init__(self, analyser: Analyser, deadline: Deadline) -> None:
        self._analyser, self._catalogue, self._deadline = analyser, analyser.catalogue, deadline
        self._model = model_for("count", analyser.no_need)
        self._runs_left = _MOST_RUNS
        # The add-ons that the solver has sold with a plan, after some changes.
        self._sold: dict[tuple[tuple[Change, ...], int], set[int]] = {}

    def advice(self, finding: Finding) -> str:
        self._deadline.check()
        catalogue = self._catalogue
        add_on = catalogue.add_on_number[finding.elements[0]]
        if finding.code == "dead-add-on":
            offered = catalogue.available_for[add_on]
            plans = sorted(catalogue.plan_choices, key=lambda plan: plan not in offered)
        else:
            plans = [catalogue.plan_number[finding.elements[1]]]
        for revival in islice(revivals(catalogue, add_on, plans), _MOST_PROPOSALS):
            if self._is_sold(add_on, revival):
                which = "The smallest change" if self._is_smallest(revival) else "One change"
                steps = ", and ".join(told(catalogue, change) for change in revival.changes)
                return f" {which} that revives it: {steps}."
        return ""

    def _is_smallest(self, revival: Revival) -> bool:
        """An edit may let through what the format's rules do not, but never with no change."""
        is_shipped = self._analyser.solver.models.keeps(self._model, LISTING)
        return len(revival.changes) == 1 or (revival.is_fewest and is_shipped)

    def _is_sold(self, add_on: int, revival: Revival) -> bool:
        sold = self._sold.setdefault((revival.changes, revival.plan), set())
        if add_on not in sold and self._runs_left:
            self._runs_left -= 1
            after = Analyser(changed(self._catalogue, revival.changes), self._analyser.solver)
            wanted = f"plan = {revival.plan} /\\ {add_on + 1} in add_ons"
            for solution in after.direct.solve(
                (self._model,), after.no_need, self._deadline, ONE, constraint=wanted
            ):
                sold.update(number - 1 for number in solution["add_ons"])
        return add_on in sold
