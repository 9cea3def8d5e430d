import itertools

import pytest

from ipricing.store.database import make_engine
from ipricing.store.schema import upgrade
from tests.support.deployment import Deployment
from tests.support.embedded import sql
from tests.support.servers import PostgresServer, RedisServer

_database_numbers = itertools.count()


@pytest.fixture(scope="session")
def postgres(tmp_path_factory):
    with PostgresServer(tmp_path_factory.mktemp("outside")) as server:
        sql(server.url, "CREATE DATABASE migrated")
        engine = make_engine(server.url_of("migrated"))
        upgrade(engine)
        engine.dispose()
        yield server


@pytest.fixture
def broker(tmp_path):
    with RedisServer(tmp_path / "redis") as server:
        yield server


@pytest.fixture
def deployment(tmp_path, postgres, broker):
    """On outside servers, with an empty store."""

    def new_database():
        name = f"store_{next(_database_numbers)}"
        sql(postgres.url, f"CREATE DATABASE {name} TEMPLATE migrated")
        return postgres.url_of(name)

    urls = {"DATABASE_URL": new_database(), "BROKER_URL": broker.url}
    with Deployment(tmp_path, new_database, **urls) as deployment:
        yield deployment


@pytest.fixture
def embedded(tmp_path):
    """With no URLs set, and the examples in its folder."""
    with Deployment(tmp_path, new_database=None) as deployment:
        deployment.add_examples()
        yield deployment
