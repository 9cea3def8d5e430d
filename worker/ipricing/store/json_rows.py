"""Runs a query for rows in the JSON form that commands and routes give."""

import datetime
from decimal import Decimal

from sqlalchemy import Connection

from ipricing.pricing.values import money_text
from ipricing.store.database import Row, rows


def json_rows(connection: Connection, sql: str, **parameters: object) -> list[Row]:
    """Counts become integers, money decimal strings, and dates ISO 8601."""
    found = rows(connection, sql, **parameters)
    for row in found:
        for name, value in row.items():
            if isinstance(value, Decimal):
                row[name] = money_text(value) if "cost" in name else int(value)
            elif isinstance(value, datetime.date):
                row[name] = value.isoformat()
    return found
