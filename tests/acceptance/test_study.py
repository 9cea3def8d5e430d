"""Runs the commands of docs/study.md as they stand, on the public corpus."""

import csv
import os
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.support.effort import only_if_thorough
from tests.support.pages import DOCS, assert_prints_what_it_shows, follow

pytestmark = only_if_thorough

PAGE = (DOCS / "study.md").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def followed(corpus, tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    editions = {"FIRST": str(corpus / "v1.0"), "CORRECTED": str(corpus / "v2.1")}
    return folder, follow("study.md", folder, os.environ | editions)


@pytest.fixture
def folder(followed):
    """Where the commands ran."""
    return followed[0]


def table(path):
    """By SaaS: its features, plans, add-ons and configurations."""
    rows = (line.removesuffix(r" \\").split(" & ") for line in path.read_text().splitlines()[4:-2])
    return {row[0]: row[3:] for row in rows}


def test_each_command_prints_what_the_page_shows(followed):
    assert_prints_what_it_shows("study.md", followed[1])


def test_table_1_has_the_expected_figures(folder, corpus):
    with (corpus / "expected/v1.0.csv").open() as file:
        expected = {
            Path(row["file"]).stem.lower(): [
                row[name] for name in ("features", "plans", "add_ons", "configurations")
            ]
            for row in csv.DictReader(file)
            if row["file"].startswith("2024/")
        }
    assert (table(folder / "table-1.tex"), len(expected)) == (expected, 30)


def test_the_page_lists_how_the_corrected_edition_differs(folder):
    first, corrected = table(folder / "table-1.tex"), table(folder / "corrected.tex")
    differing = {
        saas: [f"{a} → {b}" for a, b in zip(row, corrected[saas], strict=True) if a != b]
        for saas, row in first.items()
        if row != corrected[saas]
    }
    listed = re.findall(r"(?m)^\| (\w+) (.*→.*)", PAGE)
    assert differing == {saas: re.findall(r"\d+ → \d+", cells) for saas, cells in listed}
    assert f"{len(first) - len(differing)} of 30" in PAGE


def test_the_figure_on_the_page_has_the_labels_that_the_command_draws(folder):
    def labels(path):
        return [text.text for text in ElementTree.parse(path).iterfind(".//{*}text")]

    drawn = labels(folder / "study.svg")
    assert drawn == labels(DOCS / "study.svg")
    assert {"Features", "Configurations (log scale)", "n=20", "Mean", "salesforce"} <= set(drawn)
