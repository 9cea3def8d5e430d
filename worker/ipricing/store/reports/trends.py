"""Yearly trends of one metric, and whether it grew from the first year to the last."""

from dataclasses import dataclass
from decimal import Decimal

from sqlalchemy import Connection

from ipricing.errors import UsageError
from ipricing.pricing.values import did_you_mean, money_text
from ipricing.store.database import Row, column, rows

_STATISTICS = ("mean", "median", "q1", "q3", "min", "max", "lower_whisker", "upper_whisker")


@dataclass(frozen=True, kw_only=True)
class TrendQuery:
    metric: str = "configurations"
    first_year: int | None = None
    last_year: int | None = None
    # Only the SaaS that have a value in both the first year and the last.
    paired: bool = False
    currency: str | None = None


def metric_names(connection: Connection, *, only_costs: bool = False) -> list[str]:
    sql = "SELECT metric FROM analytics.metrics WHERE is_cost OR NOT :only_costs"
    return column(connection, sql, only_costs=only_costs)


@dataclass(frozen=True)
class Trend:
    # A row for each year, and for a cost each currency too.
    years: list[Row]
    # The values behind each of those rows.
    samples: list[list[Decimal]]

    def growth(self) -> list[Row]:
        """Compares the first year with the last, for each currency."""
        by_currency: dict[str | None, list[Row]] = {}
        for year, sample in zip(self.years, self.samples, strict=True):
            by_currency.setdefault(year["currency"], []).append({**year, "sample": sample})
        return [_compared(years[0], years[-1]) for years in by_currency.values() if len(years) > 1]


def read_trend(connection: Connection, query: TrendQuery) -> Trend:
    names = metric_names(connection)
    if query.metric not in names:
        hint = did_you_mean(query.metric, names) or f": choose from {', '.join(names)}"
        raise UsageError(f"There is no metric `{query.metric}`{hint}.")
    if (query.first_year or 0) > (query.last_year or 9999):
        raise UsageError(f"The first year, {query.first_year}, is after the last.")
    found = rows(
        connection,
        """
        SELECT :metric AS metric, * FROM analytics.trend(:metric, :first_year, :last_year, :paired)
        WHERE coalesce(upper(currency) = upper(:currency), true) ORDER BY currency, year
        """,
        **vars(query),
    )
    for row in found:
        # Only costs come with a currency.
        show = money_text if row["currency"] else plain_number
        row.update({name: show(row[name]) for name in _STATISTICS})
        row["outliers"] = [
            {"saas": saas, "value": show(value)}
            for saas, value in zip(row["outliers"], row.pop("outlier_values"), strict=True)
        ]
    return Trend(found, [row.pop("sample") for row in found])


def _compared(first: Row, last: Row) -> Row:
    from scipy.stats import mannwhitneyu

    # The test looks only at order. Ranks keep that exact where a float would overflow.
    rank = {value: n for n, value in enumerate(sorted({*first["sample"], *last["sample"]}))}
    test = mannwhitneyu([rank[v] for v in last["sample"]], [rank[v] for v in first["sample"]])
    before, after = (sum(year["sample"], Decimal(0)) / year["n"] for year in (first, last))
    return {
        "metric": first["metric"],
        "currency": first["currency"],
        **{f"first_{name}": first[name] for name in ("year", "n", "mean", "median")},
        **{f"last_{name}": last[name] for name in ("year", "n", "mean", "median")},
        "mean_growth": plain_number(Decimal(f"{after / before:.6g}")) if before else None,
        "u": float(test.statistic),
        # With every value the same, the test has no answer.
        "p_value": float(test.pvalue) if len(rank) > 1 else None,
        "effect_size": round(2 * float(test.statistic) / (first["n"] * last["n"]) - 1, 4),
    }


def plain_number(number: Decimal) -> int | float:
    """Past 2 ** 53 a float would lose whole digits, so the fraction goes instead."""
    return int(number) if number == int(number) or abs(number) > 2**53 else float(number)
