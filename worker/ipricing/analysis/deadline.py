"""The time left for one answer."""

import time
from dataclasses import dataclass, field

from ipricing.errors import SolverTimeoutError


@dataclass(frozen=True)
class Deadline:
    seconds: float
    started: float = field(default_factory=time.monotonic)
    # The part of the seconds that may be used.
    share: float = 1

    @property
    def remaining(self) -> float:
        return self.started + self.seconds * self.share - time.monotonic()

    def halved(self) -> "Deadline":
        """For a first try that must leave time for a second, whose own time-out is the one told."""
        return Deadline(self.seconds, self.started, self.share / 2)

    def error(self) -> SolverTimeoutError:
        return SolverTimeoutError(f"Timed out: no exact answer within {self.seconds:g} s.")

    def check(self) -> None:
        if self.remaining <= 0:
            raise self.error()
