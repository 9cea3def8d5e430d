"""Validates files, folders and stored versions, and prints their findings."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ipricing.analysis.analyst import Analyst
from ipricing.analysis.answers import Finding, to_json
from ipricing.analysis.batch import prepare
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.question import Operation, Question
from ipricing.analysis.solver import Solver
from ipricing.cli.common import ExitStatus, current_settings, note
from ipricing.cli.output import Row, counted, print_json, print_rows, say
from ipricing.cli.targets import is_file_target, open_target
from ipricing.errors import NotAPricingError, SolverTimeoutError, UnreadablePricingError
from ipricing.pipeline.scanning import yaml_files
from ipricing.pricing.model import Pricing
from ipricing.pricing.reader import read_file

# These stand in for the findings of a file that has no verdict.
_UNREADABLE, _TIMEOUT = "unreadable", "timeout"
_FILES_IN_A_RUN = 200


def validate_all(targets: Sequence[str]) -> list[Row]:
    found: dict[str, Any] = {}
    readable = _read_all(targets, found)
    while pricings := dict(islice(readable, _FILES_IN_A_RUN)):
        found.update(zip(pricings, _validated(list(pricings.values())), strict=True))
    return [{"file": name, **validation} for name, validation in found.items()]


def _read_all(targets: Sequence[str], found: dict[str, Any]) -> Iterator[tuple[str, Pricing]]:
    """Yields the files to validate. Enters each target in `found`, with any verdict that it has."""
    skipped = 0
    for target in targets:
        is_folder = Path(target).is_dir()
        if not is_folder and not is_file_target(target):
            with open_target(target) as stored:
                found[target] = stored.answer(Question(Operation.VALIDATE))
            continue
        for name in map(str, yaml_files(Path(target))) if is_folder else [target]:
            try:
                pricing = read_file(Path(name))
            except UnreadablePricingError as error:
                if is_folder and isinstance(error, NotAPricingError):
                    skipped += 1
                else:
                    found[name] = _no_verdict(_UNREADABLE, error.reason, error.line or 1, False)
            else:
                found[name] = None
                yield name, pricing
    if skipped:
        note(f"Skipped {counted(skipped, 'YAML file')} that hold no pricing.")


def _validated(pricings: list[Pricing]) -> Iterator[Any]:
    settings = current_settings()
    solver = Solver.from_settings(settings)
    try:
        analysts = prepare(pricings, solver, Deadline(settings.timeout), hurried=False)
    except SolverTimeoutError:
        analysts = (Analyst(pricing, solver) for pricing in pricings)
    for analyst in analysts:
        try:
            yield to_json(analyst.validate(Deadline(settings.timeout)))
        except SolverTimeoutError as error:
            yield _no_verdict(_TIMEOUT, str(error), 1, None)


def _no_verdict(code: str, message: str, line: int, valid: bool | None) -> Any:
    return {"valid": valid, "findings": [to_json(Finding(code, "error", message, line, ()))]}


def print_validations(validations: list[Row], form: str) -> None:
    if form == "json":
        return print_json(validations)
    findings = [{"file": v["file"], **finding} for v in validations for finding in v["findings"]]
    if form == "csv":
        return print_rows(findings, form, {})
    for finding in findings:
        say("{file}:{line}: {severity} {code}: {message}".format(**finding))
    valid = sum(bool(validation["valid"]) for validation in validations)
    warnings = counted(sum(finding["severity"] == "warning" for finding in findings), "warning")
    return note(f"{valid} of {counted(len(validations), 'pricing')} valid, {warnings}.")


def validation_status(validations: list[Row], *, strict: bool) -> ExitStatus:
    findings = [finding for validation in validations for finding in validation["findings"]]
    codes = {finding["code"] for finding in findings}
    if _UNREADABLE in codes:
        return ExitStatus.USAGE
    if _TIMEOUT in codes:
        return ExitStatus.OUT_OF_REACH
    failing = any(strict or finding["severity"] == "error" for finding in findings)
    return ExitStatus.NEGATIVE if failing else ExitStatus.DONE
