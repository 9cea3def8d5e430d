"""The store at a glance. SQL sorts and pages it, since there may be thousands of SaaS."""

from typing import Literal

from sqlalchemy import Connection

from ipricing.store.database import Row, column, rows
from ipricing.store.json_rows import json_rows
from ipricing.store.reports.views import Page

SaasOrder = Literal[
    "name",
    "versions",
    "last_date",
    "features",
    "plans",
    "add_ons",
    "configurations",
    "growth",
    "price",
]

# Over a few days, any change at all would make the highest yearly rate.
SHORTEST_GROWTH_DAYS = 180

_ORDER_BY = {
    "name": "lower(name)",
    # The view's own ratio is a float, and null past that range.
    "growth": "CASE WHEN versions > 1 THEN configurations / nullif(first_configurations, 0) END",
    # Amounts in different currencies do not compare.
    "price": "min_cost IS NULL, currency, min_cost",
}


def totals(connection: Connection) -> Row:
    return rows(
        connection,
        """
        SELECT count(DISTINCT saas) AS saas, count(*) AS versions,
               count(*) FILTER (WHERE NOT valid) AS invalid,
               count(*) FILTER (WHERE priced_configurations < configurations) AS on_request,
               count(*) FILTER (WHERE status = 'pending') AS pending,
               count(*) FILTER (WHERE status IN ('timeout', 'failed')) AS failed
        FROM analytics.version_metrics
        """,
    )[0]


def years(connection: Connection) -> list[int]:
    return column(
        connection,
        """
        SELECT DISTINCT CAST(date_part('year', date) AS int) FROM versions
        WHERE retired_at IS NULL ORDER BY 1
        """,
    )


def sorted_saas(
    connection: Connection, page: Page, *, search: str, order: SaasOrder, descending: bool
) -> list[Row]:
    """Each row also has `matches`, the number of rows on all pages."""
    return json_rows(
        connection,
        f"""
        SELECT *, count(*) OVER () AS matches FROM analytics.saas
        WHERE strpos(lower(saas || ' ' || name), lower(:search)) > 0
        ORDER BY {_ORDER_BY.get(order, order)} {"DESC" if descending else "ASC"} NULLS LAST, saas
        LIMIT :limit OFFSET :offset
        """,
        search=search,
        **vars(page),
    )


def fastest_growers(connection: Connection, most: int) -> list[Row]:
    """By `pace`: the powers of ten that the configuration space gained in an average year."""
    return json_rows(
        connection,
        """
        SELECT *, CAST(log(configurations / first_configurations) AS float8)
                  * 365.25 / (last_date - first_date) AS pace
        FROM analytics.saas
        WHERE last_date - first_date >= :days
          AND first_configurations > 0 AND configurations > first_configurations
        ORDER BY pace DESC, saas LIMIT :most
        """,
        days=SHORTEST_GROWTH_DAYS,
        most=most,
    )
