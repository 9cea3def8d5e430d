import shutil

import pytest

from ipricing.embedded import postgres
from ipricing.embedded.waiting import wait_until
from tests.support.embedded import processes_of


@pytest.fixture
def home(tmp_path):
    """A home that does not exist yet, at an awkward path. No process may be left in it."""
    folder = tmp_path / "Zoë's home, 100% 家" / ("long" * 30)
    yield folder
    assert wait_until(lambda: not processes_of(folder), 10)
    shutil.rmtree(folder, ignore_errors=True)


@pytest.fixture(scope="session")
def _first_home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first-home")
    with postgres(folder):
        return folder


@pytest.fixture
def used_home(home, _first_home):
    """A copy of a home that has been used, to spare each test an initdb."""
    return shutil.copytree(_first_home, home)
