"""Every operation and parameter, once. The commands, the routes and the jobs are made from these.

It imports nothing heavy, since `--help` reads it.
"""

from typing import Literal, NamedTuple

Kind = Literal["name", "names", "quantities", "amount", "amounts", "whole", "flag"]


class Parameter(NamedTuple):
    kind: Kind
    option: str
    metavar: str | None
    help: str


PARAMETERS = {
    "plan": Parameter("name", "--plan", "P", "With this plan."),
    "add_ons": Parameter("quantities", "--add-on", "A[=QTY]", "With this add-on."),
    "features": Parameter("names", "--feature", "NAME[=VALUE]", "Has it."),
    "at_least": Parameter("amounts", "--at-least", "LIMIT=N", "N may be `unlimited`."),
    "min_cost": Parameter("amount", "--min-cost", "X", "Costs at least this."),
    "max_cost": Parameter("amount", "--max-cost", "X", "Costs at most this."),
    "max_add_ons": Parameter("whole", "--max-add-ons", "N", "Has at most this many add-ons."),
    "billing": Parameter("name", "--billing", "PERIOD", "Price under this billing period."),
    "scale": Parameter(
        "flag", "--scale", None, "Buy as many units of an add-on as the need takes."
    ),
    "limit": Parameter("whole", "--limit", "N", "List at most this many (1000)."),
    "offset": Parameter("whole", "--offset", "N", "Skip this many first."),
}
FILTER = ("plan", "add_ons", "features", "at_least", "min_cost", "max_cost", "max_add_ons")


class Operation(NamedTuple):
    #: `module.function` under `operations/`. It takes an analyser, a question and a deadline.
    function: str
    #: The field that sums the answer up.
    figure: str
    parameters: tuple[str, ...] = ()
    #: With a help text, it gets a command of its own name.
    help: str = ""
    #: The command exits with 1 when this field is false or null.
    succeeds_if: str | None = None
    #: Its plan and add-ons are one subscription to judge, and not a filter.
    judges_one: bool = False


_NEED = (*FILTER, "billing", "scale")

OPERATIONS = {
    "metrics": Operation("metrics.structure", "features"),
    "validate": Operation("validate.validate", "valid"),
    "count": Operation("count.count", "configurations", _NEED, "Count the subscriptions, exactly."),
    "subscriptions": Operation(
        "count.subscriptions",
        "total",
        (*_NEED, "limit", "offset"),
        "List the subscriptions, in a stable order.",
    ),
    "cheapest": Operation("optimum.optimum", "cost", (*_NEED, "limit"), succeeds_if="cost"),
    "dearest": Operation("optimum.optimum", "cost", (*_NEED, "limit"), succeeds_if="cost"),
    "cost": Operation(
        "check.cost",
        "cost",
        ("plan", "add_ons", "billing"),
        "Price one subscription.",
        succeeds_if="valid",
        judges_one=True,
    ),
    "check": Operation(
        "check.check",
        "valid",
        (*FILTER, "billing"),
        "Say whether one subscription is valid, and what it gives.\n\n"
        "--plan and --add-on make up the subscription. The other options are what it must meet.",
        succeeds_if="valid",
        judges_one=True,
    ),
}
