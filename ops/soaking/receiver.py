"""A webhook receiver on loopback, which checks signatures and can be made to misbehave."""

import threading
from collections.abc import Callable
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any, Self

from standardwebhooks import Webhook

SECRET = "whsec_c29hay10ZXN0LW9ubHktbm90LWEtc2VjcmV0"


class Receiver(ThreadingHTTPServer):
    daemon_threads = True

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/hooks/private-path"
        #: The status to answer with. It is called for each request, and may keep it waiting.
        self.answer: Callable[[], int] = lambda: 204
        #: The id and the body of each request, and the bodies of those that were accepted.
        self.requests: list[tuple[str, Any]] = []
        self.accepted: list[Any] = []

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()

    @property
    def events(self) -> list[Any]:
        """Those accepted, in the order of their first arrival and out of their digests."""
        unpacked = (m["data"]["events"] if m["type"] == "digest" else [m] for m in self.accepted)
        return list({event["id"]: event for events in unpacked for event in events}.values())


class _Handler(BaseHTTPRequestHandler):
    server: Receiver

    def do_POST(self) -> None:
        length = int(self.headers["Content-Length"])
        body = self.rfile.read(length)
        if len(body) < length:  # Its sender was killed.
            return
        message = Webhook(SECRET).verify(body, dict(self.headers))
        self.server.requests.append((self.headers["webhook-id"], message))
        status = self.server.answer()
        if status < 300:
            self.server.accepted.append(message)
        with suppress(OSError):
            self.send_response(status)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

    def log_message(self, *_: Any) -> None:
        pass
