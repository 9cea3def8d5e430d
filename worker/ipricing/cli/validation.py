"""Validates files, folders and stored versions, and prints their findings."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ipricing.analysis.answers import Finding, to_json
from ipricing.analysis.operations.batch import answer_together
from ipricing.analysis.question import Question
from ipricing.analysis.result import Status
from ipricing.analysis.solver import Solver
from ipricing.cli.common import ExitStatus, current_settings, note
from ipricing.cli.printing.formats import Row, counted, headings, print_json, print_rows, say
from ipricing.cli.targets import is_file_target, open_target
from ipricing.errors import NotAPricingError, UnreadablePricingError, UsageError
from ipricing.pipeline.sources.scanning import yaml_files
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.reader import read_file

# These stand in for the findings of a file that has no verdict.
_UNREADABLE, _TIMEOUT = "unreadable", "timeout"
_FILES_IN_A_RUN = 200


def validate_all(targets: Sequence[str]) -> list[Row]:
    readings = (reading for target in targets for reading in _read(target))
    validations: list[Row] = []
    while chunk := list(islice(readings, _FILES_IN_A_RUN)):
        verdicts = _validated([read for _, read in chunk if isinstance(read, Pricing)])
        for name, read in chunk:
            validations.append(
                {"file": name, **(next(verdicts) if isinstance(read, Pricing) else read)}
            )
    return validations


def _read(target: str) -> Iterator[tuple[str, Pricing | Row]]:
    """Each pricing that the target stands for, or else the verdict that it has already."""
    if Path(target).is_dir():
        yield from _read_folder(Path(target))
    elif is_file_target(target):
        try:
            yield target, read_file(Path(target))
        except UnreadablePricingError as error:
            yield target, _unreadable(error)
    else:
        with open_target(target) as stored:
            yield target, stored.answer(Question("validate"))


def _read_folder(folder: Path) -> Iterator[tuple[str, Pricing | Row]]:
    paths, skipped = list(yaml_files(folder)), 0
    for path in paths:
        try:
            yield str(path), read_file(path)
        except NotAPricingError:
            skipped += 1
        except UnreadablePricingError as error:
            yield str(path), _unreadable(error)
    if skipped == len(paths):
        # Otherwise a check that is pointed at the wrong folder would pass for ever.
        raise UsageError(f"{folder} holds no pricing.")
    if skipped:
        note(f"Skipped {counted(skipped, 'YAML file')} with no pricing in {folder}.")


def _unreadable(error: UnreadablePricingError) -> Row:
    return _no_verdict(_UNREADABLE, error.reason, error.line or 1, False)


def _validated(pricings: list[Pricing]) -> Iterator[Any]:
    settings = current_settings()
    solver = Solver.from_settings(settings)
    work = [(pricing, [Question("validate")]) for pricing in pricings]
    for (result,) in answer_together(work, solver, settings.timeout):
        if result.status is Status.TIMEOUT:
            yield _no_verdict(_TIMEOUT, result.error or "", 1, None)
        else:
            result.raise_failure()
            yield result.answer


def _no_verdict(code: str, message: str, line: int, valid: bool | None) -> Row:
    return {"valid": valid, "findings": [to_json(Finding(code, "error", message, line, ()))]}


def print_validations(validations: list[Row], form: str) -> None:
    if form == "json":
        print_json(validations)
        return
    findings = [{"file": v["file"], **finding} for v in validations for finding in v["findings"]]
    if form == "csv":
        print_rows(findings, form, headings("file", *Finding.__annotations__))
        return
    for finding in findings:
        say("{file}:{line}: {severity} {code}: {message}".format(**finding))
    valid = sum(bool(validation["valid"]) for validation in validations)
    warnings = counted(sum(finding["severity"] == "warning" for finding in findings), "warning")
    note(f"{valid} of {counted(len(validations), 'pricing')} valid, {warnings}.")


def validation_status(validations: list[Row], *, strict: bool) -> ExitStatus:
    findings = [finding for validation in validations for finding in validation["findings"]]
    codes = {finding["code"] for finding in findings}
    if _UNREADABLE in codes:
        return ExitStatus.USAGE
    if _TIMEOUT in codes:
        return ExitStatus.OUT_OF_REACH
    failing = any(strict or finding["severity"] == "error" for finding in findings)
    return ExitStatus.NEGATIVE if failing else ExitStatus.DONE
