"""Prints a trend, and its tests of growth."""

from collections.abc import Sequence

from ipricing.analysis.captions import fit_caveat
from ipricing.cli.common import markup, note
from ipricing.cli.printing.formats import Row, cell, headings, print_rows, print_table, say
from ipricing.pricing.phrases import counted

_MOST_OUTLIERS = 6
_FEW_SAAS = 5


def print_years(years: Sequence[Row]) -> None:
    keys = (*_currency(years), "year", "n", "mean", "median", "q1", "q3", "min", "max", "outliers")
    named = [{**year, "outliers": _some([o["saas"] for o in year["outliers"]])} for year in years]
    print_rows(named, "table", headings(*keys), "No stored version has a value for that.")


def print_growth(tests: Sequence[Row], *, alone: bool) -> None:
    """In words, or in a table when that is all there is for a paper."""
    if alone and not tests:
        note("A test of growth needs values in two years.")
    elif alone and markup():
        rows = [_for_a_paper(test) for test in tests]
        print_table(rows, {heading: heading for heading in rows[0]})
    else:
        for test in tests:
            _say_growth(test)


def _say_growth(test: Row) -> None:
    unit = f" in {test['currency']}" if test["currency"] else ""
    means = (
        f"{test['first_year']} to {test['last_year']}{unit}"
        f": mean {cell(test['first_mean'])} to {cell(test['last_mean'])}"
    )
    if min(test["first_n"], test["last_n"]) < _FEW_SAAS and test["wilcoxon_w"] is None:
        means += f", of only {test['first_n']} and {test['last_n']} SaaS"
    unpaired = f"Mann-Whitney U {_outcome(test, 'u')}."
    if test["wilcoxon_w"] is None:
        say(f"{means}; {unpaired}")
    else:
        moved = (
            f"of {counted(test['first_n'], 'pair')}, {test['rose']} rose and {test['fell']} fell"
        )
        wilcoxon = _outcome(test, "wilcoxon_w", "wilcoxon_")
        say(f"{means}; {moved}; Wilcoxon signed-rank W {wilcoxon}.")
        say(f"Ignoring the pairing: {unpaired}")
    if test["better_fit"]:
        say(
            f"Better fit to the yearly means: {_fit(test)}; R2 {test['linear_r2']:.3f} as linear "
            f"and {test['exponential_r2']:.3f} as exponential. {fit_caveat(test) or ''}".rstrip()
        )


def _outcome(test: Row, statistic: str, prefix: str = "") -> str:
    exact = " (exact)" if test[f"{prefix}p_method"] == "exact" else ""
    return (
        f"{test[statistic]:.12g}, p {_p(test[f'{prefix}p_value'])}{exact}; "
        f"rank-biserial effect {test[f'{prefix}effect_size']:+.2f}"
    )


def _for_a_paper(test: Row) -> Row:
    is_paired = test["wilcoxon_w"] is not None
    paired = {"W": f"{test['wilcoxon_w'] or 0:.12g}", "Wilcoxon p": _p(test["wilcoxon_p_value"])}
    return {
        **{name: test[name] for name in ("metric", *_currency([test]))},
        **{
            heading: f"{cell(test[f'first_{name}'])} to {cell(test[f'last_{name}'])}"
            for heading, name in (("years", "year"), ("n", "n"), ("mean", "mean"))
        },
        **(paired | {"paired effect": test["wilcoxon_effect_size"]} if is_paired else {}),
        "U": f"{test['u']:.12g}",
        "Mann-Whitney p": _p(test["p_value"]),
        "effect": test["effect_size"],
        "better fit": _fit(test),
    }


def _p(p_value: float | None) -> str:
    return "-" if p_value is None else f"{p_value:.3g}"


def _fit(test: Row) -> str | None:
    if not test["better_fit"]:
        return None
    return f"{test['better_fit']}{'' if test['fit_is_clear'] else ', narrowly'}"


def _currency(rows: Sequence[Row]) -> list[str]:
    return ["currency"] if any(row["currency"] for row in rows) else []


def _some(names: list[str]) -> list[str]:
    others = len(names) - _MOST_OUTLIERS
    return [*names[-_MOST_OUTLIERS:], f"and {others} more"] if others > 0 else names
