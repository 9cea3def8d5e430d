"""Real pricings, against answers that were computed by exhaustive enumeration."""

import pytest

import ipricing
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.operations.batch import prepare
from ipricing.analysis.question import Question
from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import ModelSet
from tests.support.expected import expected_rows


@pytest.mark.parametrize("folder", ["inconsistent", "v1.0", "v2.1", "v3"])
def test_findings(corpus, folder):
    expected = expected_rows(corpus, folder)
    pricings = [ipricing.load(corpus / folder / row["file"]) for row in expected]
    analysers = prepare(pricings, Solver(ModelSet.load(), "gecode"), Deadline(300), hurried=True)
    assert expected
    for row, pricing, analyser in zip(expected, pricings, analysers, strict=True):
        validation = analyser.answer(Question("validate"), Deadline(300))
        codes = {f.code for f in validation.findings} - {w.code for w in pricing.warnings}
        assert codes == set(row["findings"].split()), row["file"]
        assert validation.valid == (row["valid"] == "true"), row["file"]
