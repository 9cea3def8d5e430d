"""What changed between two pricings, and how the configuration space moved."""

from typing import Any

from ipricing.pricing.diff import diff_pricings
from ipricing.pricing.model import Pricing

# A float holds ratios up to about 1e308. analytics.growth has the same bound.
_LARGEST_RATIO = 10**300


def compare(
    before: Pricing, after: Pricing, size_before: int | None, size_after: int | None
) -> dict[str, Any]:
    change = growth = None
    if size_before is not None and size_after is not None:
        change = size_after - size_before
        low, high = sorted((size_before, size_after))
        if size_before and (not size_after or high <= low * _LARGEST_RATIO):
            growth = size_after / size_before
    return {
        "before": {"name": before.name, "date": before.date.isoformat()},
        "after": {"name": after.name, "date": after.date.isoformat()},
        "configurations": {
            "before": size_before,
            "after": size_after,
            "change": change,
            "growth": growth,
        },
        "changes": diff_pricings(before, after),
    }
