"""The SQL views, which are a stable contract."""

import re
import statistics
from decimal import Decimal

import pytest
from scipy.stats import PermutationMethod, mannwhitneyu
from sqlalchemy.exc import ProgrammingError

import ipricing
from ipricing.store.corpus.versions import find_version, set_retired
from ipricing.store.database import column, execute, rows
from ipricing.store.reports import views
from ipricing.store.reports.trends import TrendQuery, metric_names, read_trend
from tests.support.pricings import EXAMPLES, independent, pricing_text, with_add_ons
from tests.support.stores import submit


@pytest.fixture
def connection(services):
    with services.engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        yield connection


def sized(name, date, add_ons, **sections):
    return independent(add_ons, name=name, date=date, **sections)


def test_a_stored_row_equals_analysing_the_file(_examples, connection):
    files = [path for path in EXAMPLES.rglob("*.yml") if path.name != "questions.yml"]
    stored = {(row["name"], row["date"]): row for row in views.version_metrics(connection)}
    assert len(stored) == len(files)
    for path in files[::3]:
        analysed = ipricing.analyze(ipricing.load(path))
        row = stored[analysed["name"], analysed["date"]]
        assert list(row.items())[1:] == list(analysed.items())


def test_evolution_gives_change_growth_and_annual_growth(services, connection):
    submit(services, sized("A", "2020-01-01", 1), sized("A", "2024-01-01", 5))
    first, second = views.evolution(connection, "a")
    assert first["configurations_change"] is first["previous_date"] is None
    assert (second["days"], second["configurations_change"]) == (1461, 30)
    assert second["configurations_growth"] == 16
    assert second["configurations_annual_growth"] == pytest.approx(2)
    assert (second["max_cost_change"], second["currency_changed"]) == ("14", False)


def test_costs_are_not_compared_across_a_change_of_currency(services, connection):
    submit(services, sized("A", "2020-01-01", 1), sized("A", "2021-01-01", 2, currency="EUR"))
    _, step = views.evolution(connection, "a")
    assert step["currency_changed"]
    assert step["max_cost_change"] is step["max_cost_growth"] is None
    assert step["configurations_change"] == 2


def test_vast_sizes_stay_exact_and_break_no_view(services, connection):
    sizes = [("A", "2020-01-01", 1), ("A", "2020-01-02", 1100), ("B", "2020-05-01", 300)]
    submit(services, *(sized(*size) for size in sizes), sized("B", "2019-01-01", 0))
    _, step = views.evolution(connection, "a")
    assert (step["configurations"], step["configurations_change"]) == (2**1100, 2**1100 - 2)
    assert step["configurations_growth"] is step["configurations_annual_growth"] is None
    _, year = read_trend(connection, TrendQuery()).years
    assert (year["min"], year["max"]) == (2**300, 2**1100)
    assert year["mean"] == year["median"] == 2**299 + 2**1099
    assert read_trend(connection, TrendQuery()).growth()[0]["effect_size"] == 1
    assert views.saas_summaries(connection)[1]["configurations_growth"] == 2.0**300


def test_a_year_takes_each_saas_last_version_that_is_not_retired(services, connection):
    submit(services, sized("A", "2020-01-01", 1), sized("A", "2020-12-31", 3))
    assert [(y["n"], y["mean"]) for y in read_trend(connection, TrendQuery()).years] == [(1, 8)]
    set_retired(connection, find_version(connection, "a"), retired=True)
    assert [(y["n"], y["mean"]) for y in read_trend(connection, TrendQuery()).years] == [(1, 2)]


def test_an_unknown_value_is_left_out_of_a_trend_not_counted_as_zero(services, connection):
    broken = with_add_ons([{"dependsOn": ["missing"]}], name="B", date="2020-01-01")
    submit(services, sized("A", "2020-01-01", 2), broken)
    assert [(y["n"], y["min"]) for y in read_trend(connection, TrendQuery()).years] == [(1, 4)]


def test_statistics_outliers_and_the_growth_test(services, connection):
    before, after = [0, 1, 1, 2], [1, 2, 2, 3, 3, 20]
    for year, counts in ((2020, before), (2023, after)):
        submit(services, *(sized(f"S{n}", f"{year}-06-01", c) for n, c in enumerate(counts)))
    query = TrendQuery(metric="add_ons")
    last = read_trend(connection, query).years[-1]
    quartiles = statistics.quantiles(after, method="inclusive")
    assert [last["q1"], last["median"], last["q3"]] == quartiles
    assert (last["outliers"], last["upper_whisker"]) == ([{"saas": "s5", "value": 20}], 3)

    (grown,) = read_trend(connection, query).growth()
    test = mannwhitneyu(after, before, method=PermutationMethod())
    wins = sum((a > b) - (a < b) for a in after for b in before)
    assert (grown["u"], grown["p_value"]) == (test.statistic, pytest.approx(test.pvalue))
    assert grown["effect_size"] == pytest.approx(wins / 24, abs=1e-4)
    (paired,) = read_trend(connection, TrendQuery(metric="add_ons", paired=True)).growth()
    assert (paired["first_n"], paired["last_n"], paired["mean_growth"]) == (4, 4, 2)


def test_costs_in_different_currencies_are_never_pooled(services, connection):
    euros = pricing_text("B", "2020-01-01", currency="EUR", plans={"P": {"price": 9.5}})
    submit(services, pricing_text("A", "2020-01-01"), euros)
    years = read_trend(connection, TrendQuery(metric="min_cost")).years
    assert [(y["currency"], y["n"], y["mean"]) for y in years] == [
        ("EUR", 1, "9.50"),
        ("USD", 1, "5"),
    ]


def test_every_numeric_metric_has_a_trend(services, connection):
    submit(services, sized("A", "2019-01-01", 3), sized("A", "2020-01-01", 2))
    _, own = views.version_metrics(connection)
    numeric = {name for name, value in own.items() if re.fullmatch(r"[\d.]+", str(value))}
    numeric = numeric - {"syntax"} | {
        "price_index",
        "net_price_index",
        "breaking_changes",
        "survival",
    }
    assert set(metric_names(connection)) == numeric
    _, row = views.evolution(connection, "a")
    for year in rows(connection, "SELECT * FROM analytics.yearly_trends WHERE year = 2020"):
        assert year["mean"] == Decimal(row[year["metric"]])
        numeric.remove(year["metric"])
    assert not numeric


def test_the_future_date_warning_goes_when_its_date_comes(services, connection):
    submit(services, pricing_text(date="2999-01-01"))
    assert [finding["code"] for finding in views.findings(connection)] == ["future-date"]
    assert views.version_metrics(connection)[0]["warnings"] == 1
    execute(connection, "UPDATE versions SET date = '2020-01-01'")
    assert views.findings(connection) == []
    assert views.version_metrics(connection)[0]["warnings"] == 0


def test_a_shared_solver_run_is_recorded_as_shared(_examples, connection):
    timings = views.timings(connection)
    versions = len(views.version_metrics(connection))
    steps = versions - len(views.saas_summaries(connection))
    batches = {
        (t["operation"] == "impact", t["batch_pricings"], t["batch_solver_runs"]) for t in timings
    }
    for (_, pricings, runs), expected in zip(sorted(batches), (versions, steps), strict=True):
        assert 0 < runs < pricings / 2 == expected / 2
    assert all(t["seconds"] > 0 and "Gecode" in t["solver_version"] for t in timings)
    summary = {
        (row["scope"], row["operation"]): row["n"] for row in views.timing_summary(connection)
    }
    assert summary["version", None] == summary["operation", "validate"] == versions
    assert (summary["operation", "impact"], summary["batch", None]) == (steps, 2)


def test_the_reader_role_reads_every_view_and_nothing_else(_examples, connection):
    names = column(connection, "SELECT viewname FROM pg_views WHERE schemaname = 'analytics'")
    execute(connection, "SET ROLE ipricing_reader")
    assert all(rows(connection, f"SELECT * FROM analytics.{name}") for name in names)
    for statement in ("SELECT * FROM contents", "DELETE FROM versions"):
        with pytest.raises(ProgrammingError, match="permission denied"):
            execute(connection, statement)


def test_a_saved_question_that_scales_counts_what_it_can_buy(_examples, connection):
    answers = [row for row in views.saved_answers(connection) if row["cost"]]
    assert any(max(row["add_ons"].values(), default=1) > 1 for row in answers)
    assert all(row["configurations"] for row in answers)


def test_dates_do_not_depend_on_the_servers_locale(product):
    (database,) = product.sql("SELECT current_database() AS name")
    for setting in ("datestyle = 'SQL, DMY'", "timezone = -11"):
        product.sql(f"ALTER DATABASE {database['name']} SET {setting}")
    product.run("run", EXAMPLES / "made-up-notes")
    assert product.json("revisions", "made-up-notes")[0]["date"] == "2019-05-06"
