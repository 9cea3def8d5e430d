import pytest

from ipricing.analysis.solver import minizinc_call
from tests.support.gate import Gate


@pytest.fixture
def gate(tmp_path, monkeypatch):
    """This process has found MiniZinc already, so the gate cannot come in through PATH."""
    with Gate(tmp_path) as gate:
        monkeypatch.setattr(minizinc_call.minizinc.default_driver, "_executable", gate.program)
        yield gate
