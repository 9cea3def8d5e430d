"""Broker URLs: the check, the sender and the worker must all understand them alike."""

import json
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

import pytest
import redis
from kombu.exceptions import OperationalError
from structlog.testing import capture_logs

from ipricing.errors import UnavailableError, UsageError
from ipricing.pipeline.broker import QUEUE, TASK, Broker
from tests.support.pricings import independent, write
from tests.support.servers import HOST, RedisServer, free_port

PASSWORD = "p;a@s:s/w?o#r%41d+"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """It also listens on a socket, and for TLS with a certificate for `localhost` alone."""
    folder = tmp_path_factory.mktemp("redis")
    certificate, key, tls_port = folder / "certificate.pem", folder / "key.pem", free_port()
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext"
    names = ["subjectAltName=DNS:localhost", "-keyout", key, "-out", certificate]
    subprocess.run([*request.split(), *names], check=True, capture_output=True)
    with tempfile.TemporaryDirectory(dir="/tmp") as short:
        options = [
            *("--unixsocket", Path(short, "s"), "--tls-port", tls_port, "--tls-auth-clients", "no"),
            *("--tls-cert-file", certificate, "--tls-key-file", key),
        ]
        with RedisServer(folder, *options) as server, redis.Redis(HOST, server.port) as client:
            for user, password in {"odd": PASSWORD, "plain": "a;b@c"}.items():
                client.execute_command("ACL SETUSER", user, "on", f">{password}", "~*", "+@all")
            server.parts = {
                "tcp": f"{HOST}:{server.port}",
                "socket": Path(short, "s"),
                "tls": f"localhost:{tls_port}",
                "misnamed": f"{HOST}:{tls_port}",
                "ca": f"ssl_ca_certs={certificate}",
                "password": quote(PASSWORD, safe=""),
            }
            yield server


@pytest.fixture
def fourth(server):
    """A client of database 4, which is empty."""
    with redis.Redis(HOST, server.port, db=4) as client:
        client.flushall()
        yield client


def queued(client):
    return [json.loads(message)["headers"]["task"] for message in client.lrange(QUEUE, 0, -1)]


@pytest.mark.parametrize(
    "form",
    [
        "redis://{tcp}/4?socket_timeout=10&health_check_interval=5&protocol=2",
        "redis://{tcp}?db=4",
        "valkey://{tcp}/4/",
        "redis://odd:{password}@{tcp}/4",
        "redis://plain:a;b@c@{tcp}/4",
        "unix://{socket}?db=4",
        "redis+socket://{socket}?db=4&socket_timeout=10&username=odd&password={password}",
        "rediss://{tls}/4?{ca}",
        "rediss://{tls}/4?{ca}&ssl_cert_reqs=CERT_REQUIRED",
        "rediss://{misnamed}/4?{ca}&ssl_check_hostname=false",
        "rediss://{misnamed}/4?ssl_cert_reqs=none",
    ],
)
def test_a_wake_up_arrives_where_the_url_says_and_only_once(server, fourth, form):
    with closing(Broker(form.format(**server.parts))) as broker:
        broker.ping()
        broker.wake()
        broker.wake()
    assert queued(fourth) == [TASK]


@pytest.mark.parametrize("form", ["rediss://{tls}/4", "rediss://{misnamed}/4?{ca}"])
def test_a_certificate_that_does_not_hold_is_refused_by_celery_too(server, fourth, form):
    with closing(Broker(form.format(**server.parts))) as broker:
        with pytest.raises(OperationalError, match="certificate verify failed"):
            broker._app.send_task(TASK)
        with pytest.raises(UnavailableError, match=r"certificate is not trusted.*ssl_ca_certs"):
            broker.ping()
    assert queued(fourth) == []


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("redis://{tcp}/0?timout=1", "`timout`"),
        ("redis://{tcp}/0?{ca}", "`ssl_ca_certs`"),
        ("redis://{tcp}/0?socket_timeout=soon", "socket_timeout"),
        ("redis://{tcp}/0?socket_timeout=-1", "socket_timeout"),
        ("rediss://{tls}/0?ssl_cert_reqs=maybe", "maybe"),
        ("rediss://{tls}/0?ssl_ca_certs=/no/such.pem", "/no/such.pem"),
        ("redis://:s3cret/x@{tcp}/0", "percent-encoded"),
        ("redis://:1#s3cret@{tcp}/0", "percent-encoded"),
        ("redis://:1?s3cret@{tcp}/0", "percent-encoded"),
        ("unix://", "must look like"),
    ],
)
def test_a_faulty_url_gets_a_sentence_with_its_cause(server, url, cause):
    with pytest.raises(UsageError, match="IPRICING_BROKER_URL") as raised:
        Broker(url.format(**server.parts)).wake()
    assert cause in str(raised.value)
    assert "s3cret" not in str(raised.value)


def test_one_message_waits_at_most_and_a_failure_is_only_logged(server, fourth):
    with closing(Broker(f"redis://{server.parts['tcp']}/4")) as broker:
        broker.wake()
        broker.wake()
    assert queued(fourth) == [TASK]
    with closing(Broker(f"redis://{HOST}:{free_port()}")) as broker, capture_logs() as logs:
        broker.wake()
    assert [entry["event"] for entry in logs] == ["broker out of reach"]


@pytest.mark.parametrize(
    "form",
    ["rediss://odd:{password}@{tls}/4?{ca}&socket_timeout=10", "unix://{socket}?db=4"],
)
def test_a_run_works_among_another_projects_celery_settings(server, fourth, product, form):
    elsewhere = f"redis://{HOST}:{free_port()}"
    product.variables = {
        **{f"CELERY_BROKER{kind}_URL": elsewhere for kind in ("", "_READ", "_WRITE")},
        "CELERY_RESULT_BACKEND": "django-db",
        "CELERY_CONFIG_MODULE": "shop.celery",
        "CELERY_LOADER": "shop.Loader",
    }
    pricings = write(product.folder / "pricings/a.yml", independent(2)).parent
    product.run("run", pricings, BROKER_URL=form.format(**server.parts))
    sizes = product.sql("SELECT configurations FROM analytics.version_metrics")
    assert sizes == [{"configurations": 4}]
    assert list(fourth.info("keyspace")) == ["db4"]
