"""The commands that ask about one pricing."""

import sys
from functools import partial
from typing import Any

import click

from ipricing.cli import answers
from ipricing.cli.common import ExitStatus, object_format, options, rows_format
from ipricing.cli.output import print_fields, print_json, print_rows
from ipricing.errors import BrokenReferenceError, SolverTimeoutError, UsageError

_target = click.argument("target")
_billing = click.option("--billing", metavar="PERIOD", help="Price under this billing period.")
_choice = options(
    click.option("--plan", metavar="P", help="With this plan."),
    click.option(
        "--add-on",
        "add_ons",
        metavar="A[=QTY]",
        multiple=True,
        help="With this add-on. Repeatable.",
    ),
)
_filter = options(
    _choice,
    click.option(
        "--feature", "features", metavar="NAME[=VALUE]", multiple=True, help="Has it. Repeatable."
    ),
    click.option(
        "--at-least", metavar="LIMIT=N", multiple=True, help="N may be `unlimited`. Repeatable."
    ),
    click.option("--min-cost", metavar="X", help="Costs at least this."),
    click.option("--max-cost", metavar="X", help="Costs at most this."),
    click.option("--max-add-ons", metavar="N", type=int, help="Has at most this many add-ons."),
    _billing,
)
_scale = click.option(
    "--scale", is_flag=True, help="Buy as many units of an add-on as the need takes."
)
_limit = click.option("--limit", metavar="N", type=int, help="List at most this many (1000).")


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
@_filter
@_scale
@object_format
def count(target: str, form: str, **given: Any) -> None:
    """Count the subscriptions, exactly."""
    answer = _ask(target, "count", given, form, unknown="configurations")
    cost_filtered = bool(given["min_cost"] or given["max_cost"])
    answers.show(answer, form, partial(answers.print_count, cost_filtered=cost_filtered))


@click.command()
@_target
@_filter
@_scale
@_limit
@click.option("--offset", metavar="N", type=int, help="Skip this many first.")
@rows_format
def subscriptions(target: str, form: str, **given: Any) -> None:
    """List the subscriptions, in a stable order."""
    answer = _ask(target, "subscriptions", given, form, unknown="total")
    answers.show(answer, form, partial(answers.print_subscriptions, form=form))


@click.command()
@_target
@click.option("--max", "dearest", is_flag=True, help="The dearest instead of the cheapest.")
@_filter
@_scale
@_limit
@rows_format
def optimum(target: str, dearest: bool, form: str, **given: Any) -> None:
    """Find the cheapest or dearest subscriptions for a need."""
    answer = _ask(target, "dearest" if dearest else "cheapest", given, form, unknown="cost")
    answers.show(answer, form, partial(answers.print_optimum, form=form))
    if answer["cost"] is None:
        sys.exit(ExitStatus.NEGATIVE)


@click.command()
@_target
@_choice
@_billing
@object_format
def cost(target: str, form: str, **given: Any) -> None:
    """Price one subscription."""
    answer = _ask(target, "cost", given, form, unknown="cost")
    answers.show(answer, form, answers.print_cost)
    if not answer["valid"]:
        sys.exit(ExitStatus.NEGATIVE)


@click.command()
@_target
@_filter
@object_format
def check(target: str, form: str, **given: Any) -> None:
    """Say whether one subscription is valid, and what it gives.

    --plan and --add-on make up the subscription. The other options are what it must meet.
    """
    answer = _ask(target, "check", given, form, unknown="valid")
    answers.show(answer, form, answers.print_check)
    if not answer["valid"]:
        sys.exit(ExitStatus.NEGATIVE)


@click.command()
@click.argument("before", metavar="A")
@click.argument("after", metavar="B")
@rows_format
def diff(before: str, after: str, form: str) -> None:
    """Show what changed from one pricing to another."""
    from ipricing.analysis.comparison import compare
    from ipricing.analysis.question import Operation, Question
    from ipricing.cli.targets import open_target

    with open_target(before) as one, open_target(after) as other:
        sizes: list[int | None] = []
        for target in (one, other):
            try:
                sizes.append(target.answer(Question(Operation.COUNT))["configurations"])
            except (BrokenReferenceError, SolverTimeoutError):
                sizes.append(None)
        comparison = compare(one.pricing, other.pricing, *sizes)
    answers.show(comparison, form, partial(answers.print_comparison, form=form))


@click.command()
@_target
@_filter
def dzn(target: str, **given: Any) -> None:
    """Write a pricing, and a filter, as data for the MiniZinc models."""
    from ipricing import api
    from ipricing.analysis.question import Filter
    from ipricing.cli.targets import open_target

    billing = given.pop("billing")
    with open_target(target) as opened:
        text = api.dzn(opened.pricing, Filter(**_parameters(given)), billing=billing)
    click.echo(text.encode(), nl=False)


def _ask(target: str, operation: str, given: dict[str, Any], form: str, unknown: str) -> Any:
    """`unknown` is the field that is null in the JSON when the pricing has no figures."""
    from ipricing.analysis.question import Operation, Question
    from ipricing.cli.targets import open_target

    question = Question.of(Operation(operation), _parameters(given))
    with open_target(target) as opened:
        try:
            return opened.answer(question)
        except (BrokenReferenceError, SolverTimeoutError) as error:
            if form == "json":
                print_json({unknown: None, "reasons": [str(error)]})
            raise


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
