"""Real pricings, against answers that were computed by exhaustive enumeration."""

import pytest

import ipricing
from ipricing.analysis.operations.batch import answer_together
from ipricing.analysis.question import Question
from tests.support.expected import expected_rows
from tests.support.models import solver


@pytest.mark.parametrize("folder", ["inconsistent", "v1.0", "v2.1", "v3"])
def test_findings(corpus, folder):
    expected = expected_rows(corpus, folder)
    pricings = [ipricing.load(corpus / folder / row["file"]) for row in expected]
    answered = answer_together([(read, [Question("validate")]) for read in pricings], solver(), 300)
    assert expected
    for row, pricing, (result,) in zip(expected, pricings, answered, strict=True):
        codes = {f["code"] for f in result.answer["findings"]} - {w.code for w in pricing.warnings}
        assert codes == set(row["findings"].split()), row["file"]
        assert result.answer["valid"] == (row["valid"] == "true"), row["file"]
