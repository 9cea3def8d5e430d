"""Gives each session the settings that the store relies on, whatever the server's defaults.

They are set by a query, since PgBouncer refuses them as start-up options.
"""

import json
from typing import Any

import psycopg

# Each end notices within a minute that the other's machine has gone, and the locks go with it.
KEEPALIVES = {"keepalives_idle": 30, "keepalives_interval": 10, "keepalives_count": 3}
# Keepalives are not sent while data waits to be acknowledged. This covers that, in milliseconds.
UNACKNOWLEDGED = {"tcp_user_timeout": 60_000}

_REQUIRED = {
    # A transaction that has waited for a lock must see what the lock's last holder wrote.
    "default_transaction_isolation": "read committed",
    # A worker's session, which holds the lock on its batch, idles during a solve.
    "idle_session_timeout": 0,
    # The driver reads no other styles.
    "datestyle": "ISO",
    "intervalstyle": "postgres",
    "extra_float_digits": 1,
    "standard_conforming_strings": "on",
}
# These give way to the `options` of the URL, and to PGOPTIONS.
_PREFERRED = {
    # Compiling a query takes longer than running any of ours.
    "jit": "off",
    # A first load, a migration or the wait for the queue's lock may each take long.
    "statement_timeout": 0,
    "lock_timeout": 0,
    "transaction_timeout": 0,
    "idle_in_transaction_session_timeout": 0,
    **{f"tcp_{name}": value for name, value in KEEPALIVES.items()},
    **UNACKNOWLEDGED,
}

# The join passes over what an older server lacks. The schema of the views is taken out of the
# search path, since some of them are named like tables.
_SET_UP = """
    SELECT set_config(name, wanted.value, false)
    FROM pg_settings JOIN jsonb_each_text(%(wanted)s::jsonb) AS wanted ON wanted.key = lower(name)
    WHERE source <> 'client' OR wanted.key = ANY(%(required)s)
    UNION ALL
    SELECT set_config('search_path', coalesce(string_agg(entry, ','), 'public'), false)
    FROM unnest(string_to_array(current_setting('search_path'), ',')) AS entry
    WHERE replace(btrim(entry, ' "'), '$user', current_user) <> 'analytics'
"""


def set_up_session(connection: psycopg.Connection[Any], _record: object) -> None:
    connection.autocommit = True
    wanted = json.dumps(_PREFERRED | _REQUIRED)
    connection.execute(_SET_UP, {"wanted": wanted, "required": list(_REQUIRED)})
    connection.autocommit = False
