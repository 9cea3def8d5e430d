"""Real pricings, against answers that were computed by exhaustive enumeration."""

import pytest

import ipricing
from ipricing.analysis.batch import prepare
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.models import Models
from ipricing.analysis.solver import Solver
from tests.support.expected import expected_rows


@pytest.mark.parametrize("folder", ["inconsistent", "v1.0", "v2.1", "v3"])
def test_findings(corpus, folder):
    expected = expected_rows(corpus, folder)
    pricings = [ipricing.load(corpus / folder / row["file"]) for row in expected]
    analysts = prepare(pricings, Solver(Models.load(), "gecode"), Deadline(300), hurried=True)
    assert expected
    for row, pricing, analyst in zip(expected, pricings, analysts, strict=True):
        validation = analyst.validate(Deadline(300))
        codes = {f.code for f in validation.findings} - {w.code for w in pricing.warnings}
        assert codes == set(row["findings"].split()), row["file"]
        assert validation.valid == (row["valid"] == "true"), row["file"]
