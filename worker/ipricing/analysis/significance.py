"""Whether a metric grew, and in what shape. Values stay exact until they are ranks or shares."""

import math
import threading
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from importlib import import_module
from types import ModuleType
from typing import Literal

import numpy as np
from numpy.typing import NDArray

# SciPy is exact only without ties, and its permutation test lists or samples the permutations.
# Counting them by their sum of ranks is exact with ties too, and quick enough for a page.
_SMALL_SAMPLE = 20
_MOST_ADDITIONS = 10**8
_MOST_EXACT_PAIRS = 200
# The usual least difference in Akaike's criterion that tells two models apart.
_CLEAR_AIC = 2

_Floats = NDArray[np.float64]
_importing = threading.Lock()


@dataclass(frozen=True)
class RankTest:
    """Two-sided. Where no value differs from another, there is no p."""

    statistic: float
    p_value: float | None
    p_method: Literal["exact", "asymptotic"] | None
    # Rank-biserial, from -1 to 1.
    effect_size: float


@dataclass(frozen=True)
class Fit:
    better_fit: Literal["linear", "exponential"] | None = None
    fit_is_clear: bool | None = None
    linear_r2: float | None = None
    exponential_r2: float | None = None


def mann_whitney(before: Sequence[Decimal], after: Sequence[Decimal]) -> RankTest:
    """The statistic is the U of `after`."""
    ranks = _doubled_ranks([*before, *after])
    earlier, later = ranks[: len(before)], ranks[len(before) :]
    u = (sum(later) - len(later) * (len(later) + 1)) / 2
    effect = round(2 * u / (len(earlier) * len(later)) - 1, 4)
    ties, fewer = Counter(ranks), min(earlier, later, key=len)
    if len(ties) == 1:
        return RankTest(u, None, None, effect)
    size = len(fewer)
    additions = sum(min(tied, size) for tied in ties.values()) * size * size * 2 * len(ranks)
    if size < _SMALL_SAMPLE and additions <= _MOST_ADDITIONS:
        return RankTest(u, _two_sided(_draws_by_sum(ties, size), sum(fewer)), "exact", effect)
    is_exact = size <= 8 and len(ties) == len(ranks)  # SciPy's own rule.
    method: Literal["exact", "asymptotic"] = "exact" if is_exact else "asymptotic"
    test = _scipy("stats").mannwhitneyu(later, earlier, method=method)
    return RankTest(u, float(test.pvalue), method, effect)


def wilcoxon(changes: Sequence[Decimal]) -> RankTest:
    """The statistic is the sum of the ranks of the rises. A change of zero is dropped."""
    moved = [change for change in changes if change]
    if not moved:
        return RankTest(0.0, None, None, 0.0)
    ranks = _doubled_ranks([change.copy_abs() for change in moved])
    signed = [rank if change > 0 else -rank for rank, change in zip(ranks, moved, strict=True)]
    rises = sum(rank for rank in signed if rank > 0)
    effect = round(sum(signed) / sum(ranks), 4)
    if len(moved) > _MOST_EXACT_PAIRS:
        test = _scipy("stats").wilcoxon(signed, method="approx")
        return RankTest(rises / 2, float(test.pvalue), "asymptotic", effect)
    ways = np.zeros(sum(ranks) + 1)
    ways[0] = 1
    for rank in ranks:
        ways[rank:] += ways[:-rank].copy()
    return RankTest(rises / 2, _two_sided(ways, rises), "exact", effect)


def _scipy(part: str) -> ModuleType:
    """On first use, since `stats` takes a second. Its parts import each other, so one at a time."""
    with _importing:
        return import_module(f"scipy.{part}")


def _doubled_ranks(values: Sequence[Decimal]) -> list[int]:
    """Ties share the mean of their ranks, which is whole once it is doubled."""
    rank, below = {}, 0
    for value, tied in sorted(Counter(values).items()):
        rank[value] = 2 * below + tied + 1
        below += tied
    return [rank[value] for value in values]


def _draws_by_sum(ties: Mapping[int, int], size: int) -> _Floats:
    """In how many ways `size` of the ranks add up to each sum."""
    ways = np.zeros((size + 1, size * max(ties) + 1))
    ways[0, 0] = 1
    for rank, tied in ties.items():
        without = ways.copy()
        for taken in range(1, min(tied, size) + 1):
            shift = taken * rank
            ways[taken:, shift:] += float(math.comb(tied, taken)) * without[:-taken, :-shift]
    return np.asarray(ways[size])


def _two_sided(ways: _Floats, observed: int) -> float:
    """Twice the smaller tail, as in SciPy."""
    return min(1.0, float(2 * min(ways[: observed + 1].sum(), ways[observed:].sum()) / ways.sum()))


def fit(means: Mapping[int, Decimal]) -> Fit:
    """A line and an exponential through each year's mean.

    Both have two parameters and are fitted by least squares to the means themselves. A fit to their
    logarithms would have an R squared that cannot be set against the line's.
    """
    if len(means) < 3 or len(set(means.values())) == 1:
        return Fit()
    years = np.array(list(means), dtype=float) - min(means)
    largest = max(map(abs, means.values()))
    shares = np.array([float(mean / largest) for mean in means.values()])
    spread = float(((shares - shares.mean()) ** 2).sum())
    if not spread:
        return Fit()
    line = float(((np.polyval(np.polyfit(years, shares, 1), years) - shares) ** 2).sum())
    if min(means.values()) < 0:
        return Fit(linear_r2=round(1 - line / spread, 4))
    curve = _exponential_residue(years, shares)
    return Fit(
        "linear" if line <= curve else "exponential",
        max(line, curve) > min(line, curve) * math.exp(_CLEAR_AIC / len(means)),
        round(1 - line / spread, 4),
        round(1 - curve / spread, 4),
    )


def _exponential_residue(years: _Floats, shares: _Floats) -> float:
    def residuals(rate: _Floats) -> _Floats:
        exponents = rate * years / years.max()
        shape = np.exp(exponents - exponents.max())
        return np.asarray(shape * (shape @ shares) / (shape @ shape) - shares)

    # Means that fall and then rise have a best rate on each side of zero.
    starts = np.sinh(np.linspace(-5, 5, 41)).reshape(-1, 1)
    start = min(starts, key=lambda rate: float((residuals(rate) ** 2).sum()))
    return float(2 * _scipy("optimize").least_squares(residuals, start, gtol=1e-15).cost)
