"""Everything that is wrong or doubtful in a pricing, each with its line and its reason."""

import datetime
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ipricing.analysis.answers import Finding, Validation
from ipricing.analysis.findings.codes import why_not_ignorable
from ipricing.analysis.findings.coverage import coverage_findings
from ipricing.analysis.findings.elements import element_findings
from ipricing.analysis.findings.expressions import expression_findings
from ipricing.analysis.findings.finding import warning
from ipricing.analysis.findings.ignores import is_valid
from ipricing.analysis.findings.sales import sales_findings
from ipricing.analysis.terms.catalogue import Catalogue
from ipricing.analysis.terms.references import kinds_misnamed, unknown_references
from ipricing.analysis.terms.sales import Sales
from ipricing.pricing.metamodel import Pricing

# One faulty default is a finding in every plan, so a large file could have millions.
_MOST_FINDINGS = 50_000
_CAUSED_BY_MISNAMING = {
    "feature": ("dead-feature", "feature-without-limit"),
    "usage limit": ("dead-usage-limit",),
}


def validate_broken(pricing: Pricing, of_the_rest: Validation) -> Validation:
    """For a pricing with unknown references, given the findings of that pricing without them.

    Those that a misspelt name may have caused are left out, since mending it would undo them.
    """
    unknown = list(unknown_references(pricing))
    owners = {finding.elements[0] for finding in unknown}
    doubtful = {"no-subscription", "no-public-price", "dominated-plan", "ruled-out"}
    for kind in kinds_misnamed(pricing):
        doubtful.update(_CAUSED_BY_MISNAMING.get(kind, ()))
    own = set(_file_findings(pricing))
    independent = [
        finding
        for finding in of_the_rest.findings
        if finding not in own
        and finding.code not in doubtful
        and (owners.isdisjoint(finding.elements) or finding.code == "unknown-name-in-expression")
    ]
    return _validation(pricing, [*unknown, *independent])


def validate_sound(catalogue: Catalogue, sales: Sales) -> Validation:
    found = chain(
        sales_findings(catalogue, sales),
        coverage_findings(catalogue, sales),
        element_findings(catalogue),
        expression_findings(catalogue.pricing),
    )
    findings = list(islice(found, _MOST_FINDINGS))
    if len(findings) == _MOST_FINDINGS:
        message = f"only the first {_MOST_FINDINGS:,} findings are listed."
        findings.append(warning("too-many-findings", message, 1))
    return _validation(catalogue.pricing, findings)


def _validation(pricing: Pricing, findings: Iterable[Finding]) -> Validation:
    ordered = sorted([*findings, *_file_findings(pricing)], key=lambda f: (f.line, f.code))
    return Validation(is_valid(ordered), tuple(ordered))


def _file_findings(pricing: Pricing) -> Iterator[Finding]:
    for note in pricing.warnings:
        yield warning(note.code, note.message, note.line, *note.elements)
    for ignore in dict.fromkeys(pricing.ignores):
        if fault := why_not_ignorable(ignore.code):
            yield warning(
                "bad-ignore", f"an ignore comment has no effect: {fault}.", ignore.line or 1
            )
    if pricing.date > datetime.datetime.now().astimezone().date():
        message = f"the pricing is dated {pricing.date}, which is after today."
        yield warning("future-date", message, pricing.date_line)
