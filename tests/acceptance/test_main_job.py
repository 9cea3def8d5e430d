"""`ipricing run` with the embedded servers, and the commands that read what it stored."""

from collections import Counter
from decimal import Decimal

import psycopg
import pytest

from tests.support.effort import spread
from tests.support.embedded import processes_of
from tests.support.expected import expected_rows
from tests.support.pricings import EXAMPLES, pricing_text, write
from tests.support.product import Product, http

COUNTS = ("features", "usage_limits", "plans", "add_ons", "configurations")
FIGURES = (*COUNTS, "priced_configurations", "evaluation_space", "min_cost", "max_cost")


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("a home with spaces")
    with Product(folder) as product:
        product.summary = Product(folder, cold=True).run("run").stdout
        yield product


def test_the_examples_end_with_their_metrics_and_no_server_left(examples):
    assert "The store holds 26 versions of 6 SaaS; 1 invalid" in examples.summary
    assert "5404" in examples.summary
    assert not processes_of(examples.settings["HOME"])


def test_a_second_run_parses_and_solves_nothing(examples):
    again = examples.json("run", EXAMPLES)
    assert [again[k] for k in ("parsed", "analysed", "solver_runs", "unchanged")] == [0, 0, 0, 26]


def test_the_reports(examples):
    sizes = [row["configurations"] for row in examples.json("evolution", "Pretend CRM")]
    assert sizes == [6, 15, 78, 372, 2040, 5404]
    assert "x2.50" in examples.run("evolution", "pretend-crm").stdout
    assert "Mann-Whitney" in examples.run("trends", "--metric", "add_ons").stdout
    assert "dead-add-on" in examples.run("findings").stdout
    assert "`dead-add-on`" in examples.run("findings", "--code", "dead-addon", status=2).stderr
    assert "not_applicable" in examples.run("questions", "--saas", "zoom").stdout
    assert "validate" in examples.run("timings").stdout
    assert "zoom.yml" in examples.run("revisions", "zoom").stdout
    assert examples.run("metrics", "--format", "csv").stdout.startswith("saas,name,date,status,")
    assert "did you mean `zoom`" in examples.run("evolution", "zom", status=2).stderr


def test_a_stored_version_answers_as_its_file_does_and_keeps_the_answer(examples):
    need = ["--feature", "cloudRecordings", "--max"]
    from_file = examples.json("optimum", EXAMPLES / "zoom.yml", *need)
    assert examples.json("optimum", "zoom@2024-11-04", *need) == from_file
    timed = examples.json("timings", "--each")
    assert examples.json("optimum", "zoom", *need) == from_file
    assert examples.json("timings", "--each") == timed
    assert {"features": ["cloudRecordings"]} in [row["parameters"] for row in timed]
    assert examples.json("analyze", "zoom") == examples.json("analyze", EXAMPLES / "zoom.yml")


def test_retiring_hides_a_version_until_it_is_undone(examples):
    examples.run("retire", "zoom@2024-11-04")
    assert examples.json("metrics", "--saas", "zoom") == []
    examples.run("retire", "zoom@2024-11-04", "--undo")
    assert len(examples.json("metrics", "--saas", "zoom")) == 1


def figures_of(row):
    numbers = (None if row[name] in (None, "") else Decimal(row[name]) for name in FIGURES)
    return row["date"], str(row["valid"]).lower(), *numbers


def assert_run_gives_the_right_answers(product, corpus, folder, saas):
    expected = expected_rows(corpus, folder)
    summary = product.json("run", corpus / folder)
    assert (summary["versions"], summary["saas"]) == (len(expected), saas)
    assert Counter(map(figures_of, product.json("metrics"))) == Counter(map(figures_of, expected))


@pytest.mark.parametrize(("folder", "saas"), spread([("v3", 3), ("v1.0", 36)], 2))
def test_real_pricings_get_their_right_answers(corpus, tmp_path, folder, saas):
    with Product(tmp_path) as product:
        assert_run_gives_the_right_answers(product, corpus, folder, saas)


def test_real_trends_are_the_same_from_sql_the_command_and_the_api(corpus, product):
    assert_run_gives_the_right_answers(product, corpus, "v2.1", 30)
    url = product.serve()
    published = {
        "features": (30.35, 63.63),
        "add_ons": (0.65, 3.30),
        "configurations": (13.65, 597.13),
    }
    for metric, means in published.items():
        printed = product.json("trends", "--metric", metric)
        served = http.get(f"{url}/api/v1/trends?metric={metric}").json()["items"]
        queried = product.sql(
            "SELECT * FROM analytics.yearly_trends WHERE metric = %s ORDER BY year", metric
        )
        assert printed == served
        for name in ("year", "n", "mean", "median", "q1", "q3", "min", "max"):
            assert [float(row[name]) for row in queried] == [row[name] for row in printed]
        ends = [(row["year"], row["n"], round(row["mean"], 2)) for row in (printed[0], printed[-1])]
        assert ends == [(2019, 20, means[0]), (2024, 30, means[1])]
    assert (printed[0]["median"], printed[-1]["median"]) == (3, 8)
    sizes = [row["configurations"] for row in product.json("evolution", "salesforce")]
    assert sizes == [10, 10, 10, 1042, 522, 12544]


def test_the_printed_url_reaches_the_embedded_store_while_it_is_up(examples):
    with Product(examples.folder) as product:
        product.serve()
        with psycopg.connect(product.run("db", "url").stdout.strip()) as connection:
            assert connection.execute("SELECT count(*) FROM analytics.saas").fetchone() == (6,)


def test_an_unreadable_file_is_reported_and_the_rest_are_analysed(product, tmp_path):
    write(tmp_path / "in" / "good.yml", pricing_text())
    bad = write(tmp_path / "in" / "bad.yml", pricing_text(date="2024-02-30"))
    assert f"Rejected {bad}:3: createdAt: " in product.run("run", bad.parent, status=1).stdout
    (rejected,) = product.json("status")["details"]["rejected"]
    assert (rejected["line"], "2024-02-30" in rejected["error"]) == (3, True)
    assert [row["configurations"] for row in product.json("metrics")] == [1]

    bad.unlink()
    product.run(
        "count", "sample@latest", "--plan", "BASIC", status=3, TIMEOUT=0.001, MAX_ATTEMPTS=1
    )
    assert product.json("run", bad.parent)["failed"] == 1, "a user's own question fails no run"
