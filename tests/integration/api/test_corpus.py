"""A folder and the store give one corpus. Each test fills a store from the folder to see that."""

import datetime
import warnings
from contextlib import contextmanager
from decimal import Decimal

import pytest

import ipricing
from ipricing.analysis import series
from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import ModelSet, write_files
from ipricing.pipeline.services import open_services
from ipricing.settings import Settings
from ipricing.store.reports.trends import metric_names
from tests.support.effort import spread
from tests.support.pipeline import Pipeline
from tests.support.pricings import (
    EXAMPLES,
    independent,
    pricing,
    pricing_text,
    switch,
    tangled,
    write,
)


@contextmanager
def both(folder, new_database, home, **settings):
    """The folder's corpus, the store's, and the names of the store's metrics."""
    with pytest.MonkeyPatch.context() as patch, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for name, value in {"DATABASE_URL": new_database(), "HOME": home, **settings}.items():
            patch.setenv(f"IPRICING_{name}", str(value))
        with open_services(Settings.from_environment()) as services:
            Pipeline(services, folder).run()
            with services.engine.connect() as connection:
                metrics = metric_names(connection)
        corpus, store = ipricing.Corpus(folder), ipricing.open_store()
    with store:
        yield corpus, store, metrics


def near(value):
    """SQL and Python may differ in a float's last digits."""
    if isinstance(value, list):
        return [near(item) for item in value]
    if isinstance(value, dict):
        return {name: near(item) for name, item in value.items()}
    return pytest.approx(value, rel=1e-9) if isinstance(value, float) else value


def assert_alike(corpus, store, metrics):
    for view in ("versions", "metrics", "evolution", "findings"):
        ours, theirs = getattr(corpus, view)(), getattr(store, view)()
        for row, stored in zip(ours, theirs, strict=True):
            assert row == near(stored), view
    assert {*metrics} == {*series.METRICS, *corpus.metrics()[0]["custom"]}
    for metric in metrics:
        assert corpus.trends(metric) == near(store.trends(metric)), metric
    for metric in ("configurations", "max_cost"):
        for how in ({"paired": True}, {"first_year": 2021, "last_year": 2023, "currency": "usd"}):
            assert corpus.trends(metric, **how) == near(store.trends(metric, **how))
    tests = {"paired": True, "first_year": 2021, "last_year": 2024, "growth": True}
    assert corpus.trends("plans", **tests) == near(store.trends("plans", **tests))


@pytest.fixture(scope="module")
def examples(new_database, tmp_path_factory):
    with both(EXAMPLES, new_database, tmp_path_factory.mktemp("home")) as opened:
        yield opened


def test_the_examples_are_alike(examples):
    corpus, store, _ = examples
    assert_alike(*examples)
    assert len(corpus.metrics()) == 26
    for ask in (
        lambda c: c.compare(seats=4, at="2023-12-31"),
        lambda c: c.compare(targets=["Fictional Desk", "zoom@latest"], years=True),
        lambda c: c.features("record"),
        lambda c: c.findings("fictional-desk", code="dead-add-on", severity="error"),
        lambda c: c.diff("fictional-desk")["changes"],
        lambda c: c.impact("fictional-desk@2023-10-16", seats=2)["plans"],
        lambda c: c.evolution("made-up-notes"),
    ):
        assert ask(corpus) and ask(corpus) == near(ask(store))


@pytest.mark.parametrize("edition", spread(["v3", "v2.1"], 2))
def test_the_public_corpus_is_alike(corpus, edition, new_database, tmp_path):
    with both(corpus / edition, new_database, tmp_path) as opened:
        assert_alike(*opened)


def test_an_awkward_folder_is_alike(new_database, tmp_path):
    def priced(price, name="Acme", **rest):
        return pricing_text(name, plans={"BASIC": {"price": price, "unit": "month"}}, **rest)

    unused = {"core": switch(True), "spare": switch()}
    broken = {"x": {"price": 1, "dependsOn": ["missing"]}}
    folder = tmp_path / "corpus"
    for name, text in {
        "ipricing.yml": "keys: {'legacy/**': acme}\nsynonyms: {main: [core]}\nsaas:\n"
        "  acme: {ignore: [dead-feature]}\n  late: {date_from: path}\n",
        "legacy/old.yml": pricing_text("Ancient", "2019-01-01"),
        "former/2020.yml": priced("Ask us", date="2020-01-01"),
        "acme/2021.yml": priced(0.0025, date="2021-01-01", features=unused),
        "acme/1.10.yml": priced(7, date="2022-01-01", version="1.10"),
        "acme/1.9.yml": priced(6, date="2022-01-01", version="1.9"),
        "acme/2023.yml": priced(8, date="2023-01-01", currency="EUR"),
        "acme/2024.yml": priced(9, date="2024-01-01", addOns=broken),
        "acme/2025.yml": "saasName: Acme\nplans: [",
        "late/2021.yml": pricing_text("Late", "2999-01-01", features=unused),
        "rising/a.yml": priced(10, name="Rising", date="2021-01-01"),
        "rising/b.yml": priced(11, name="Rising", date="2022-01-01"),
        "rising/c.yml": priced(22, name="Rising", date="2022-06-01"),
        "soon.yml": pricing_text("Soon", "2999-01-01"),
        "twin/a.yml": pricing_text("Twin", plans={"A": {"price": 1}}),
        "twin/b.yml": pricing_text("Twin", plans={"B": {"price": 2}}),
        "vast/2021.yml": independent(2, name="Vast", date="2021-01-01"),
        "vast/2024.yml": independent(70, name="Vast"),
        "compose.yml": "services: {}\n",
    }.items():
        write(folder / name, text)
    with both(folder, new_database, tmp_path, ALIASES="former=acme") as (corpus, store, metrics):
        assert_alike(corpus, store, metrics)
        for one in (corpus, store):
            costs = [row["min_cost"] for row in one.metrics("former")]
            assert costs == ["5", None, "0.0025", "7", "8", None]
            assert [(row["saas"], row["code"]) for row in one.findings()] == [
                ("acme", "no-public-price"),
                ("acme", "unknown-reference"),
                ("late", "dead-feature"),
                ("soon", "future-date"),
            ]
            assert not one.ask("acme@2021-01-01", "validate")["findings"]
            for target in ("acme@1.9", "acme@2022-01-01~1", "acme@1.10~1"):
                assert one.pricing(target).plans["BASIC"].price == 6
            assert [*one.pricing("twin").plans] == ["A"]
            assert one.ask("vast", "count", ipricing.Filter(features=["main"]))["on_request"] == 0
            assert [row["price_index"] for row in one.evolution("rising")] == [100, 110, 220]
            (year,) = one.trends("breaking_changes", first_year=2022, last_year=2022)
            assert (year["n"], year["max"]) == (2, 2)
            assert one.diff("acme")["configurations"]["after"] is None
        gaps = [
            [row for row in one.attention() if row["kind"] in ("rejected", "conflict")]
            for one in (corpus, store)
        ]
        assert gaps[0] == gaps[1] and len(gaps[0]) == 2
    with pytest.warns(UserWarning, match=r"Rejected .*acme/2025.yml:\d.*lists 1 more"):
        ipricing.Corpus(folder)


def test_an_own_operation_is_a_metric_and_the_store_keeps_its_models(new_database, tmp_path):
    write(tmp_path / "corpus/sample.yml", independent(2))
    most = 'include "../priced.mzn";\nsolve maximize card(add_ons);\n'
    write_files(tmp_path / "models", {**ModelSet.load().files, "operations/most.mzn": most})
    with both(tmp_path / "corpus", new_database, tmp_path, MODELS=tmp_path / "models") as opened:
        for one in opened[:2]:
            assert one.trends("most")[0]["max"] == one.ask("sample", "most")["value"] == 2


def test_a_folder_shares_its_runs_and_solves_each_version_once(monkeypatch):
    solvers = []
    monkeypatch.setattr(
        "ipricing.api.corpus.folder.Solver",
        lambda *given: solvers.append(Solver(*given)) or solvers[-1],
    )
    corpus = ipricing.Corpus(EXAMPLES)
    assert corpus.versions() and corpus.features() and not solvers
    corpus.metrics()[0]["by_plan"].clear()
    assert corpus.metrics()[0]["by_plan"] and corpus.findings() and corpus.trends()
    assert 0 < sum(len(solver.runs) for solver in solvers) <= 8


@pytest.mark.parametrize(
    ("ask", "said"),
    [
        (lambda c: c.metrics("zom"), "did you mean `zoom`"),
        (lambda c: c.metrics(3), "Expected a name"),
        (lambda c: c.pricing("zoom@2001-01-01"), "only 2024-11-04"),
        (lambda c: c.pricing("zoom~1"), "no revision that far back"),
        (lambda c: c.pricing(str(EXAMPLES / "zoom.yml")), "has no SaaS"),
        (lambda c: c.impact("zoom"), "no version before"),
        (lambda c: c.diff(pricing()), "Give the pricing to compare"),
        (lambda c: c.trends("plan"), "did you mean `plans`"),
        (lambda c: c.trends(first_year=2024, last_year=2020), "after the last"),
        (lambda c: c.trends(first_year="2024"), "whole number"),
        (lambda c: c.findings(code="dead-addon"), "did you mean `dead-add-on`"),
        (lambda c: c.compare(at="yesterday"), "must be a date"),
        (lambda c: c.compare(targets="zoom", at=datetime.date(2001, 1, 1)), "no version in force"),
        (lambda c: c.ask("zoom", "cont"), "did you mean `count`"),
    ],
)
def test_a_mistake_is_named(examples, ask, said):
    for one in examples[:2]:
        with pytest.raises(ipricing.UsageError, match=said):
            ask(one)


def test_a_time_out_is_unknown_and_told(tmp_path, monkeypatch):
    write(tmp_path / "hard.yml", tangled())
    monkeypatch.setenv("IPRICING_TIMEOUT", "0.05")
    corpus = ipricing.Corpus(tmp_path)
    with pytest.warns(UserWarning, match="missing for sample@2024-01-31"):
        assert corpus.trends() == []
    (row,) = corpus.metrics()
    assert (row["status"], row["configurations"], row["add_ons"]) == ("timeout", None, 200)
    assert {one["kind"] for one in corpus.attention()} == {"failed"}


def test_a_folder_with_nothing_to_read_is_refused(tmp_path):
    with pytest.raises(ipricing.UsageError, match="is not a folder"):
        ipricing.Corpus(tmp_path / "missing")
    write(tmp_path / "a.yml", "saasName: A\nplans: [")
    with pytest.raises(ipricing.UsageError, match=r"holds no pricing that can be read: .*a.yml"):
        ipricing.Corpus(tmp_path)


def test_a_draft_is_compared_with_a_version(examples):
    draft = ipricing.loads((EXAMPLES / "zoom.yml").read_text().replace("15.99", "17.99"))
    plans = examples[1].impact("zoom", draft)["plans"].to_pandas().set_index("plan")
    assert (plans.cost_after - plans.cost_before)["PRO"] == Decimal(2)
