"""Lets a few requests work, lets a few more wait briefly, and refuses the rest at once."""

from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager

import anyio

from ipricing.errors import UnavailableError


class BusyError(UnavailableError):
    def __init__(self, cause: str) -> None:
        super().__init__(f"{cause}: try again shortly.")


class Places:
    """Bounds how many requests are in, and so the memory that they hold."""

    def __init__(self, number: int, cause: str) -> None:
        self._free, self.cause = number, cause

    @contextmanager
    def place(self) -> Iterator[None]:
        if not self._free:
            raise BusyError(self.cause)
        self._free -= 1
        try:
            yield
        finally:
            self._free += 1


class Turns(Places):
    """Of those that have a place, `at_once` work. The others wait in order, and in no thread."""

    def __init__(self, cause: str, *, at_once: int, places: int, wait_seconds: float) -> None:
        super().__init__(places, cause)
        self._turns, self._wait_seconds = anyio.Semaphore(at_once), wait_seconds

    @asynccontextmanager
    async def turn(self) -> AsyncIterator[None]:
        try:
            with anyio.fail_after(self._wait_seconds):
                await self._turns.acquire()
        except TimeoutError:
            raise BusyError(self.cause) from None
        try:
            yield
        finally:
            self._turns.release()
