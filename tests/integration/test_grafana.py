"""Runs every query of the Grafana dashboard on a filled store, with the reader's rights alone."""

import json
import math
import shutil
from pathlib import Path

import psycopg
import pytest
from psycopg.rows import dict_row

from tests.support.pricings import EXAMPLES, independent, pricing_text, write
from tests.support.product import Product

DASHBOARD = json.loads((Path(__file__).parents[2] / "ops/grafana/ipricing.json").read_text())
PANELS = {panel["title"]: panel for panel in DASHBOARD["panels"] if panel["type"] != "row"}
VARIABLES = {v["name"]: v for v in DASHBOARD["templating"]["list"] if v["type"] == "query"}


@pytest.fixture(scope="module")
def reader(tmp_path_factory, new_database):
    folder, url = tmp_path_factory.mktemp("grafana"), new_database()
    pricings = shutil.copytree(EXAMPLES, folder / "pricings")
    # A size of zero has no logarithm, and 2 ** 1100 is more than a float holds.
    write(
        pricings / "vast/2023.yml",
        pricing_text(
            date="2023-01-31",
            plans=None,
            addOns={
                "unsold": {"price": 1, "dependsOn": ["other"]},
                "other": {"price": 1, "dependsOn": ["unsold"], "excludes": ["unsold"]},
            },
        ),
    )
    write(pricings / "vast/2024.yml", independent(1100))
    with Product(folder, DATABASE_URL=url) as product:
        product.run("run", pricings)
    with psycopg.connect(url, autocommit=True, row_factory=dict_row) as connection:
        connection.execute("SET ROLE ipricing_reader")
        yield connection


def rows_of(reader, title, saas="pretend-crm", metric="configurations"):
    (target,) = PANELS[title]["targets"]
    sql = target["rawSql"]
    for name, value in {"saas": saas, "metric": metric}.items():
        sql = sql.replace(f"${{{name}:sqlstring}}", f"'{value}'")
    return reader.execute(sql).fetchall()


@pytest.mark.parametrize("title", PANELS)
def test_each_panel_has_a_value_in_every_column(reader, title):
    rows = rows_of(reader, title)
    assert rows
    assert not [name for name in rows[0] if all(row[name] is None for row in rows)]
    assert PANELS[title]["datasource"]["uid"] == "${datasource}"


def test_every_choice_of_a_variable_has_rows(reader):
    metrics, keys = (
        [row[name] for row in reader.execute(VARIABLES[name]["query"])]
        for name in ("metric", "saas")
    )
    assert "min_cost" in metrics
    assert "pretend-crm" in keys
    assert all(rows_of(reader, "Yearly trend of $metric", metric=metric) for metric in metrics)
    assert all(rows_of(reader, "Versions", saas=key) for key in keys)


def test_a_vast_space_is_exact_in_a_table_and_finite_in_a_chart(reader):
    sizes = [row["configurations"] for row in rows_of(reader, "Versions", saas="vast")]
    drawn = [row["Configurations"] for row in rows_of(reader, "Configuration space, log10", "vast")]
    assert sizes == [str(2**1100), "0"]
    assert drawn == [None, pytest.approx(1100 * math.log10(2))]
