"""How an attempt at one question ended: with an answer, or with the reason for none."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from ipricing.errors import (
    BrokenReferenceError,
    DisagreementError,
    ModelError,
    SolverError,
    SolverTimeoutError,
    UnavailableError,
    UsageError,
)


class Status(StrEnum):
    OK = "ok"
    # The question names something that this pricing lacks, or the pricing itself does.
    NOT_APPLICABLE = "not_applicable"
    TIMEOUT = "timeout"
    FAILED = "failed"


@dataclass(frozen=True)
class Result:
    status: Status
    answer: dict[str, Any] | None = None
    error: str | None = None
    # None when the work stopped together with that of others.
    seconds: float | None = None
    # Whether another attempt could end otherwise.
    may_pass: bool = False
    is_disagreement: bool = False

    @property
    def went_wrong(self) -> bool:
        return self.status in (Status.TIMEOUT, Status.FAILED)

    def raise_failure(self) -> None:
        if self.status is Status.FAILED:
            recurring = DisagreementError if self.is_disagreement else ModelError
            raise (SolverError if self.may_pass else recurring)(self.error)

    @classmethod
    def of_error(cls, error: BaseException, seconds: float | None = None) -> "Result":
        message = str(error)
        match error:
            case ModelError():
                refuted = isinstance(error, DisagreementError)
                return cls(Status.FAILED, None, message, seconds, is_disagreement=refuted)
            case UsageError() | BrokenReferenceError():
                return cls(Status.NOT_APPLICABLE, None, message, seconds)
            case SolverTimeoutError():
                return cls(Status.TIMEOUT, None, message, seconds, may_pass=True)
            case SolverError() | UnavailableError():
                return cls(Status.FAILED, None, message, seconds, may_pass=True)
        message = f"{type(error).__name__}: {message}"
        return cls(Status.FAILED, None, message, seconds, isinstance(error, OSError | MemoryError))


def worst(statuses: Sequence[str]) -> Status:
    """A version's status. Figures that an unknown reference leaves null are no failure."""
    return next((s for s in (Status.FAILED, Status.TIMEOUT) if s in statuses), Status.OK)
