"""Outside PostgreSQL servers, set up in the ways that their administrators do."""

import itertools
from urllib.parse import quote

import pytest

from ipricing.errors import UsageError
from ipricing.pipeline.services import open_services
from ipricing.settings import Settings
from ipricing.store.database import make_engine, scalar
from tests.support.deployment import await_event, family
from tests.support.embedded import kill, sql
from tests.support.pipeline import Pipeline
from tests.support.pricings import ZOOM, independent, write
from tests.support.product import Product, eventually
from tests.support.servers import HOST, PGBOUNCER, PgBouncer, PostgresServer, free_port

_numbers = itertools.count()


@pytest.fixture(scope="module")
def postgres(tmp_path_factory):
    with PostgresServer(tmp_path_factory.mktemp("outside")) as server:
        yield server


@pytest.fixture
def database(postgres):
    """A function that makes a database with a user of its own, and returns the URL."""

    def make(*defaults, user=None, options="OWNER {user}"):
        name = f"store_{next(_numbers)}"
        user = user or name
        sql(postgres.url, f"CREATE ROLE {user} LOGIN")
        sql(postgres.url, f"CREATE DATABASE {name} {options.format(user=user)}")
        for default in defaults:
            sql(postgres.url, f"ALTER ROLE {user} SET {default}")
        return f"postgresql://{user}@{HOST}:{postgres.port}/{name}"

    return make


def ask(url, query):
    engine = make_engine(url)
    try:
        with engine.connect() as connection:
            return scalar(connection, query)
    finally:
        engine.dispose()


def assert_works(url, folder):
    with open_services(Settings(home=folder, database_url=url)) as services:
        pipeline = Pipeline(services, folder / "pricings")
        for add_ons in (1, 2):
            pipeline.write("café.yml", independent(add_ons))
            pipeline.run()
        assert pipeline.sizes() == {"sample@2024-01-31": 4}
        assert len(pipeline.revisions()) == 2


def refusal(url, folder, *command):
    (line,) = Product(folder, DATABASE_URL=url).run(*command, status=3).stderr.splitlines()
    return line


def test_a_sql_ascii_database_holds_every_name(database, tmp_path):
    url = database(options="OWNER {user} ENCODING SQL_ASCII LOCALE 'C' TEMPLATE template0")
    pricings = write(
        tmp_path / "pricings/café.yml",
        ZOOM.read_text().replace("PRO", "專業").replace("Zoom", "Café"),
    ).parent
    write(pricings / f"{'é' * 100}.yml", "saasName: x\nplans: [")
    with Product(tmp_path, DATABASE_URL=url) as product:
        product.run("run", pricings, status=1)
        (row,) = product.json("metrics")
        assert (row["saas"], row["configurations"]) == ("café", 20)
        assert "專業" in product.json("count", "café", "--plan", "專業")["by_plan"]
        assert "é" * 100 in product.run("events").stdout


def test_a_database_that_cannot_hold_every_name_is_refused_at_start(database, tmp_path):
    encoding = "LATIN1"
    url = database(options=f"OWNER {{user}} ENCODING {encoding} LOCALE 'C' TEMPLATE template0")
    pricings = write(tmp_path / "pricings/café.yml", independent(1)).parent
    for command in (["run", pricings], ["db", "upgrade"]):
        assert f"encoding is {encoding}" in refusal(url, tmp_path, *command)
    assert sql(url, "SELECT to_regclass('ipricing_schema')") == (None,)


@pytest.mark.parametrize(
    ("grant", "cause"),
    [
        ("REVOKE CREATE ON SCHEMA public FROM PUBLIC", "permission denied for schema public"),
        ("GRANT CREATE ON SCHEMA public TO PUBLIC", "permission denied for database"),
    ],
)
def test_an_upgrade_without_the_rights_gets_a_sentence(database, postgres, tmp_path, grant, cause):
    url = database(options="")
    sql(postgres.url_of(url.rpartition("/")[2]), grant)
    assert cause in refusal(url, tmp_path, "db", "upgrade")


def test_a_user_may_be_named_like_the_schema_of_the_views(database, tmp_path):
    assert_works(database(user="analytics"), tmp_path)


@pytest.mark.parametrize(("path", "schema"), [("own", "own"), ("analytics, public", "public")])
def test_the_tables_follow_the_search_path(database, tmp_path, path, schema):
    url = database(f"search_path = {path}")
    sql(url, "CREATE SCHEMA own")
    assert_works(url, tmp_path)
    assert sql(url, "SELECT schemaname FROM pg_tables WHERE tablename = 'files'") == (schema,)


def test_the_servers_defaults_do_not_break_the_store(database, tmp_path):
    url = database(
        "statement_timeout = '1s'",
        "lock_timeout = '1ms'",
        "idle_in_transaction_session_timeout = '100ms'",
        "datestyle = 'German'",
        "intervalstyle = 'iso_8601'",
        "standard_conforming_strings = off",
        "extra_float_digits = -15",
    )
    assert_works(url, tmp_path)
    assert ask(url, "SELECT 0.125::float8 FROM pg_sleep(1.1)") == 0.125
    assert ask(url, "SELECT interval '2 days'").days == 2
    assert ask(url, "SHOW lock_timeout") == "0"


@pytest.mark.parametrize("level", ["serializable", "repeatable read"])
def test_a_transaction_sees_what_was_committed_while_it_waited(database, level):
    url = database(f"default_transaction_isolation = '{level}'")
    sql(url, "CREATE TABLE jobs ()")
    engine = make_engine(url)
    with engine.begin() as connection:
        assert scalar(connection, "SELECT count(*) FROM jobs") == 0
        sql(url, "INSERT INTO jobs DEFAULT VALUES")
        assert scalar(connection, "SELECT count(*) FROM jobs") == 1
    engine.dispose()


def test_a_connection_that_idles_through_a_solve_is_kept(database, postgres):
    url = database("idle_session_timeout = '1s'")
    engine = make_engine(url)
    with engine.connect() as connection:
        backend = scalar(connection, "SELECT pg_backend_pid()")
        connection.commit()
        long_idle = f"""
            SELECT 1 FROM pg_stat_activity
            WHERE pid = {backend} AND state_change > now() - interval '2 s'
        """
        eventually(lambda: not sql(postgres.url, long_idle))
        assert scalar(connection, "SELECT pg_backend_pid()") == backend
    engine.dispose()


def test_the_users_own_options_are_honoured(postgres, monkeypatch):
    monkeypatch.setenv("PGOPTIONS", "-c statement_timeout=7s -c idle_session_timeout=7s")
    assert ask(postgres.url, "SHOW statement_timeout") == "7s"
    assert ask(postgres.url, "SHOW idle_session_timeout") == "0"
    url = f"{postgres.url}?options={quote('-c lock_timeout=9s')}&options=-cwork_mem%3D9MB"
    assert [ask(url, f"SHOW {name}") for name in ("lock_timeout", "work_mem")] == ["9s", "9MB"]


@pytest.mark.parametrize(
    ("query", "variable", "expected"),
    [("", None, "5"), ("", "20", "20"), ("?connect_timeout=30", "20", "30")],
)
def test_the_connect_timeout_is_honoured(postgres, monkeypatch, query, variable, expected):
    if variable:
        monkeypatch.setenv("PGCONNECT_TIMEOUT", variable)
    engine = make_engine(postgres.url + query)
    with engine.connect() as connection:
        used = connection.connection.driver_connection.info.get_parameters()
        assert used["connect_timeout"] == expected
    engine.dispose()


@pytest.mark.parametrize(
    "form",
    [
        "postgresql://tester:p%40ss,word@{host}:{dead},{host}:{live}/postgres",
        "postgresql+psycopg://tester@{host}:{dead},{host}:{live}/postgres?sslmode=disable",
        "postgresql://tester@/postgres?host={host},{host}&port={dead},{live}",
        "postgresql://tester@/postgres?host={host}:{dead}&host={host}:{live}",
        "postgresql://tester:p/ss,word@{host}:{live}/postgres",
    ],
)
def test_the_first_host_that_answers_is_used(postgres, form):
    url = form.format(host=HOST, dead=free_port(), live=postgres.port)
    assert ask(url, "SELECT inet_server_port()") == postgres.port


def test_a_misspelt_list_of_hosts_does_not_show_its_password():
    with pytest.raises(UsageError, match="must look like") as raised:
        make_engine(f"postgresql://user:s3cret@{HOST},[::1/store")
    assert "s3cret" not in str(raised.value)


@pytest.mark.skipif(not PGBOUNCER, reason="needs pgbouncer")
def test_a_run_works_through_pgbouncer(database, postgres, tmp_path):
    name = database().rpartition("/")[2]
    pricings = write(tmp_path / "pricings/café.yml", independent(2)).parent
    with PgBouncer(tmp_path / "pgbouncer", postgres) as bouncer:
        product = Product(tmp_path, DATABASE_URL=bouncer.url_of(name))
        product.run("run", pricings)
        sizes = product.sql("SELECT configurations FROM analytics.version_metrics")
        assert sizes == [{"configurations": 4}]
        assert ask(bouncer.url_of(name), "SHOW jit") == "off"


@pytest.mark.skipif(not PGBOUNCER, reason="needs pgbouncer")
def test_a_killed_workers_lock_does_not_stay_in_pgbouncers_pool(database, postgres, tmp_path):
    name = database().rpartition("/")[2]
    with PgBouncer(tmp_path / "pgbouncer", postgres) as bouncer:
        with Product(tmp_path, DATABASE_URL=bouncer.url_of(name)) as product:
            worker = product.start("worker")
            await_event(worker, "worker started")
            assert product.json("status")["workers"] == 1
            kill(*family(worker))
        eventually(lambda: product.json("status")["workers"] == 0)
