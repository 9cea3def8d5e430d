"""How far the webhook has been told, and whose turn it is to tell it more."""

from collections.abc import Collection
from dataclasses import dataclass

from sqlalchemy import Connection

from ipricing.store.database import Row, execute, rows, scalar
from ipricing.store.json_rows import json_rows

# Past so many messages in a minute, events go out in digests, with a pause to fill each.
MOST_IN_A_MINUTE = 30
_MOST_IN_A_DIGEST = 1000
_DIGEST_PAUSE = 5
# Longer than a request may take. A sender that dies is replaced after this.
_LEASE = 20
_LONGEST_DELAY = 300

# A time further off than any that we set means that the clock has been put back.
_IS_TIME = f"(not_before <= now() OR not_before > now() + interval '{_LONGEST_DELAY + 1} s')"
_IS_BEHIND = "delivered_until < (SELECT max(id) FROM events)"
_SAME_MINUTE = "minute_began BETWEEN now() - interval '1 minute' AND now()"


@dataclass(frozen=True)
class Message:
    events: list[Row]
    #: The last event that it accounts for, wanted or not.
    until: int


def register(connection: Connection, receiver: str) -> None:
    """A store's first receiver is told the last hour, which covers roles that started before it."""
    execute(
        connection,
        """
        INSERT INTO webhook (receiver, delivered_until)
        SELECT :receiver, coalesce(max(id), 0) FROM events WHERE at < now() - interval '1 hour'
        ON CONFLICT (is_only) DO UPDATE SET receiver = :receiver, failures = 0, not_before = now(),
            delivered_until = greatest(
                webhook.delivered_until,
                CASE WHEN webhook.receiver = '' THEN excluded.delivered_until END
            )
        WHERE webhook.receiver <> :receiver
        """,
        receiver=receiver,
    )


def forget(connection: Connection) -> bool:
    """Its place in the events stays, so that nothing is told twice if it comes back."""
    sql = """
        UPDATE webhook SET receiver = '', message_until = NULL, failures = 0, error = NULL,
            not_before = now(), delivered_until = (SELECT coalesce(max(id), 0) FROM events)
        WHERE receiver <> ''
    """
    return bool(execute(connection, sql))


def is_due(connection: Connection) -> bool:
    """Also before the first receiver is registered."""
    waits = f"SELECT FROM webhook WHERE NOT coalesce({_IS_TIME} AND {_IS_BEHIND}, false)"
    return not scalar(connection, f"SELECT EXISTS ({waits})")


def is_sending(connection: Connection) -> bool:
    """Whether events are on their way to a receiver that has not failed."""
    return bool(scalar(connection, f"SELECT {_IS_BEHIND} AND failures = 0 FROM webhook"))


def claim(connection: Connection, types: Collection[str], *, at_once: bool) -> Message | None:
    """The next message, the same again after a failure. `at_once` skips a digest's pause."""
    is_pausing = "failures = 0 AND message_until IS NULL"
    found = rows(
        connection,
        f"""
        SELECT delivered_until, message_until, (SELECT max(id) FROM events) AS newest,
               CASE WHEN {_SAME_MINUTE} THEN sent_this_minute ELSE 0 END AS sent
        FROM webhook WHERE ({_IS_TIME} OR (:at_once AND {is_pausing})) AND {_IS_BEHIND}
        FOR UPDATE SKIP LOCKED
        """,
        at_once=at_once,
    )
    if not found:
        return None
    (state,) = found
    until = state["message_until"] or state["newest"]
    events = json_rows(
        connection,
        f"""
        SELECT * FROM analytics.events WHERE id > :after AND id <= :until AND type = ANY(:types)
        ORDER BY id LIMIT {_MOST_IN_A_DIGEST}
        """,
        after=state["delivered_until"],
        until=until,
        types=list(types),
    )
    if not state["message_until"] and state["sent"] + len(events) <= MOST_IN_A_MINUTE:
        del events[1:]
    until = events[-1]["id"] if events else until
    execute(
        connection,
        f"UPDATE webhook SET message_until = :until, not_before = now() + interval '{_LEASE} s'",
        until=until,
    )
    return Message(list(events), until)


def record_delivery(connection: Connection, message: Message) -> None:
    size = len(message.events)
    execute(
        connection,
        f"""
        UPDATE webhook
        SET delivered_until = :until, message_until = NULL, failures = 0, error = NULL,
            sent_this_minute = CASE WHEN {_SAME_MINUTE} THEN sent_this_minute ELSE 0 END + :sent,
            minute_began = CASE WHEN {_SAME_MINUTE} THEN minute_began ELSE now() END,
            not_before = now() + make_interval(secs => CASE
                WHEN :is_full THEN 0
                WHEN :sent > 1 OR ({_SAME_MINUTE} AND sent_this_minute >= {MOST_IN_A_MINUTE})
                THEN {_DIGEST_PAUSE} ELSE 0 END)
        WHERE message_until = :until
        """,
        until=message.until,
        sent=min(size, 2),
        is_full=size == _MOST_IN_A_DIGEST,
    )


def record_failure(connection: Connection, message: Message, error: str) -> None:
    execute(
        connection,
        f"""
        UPDATE webhook SET failures = failures + 1, error = :error,
            not_before = now() + least(2 ^ least(failures, 20), {_LONGEST_DELAY}) * interval '1 s'
        WHERE message_until = :until
        """,
        until=message.until,
        error=error,
    )
