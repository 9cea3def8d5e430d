"""The public corpus's right answers."""

import csv


def expected_rows(corpus, folder):
    # The plain table of syntax 1.0 is for readers that drop a misspelt key.
    name = "v1.0-repaired" if folder == "v1.0" else folder
    with (corpus / "expected" / f"{name}.csv").open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))
