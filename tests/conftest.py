"""Fixtures that every test may use. The servers are real, and each test has its own database."""

import gc
import itertools
import os
import re
import signal
from pathlib import Path

import pytest
from xdist.scheduler import LoadFileScheduling

from ipricing import embedded
from ipricing.pipeline.services import open_services
from ipricing.settings import Settings
from ipricing.store.database import make_engine
from ipricing.store.schema import upgrade
from tests.support.embedded import sql
from tests.support.product import Product

_BROWSER = "tests/acceptance/browser"
_database_numbers = itertools.count()


def pytest_configure():
    # A shell starts a background job with SIGINT ignored, and our children would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # A developer's own settings must not point a test at a real store.
    for name in list(os.environ):
        if name.startswith("IPRICING_") and not name.startswith("IPRICING_TEST_"):
            del os.environ[name]
    # Importing `readline` exports a width, to which the command would fit its tables.
    os.environ.pop("COLUMNS", None)
    os.unsetenv("COLUMNS")
    # At the default of 700, much of the time goes on walking all that the tests have imported.
    gc.set_threshold(50_000)


class _BySharedServers(LoadFileScheduling):
    """A file's tests stay in one process, and so do the browser's, since they share servers."""

    def _split_scope(self, nodeid):
        return _BROWSER if nodeid.startswith(_BROWSER) else super()._split_scope(nodeid)


def pytest_xdist_make_scheduler(config, log):
    return _BySharedServers(config, log)


def pytest_collection_modifyitems(items):
    """The long files go first, so that no process is left alone with one at the end."""
    # What has been imported stays, and each full collection would walk all of it.
    gc.freeze()
    on_the_corpus = {item.path for item in items if "corpus" in item.fixturenames}
    items.sort(key=lambda i: (not i.nodeid.startswith(_BROWSER), i.path not in on_the_corpus))


@pytest.fixture(scope="session")
def corpus():
    """The folder of public pricings and their expected answers, which is not in this repository."""
    folder = os.environ.get("IPRICING_TEST_CORPUS")
    if not folder:
        pytest.skip("needs the public corpus: set IPRICING_TEST_CORPUS to its folder")
    return Path(folder).resolve(strict=True)


@pytest.fixture(scope="session")
def new_database(tmp_path_factory):
    """A function that makes a database, by default with the schema in it, and returns its URL."""
    with embedded.postgres(tmp_path_factory.mktemp("postgres")) as server:
        # Otherwise stopping it spends half a minute syncing databases that are thrown away.
        sql(server, "ALTER SYSTEM SET fsync = off")
        sql(server, "ALTER SYSTEM SET full_page_writes = off")
        # It would visit each of those hundreds once a minute.
        sql(server, "ALTER SYSTEM SET autovacuum = off")
        sql(server, "SELECT pg_reload_conf()")

        def make(template="migrated", name=None):
            name = name or f"test_{next(_database_numbers)}"
            sql(server, f"CREATE DATABASE {name} TEMPLATE {template} STRATEGY file_copy")
            return server.replace("/postgres?", f"/{name}?")

        engine = make_engine(make("template0", name="migrated"))
        upgrade(engine)
        engine.dispose()
        yield make


def _drop(url):
    """Now, while it is only in memory: left to pytest, hundreds of them take long to delete."""
    name = re.search(r"/(\w+)\?", url)[1]
    sql(url.replace(f"/{name}?", "/postgres?"), f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def product(tmp_path, new_database):
    """The command, on an empty store and with a broker of its own."""
    url = new_database()
    with Product(tmp_path, DATABASE_URL=url) as product:
        yield product
    _drop(url)


@pytest.fixture
def template():
    """The database that `services` gets a copy of."""
    return "migrated"


@pytest.fixture
def services(tmp_path, new_database, template):
    """An empty store in this process. It has no broker, so call `work_once` to get work done."""
    url = new_database(template)
    with open_services(Settings(home=tmp_path / "home", database_url=url)) as opened:
        yield opened
    _drop(url)
