"""The IPRICING_* environment variables."""

import math
import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar
from urllib.parse import urlsplit

import platformdirs

from ipricing.analysis.registry import ROUTES
from ipricing.errors import UsageError

_Number = TypeVar("_Number", int, float)


@dataclass(frozen=True, kw_only=True)
class Settings:
    home: Path
    database_url: str | None = field(default=None, repr=False)
    broker_url: str | None = field(default=None, repr=False)
    api_token: str | None = field(default=None, repr=False)
    public_url: str | None = None
    webhook_url: str | None = field(default=None, repr=False)
    webhook_secret: str | None = field(default=None, repr=False)
    webhook_events: str = ""
    models: Path | None = None
    questions: Path | None = None
    config: Path | None = None
    aliases: str = ""
    solver: str = "gecode"
    solver_memory: int = 1024
    route: str = "auto"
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
            public_url=_web_address("PUBLIC_URL"),
            webhook_url=_web_address("WEBHOOK_URL"),
            webhook_secret=_text("WEBHOOK_SECRET"),
            webhook_events=_text("WEBHOOK_EVENTS") or "",
            models=_path("MODELS"),
            questions=_path("QUESTIONS"),
            config=_path("CONFIG"),
            aliases=_text("ALIASES") or cls.aliases,
            solver=_text("SOLVER") or cls.solver,
            solver_memory=_positive("SOLVER_MEMORY", int, cls.solver_memory, most=2**20),
            route=_one_of("ROUTE", ROUTES),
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


def _web_address(name: str) -> str | None:
    text = _text(name)
    with suppress(ValueError):
        parts = urlsplit(text or "")
        if not text or (parts.scheme in ("http", "https") and parts.hostname and parts.port != 0):
            return text
    # The value is not repeated, since it may hold a secret.
    raise UsageError(f"IPRICING_{name} must look like https://host/path.")


def _one_of(name: str, choices: tuple[str, ...]) -> str:
    """The first is the default."""
    text = _text(name) or choices[0]
    if text not in choices:
        raise UsageError(f"IPRICING_{name} must be {' or '.join(choices)}, not `{text}`.")
    return text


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
