"""The commands on a whole corpus through the years."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ipricing.cli.commands.caveats import stored_results
from ipricing.cli.common import note, options, rows_format, stored_key
from ipricing.cli.printing.formats import headings, print_rows
from ipricing.cli.printing.trends import print_growth, print_years
from ipricing.errors import UsageError

if TYPE_CHECKING:
    from sqlalchemy import Connection

    from ipricing.cli.printing.plots import Panel
    from ipricing.store.reports.trends import TrendQuery

_YEAR = click.IntRange(1, 9999)
_MOST_INCHES = 40
_trend_options = options(
    click.option("--from", "first_year", metavar="YEAR", type=_YEAR, help="The first year."),
    click.option("--to", "last_year", metavar="YEAR", type=_YEAR, help="The last year."),
    click.option(
        "--paired", is_flag=True, help="Only the SaaS present in the first and last year."
    ),
    click.option("--currency", metavar="CODE", help="For a cost: only this currency."),
)


@click.command()
@rows_format
def saas(form: str) -> None:
    """Print a row for each SaaS, as of its latest version."""
    with stored_results() as connection:
        from ipricing.store.reports import views

        rows = views.saas_summaries(connection)
    columns = headings(
        *("saas", "versions", "last_date", "features", "plans", "add_ons", "configurations"),
        last_date="latest",
        add_ons="add-ons",
    )
    print_rows(rows, form, columns, "No SaaS.")


@click.command()
@click.option("--metric", metavar="NAME", default="configurations", show_default=True)
@_trend_options
@click.option("--growth", "only_growth", is_flag=True, help="Only the tests of growth.")
@rows_format
def trends(form: str, only_growth: bool, **given: Any) -> None:
    """Print a metric's distribution in each year.

    A year takes each SaaS's last version dated in it. Costs have a row for each currency. The first
    year is tested against the last, and a line and an exponential are fitted to the yearly means.
    """
    with stored_results() as connection:
        from ipricing.store.reports.trends import TrendQuery, read_trend

        trend = read_trend(connection, TrendQuery(**given))
    if given["paired"] and not trend.years:
        note("No SaaS has a value in both the first year and the last: try --from or --to.")
    if form != "table":
        print_rows(trend.growth() if only_growth else trend.years, form, {})
        return
    if not only_growth:
        print_years(trend.years)
    print_growth(trend.growth(), alone=only_growth)
    for caveat in _caveats(given["metric"], given["paired"]) if trend.years else ():
        note(caveat)


def _caveats(metric: str, paired: bool) -> Iterator[str]:
    from ipricing.analysis.captions import LIKE_FOR_LIKE

    if metric in ("min_cost", "max_cost"):
        yield "These are list prices, whatever they are per. `entry_price` is a bill for one seat."
    if metric in ("price_index", "net_price_index") and not paired:
        yield "Each SaaS is 100 at its own first version, so compare years with --paired."
    if metric == "price_index":
        yield "`net_price_index` leaves out the savings that could be had before each step too."
    if metric in ("price_index", "net_price_index"):
        yield LIKE_FOR_LIKE


def _inches(_: click.Context, __: click.Parameter, text: str | None) -> tuple[float, ...] | None:
    if text is None:
        return None
    found = re.fullmatch(r"(\d+\.?\d*)x(\d+\.?\d*)", text)
    sides = tuple(map(float, found.groups())) if found else ()
    if not sides or not all(1 <= side <= _MOST_INCHES for side in sides):
        raise click.BadParameter(f"it must look like 3.5x2.5, each from 1 to {_MOST_INCHES}.")
    return sides


@click.command()
@click.argument("key", required=False)
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(dir_okay=False, path_type=Path),
    required=True,
    help="Its ending gives the kind: .svg, .pdf or .png.",
)
@click.option(
    "--metric",
    "metrics",
    metavar="NAME",
    multiple=True,
    default=["configurations"],
    show_default=True,
    help="Repeat it for more panels.",
)
@_trend_options
@click.option(
    "--scale", type=click.Choice(["linear", "log"]), help="Default: log for configurations."
)
@click.option("--size", metavar="WxH", callback=_inches, help="In inches, such as 3.5x2.5.")
def plot(
    key: str | None,
    output: Path,
    metrics: tuple[str, ...],
    scale: str | None,
    size: tuple[float, float] | None,
    **given: Any,
) -> None:
    """Draw a trend, or with KEY one SaaS's evolution, for a paper.

    A trend is a box plot for each year, with the line of means. Costs have a panel for each
    currency, and what is unknown is a gap. It needs the extra `research`.
    """
    from ipricing.cli.printing import plots
    from ipricing.store.reports.trends import TrendQuery

    plots.kind_of(output)
    if key and given["paired"]:
        raise UsageError(
            "--paired chooses among the SaaS of a trend, so it does not go with a KEY."
        )
    with stored_results() as connection:
        panels = [
            panel
            for metric in dict.fromkeys(metrics)
            for panel in _panels(connection, key, TrendQuery(metric=metric, **given))
        ]
    for doubt in plots.save(plots.figure(panels, scale=scale, inches=size), output):
        note(doubt)


def _panels(connection: "Connection", key: str | None, query: "TrendQuery") -> list["Panel"]:
    from ipricing.cli.printing import plots
    from ipricing.store.reports import trends, views

    if key is None:
        panels = plots.trend_panels(trends.read_trend(connection, query).years)
    else:
        trends.check_query(connection, query)
        years = range(query.first_year or 1, (query.last_year or 9999) + 1)
        versions = views.evolution(connection, stored_key(connection, key))
        panels = [
            panel
            for panel in plots.evolution_panels(
                [version for version in versions if int(version["date"][:4]) in years],
                query.metric,
                is_cost=query.metric in trends.metric_names(connection, only_costs=True),
            )
            if not (panel.currency and query.currency)
            or panel.currency.upper() == query.currency.upper()
        ]
    if not panels:
        raise UsageError(f"No stored version that was asked for has a value for `{query.metric}`.")
    return panels
