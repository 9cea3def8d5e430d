"""No solver process outlives its limit, and one that is cut short gives no answer."""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.errors import SolverError, SolverTimeoutError
from ipricing.pricing.reader import read_file
from tests.support.gate import ENDLESS_COMPILATION, ENDLESS_SEARCH
from tests.support.pricings import ZOOM
from tests.support.product import COMMAND, eventually


def count(seconds):
    analyser = Analyser(read_file(ZOOM), Solver(ModelSet.load(), "gecode"))
    return analyser.answer(Question("count"), Deadline(seconds))


@pytest.mark.parametrize("stuck", [ENDLESS_SEARCH, ENDLESS_COMPILATION, None])
def test_a_time_out_leaves_no_process(gate, stuck):
    gate.add_to_model(stuck) if stuck else gate.hang()
    with pytest.raises(SolverTimeoutError):
        count(0.5)
    assert gate.solves
    eventually(lambda: not gate.processes())


@pytest.mark.parametrize("victim", ["minizinc", "gecode"])
def test_killing_either_process_is_an_error_and_ends_the_other(gate, victim):
    gate.add_to_model(ENDLESS_SEARCH)
    with ThreadPoolExecutor() as threads:
        counting = threads.submit(count, 600)
        {"gecode": gate.gecode(), "minizinc": gate.caught()}[victim].kill()
        with pytest.raises(SolverError):
            counting.result()
    eventually(lambda: not gate.processes())


def test_the_solver_ends_by_itself_when_all_who_could_end_it_are_killed(gate):
    gate.add_to_model(ENDLESS_SEARCH)
    environment = {**os.environ, **gate.variables, "IPRICING_TIMEOUT": "3"}
    with subprocess.Popen([COMMAND, "count", ZOOM], env=environment) as command:
        gecode = gate.gecode()
        command.kill()
    gate.caught().kill()
    assert gecode in gate.processes()
    eventually(lambda: not gate.processes())
