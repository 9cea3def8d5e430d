"""Validates files, folders and stored versions, and prints their findings."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from ipricing.analysis.answers import Finding, to_json
from ipricing.analysis.figures import without_findings
from ipricing.analysis.findings import why_not_ignorable
from ipricing.analysis.operations.batch import answer_together
from ipricing.analysis.question import Question
from ipricing.analysis.result import Status
from ipricing.analysis.solver import Solver
from ipricing.cli.common import ExitStatus, current_settings
from ipricing.cli.documents import read_each
from ipricing.cli.printing.findings import Checked
from ipricing.cli.printing.formats import Row
from ipricing.cli.targets import open_target
from ipricing.errors import UnreadablePricingError, UsageError
from ipricing.pipeline.keys import slug
from ipricing.pipeline.placement import place_of_file
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.reader import read_pricing

# These stand in for the findings of a file that has no verdict.
_UNREADABLE, _TIMEOUT = "unreadable", "timeout"
_FILES_IN_A_RUN = 200


def validate_all(
    targets: Sequence[str], *, ignore: Collection[str], pricings_only: bool
) -> list[Checked]:
    if fault := next(filter(None, map(why_not_ignorable, ignore)), None):
        raise UsageError(f"--ignore: {fault}.")
    readings = (reading for target in targets for reading in _read(target, pricings_only))
    done: list[Checked] = []
    while chunk := list(islice(readings, _FILES_IN_A_RUN)):
        verdicts = _validated([one.pricing for one in chunk if one.pricing and not one.verdict])
        for one in chunk:
            verdict = one.verdict or next(verdicts)
            if one.pricing and verdict["valid"] is not None:
                verdict = without_findings(verdict, _ignored_codes(one, ignore))
            # The pricing is let go, or a large folder would be held in memory whole.
            done.append(Checked(one.name, one.path, None, verdict))
    if not done and not pricings_only:
        raise UsageError(f"There is no pricing in {', '.join(targets)}.")
    return done


def _ignored_codes(one: Checked, given: Collection[str]) -> set[str]:
    """The analysis applies the file's own comments, and the store its own `ipricing.yml`."""
    if one.verdict or not one.pricing:
        return {*given}
    # A name that gives no key has no settings of its own, and can be validated all the same.
    pricing = one.pricing if slug(one.pricing.name) else replace(one.pricing, name="unnamed")
    place, config = place_of_file(one.path, pricing, current_settings())
    return {*given, *config.ignored(place.saas)}


def _read(target: str, pricings_only: bool) -> Iterator[Checked]:
    readings = read_each(target, read_pricing, pricings_only=pricings_only)
    if readings is None:
        with open_target(target) as stored:
            yield Checked(target, None, stored.pricing, stored.answer(Question("validate")))
        return
    for document, read in readings:
        if isinstance(read, UnreadablePricingError):
            faults = [(error.reason, error.line or 1) for error in read.errors]
            yield Checked(document.name, document.path, None, _no_verdict(_UNREADABLE, faults))
        else:
            yield Checked(document.name, document.path, read, {})


def _validated(pricings: list[Pricing]) -> Iterator[Any]:
    settings = current_settings()
    solver = Solver.from_settings(settings)
    work = [(pricing, [Question("validate")]) for pricing in pricings]
    for (result,) in answer_together(work, solver, settings.timeout):
        if result.status is Status.TIMEOUT:
            yield _no_verdict(_TIMEOUT, [(result.error or "", 1)])
        else:
            result.raise_failure()
            yield result.answer


def _no_verdict(code: str, faults: list[tuple[str, int]]) -> Row:
    findings = [to_json(Finding(code, "error", message, line, ())) for message, line in faults]
    return {"valid": None if code == _TIMEOUT else False, "findings": findings}


def validation_status(checked: list[Checked], *, strict: bool) -> ExitStatus:
    findings = [finding for one in checked for finding in one.verdict["findings"]]
    codes = {finding["code"] for finding in findings}
    if _UNREADABLE in codes:
        return ExitStatus.USAGE
    if _TIMEOUT in codes:
        return ExitStatus.OUT_OF_REACH
    failing = any(strict or finding["severity"] == "error" for finding in findings)
    return ExitStatus.NEGATIVE if failing else ExitStatus.DONE
