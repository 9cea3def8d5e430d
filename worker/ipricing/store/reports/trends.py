"""Yearly trends of one metric, and whether it grew from the first year to the last."""

from dataclasses import asdict, dataclass
from decimal import Decimal
from functools import cache
from itertools import chain, repeat

from sqlalchemy import Connection

from ipricing.errors import UsageError
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.values import EXACT, money_text
from ipricing.store.database import Row, column, rows
from ipricing.tabular import Rows

_STATISTICS = ("mean", "median", "q1", "q3", "min", "max", "lower_whisker", "upper_whisker")
_YEAR = ("metric", "currency", "year", "n", *_STATISTICS, "outliers")
_ENDS = [f"{end}_{name}" for end in ("first", "last") for name in ("year", "n", "mean", "median")]
_PAIRED = (
    *("rose", "fell"),
    *("wilcoxon_w", "wilcoxon_p_value", "wilcoxon_p_method", "wilcoxon_effect_size"),
)
_GROWTH = (
    *("metric", "currency", *_ENDS, "mean_growth", "u", "p_value", "effect_size", "p_method"),
    *_PAIRED,
    *("better_fit", "fit_is_clear", "linear_r2", "exponential_r2"),
)


@dataclass(frozen=True, kw_only=True)
class TrendQuery:
    metric: str = "configurations"
    first_year: int | None = None
    last_year: int | None = None
    # Only the SaaS that have a value in both the first year and the last.
    paired: bool = False
    currency: str | None = None

    def check(self, metrics: list[str]) -> None:
        if self.metric not in metrics:
            hint = did_you_mean(self.metric, metrics) or f": choose from {', '.join(metrics)}"
            raise UsageError(f"There is no metric `{self.metric}`{hint}.")
        if (self.first_year or 0) > (self.last_year or 9999):
            raise UsageError(f"The first year, {self.first_year}, is after the last.")


def metric_names(connection: Connection, *, only_costs: bool = False) -> list[str]:
    sql = "SELECT metric FROM analytics.metrics WHERE is_cost OR NOT :only_costs"
    return column(connection, sql, only_costs=only_costs)


def check_query(connection: Connection, query: TrendQuery) -> None:
    query.check(metric_names(connection))


@dataclass(frozen=True)
class Trend:
    # A row for each year, and for a cost each currency too.
    years: list[Row]
    # The values behind each of those rows.
    samples: list[list[Decimal]]
    # In a paired trend, each of those years' values by SaaS.
    by_saas: list[dict[str, Decimal]] | None = None

    @classmethod
    def of(cls, years: list[Row], by_saas: list[dict[str, Decimal]] | None) -> "Trend":
        """From rows as `analytics.trend` gives them."""
        for row in years:
            # Only costs come with a currency.
            show = cache(money_text if row["currency"] else plain_number)
            row.update({name: show(row[name]) for name in _STATISTICS})
            row["outliers"] = [
                {"saas": saas, "value": show(value)}
                for saas, value in zip(row["outliers"], row["outlier_values"], strict=True)
            ]
        shown = Rows(({name: row[name] for name in _YEAR} for row in years), _YEAR)
        return cls(shown, [row["sample"] for row in years], by_saas)

    def growth(self) -> list[Row]:
        """For each currency: the first year against the last, and a fit to all the years."""
        by_currency: dict[str | None, list[Row]] = {}
        for n, (year, sample) in enumerate(zip(self.years, self.samples, strict=True)):
            by_currency.setdefault(year["currency"], []).append(
                {**year, "sample": sample, "by_saas": self.by_saas and self.by_saas[n]}
            )
        return Rows((_growth(years) for years in by_currency.values() if len(years) > 1), _GROWTH)


def read_trend(connection: Connection, query: TrendQuery) -> Trend:
    check_query(connection, query)
    found = rows(
        connection,
        """
        WITH members AS MATERIALIZED (
            SELECT year AS of_year, currency AS of_currency,
                   array_agg(saas) AS names, array_agg(value) AS their_values
            FROM analytics.yearly_values WHERE :paired AND metric = :metric AND value IS NOT NULL
            GROUP BY year, currency
        )
        SELECT :metric AS metric, *
        FROM analytics.counted_trend(:metric, :first_year, :last_year, :paired)
        LEFT JOIN members ON of_year = year AND of_currency IS NOT DISTINCT FROM currency
        WHERE coalesce(upper(currency) = upper(:currency), true) ORDER BY currency, year
        """,
        **vars(query),
    )
    for row in found:
        row["sample"] = list(chain.from_iterable(map(repeat, row["amounts"], row["counts"])))
    members = (dict(zip(row["names"], row["their_values"], strict=True)) for row in found)
    return Trend.of(found, list(members) if query.paired else None)


def _growth(years: list[Row]) -> Row:
    from ipricing.analysis import significance

    first, last = years[0], years[-1]
    means = {year["year"]: sum(year["sample"], Decimal(0)) / year["n"] for year in years}
    before, after = means[first["year"]], means[last["year"]]
    test = significance.mann_whitney(first["sample"], last["sample"])
    found = {
        **first,
        **{f"first_{name}": value for name, value in first.items()},
        **{f"last_{name}": value for name, value in last.items()},
        "mean_growth": plain_number(Decimal(f"{after / before:.6g}")) if before else None,
        "u": test.statistic,
        **asdict(test),
        **(_paired(first["by_saas"], last["by_saas"]) if first["by_saas"] else {}),
        **asdict(significance.fit(means)),
    }
    return {name: found.get(name) for name in _GROWTH}


def _paired(before: dict[str, Decimal], after: dict[str, Decimal]) -> Row:
    from ipricing.analysis import significance

    changes = [EXACT.subtract(after[saas], before[saas]) for saas in before if saas in after]
    test = significance.wilcoxon(changes)
    return {
        "rose": sum(change > 0 for change in changes),
        "fell": sum(change < 0 for change in changes),
        "wilcoxon_w": test.statistic,
        **{f"wilcoxon_{name}": value for name, value in asdict(test).items()},
    }


def plain_number(number: Decimal) -> int | float:
    """Past 2 ** 53 a float would lose whole digits, so the fraction goes instead."""
    return int(number) if number == int(number) or abs(number) > 2**53 else float(number)
