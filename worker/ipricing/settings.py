"""The IPRICING_* environment variables."""

import math
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import platformdirs

from ipricing.errors import UsageError

_Number = TypeVar("_Number", int, float)


@dataclass(frozen=True, kw_only=True)
class Settings:
    home: Path
    database_url: str | None = field(default=None, repr=False)
    broker_url: str | None = field(default=None, repr=False)
    api_token: str | None = field(default=None, repr=False)
    models: Path | None = None
    questions: Path | None = None
    aliases: str = ""
    solver: str = "gecode"
    timeout: float = 60.0
    max_attempts: int = 3
    concurrency: int = min(max(os.cpu_count() or 2, 2), 8)
    log_level: str | None = None

    @classmethod
    def from_environment(cls) -> "Settings":
        return cls(
            home=_path("HOME") or platformdirs.user_data_path("ipricing"),
            database_url=_text("DATABASE_URL"),
            broker_url=_text("BROKER_URL"),
            api_token=_text("API_TOKEN"),
            models=_path("MODELS"),
            questions=_path("QUESTIONS"),
            aliases=_text("ALIASES") or cls.aliases,
            solver=_text("SOLVER") or cls.solver,
            timeout=_positive("TIMEOUT", float, cls.timeout, most=86_400),
            max_attempts=_positive("MAX_ATTEMPTS", int, cls.max_attempts, most=100),
            concurrency=_positive("CONCURRENCY", int, cls.concurrency, most=256),
            log_level=_text("LOG_LEVEL"),
        )


def _text(name: str) -> str | None:
    return os.environ.get(f"IPRICING_{name}", "").strip() or None


def _path(name: str) -> Path | None:
    text = _text(name)
    return Path(text).expanduser().absolute() if text else None


def _positive(name: str, parse: Callable[[str], _Number], default: _Number, most: int) -> _Number:
    text = _text(name)
    if text is None:
        return default
    try:
        number = parse(text)
        if math.isfinite(number) and 0 < number <= most:
            return number
    except (ValueError, OverflowError):
        pass
    kind = "a whole number" if parse is int else "a number"
    raise UsageError(f"IPRICING_{name} must be {kind} above 0 and up to {most}, not `{text}`.")
