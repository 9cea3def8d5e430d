"""The public corpus's right answers."""

import csv


def expected_rows(corpus, folder):
    with (corpus / "expected" / f"{folder}.csv").open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))
