"""What is missing or misspelt gets one sentence that says what to do."""

import pytest

from ipricing.errors import IpricingError
from ipricing.pipeline.services import open_services
from ipricing.pipeline.sources.ingest import Ingester
from ipricing.pipeline.workers import waiting
from ipricing.pipeline.workers.local_worker import LocalWorker
from ipricing.settings import Settings
from ipricing.store.queue.presence import announce_worker
from tests.support.deployment import await_event
from tests.support.embedded import sql
from tests.support.pricings import independent, write
from tests.support.servers import HOST, free_port


def refusal(deployment, role, **settings):
    folder = [] if role in ("worker", "serve") else [deployment.pricings]
    port = ["--port", 0] if role in ("up", "serve") else []
    (line,) = deployment.run(role, *folder, *port, **settings).stderr.splitlines()
    return line


@pytest.mark.parametrize("role", ["run", "up", "watch", "worker"])
@pytest.mark.parametrize(
    ("setting", "scheme"), [("DATABASE_URL", "postgresql"), ("BROKER_URL", "redis")]
)
def test_a_server_is_out_of_reach(deployment, role, setting, scheme):
    url = f"{scheme}://user:s3cret@{HOST}:{free_port()}/0"
    sentence = refusal(deployment, role, status=3, **{setting: url})
    assert sentence.endswith(f"start it, or correct IPRICING_{setting}.")
    assert "s3cret" not in sentence


@pytest.mark.parametrize("role", ["run", "up", "worker"])
def test_minizinc_is_missing(deployment, role):
    write(deployment.pricings / "a.yml", independent(1))
    deployment.variables = {"PATH": str(deployment.pricings)}
    assert "apt install minizinc" in refusal(deployment, role, status=3)
    assert deployment.count("attempts") == 0


def test_the_server_waits_for_its_database_but_not_for_a_misspelt_one(deployment):
    server = deployment.start("serve", "--port", 0, DATABASE_URL=f"postgres://{HOST}:{free_port()}")
    await_event(server, "serving")
    assert await_event(server, "not ready")
    assert "must look like" in refusal(deployment, "serve", status=2, DATABASE_URL="postgress://")


@pytest.mark.parametrize(
    ("setting", "old", "new"),
    [
        ("DATABASE_URL", "postgresql://", "postgresql:/"),
        ("DATABASE_URL", "postgresql", "mysql"),
        ("DATABASE_URL", f"{HOST}:", f"{HOST}:port"),
        ("DATABASE_URL", "store_", "stor_"),
        ("DATABASE_URL", "tester", "nobody"),
        ("DATABASE_URL", "/store_", "/postgres?sslmod="),
        ("DATABASE_URL", "/store_", "/postgres?sslmode="),
        ("DATABASE_URL", "/store_", "/postgres?port=x"),
        ("BROKER_URL", "redis://", "redis:/"),
        ("BROKER_URL", "redis", "amqp"),
        ("BROKER_URL", f"{HOST}:", f"{HOST}:port"),
        ("BROKER_URL", "/0", "/zero"),
        ("BROKER_URL", "/0", "/99"),
        ("BROKER_URL", "/0", "/0?timout=1"),
        ("BROKER_URL", "//", "//user:wrong@"),
    ],
)
def test_a_misspelt_url_is_named(deployment, setting, old, new):
    urls = {name: deployment.settings[name] for name in ("DATABASE_URL", "BROKER_URL")}
    urls[setting] = urls[setting].replace(old, new)
    settings = Settings(home=deployment.folder, **{k.lower(): url for k, url in urls.items()})
    with (
        pytest.raises(IpricingError, match=f"^[^\n]*IPRICING_{setting}[^\n]*$"),
        open_services(settings, broker=True),
    ):
        pass


def test_a_command_does_not_wait_for_ever_on_a_broker_that_has_gone(
    deployment, broker, monkeypatch
):
    monkeypatch.setattr(waiting, "_PATIENCE_SECONDS", 1)
    urls = {"database_url": deployment.settings["DATABASE_URL"], "broker_url": broker.url}
    with (
        open_services(Settings(home=deployment.folder, **urls), broker=True) as services,
        services.engine.connect() as idle_worker,
    ):
        announce_worker(idle_worker)
        Ingester(services).submit(independent(1).encode())
        broker.stop()
        with pytest.raises(IpricingError, match="The broker is out of reach"):
            waiting.wait_for_queue(services, LocalWorker("error"), lambda _: None)


def test_a_user_who_may_not_create_tables_is_told_so(deployment, postgres):
    for statement in ("CREATE ROLE guest LOGIN", "REVOKE CREATE ON SCHEMA public FROM PUBLIC"):
        sql(postgres.url, statement)
    url = postgres.url.replace("tester", "guest")
    assert "that its user owns" in refusal(deployment, "run", status=3, DATABASE_URL=url)
