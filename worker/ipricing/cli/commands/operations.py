"""The commands that ask about one pricing."""

import sys
from typing import Any

import click

from ipricing.analysis.registry import COSTING, FILTER, OPERATIONS, operation_named
from ipricing.cli.common import (
    ExitStatus,
    current_settings,
    findings_format,
    object_format,
    pricings_only_option,
    route_option,
    rows_format,
)
from ipricing.cli.parameters import options_for, parameters_of
from ipricing.cli.printing import answers
from ipricing.cli.printing.diff import print_diff
from ipricing.cli.printing.formats import print_fields, print_json, print_rows
from ipricing.errors import BrokenReferenceError, SolverTimeoutError, UsageError

_target = click.argument("target")


def _command_for(name: str) -> click.Command:
    operation = OPERATIONS[name]

    @click.command(name, help=operation.help)
    @_target
    @options_for(operation.parameters)
    @(rows_format if operation.has_rows else object_format)
    def command(target: str, form: str, **given: Any) -> None:
        _ask(target, name, given, form)

    return command


REGISTERED = [_command_for(name) for name, operation in OPERATIONS.items() if operation.help]


@click.command()
@_target
@route_option()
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
@click.option("--ignore", metavar="CODE", multiple=True, help="A finding to leave out. Repeatable.")
@pricings_only_option
@route_option()
@findings_format
def validate(targets: tuple[str, ...], strict: bool, form: str, **how: Any) -> None:
    """Report every finding, as `file:line: severity code: message`.

    A folder stands for the pricings under it. Exits with 1 if any pricing is invalid, and with 2
    if any file cannot be read.
    """
    from ipricing.cli.printing.findings import print_validations
    from ipricing.cli.validation import validate_all, validation_status

    validations = validate_all(targets, **how)
    print_validations(validations, form)
    sys.exit(validation_status(validations, strict=strict))


@click.command()
@_target
@click.option("--max", "dearest", is_flag=True, help="The dearest instead of the cheapest.")
@options_for(OPERATIONS["cheapest"].parameters)
@rows_format
def optimum(target: str, dearest: bool, form: str, **given: Any) -> None:
    """Find the cheapest or dearest subscriptions for a need."""
    _ask(target, "dearest" if dearest else "cheapest", given, form)


@click.command()
@click.argument("before", metavar="A")
@click.argument("after", metavar="B")
@route_option()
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
    print_diff(diff, form)


@click.command()
@click.argument("name")
@_target
@object_format
def ask(name: str, target: str, form: str) -> None:
    """Run an operation of your own: operations/NAME.mzn in the models."""
    if name in (*OPERATIONS, "optimum"):
        raise UsageError(f"`{name}` is built in, and `ask` is for your own operations.")
    _ask(target, name, {}, form)


@click.command()
@_target
@options_for([name for name in (*FILTER, *COSTING) if name != "public"])
@click.option("--for", "model", metavar="FILE", help="For this file within the models' folder.")
def dzn(target: str, model: str | None, **given: Any) -> None:
    """Write a pricing, and a filter, as data for the models of IPRICING_MODELS."""
    from ipricing.analysis.operations.analyser import Analyser
    from ipricing.analysis.operations.dzn import data_file
    from ipricing.analysis.question import Question
    from ipricing.analysis.solver import Solver
    from ipricing.cli.targets import open_target

    question = Question.of("count", parameters_of(given))
    with open_target(target) as opened:
        analyser = Analyser(opened.pricing, Solver.from_settings(current_settings()))
    click.echo(data_file(analyser, question, model).encode(), nl=False)


def _ask(target: str, name: str, given: dict[str, Any], form: str) -> None:
    from ipricing.analysis.question import Question
    from ipricing.cli.targets import open_target

    operation, question = operation_named(name), Question.of(name, parameters_of(given))
    with open_target(target) as opened:
        try:
            answer = opened.answer(question)
        except (BrokenReferenceError, SolverTimeoutError) as error:
            if form == "json":
                print_json({operation.figure: None, "reasons": [str(error)]})
            raise
    answers.print_answer(question, answer, form)
    # A value of 0 is an answer.
    if operation.succeeds_if and any(answer[operation.succeeds_if] is no for no in (None, False)):
        sys.exit(ExitStatus.NEGATIVE)
