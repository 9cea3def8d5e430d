"""The embedded Valkey."""

import signal
import subprocess

from ipricing.embedded.binaries import valkey_program
from ipricing.embedded.locks import LockFile
from ipricing.embedded.server import Server


class Valkey(Server):
    name = "valkey"
    title = "Valkey"
    socket_name = "valkey.sock"
    stop_signal = signal.SIGTERM
    greeting = b"PING\r\n"
    welcome = b"+PONG"

    @property
    def url(self) -> str:
        return f"unix://{self.socket}"

    def start(self, running: LockFile) -> subprocess.Popen[bytes]:
        settings = {
            "port": "0",
            "unixsocket": str(self.socket),
            "unixsocketperm": "700",
            # Messages are only wake-ups, which can be sent again from PostgreSQL.
            "save": "",
            "appendonly": "no",
            "maxmemory": "200mb",
            # A signal is acted on at the next tick, so this sets how long a stop takes.
            "hz": "50",
        }
        options = [word for name, value in settings.items() for word in (f"--{name}", value)]
        return self.spawn([valkey_program(), *options], self.folder, running)
