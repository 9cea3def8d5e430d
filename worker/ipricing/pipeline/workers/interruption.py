"""Lets a signal cut a solve short, but never the transactions before and after it."""

from collections.abc import Iterator
from contextlib import contextmanager


class Interrupted(KeyboardInterrupt):
    """The process was asked to stop. Its jobs go back, and it is not held against them.

    A KeyboardInterrupt, because asyncio swallows any other exception raised in a callback.
    """


class Interruption:
    """A request lasts, so that one which comes just before a solve is not missed."""

    def __init__(self) -> None:
        self.is_requested = False
        self._is_allowed = False

    def request(self) -> None:
        """For a signal handler, which runs in the main thread."""
        self.is_requested = True
        if self._is_allowed:
            self._is_allowed = False
            raise Interrupted

    @contextmanager
    def allowed(self) -> Iterator[None]:
        try:
            self._is_allowed = True
            if self.is_requested:
                raise Interrupted
            yield
        finally:
            self._is_allowed = False
