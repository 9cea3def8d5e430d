"""Each source's `ipricing.yml`, kept here so that every role goes by the same one."""

from sqlalchemy import Connection

from ipricing.store.database import Row, as_json, rows
from ipricing.store.events.log import Event, record


def stored_configs(connection: Connection) -> dict[str, Row]:
    found = rows(connection, "SELECT source, config FROM configs ORDER BY source")
    return {row["source"]: row["config"] for row in found}


def save_config(connection: Connection, source: str, config: Row, error: str | None) -> bool:
    """Whether that is news. With an error, `config` is the last good one."""
    is_news = rows(
        connection,
        """
        INSERT INTO configs VALUES (:source, CAST(:config AS jsonb), :error)
        ON CONFLICT (source) DO UPDATE SET config = excluded.config, error = excluded.error
        WHERE configs IS DISTINCT FROM excluded RETURNING source
        """,
        source=source,
        config=as_json(config),
        error=error,
    )
    if is_news and error:
        summary = f"The configuration of {source} was not updated. {error}"
        record(
            connection, [Event("file.rejected", summary, data={"source": source, "error": error})]
        )
    return bool(is_news)
