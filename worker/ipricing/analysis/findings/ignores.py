"""Drops the findings that a user does not want to hear of."""

from collections.abc import Iterable
from dataclasses import replace

from ipricing.analysis.answers import Finding, Validation
from ipricing.analysis.findings.codes import UNIGNORABLE


def ignoring(validation: Validation, codes: Iterable[str]) -> Validation:
    """Without the findings of these codes, and valid if no error is left. UNIGNORABLE ones stay."""
    ignored = set(codes) - UNIGNORABLE
    kept = tuple(finding for finding in validation.findings if finding.code not in ignored)
    return replace(validation, valid=is_valid(kept), findings=kept)


def is_valid(findings: Iterable[Finding]) -> bool:
    return all(finding.severity != "error" for finding in findings)
