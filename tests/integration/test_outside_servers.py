"""The outside servers that the fault tests rely on really do go away and come back."""

import pytest
import redis

from tests.support import servers
from tests.support.embedded import sql


@pytest.fixture(params=["system", "wheels"], autouse=True)
def _programs(request, monkeypatch):
    if request.param == "wheels":
        monkeypatch.setattr(servers, "_system_postgres", lambda: None)
        monkeypatch.setenv("PATH", "")


def test_postgres_restarts_with_its_data_and_stops(tmp_path):
    with servers.PostgresServer(tmp_path) as server:
        url = server.url
        sql(url, "create table starts as select pg_postmaster_start_time() as first")
        server.restart()
        assert sql(url, "select first < pg_postmaster_start_time() from starts") == (True,)
    assert not server.answers()


def test_redis_restarts_empty_and_stops(tmp_path):
    with servers.RedisServer(tmp_path) as server, redis.Redis.from_url(server.url) as client:
        client.set("message", "soon lost")
        server.restart()
        assert client.dbsize() == 0
    assert not server.answers()
