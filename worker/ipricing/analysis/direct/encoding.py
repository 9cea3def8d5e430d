"""A whole pricing and a need, as the data that the direct models take."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from ipricing.analysis.solver.dzn import Table
from ipricing.analysis.terms.catalogue import Catalogue, members
from ipricing.analysis.terms.diagram import Choice
from ipricing.analysis.terms.need import (
    AnyOf,
    AtLeast,
    AtMostAddOns,
    HasAddOn,
    HasFeature,
    HasPlan,
    Need,
    feature_requirement,
)
from ipricing.analysis.terms.usage_limits import WholeLimit, whole_limit
from ipricing.errors import UsageError
from ipricing.pricing.metamodel import UsageLimit
from ipricing.pricing.values import number_text

# Gecode's integers end just above this.
_LARGEST_INTEGER = 2_000_000_000


class TooLargeForSolverError(UsageError):
    """An exact encoding would overflow the solver's integers."""


def numbered(add_ons: int) -> set[int]:
    """MiniZinc counts add-ons from 1."""
    return {add_on + 1 for add_on in members(add_ons)}


def rules_data(catalogue: Catalogue) -> dict[str, object]:
    """The data of pricing.mzn."""
    return {
        "n_plans": len(catalogue.plans),
        "n_add_ons": len(catalogue.add_ons),
        "available_for": [set(plans) for plans in catalogue.available_for],
        "depends_on": [numbered(add_ons) for add_ons in catalogue.depends_on],
        "excludes": [numbered(add_ons) for add_ons in catalogue.excludes],
        "private_plans": {number for number, plan in catalogue.plans.items() if plan.private},
        "private_add_ons": {n for n, a in enumerate(catalogue.add_ons, start=1) if a.private},
    }


def direct_data(catalogue: Catalogue, need: Need, *, whole: bool = False) -> dict[str, object]:
    """The data of pricing.mzn, contents.mzn and need.mzn.

    Unless `whole`, it leaves out the features and limits that the need does not name.
    """
    wanted = need.requirements
    plans = [set(r.plans) for r in wanted if isinstance(r, HasPlan)]
    most_add_ons = [r.count for r in wanted if isinstance(r, AtMostAddOns)]
    return {
        "plan_name": [plan.name for plan in catalogue.plans.values()],
        "add_on_name": [add_on.name for add_on in catalogue.add_ons],
        **rules_data(catalogue),
        **_cost_data(catalogue, need),
        **_feature_data(catalogue, need, whole),
        **_limit_data(catalogue, need, whole),
        "allowed_plans": plans[0] if plans else set(catalogue.plan_choices),
        "required_add_ons": {a + 1 for r in wanted if isinstance(r, HasAddOn) for a in r.add_ons},
        "max_add_ons": min([len(catalogue.add_ons), *most_add_ons]),
    }


def _cost_data(catalogue: Catalogue, need: Need) -> dict[str, object]:
    prices = need.prices
    plans = list(prices.plan_price.values())
    add_ons = [prices.price(Choice(add_ons=(n,))) for n in range(len(catalogue.add_ons))]
    known = [price for price in plans + add_ons if price]
    unit = 1 if sum(known) < _LARGEST_INTEGER else math.gcd(*known)
    ceiling = sum(known) // unit + 1
    fit = ceiling <= _LARGEST_INTEGER

    bounds = need.cost_bounds
    least, most = [], []
    if bounds and bounds.least is not None:
        least.append(-(-prices.scale.whole(bounds.least, ROUND_CEILING) // unit))
    if bounds and bounds.most is not None:
        most.append(prices.scale.whole(bounds.most, ROUND_FLOOR) // unit)
    return {
        "cost_unit": f"{number_text(prices.scale.decimal(unit))} {catalogue.pricing.currency}",
        "costs_fit": fit,
        "plan_price": [(price or 0) // unit if fit else 0 for price in plans],
        "add_on_price": [(price or 0) // unit if fit else 0 for price in add_ons],
        "plans_on_request": {n for n, price in enumerate(plans, start=1) if price is None},
        "add_ons_on_request": {n for n, price in enumerate(add_ons, start=1) if price is None},
        "min_cost": [min(bound, ceiling, _LARGEST_INTEGER) for bound in least],
        "max_cost": [min(bound, ceiling, _LARGEST_INTEGER) for bound in most],
    }


def _feature_data(catalogue: Catalogue, need: Need, whole: bool) -> dict[str, object]:
    # A required text value becomes a feature of its own, named `NAME=VALUE`.
    required = {r.name: r for r in need.requirements if isinstance(r, HasFeature)}
    declared = catalogue.pricing.features if whole else {}
    features: dict[str, AnyOf] = {n: feature_requirement(catalogue, f) for n, f in declared.items()}
    features.update(required)
    return {
        "n_features": len(features),
        "feature_name": list(features),
        "plans_with": [set(feature.plans) for feature in features.values()],
        "add_ons_with": [{a + 1 for a in feature.add_ons} for feature in features.values()],
        "required_features": {n for n, name in enumerate(features, start=1) if name in required},
    }


def _limit_data(catalogue: Catalogue, need: Need, whole: bool) -> dict[str, object]:
    wanted = {r.limit.name: r.amount for r in need.requirements if isinstance(r, AtLeast)}
    limits = catalogue.pricing.usage_limits
    names = list(limits if whole else wanted)
    rows = [_LimitRow(catalogue, need, limits[name], wanted.get(name)) for name in names]
    return {
        "n_limits": len(rows),
        "limit_name": names,
        "limit_unit": [row.unit for row in rows],
        "limit_ceiling": [row.ceiling for row in rows],
        "plan_limit": Table("LIMIT, NO_PLAN..n_plans", [row.of_plans for row in rows]),
        "add_on_limit": Table("LIMIT, ADD_ON", [row.replacements for row in rows]),
        "add_on_extension": Table("LIMIT, ADD_ON", [row.extensions for row in rows]),
        "at_least": [row.ceiling if row.is_wanted else 0 for row in rows],
    }


class _LimitRow:
    """One limit, capped at the amount wanted, or else at the most that cannot overflow."""

    def __init__(
        self, catalogue: Catalogue, need: Need, limit: UsageLimit, wanted: Decimal | None
    ) -> None:
        self.is_wanted = bool(wanted)
        room = _LARGEST_INTEGER // (len(catalogue.extensions(limit.name)) + 1)
        whole = whole_limit(catalogue, limit, wanted or Decimal(room))
        add_ons = range(len(catalogue.add_ons))
        goal = whole.goal if wanted else room
        parts = [
            list(whole.of_plan.values()),
            [whole.replacement.get(n, 0) for n in add_ons],
            [whole.extension.get(n, 0) * need.prices.quantity[n] for n in add_ons],
        ]
        goal, step = _fitted(parts, goal, room, limit)
        self.ceiling = goal
        self.of_plans, self.replacements, self.extensions = (
            [goal if value >= whole.goal else min(value // step, goal) for value in part]
            for part in parts
        )
        self.unit = _unit_text(whole, step, limit, wanted)


def _fitted(parts: list[list[int]], goal: int, room: int, limit: UsageLimit) -> tuple[int, int]:
    """A goal within `room` that the same sums reach, and the step that values are counted in."""
    if goal <= room:
        return goal, 1
    short = [[value for value in part if value < goal] for part in parts]
    step = math.gcd(*(value for part in short for value in part)) or 1
    # When the values that fall short cannot add up to the goal, anything above their sum will do.
    reach = max(short[0] + short[1], default=0) + sum(short[2])
    fitted = min(-(-goal // step), reach // step + 1)
    if fitted > room:
        raise TooLargeForSolverError(
            f"The values of `{limit.name}` are too far apart for the solver's integers: "
            "use `ipricing count` or `ipricing optimum` for this filter."
        )
    return fitted, step


def _unit_text(whole: WholeLimit, step: int, limit: UsageLimit, wanted: Decimal | None) -> str:
    if wanted is not None and wanted.is_infinite():
        return "unlimited"
    return f"{number_text(whole.scale.decimal(step))} {limit.unit}".strip()
