"""A real server under too much, with a gate before MiniZinc and locks in the database."""

import json
import signal
import socket
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import ExitStack
from itertools import islice

import httpx2
import psutil
import psycopg
import pytest

from ipricing.store.database import Lock
from ipricing.web.load.lanes import SMALL_BYTES
from tests.support.deployment import Deployment, await_end
from tests.support.effort import spread
from tests.support.gate import ENDLESS_SEARCH
from tests.support.pricings import ZOOM, independent, pricing_text
from tests.support.servers import HOST

V1 = "/api/v1"
SMALL = ZOOM.read_text()
PADDING = "# padding\n" * (SMALL_BYTES // 5)
LARGE = SMALL + PADDING


class Server(Deployment):
    def begin(self):
        url = self.serve()
        self.process = self._started[-1]
        self.client = httpx2.Client(base_url=url, trust_env=False, timeout=90)
        self.threads = ThreadPoolExecutor(160)

    def post(self, path, body=None):
        return self.threads.submit(self.client.post, path, content=body)

    def helpers(self):
        children = psutil.Process(self.process.pid).children()
        running = (child for child in children if child.status() != psutil.STATUS_ZOMBIE)
        return [child for child in running if "ipricing.web.load.helper" in child.cmdline()]

    def connect(self, first_bytes):
        connection = socket.create_connection((HOST, self.client.base_url.port), timeout=90)
        connection.sendall(first_bytes.encode())
        return connection

    def database(self):
        return psycopg.connect(self.settings["DATABASE_URL"])


@pytest.fixture
def server(tmp_path, new_database):
    with Server(tmp_path, new_database, DATABASE_URL=new_database()) as server:
        server.begin()
        yield server
    server.threads.shutdown()
    server.client.close()
    assert "Traceback" not in server.process.log.read_text()


def assert_refused(answer, cause):
    assert (answer.status_code, answer.headers["Retry-After"]) == (503, "2")
    assert cause in answer.json()["detail"]


def head_of_post(path, length):
    return f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n\r\n"


def test_small_pricings_posted_at_once_all_succeed(server):
    paths = [f"{V1}/validate", f"{V1}/pricings", "/parts/check"] * 4
    posts = [server.post(path, pricing_text(f"S{n}")) for n, path in enumerate(paths)]
    assert [post.result().status_code for post in posts] == [200, 202, 200] * 4
    assert server.count("versions") == 4
    assert min(helper.nice() for helper in server.helpers()) > psutil.Process().nice()


def test_too_many_large_bodies_are_refused_and_hold_up_nothing_else(server):
    server.gate.close()
    posts = [server.post(f"{V1}/validate", LARGE) for _ in range(12)]
    for post in islice(as_completed(posts), 9):
        assert_refused(post.result(), "busy with other large pricings")
    assert server.post(f"{V1}/pricings", SMALL).result().status_code == 202
    assert server.client.get("/saas/zoom/latest").status_code == 200
    server.gate.open()
    # On a slow machine, the two that wait for a turn may be refused in the end.
    statuses = sorted(post.result().status_code for post in posts)
    assert statuses in [[200] * served + [503] * (12 - served) for served in (1, 2, 3)]


def test_a_large_stored_pricing_is_decoded_only_in_a_helper(server):
    for text in (SMALL, LARGE.replace("2024-11-04", "2025-01-01").replace("15.99", "19.99")):
        server.post(f"{V1}/pricings", text).result()

    def bytes_read_by_helpers():
        """One that is idle reads nothing."""
        return sum(helper.io_counters().read_chars for helper in server.helpers())

    before = bytes_read_by_helpers()
    assert server.client.get("/saas/zoom/2024-11-04").is_success
    assert bytes_read_by_helpers() == before
    ask = f"{V1}/saas/zoom/versions/latest/count"
    for method, path, question, words in [
        ("GET", "/impact?before=zoom@2024-11-04&after=zoom", None, "19.99"),
        ("GET", "/saas/zoom/latest", None, 'href="/under/check"'),
        ("GET", f"{V1}/diff?before=zoom@2024-11-04&after=zoom", None, "19.99"),
        ("POST", ask, {"features": ["report"]}, "did you mean `reports`"),
        ("POST", ask, {"features": ["reports"]}, '"pending"'),
    ]:
        before = bytes_read_by_helpers()
        headers = {"X-Forwarded-Prefix": "/under"}
        assert words in server.client.request(method, path, json=question, headers=headers).text
        assert bytes_read_by_helpers() > before, path


def test_a_helper_killed_at_work_fails_one_request_and_leaves_no_solver(server):
    server.gate.add_to_model(ENDLESS_SEARCH)
    post = server.post(f"{V1}/validate", independent(2))
    solver = server.gate.gecode()
    (helper,) = server.helpers()
    helper.kill()
    assert_refused(post.result(), "was killed")
    await_end([solver])
    server.gate.open()
    assert server.post(f"{V1}/validate", SMALL).result().json()["valid"]


@pytest.mark.parametrize("ending", spread([signal.SIGKILL, signal.SIGTERM], 2))
def test_no_helper_outlives_the_server(server, ending):
    server.post(f"{V1}/pricings", SMALL).result()
    server.gate.close()
    server.post(f"{V1}/validate", SMALL)
    solve, helpers = server.gate.caught(), server.helpers()
    assert len(helpers) == 2
    server.process.send_signal(ending)
    server.process.wait()
    await_end([*helpers, solve])


def test_a_stalled_client_is_cut_off_and_keeps_nobody_out(server):
    unfinished = [
        "",
        "GET / HTTP/1.1\r\nHo",
        head_of_post(f"{V1}/reprocess", 9) + "{",
        head_of_post(f"{V1}/validate", 10**6) + LARGE,
        *[head_of_post(f"{V1}/validate", 9) + "a"] * 20,
    ]
    with ExitStack() as stack:
        stalled = [stack.enter_context(server.connect(start)) for start in unfinished]
        server.connect(unfinished[-1]).close()
        assert server.post(f"{V1}/validate", SMALL).result().status_code == 200
        answers = [connection.makefile().read() for connection in stalled]
    assert [answer[9:12] for answer in answers] == ["", "", *["408"] * 22]
    assert "never pause" in json.loads(answers[-1].partition("\n\n")[2])["detail"]


def test_reads_beyond_the_pool_are_refused_while_the_database_is_stuck(server):
    server.client.get(f"{V1}/saas")
    with server.database() as holder:
        holder.execute("LOCK TABLE versions")
        reads = [server.threads.submit(server.client.get, f"{V1}/saas") for _ in range(20)]
        for read in islice(as_completed(reads), 12):
            assert_refused(read.result(), "database is too busy")
        assert server.client.get("/healthz").status_code == 200
    assert [read.result().status_code for read in reads].count(200) == 8


def test_writes_that_wait_for_the_queue_leave_room_for_reads(server):
    server.post(f"{V1}/pricings", SMALL).result()
    with server.database() as holder:
        holder.execute(f"SELECT pg_advisory_xact_lock({Lock.QUEUE}, 0)")
        posts = [server.post(f"{V1}/saas/zoom/versions/latest/count") for _ in range(20)]
        for post in islice(as_completed(posts), 14):
            assert_refused(post.result(), "database is too busy")
        assert server.client.get(f"{V1}/saas").status_code == 200
    assert [post.result().status_code for post in posts].count(202) == 6
