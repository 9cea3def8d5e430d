"""The data file and the exported models, run by MiniZinc's own command line as in the IDE."""

import re
from functools import partial

import pytest

import ipricing
from ipricing import Filter, UsageError
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.operations.dzn import data_file
from ipricing.analysis.question import Question
from ipricing.analysis.solver.model_set import ModelSet
from tests.support.models import run_minizinc, solver
from tests.support.pricings import ZOOM, given, pricing, quota

NEED = Filter(features=["administratorPortal"], at_least={"maxAssistantsPerMeeting": 200})


@pytest.fixture
def solve(tmp_path):
    ModelSet.load().write(tmp_path)
    return partial(run_minizinc, tmp_path)


@pytest.mark.parametrize(("model", "size"), [("count_subscriptions", 20), ("count_filtered", 8)])
def test_counting(solve, model, size):
    output = solve(f"{model}.mzn", ipricing.dzn(ipricing.load(ZOOM), NEED), "--all-solutions")
    assert output.count("plan: ") == size
    assert "==========" in output


@pytest.mark.parametrize(
    ("model", "cents"),
    [("cheapest", 0), ("dearest", 17699), ("cheapest_filtered", 2199), ("dearest_filtered", 17699)],
)
def test_optimising(solve, model, cents):
    output = solve(f"{model}.mzn", ipricing.dzn(ipricing.load(ZOOM), NEED))
    assert re.findall(r"cost: (.*)", output)[-1] == f"{cents} x 0.01 USD"


def test_any_name_stays_text(solve):
    name = 'Ünï "x" \\(1+1); solve'
    output = solve("cheapest.mzn", ipricing.dzn(pricing(plans={name: {"price": 1}})))
    assert f"plan: {name}\n" in output


def test_prices_that_would_overflow_are_counted_but_not_optimised(solve):
    data = ipricing.dzn(pricing(addOns={"a": {"price": "0.0025"}, "b": {"price": 25_000_000}}))
    assert solve("count_subscriptions.mzn", data, "--all-solutions").count("plan: ") == 4
    assert "too far apart for the solver's integers" in solve("dearest.mzn", data)


def test_a_filter_that_cannot_be_exact_is_refused():
    read = pricing(
        usageLimits={"n": quota(10**17)},
        addOns={"a": {"price": 1, "usageLimitsExtensions": given(n=0.5)}},
    )
    with pytest.raises(UsageError, match="values of `n` are too far apart"):
        ipricing.dzn(read, Filter(at_least={"n": f"{10**17}.5"}))


@pytest.mark.parametrize(("plan", "verdict"), [("PRO", "true"), ("BASIC", "false")])
def test_the_data_for_a_check_holds_the_subscription(solve, plan, verdict):
    chosen = Question("count", {"plan": plan, "add_ons": {"phoneDialing": None}})
    data = data_file(Analyser(ipricing.load(ZOOM), solver()), chosen, "check.mzn")
    assert f"valid = {verdict}" in solve("check.mzn", data)
