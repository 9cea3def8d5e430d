"""Sends the events to IPRICING_WEBHOOK_URL: at least once, in order, and signed."""

import datetime
import fnmatch
import hashlib
import html
import json
import re
import threading
import time
import urllib.error
import urllib.request
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from http.client import HTTPException
from typing import Any
from urllib.parse import urlsplit

import structlog
from standardwebhooks import Webhook

from ipricing.analysis.deadline import Deadline
from ipricing.errors import UsageError
from ipricing.pipeline.services import Services
from ipricing.pricing.phrases import did_you_mean
from ipricing.settings import Settings
from ipricing.store.database import CONNECTION_ERRORS, Row
from ipricing.store.events import webhook as progress
from ipricing.store.events.log import TYPES

_SECONDS = 5
_SUMMARIES_IN_A_DIGEST = 5
_sending = threading.Lock()
_log = structlog.get_logger()


@dataclass(frozen=True)
class Receiver:
    url: str
    signer: Webhook | None
    types: tuple[str, ...]

    @classmethod
    def from_settings(cls, settings: Settings) -> "Receiver | None":
        """Raises UsageError, so that a role with a faulty setting stops at its start."""
        if not settings.webhook_url:
            return None
        if urlsplit(settings.webhook_url).username:
            raise UsageError("IPRICING_WEBHOOK_URL takes no password: use IPRICING_WEBHOOK_SECRET.")
        secret = settings.webhook_secret
        return cls(settings.webhook_url, _signer(secret) if secret else None, _types(settings))

    @property
    def name(self) -> str:
        """The path of a chat tool's address is its password, so this has only a digest of it."""
        return f"{urlsplit(self.url).netloc} ({hashlib.sha256(self.url.encode()).hexdigest()[:6]})"

    def send(self, events: list[Row]) -> str | None:
        """What went wrong, if anything did."""
        body = json.dumps(_body(events)).encode()
        now = datetime.datetime.now(datetime.UTC)
        # The same on each try, and different in another store.
        name = "msg_" + hashlib.sha256(body).hexdigest()[:32]
        headers = {"Content-Type": "application/json", "User-Agent": "ipricing"}
        headers |= {"webhook-id": name, "webhook-timestamp": str(int(now.timestamp()))}
        if self.signer:
            headers["webhook-signature"] = self.signer.sign(name, now, body)
        try:
            request = urllib.request.Request(self.url, body, headers)
            urllib.request.build_opener(_NoRedirects).open(request, timeout=_SECONDS).close()
        except urllib.error.HTTPError as error:
            error.close()
            return f"It answers {error.code}."
        except OSError as error:
            return f"It is out of reach: {getattr(error, 'reason', error)}."
        except (HTTPException, ValueError) as error:
            # Its message may quote the address.
            return f"The request failed: {type(error).__name__}."
        return None


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """A redirected POST would turn into a GET, and pass for delivered."""

    def redirect_request(self, *_: Any, **__: Any) -> None:
        return None


def deliver(services: Services, *, at_once: bool = False) -> None:
    """Until all is told, the receiver fails, or a digest needs time to fill."""
    receiver = Receiver.from_settings(services.settings)
    while receiver:
        with services.engine.begin() as connection:
            progress.register(connection, receiver.name)
            message = progress.claim(connection, receiver.types, at_once=at_once)
        if message is None:
            return
        error = receiver.send(message.events) if message.events else None
        with services.engine.begin() as connection:
            if error:
                progress.record_failure(connection, message, error)
                _log.warning("webhook failed", receiver=receiver.name, error=error)
                return
            progress.record_delivery(connection, message)


def flush(services: Services) -> None:
    """For a command that is about to end its worker. What cannot be sent waits for the next one."""
    deadline = Deadline(2 * _SECONDS)
    while deadline.remaining > 0:
        deliver(services, at_once=True)
        with services.engine.connect() as connection:
            if not progress.is_sending(connection):
                return
        time.sleep(0.05)


def deliver_beside_the_work(services: Services) -> None:
    """In a thread, so that a receiver which never answers holds up no job."""

    def run() -> None:
        try:
            with suppress(*CONNECTION_ERRORS):
                deliver(services)
        finally:
            _sending.release()

    if services.settings.webhook_url and _sending.acquire(blocking=False):
        threading.Thread(target=run, daemon=True).start()


def _body(events: list[Row]) -> Row:
    event = events[0] if len(events) == 1 else _digest(events)
    # Chat tools show `text`, and would take a name in angle brackets for a command.
    return {**event, "timestamp": event["at"], "text": html.escape(event["summary"], quote=False)}


def _digest(events: list[Row]) -> Row:
    tally = ", ".join(f"{n:,} {kind}" for kind, n in Counter(e["type"] for e in events).items())
    notable = [event["summary"] for event in events if event["type"] != "version.added"]
    return {
        **events[-1],
        "type": "digest",
        "saas": None,
        "date": None,
        "summary": "\n".join(
            [f"{len(events):,} events: {tally}.", *notable[:_SUMMARIES_IN_A_DIGEST]]
        ),
        "data": {"events": events},
    }


def _signer(secret: str) -> Webhook:
    try:
        if re.fullmatch(r"(whsec_)?[A-Za-z0-9+/]+=*", secret):
            return Webhook(secret)
    except ValueError:
        pass
    raise UsageError(
        "IPRICING_WEBHOOK_SECRET must be base64, with or without `whsec_` before it: "
        "make one with `openssl rand -base64 32`."
    )


def _types(settings: Settings) -> tuple[str, ...]:
    wanted: list[str] = []
    for pattern in settings.webhook_events.replace(",", " ").split():
        if not (matching := fnmatch.filter(TYPES, pattern)):
            hint = did_you_mean(pattern, TYPES)
            raise UsageError(f"IPRICING_WEBHOOK_EVENTS names `{pattern}`, which is no event{hint}.")
        wanted += matching
    return tuple(wanted) or TYPES
