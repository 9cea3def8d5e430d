"""Serves the web application on one address."""

import ipaddress
import socket
import sys
import threading

import structlog
import uvicorn

from ipricing.errors import UnavailableError, UsageError
from ipricing.pipeline.services import Services
from ipricing.store.database import CONNECTION_ERRORS
from ipricing.web.app import create_app
from ipricing.web.load.connections import ImpatientProtocol

_GRACE_SECONDS = 3
_log = structlog.get_logger()


class WebServer:
    def __init__(self, services: Services, host: str, port: int) -> None:
        """Binds at once, so that a port in use is reported before anything else starts."""
        try:
            family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
            self._socket = socket.create_server(address[:2], family=family)
        except (OSError, UnicodeError) as error:
            cause = str(getattr(error, "strerror", error)).partition(" (")[0]
            raise UsageError(
                f"Cannot listen on {host}:{port} ({cause}): choose another --port or --host."
            ) from error
        # Otherwise the body of each answer waits about 40 ms for the headers to be acknowledged.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        bound, port = self._socket.getsockname()[:2]
        self.url = f"http://{f'[{bound}]' if ':' in bound else bound}:{port}"
        app = create_app(services, on_loopback=ipaddress.ip_address(bound).is_loopback)
        config = uvicorn.Config(
            app,
            http=ImpatientProtocol,
            log_config=None,
            access_log=False,
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )
        self._services, self._server = services, uvicorn.Server(config)
        self._lanes = app.state.lanes

    def run(self, stop: threading.Event) -> None:
        try:
            self._services.check()
        except (UnavailableError, *CONNECTION_ERRORS) as error:
            # Answering 503 until the database is back serves a deployment better than exiting.
            _log.warning("not ready", error=str(getattr(error, "orig", error)))
        # Each query gives up the interpreter's lock, and would wait 5 ms to have it back.
        sys.setswitchinterval(0.001)
        # Off the main thread, uvicorn leaves the signals to the command.
        serving = threading.Thread(target=self._server.run, args=([self._socket],))
        serving.start()
        _log.info("serving", url=self.url)
        while serving.is_alive() and not stop.wait(0.5):
            pass
        self._server.should_exit = True
        # Long work ends with an answer, before uvicorn gives up on its request.
        serving.join(_GRACE_SECONDS - 1)
        self._lanes.close()
        serving.join()
