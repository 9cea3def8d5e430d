import pytest

from ipricing.analysis.solver import minizinc_call
from ipricing.pipeline.services import open_services
from ipricing.settings import Settings
from tests.support.gate import Gate
from tests.support.pricings import EXAMPLES
from tests.support.stores import fill


@pytest.fixture
def gate(tmp_path, monkeypatch):
    """This process has found MiniZinc already, so the gate cannot come in through PATH."""
    with Gate(tmp_path) as gate:
        monkeypatch.setattr(minizinc_call.minizinc.default_driver, "_executable", gate.program)
        yield gate


@pytest.fixture(scope="session")
def _examples(tmp_path_factory, new_database):
    home, url = tmp_path_factory.mktemp("examples"), new_database(name="examples")
    with open_services(Settings(home=home, database_url=url)) as services:
        fill(services, EXAMPLES)


@pytest.fixture
def template(request):
    """The examples are analysed once, and each test that wants them gets a copy."""
    return "examples" if "_examples" in request.fixturenames else "migrated"
