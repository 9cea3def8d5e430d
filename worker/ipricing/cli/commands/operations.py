"""The commands that ask about one pricing."""

import sys
from collections.abc import Callable, Iterable
from typing import Any

import click

from ipricing.analysis.registry import FILTER, OPERATIONS, PARAMETERS
from ipricing.cli.common import ExitStatus, object_format, options, rows_format
from ipricing.cli.printing import answers
from ipricing.cli.printing.formats import print_fields, print_json, print_rows
from ipricing.errors import BrokenReferenceError, SolverTimeoutError, UsageError

_target = click.argument("target")


def _options_for(parameters: Iterable[str]) -> Callable[[Any], Any]:
    def option(name: str) -> Callable[[Any], Any]:
        kind, flag, metavar, text = PARAMETERS[name]
        if kind in ("names", "quantities", "amounts"):
            return click.option(
                flag, name, metavar=metavar, multiple=True, help=f"{text} Repeatable."
            )
        how: dict[str, Any] = {"whole": {"type": int}, "flag": {"is_flag": True}}
        return click.option(flag, name, metavar=metavar, help=text, **how.get(kind, {}))

    return options(*map(option, parameters))


def _command_for(name: str) -> click.Command:
    operation = OPERATIONS[name]

    @click.command(name, help=operation.help)
    @_target
    @_options_for(operation.parameters)
    @(rows_format if "limit" in operation.parameters else object_format)
    def command(target: str, form: str, **given: Any) -> None:
        _ask(target, name, given, form)

    return command


REGISTERED = [_command_for(name) for name, operation in OPERATIONS.items() if operation.help]


@click.command()
@_target
@rows_format
def analyze(target: str, form: str) -> None:
    """Print a pricing's metrics."""
    from ipricing.cli.targets import open_target

    with open_target(target) as opened:
        row = opened.metrics()
    if form == "csv":
        print_rows([row], form, {})
    else:
        (print_json if form == "json" else print_fields)(row)
    if row["status"] in ("timeout", "failed"):
        sys.exit(ExitStatus.OUT_OF_REACH)


@click.command()
@click.argument("targets", metavar="TARGET...", nargs=-1, required=True)
@click.option("--strict", is_flag=True, help="Fail on a warning too.")
@rows_format
def validate(targets: tuple[str, ...], strict: bool, form: str) -> None:
    """Report every finding, as `file:line: severity code: message`.

    A folder stands for the pricings under it. Exits with 1 if any pricing is invalid, and with 2
    if any file cannot be read.
    """
    from ipricing.cli.validation import print_validations, validate_all, validation_status

    validations = validate_all(targets)
    print_validations(validations, form)
    sys.exit(validation_status(validations, strict=strict))


@click.command()
@_target
@click.option("--max", "dearest", is_flag=True, help="The dearest instead of the cheapest.")
@_options_for(OPERATIONS["cheapest"].parameters)
@rows_format
def optimum(target: str, dearest: bool, form: str, **given: Any) -> None:
    """Find the cheapest or dearest subscriptions for a need."""
    _ask(target, "dearest" if dearest else "cheapest", given, form)


@click.command()
@click.argument("before", metavar="A")
@click.argument("after", metavar="B")
@rows_format
def diff(before: str, after: str, form: str) -> None:
    """Show what changed from one pricing to another."""
    from ipricing.analysis.question import Question
    from ipricing.cli.targets import open_target
    from ipricing.pricing.diff import diff_pricings

    with open_target(before) as one, open_target(after) as other:
        sizes: list[int | None] = []
        for target in (one, other):
            try:
                sizes.append(target.answer(Question("count"))["configurations"])
            except (BrokenReferenceError, SolverTimeoutError):
                sizes.append(None)
        diff = diff_pricings(one.pricing, other.pricing, *sizes)
    answers.print_diff(diff, form)


@click.command()
@_target
@_options_for([*FILTER, "billing"])
def dzn(target: str, **given: Any) -> None:
    """Write a pricing, and a filter, as data for the MiniZinc models."""
    from ipricing import api
    from ipricing.analysis.question import Filter
    from ipricing.cli.targets import open_target

    billing = given.pop("billing")
    with open_target(target) as opened:
        text = api.dzn(opened.pricing, Filter(**_parameters(given)), billing=billing)
    click.echo(text.encode(), nl=False)


def _ask(target: str, name: str, given: dict[str, Any], form: str) -> None:
    from ipricing.analysis.question import Question
    from ipricing.cli.targets import open_target

    operation, question = OPERATIONS[name], Question.of(name, _parameters(given))
    with open_target(target) as opened:
        try:
            answer = opened.answer(question)
        except (BrokenReferenceError, SolverTimeoutError) as error:
            if form == "json":
                print_json({operation.figure: None, "reasons": [str(error)]})
            raise
    answers.print_answer(question, answer, form)
    if operation.succeeds_if and not answer[operation.succeeds_if]:
        sys.exit(ExitStatus.NEGATIVE)


def _parameters(given: dict[str, Any]) -> dict[str, Any]:
    if "at_least" not in given:
        return given
    limits: dict[str, str] = {}
    for text in given["at_least"]:
        name, _, least = text.rpartition("=")
        if not name:
            raise UsageError(f"--at-least takes LIMIT=N, such as seats=20, not `{text}`.")
        if limits.setdefault(name, least) != least:
            raise UsageError(f"--at-least is given twice for `{name}`.")
    return {**given, "at_least": limits}
