"""Each kind of question as a whole command, on the pricings with the most subscriptions."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import ipricing
from ops.benchmark.bench import Bench, short_name
from ops.benchmark.generator.answers import Answers, amount
from ops.benchmark.product import Outcome, Product
from ops.benchmark.report import Report, Target

_FILES = 3


def measure(bench: Bench) -> None:
    outcomes: dict[Path, dict[str, Outcome]] = {}
    with bench.product() as product:
        for path in [*_with_most_subscriptions(bench.pricings), *bench.also]:
            outcomes[path] = _ask_everything(product, path, bench.repeat)
            _cross_check(bench.report, short_name(path), outcomes[path])
    for kind in next(iter(outcomes.values())):
        seconds, slowest = max((asked[kind].seconds, path) for path, asked in outcomes.items())
        work = f"{kind.capitalize()}: slowest of {len(outcomes)} large pricings"
        bench.report.add(work, seconds, "s", Target("at most", 1), short_name(slowest))
    sizes = (
        f"{short_name(p)} ({o['count'].json['configurations']:,})" for p, o in outcomes.items()
    )
    bench.report.notes.append(f"The large pricings, with their subscriptions: {', '.join(sizes)}.")


def _with_most_subscriptions(pricings: dict[Path, Any]) -> list[Path]:
    """Counts only those whose upper bound could still put them among the largest."""
    bounds = {path: max(len(p.plans), 1) << len(p.add_ons) for path, p in pricings.items()}
    largest: list[tuple[int, Path]] = []
    for path in sorted(bounds, key=lambda path: -bounds[path]):
        if len(largest) == _FILES and bounds[path] <= largest[-1][0]:
            break
        # A pricing with an unknown reference has no size.
        with suppress(ipricing.IpricingError):
            size = ipricing.count(pricings[path]).configurations
            largest = sorted([*largest, (size, path)], reverse=True)[:_FILES]
    return [path for _, path in largest]


def _ask_everything(product: Product, path: Path, repeat: int) -> dict[str, Outcome]:
    def ask(command: str, *options: str) -> Outcome:
        # A negative answer, such as an invalid pricing, is an answer too.
        arguments = (command, str(path), *options, "--format", "json")
        return product.run_repeatedly(repeat, *arguments, statuses=(0, 1))

    page = ask("subscriptions")
    chosen = page.json["subscriptions"][-1]
    choice = [f"--plan={chosen['plan']}"] if chosen["plan"] else []
    choice += [f"--add-on={name}={quantity}" for name, quantity in chosen["add_ons"].items()]
    check = ask("check", *choice)
    return {
        "analyze": ask("analyze"),
        "validate": ask("validate"),
        "count": ask("count"),
        "filtered count": ask("count", *_filter_met_by(check.json)),
        "subscriptions": page,
        "cheapest": ask("optimum"),
        "dearest": ask("optimum", "--max"),
        "cost": ask("cost", *choice),
        "check": check,
        "dzn": product.run_repeatedly(repeat, "dzn", path),
    }


def _filter_met_by(check: dict[str, Any]) -> list[str]:
    """The subscription's last features, which tend to be the rarer ones, and one of its limits."""
    features = [f"--feature={name}" for name, value in check["features"].items() if value is True]
    limits = [
        f"--at-least={name}={value}"
        for name, value in check["usage_limits"].items()
        if type(value) in (int, float) and value > 0
    ]
    return features[-3:] + limits[-1:]


def _cross_check(report: Report, name: str, outcomes: dict[str, Outcome]) -> None:
    """A given file has no known answers, but its commands must agree with one another."""
    said = {kind: outcome.json for kind, outcome in outcomes.items() if kind != "dzn"}
    size = said["count"]["configurations"]
    separately = Answers(size, amount(said["cheapest"]["cost"]), amount(said["dearest"]["cost"]))
    listed_cost = said["subscriptions"]["subscriptions"][-1]["cost"]
    for what, found, expected in (
        ("analyze against count and optimum", Answers.of_metrics(said["analyze"]), separately),
        ("analyze against validate", said["analyze"]["valid"], said["validate"][0]["valid"]),
        ("total of subscriptions", said["subscriptions"]["total"], size),
        ("a listed subscription is valid", said["check"]["valid"], True),
        ("its cost", said["cost"]["cost"], listed_cost),
        ("its cost in check", said["check"]["cost"], listed_cost),
        ("a filter that it meets", 0 < said["filtered count"]["configurations"] <= size, True),
    ):
        report.expect(f"{name}: {what}", found, expected)
