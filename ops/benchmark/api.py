"""The product's HTTP API, on loopback."""

import socket
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from http import HTTPStatus
from http.client import HTTPConnection
from typing import Any
from urllib.parse import urlencode

from ops.benchmark.product import Argument, Outcome, Product
from ops.benchmark.report import BenchmarkError

_HOST = "127.0.0.1"


class Api:
    """One client on one kept-alive connection."""

    def __init__(self, port: int) -> None:
        self.port = port
        self._connection = HTTPConnection(_HOST, port, timeout=120)

    def send(self, path: str, body: bytes | None = None) -> Outcome:
        """A POST if it has a body. Timed from the request to the last byte of its answer."""
        headers = {"Content-Type": "application/json"} if body and body[:1] == b"{" else {}
        started = time.perf_counter()
        self._connection.request("GET" if body is None else "POST", path, body, headers)
        response = self._connection.getresponse()
        answer = response.read()
        seconds = time.perf_counter() - started
        if response.status == HTTPStatus.SERVICE_UNAVAILABLE and "Retry-After" not in response.msg:
            raise BenchmarkError(f"{path} answered 503 without Retry-After: {answer[:300]!r}")
        return Outcome(seconds, response.status, answer.decode())

    def get(self, route: str, *, may_be_missing: bool = False, **query: object) -> Outcome:
        path = f"/api/v1/{route}?{urlencode(query)}"
        outcome = self.send(path)
        missing = may_be_missing and outcome.status == HTTPStatus.NOT_FOUND
        if outcome.status != HTTPStatus.OK and not missing:
            raise BenchmarkError(f"GET {path} answered {outcome.status}: {outcome.output[:300]}")
        return outcome

    def items(self, route: str, **query: object) -> list[dict[str, Any]]:
        """A list's first page, which is empty if what it belongs to is not stored yet."""
        outcome = self.get(route, may_be_missing=True, **query)
        return list(outcome.json["items"]) if outcome.status == HTTPStatus.OK else []

    def status(self) -> dict[str, Any] | None:
        """None until the server listens."""
        try:
            return dict(self.get("status").json)
        except ConnectionError:
            return None
        finally:
            # A pause may follow, in which the server would close the connection under us.
            self.close()

    def close(self) -> None:
        self._connection.close()


@contextmanager
def serving(product: Product, *arguments: Argument, workers: int = 0) -> Iterator[Api]:
    """Runs `serve` or `up`, and yields once it answers and has that many workers."""
    with socket.create_server((_HOST, 0)) as probe:
        port = probe.getsockname()[1]
    api = Api(port)

    def ready() -> bool:
        status = api.status()
        return status is not None and status["workers"] >= workers

    with product.started(*arguments, "--host", _HOST, "--port", port, ready=ready), closing(api):
        yield api
