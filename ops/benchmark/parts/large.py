"""Whole commands on pricings whose subscriptions nobody could list."""

from collections.abc import Collection
from typing import Any

from ops.benchmark.bench import Bench
from ops.benchmark.generator import shapes
from ops.benchmark.generator.answers import Answers, amount, cost_of
from ops.benchmark.generator.draft import Draft
from ops.benchmark.memory import report_peaks, watching_memory
from ops.benchmark.product import Product
from ops.benchmark.report import Target

_EXACT_ANSWER = Target("at most", 2)
_DEFAULT_PAGE = 1000
_TANGLED_TIMEOUT = 10
_TIMED_OUT = 3


class _Subject:
    """One pricing in a file. Each question put to it becomes a figure in the report."""

    def __init__(self, bench: Bench, product: Product, title: str, draft: Draft) -> None:
        self._bench, self._product, self._title = bench, product, title
        self.file = draft.write(bench.scratch / f"{draft.saas}.yml")

    def ask(
        self,
        work: str,
        *question: str,
        target: Target | None = _EXACT_ANSWER,
        statuses: Collection[int] = (0,),
    ) -> Any:
        command = (*question, str(self.file), "--format", "json")
        outcome = self._product.run_repeatedly(self._bench.repeat, *command, statuses=statuses)
        self._bench.report.add(f"{self._title}: {work}", outcome.seconds, "s", target)
        return outcome.json

    def expect(self, what: str, found: object, expected: object) -> None:
        self._bench.report.expect(f"{self._title}: {what}", found, expected)


def measure(bench: Bench) -> None:
    with bench.product() as product:
        for shape in shapes.shapes():
            _measure_shape(bench, product, shape)
        _measure_need(bench, product, shapes.need())
    with bench.product(TIMEOUT=str(_TANGLED_TIMEOUT)) as product:
        _measure_tangled(bench, product, shapes.tangled(bench.seed))


def _measure_shape(bench: Bench, product: Product, shape: shapes.Shape) -> None:
    subject = _Subject(bench, product, shape.title, shape.draft)
    found = Answers(
        subject.ask("count", "count")["configurations"],
        amount(subject.ask("cheapest", "optimum")["cost"]),
        amount(subject.ask("dearest", "optimum", "--max")["cost"]),
    )
    subject.expect("answers", found, shape.answers)
    subject.expect("findings", subject.ask("validate", "validate")[0]["findings"], [])


def _measure_need(bench: Bench, product: Product, need: shapes.Need) -> None:
    draft = need.shape.draft
    subject = _Subject(bench, product, need.shape.title, draft)
    wants = [f"--feature={name}" for name in need.features]
    wants += [f"--at-least={name}={least}" for name, least in need.at_least.items()]
    count = subject.ask("filtered count", "count", *wants)
    subject.expect("filtered count", count["configurations"], need.configurations)
    optimum = subject.ask("filtered optimum", "optimum", *wants)
    subject.expect("filtered optimum", amount(optimum["cost"]), need.cheapest)

    page = subject.ask("first page of subscriptions", "subscriptions")
    subject.expect("total of subscriptions", page["total"], need.shape.answers.configurations)
    listed = {(row["plan"], *sorted(row["add_ons"])): row["cost"] for row in page["subscriptions"]}
    subject.expect("distinct subscriptions on the page", len(listed), _DEFAULT_PAGE)
    plans, add_ons = {p.name: p for p in draft.plans}, {a.name: a for a in draft.add_ons}
    mispriced = [
        (plan, *chosen)
        for (plan, *chosen), cost in listed.items()
        if amount(cost) != cost_of(plans[plan], *(add_ons[name] for name in chosen))
    ]
    subject.expect("first mispriced subscription", mispriced[:1], [])


def _measure_tangled(bench: Bench, product: Product, draft: Draft) -> None:
    title = f"{len(draft.add_ons)} tangled add-ons, {_TANGLED_TIMEOUT} s allowed"
    subject = _Subject(bench, product, title, draft)
    with watching_memory(product) as peaks:
        count = product.ask("count", subject.file, statuses=(_TIMED_OUT,))
    subject.expect("count after a time-out", count.json["configurations"], None)
    bench.report.add(f"{title}: count ends as a time-out", count.seconds, "s")
    report_peaks(bench.report, f"{title}: count", peaks)

    dead = shapes.dead_add_ons(draft)
    validation = subject.ask("validate", "validate", target=None, statuses=(1 if dead else 0,))
    found = {(finding["code"], finding["elements"][0]) for finding in validation[0]["findings"]}
    subject.expect("findings", found, {("dead-add-on", name) for name in dead})

    # No add-on is free, and the first one has no rules of its own.
    plan, add_on = draft.plans[0], draft.add_ons[0]
    cheapest = subject.ask("cheapest", "optimum", target=None)
    subject.expect("cheapest", amount(cheapest["cost"]), cost_of(plan))
    choice = (f"--plan={plan.name}", f"--add-on={add_on.name}")
    check = subject.ask("check", "check", *choice, target=None)
    subject.expect("cost in check", amount(check["cost"]), cost_of(plan, add_on))
