"""No solver process outlives its limit, and one that is cut short gives no answer."""

import json
import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.errors import SolverError, SolverTimeoutError
from ipricing.pricing.reader import read_file
from tests.support.gate import ENDLESS_COMPILATION, ENDLESS_SEARCH
from tests.support.models import solver
from tests.support.pricings import EXAMPLES, ZOOM
from tests.support.product import COMMAND, Product, eventually


def count(seconds):
    analyser = Analyser(read_file(ZOOM), solver())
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


def test_a_solver_that_needs_too_much_memory_is_told_the_limit(gate, tmp_path):
    gate.add_to_model("array[1..20000] of var 1..19: h :: add_to_output; constraint sum(h) > 5;")
    product = Product(tmp_path, SOLVER_MEMORY=200)
    product.variables = gate.variables
    assert "more than 200 MB" in product.run("count", ZOOM, status=3).stderr


def test_a_time_out_quotes_the_limit_that_was_set(gate):
    gate.add_to_model(ENDLESS_COMPILATION)
    for operation in ("dearest", "validate"):
        with pytest.raises(SolverTimeoutError, match=r"within 0\.6 s"):
            Analyser(read_file(ZOOM), solver()).answer(Question(operation), Deadline(0.6))


def with_flags(folder, *flags):
    """Gecode under another name, and admitting only to these flags."""
    described = {"id": "test.plain", "name": "Plain", "version": "1", "stdFlags": flags}
    described |= {"executable": shutil.which("fzn-gecode"), "mznlib": "-Ggecode"}
    (folder / "plain.msc").write_text(json.dumps(described))
    product = Product(folder, SOLVER="test.plain")
    product.variables = {"MZN_SOLVER_PATH": str(folder)}
    return product


def test_a_solver_that_cannot_stop_after_some_solutions_serves_all_the_same(tmp_path):
    row = with_flags(tmp_path, "-a").json("analyze", EXAMPLES / "pretend-crm" / "2025.yml")
    assert (row["status"], row["configurations"]) == ("ok", 5404)


@pytest.mark.parametrize("command", [("count", ZOOM), ("worker",)])
def test_a_solver_that_cannot_list_solutions_is_refused_at_the_start(tmp_path, command):
    assert "cannot list all solutions" in with_flags(tmp_path, "-n").run(*command, status=3).stderr
