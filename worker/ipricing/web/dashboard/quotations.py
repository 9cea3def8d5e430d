"""Puts beside each finding the line of the file that it is about."""

from ipricing.pricing.reader import read_lines
from ipricing.store.database import Row

_LONGEST_QUOTE = 160


def with_quotations(findings: list[Row], original: bytes) -> list[Row]:
    """Errors come first."""
    lines = dict(enumerate(read_lines(original), start=1))
    return [
        {**finding, "quotation": lines.get(finding["line"], "").strip()[:_LONGEST_QUOTE]}
        for finding in sorted(findings, key=lambda finding: finding["severity"] != "error")
    ]
