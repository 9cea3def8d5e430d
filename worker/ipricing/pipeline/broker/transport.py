"""Kombu's Redis transport, connecting with the options that it is given.

Kombu reads URLs in its own way: it checks no certificate, drops `db`, splits at a `;` and fails
on most other options. It has no public setting that takes a connection's options whole.
"""

from typing import Any

from kombu.transport import redis


class _Channel(redis.Channel):
    # A message is not worth putting back, and Kombu dumps to a file those that it cannot.
    do_restore = False

    def _connparams(self, asynchronous: bool = False) -> dict[str, Any]:
        options = self.connection.client.transport_options["connection_options"]
        self.connection_class = options["connection_class"]
        # Kombu derives a class from that one, which tells its event loop of a lost connection.
        derived = super()._connparams(asynchronous)["connection_class"]  # type: ignore[no-untyped-call]
        defaults = {"db": 0, "health_check_interval": self.health_check_interval}
        return {**defaults, **options, "connection_class": derived}


class Transport(redis.Transport):
    Channel = _Channel
