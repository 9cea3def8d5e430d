"""Prints the findings of validated pricings."""

from dataclasses import dataclass
from pathlib import Path

from ipricing.analysis.answers import Finding
from ipricing.analysis.findings import CODES
from ipricing.cli.common import markup, note
from ipricing.cli.printing.annotations import Annotation, github_command, sarif_log
from ipricing.cli.printing.formats import Row, headings, print_json, print_rows, say
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.phrases import counted


@dataclass
class Checked:
    name: str
    #: None for a pipe or a stored version.
    path: Path | None
    #: None when it is unreadable.
    pricing: Pricing | None
    #: Empty until the solver has been asked.
    verdict: Row


def print_validations(checked: list[Checked], form: str) -> None:
    findings = [{"file": one.name, **row} for one in checked for row in one.verdict["findings"]]
    if form == "json":
        print_json([{"file": one.name, **one.verdict} for one in checked])
    elif form == "csv" or markup():
        print_rows(findings, form, headings("file", *Finding.__annotations__))
    elif form == "sarif":
        print_json(sarif_log(_annotations(checked), CODES))
    else:
        lines = (
            map(github_command, _annotations(checked))
            if form == "github"
            else map("{file}:{line}: {severity} {code}: {message}".format_map, findings)
        )
        for line in lines:
            say(line)
        valid = sum(bool(one.verdict["valid"]) for one in checked)
        warnings = counted(sum(finding["severity"] == "warning" for finding in findings), "warning")
        note(f"{valid} of {counted(len(checked), 'pricing')} valid, {warnings}.")


def _annotations(checked: list[Checked]) -> list[Annotation]:
    return [
        Annotation(str(one.path or one.name), finding)
        for one in checked
        for finding in one.verdict["findings"]
    ]
