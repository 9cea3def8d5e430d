"""Stands between the product and a test's Redis, and has every message queued twice."""

import socket
import threading
from contextlib import contextmanager, suppress
from socketserver import StreamRequestHandler, ThreadingTCPServer

from tests.support.servers import HOST


@contextmanager
def doubling_relay(broker):
    """Yields the URL to use, and a list that gains each message that was doubled."""
    doubled = []

    class Relay(StreamRequestHandler):
        def handle(self):
            with suppress(OSError), socket.create_connection((HOST, broker.port)) as server:
                threading.Thread(target=self.answer, args=[server], daemon=True).start()
                for command in _commands(self.rfile):
                    if command[0] == b"LPUSH":
                        doubled.append(command[-1])
                        command.append(command[-1])
                    server.sendall(_encoded(command))
                server.shutdown(socket.SHUT_RDWR)

        def answer(self, server):
            with suppress(OSError):
                while data := server.recv(65536):
                    self.request.sendall(data)

    with ThreadingTCPServer((HOST, 0), Relay) as relay:
        relay.daemon_threads = True
        threading.Thread(target=relay.serve_forever, args=[0.05]).start()
        try:
            yield f"redis://{HOST}:{relay.server_address[1]}/0", doubled
        finally:
            relay.shutdown()


def _commands(stream):
    """Each is `*COUNT`, and then `$LENGTH` and the bytes for each word, a line apiece."""
    while count := stream.readline():
        yield [stream.read(int(stream.readline()[1:]) + 2)[:-2] for _ in range(int(count[1:]))]


def _encoded(command):
    words = b"".join(b"$%d\r\n%b\r\n" % (len(word), word) for word in command)
    return b"*%d\r\n%b" % (len(command), words)
