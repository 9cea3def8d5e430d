"""Findings that a comment or a list of codes asks not to be told of."""

import re
from pathlib import Path

import pytest

import ipricing
from ipricing.analysis.findings import CODES
from ipricing.pricing.reader.messages import Code
from tests.support.pricings import given, pricing_text, quota, switch, with_add_ons

ROOT = Path(__file__).parents[4]
DEAD = with_add_ons([{"dependsOn": ["a1"]}, {"excludes": ["a0"]}, {"excludes": ["a2"]}])


def commented(text, line, code):
    assert f"\n{line}\n" in text
    return text.replace(f"\n{line}\n", f"\n{line}  # ipricing: ignore[{code}]\n", 1)


def found(text):
    findings = ipricing.validate(ipricing.loads(text)).findings
    return [(finding.code, *finding.elements[:1]) for finding in findings]


def test_the_codes_are_those_of_the_docs_and_of_the_source():
    documented = set()
    for page, heading in [("answers.md", "Findings"), ("format.md", "Read with a warning")]:
        section = (ROOT / "docs" / page).read_text().split(f"## {heading}\n")[1].split("\n## ")[0]
        cells = re.findall(r"^\| ([^|]*) \|", section, re.MULTILINE)
        documented.update(re.findall(r"`([a-z][a-z-]+)`", " ".join(cells)))
    assert documented == set(CODES)
    source = "".join(p.read_text() for p in (ROOT / "worker/ipricing/analysis").rglob("*.py"))
    made = re.findall(r'\b(?:error|warning|Finding)\(\s*"([a-z-]+)"', source)
    assert {*made, *Code, "unreadable", "timeout"} == set(CODES)


def test_a_comment_covers_the_file_or_its_own_element():
    assert ipricing.validate(ipricing.loads(f"# ipricing: ignore[dead-add-on]\n{DEAD}")).valid
    assert found(commented(DEAD, "  a0:", "dead-add-on")) == [("dead-add-on", "a2")]
    assert len(found(commented(DEAD, "  a1:", "dead-add-on"))) == 2
    assert len(found(commented(DEAD, "  a0:", "dead-feature"))) == 2


def test_a_comment_covers_the_lines_of_its_element_and_not_a_namesake():
    text = pricing_text(
        features={"core": switch(True, zzz=1)}, plans={"core": {"price": 1, "zzz": 1}}
    )
    (left,) = ipricing.validate(ipricing.loads(commented(text, "  core:", "unknown-key"))).findings
    assert left.message.startswith("plans.core")


@pytest.mark.parametrize("line", ["  seats:", "  LOW:", "  core:"])
def test_a_finding_about_several_elements_is_covered_on_any(line):
    text = pricing_text(
        usageLimits={"seats": quota(3, linkedFeatures=["core"])},
        plans={"LOW": {"price": 1, "features": given(core=False)}, "HIGH": {"price": 2}},
    )
    assert found(text) == [("limit-without-feature", "LOW")]
    assert found(commented(text, line, "limit-without-feature")) == []


def test_a_comment_that_cannot_be_followed_is_a_warning():
    text = commented(pricing_text(), "  core:", "dead-featur")
    (finding,) = ipricing.validate(ipricing.loads(text)).findings
    assert (finding.code, finding.severity, finding.line) == ("bad-ignore", "warning", 6)
    assert "did you mean `dead-feature`" in finding.message
    broken = commented(with_add_ons([{"dependsOn": ["x"]}]), "  a0:", "unknown-reference")
    assert found(broken) == [("bad-ignore",), ("unknown-reference", "a0")]
