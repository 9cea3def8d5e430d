"""A row's figures in words, and what must be said beside them so that they do not mislead."""

from collections.abc import Mapping
from typing import Any

from ipricing.pricing.phrases import cost_text

LIKE_FOR_LIKE = (
    "The index is the cost of keeping all that each paid plan gave, so it also rises when a "
    "feature moves to a dearer plan."
)


def cost_range(row: Mapping[str, Any]) -> str | None:
    """Of a metrics row, in words: with its currency and units, and what it leaves out."""
    if row["min_cost"] is None or row["max_cost"] is None:
        return "on request" if row["configurations"] and not row["priced_configurations"] else None
    units = dict.fromkeys(filter(None, (row["min_cost_unit"], row["max_cost_unit"])))
    ends = " to ".join(dict.fromkeys((row["min_cost"], row["max_cost"])))
    unit = "mixed units" if row["mixed_units"] else " to ".join(units)
    more = ", or on request" if row["priced_configurations"] != row["configurations"] else ""
    return f"{ends} {row['currency']}{f' ({unit})' if unit else ''}{more}"


def entry_text(row: Mapping[str, Any]) -> str | None:
    """Alone, 0.07 for a free plan with one GB of storage would pass for the price of a plan."""
    if row["entry_price"] is None:
        return None
    bought = row["entry_subscription"] or ""
    return cost_text(row["entry_price"], row["currency"], bought if " + " in bought else None)


def step_caveat(row: Mapping[str, Any]) -> str | None:
    """Why the change in the costs of an evolution's row is not simply a change in prices."""
    if row["currency_changed"]:
        return "The currency changed, so the costs are not compared."
    if row["newly_on_request"]:
        names = ", ".join(row["newly_on_request"])
        fell = (
            ", so its fall may be no price cut" if (row["max_cost_change"] or "")[:1] == "-" else ""
        )
        return f"The top cost now leaves out {names}, on request{fell}."
    if row["on_request_changed"]:
        return (
            "A price that was on request is now listed or gone, so the top costs may not compare."
        )
    return "What the costs are per changed." if row["unit_changed"] else None


def index_caveat(row: Mapping[str, Any]) -> str | None:
    """Why an evolution's row has no price index, or why its step is not all a change of prices."""
    ratio, net = row["index_ratio"], row["net_index_ratio"]
    if ratio and net != ratio:
        change = "none can be told" if net is None else f"x{net:.2f} is a change of prices"
        return (
            f"Some plans' needs could be met for less before this step too. Of its x{ratio:.2f} in "
            f"the index, {change}: see `net_price_index`."
        )
    if row["price_index"] is not None or row["previous_date"] is None:
        return None
    is_known = row["index_plans"] == 0
    why = "No paid plan can be compared" if is_known else "This step is unknown, or still to come"
    return f"{why}, so the price index breaks here. Any later values start from 100 on this date."


def share_text(share: float | None) -> str | None:
    """Never rounded to all or to none."""
    if share is None:
        return None
    return "<1%" if 0 < share < 0.01 else ">99%" if 0.99 < share < 1 else f"{share:.0%}"


def fit_caveat(growth: Mapping[str, Any]) -> str | None:
    """The better of two poor fits says nothing of the shape of growth."""
    is_poor = growth["better_fit"] and max(growth["linear_r2"], growth["exponential_r2"]) < 0.5
    return "Neither fits well." if is_poor else None
