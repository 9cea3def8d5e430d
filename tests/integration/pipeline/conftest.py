import pytest

from ipricing.analysis import driver
from tests.support.gate import Gate
from tests.support.pipeline import Pipeline


@pytest.fixture
def pipeline(services, tmp_path):
    return Pipeline(services, tmp_path.resolve() / "pricings")


@pytest.fixture
def gate(tmp_path, monkeypatch):
    """This process has found MiniZinc already, so the gate cannot come in through PATH."""
    with Gate(tmp_path) as gate:
        monkeypatch.setattr(driver.minizinc.default_driver, "_executable", gate.program)
        yield gate
