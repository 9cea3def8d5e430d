"""An impact in plain sentences. They hold no markup, so whoever shows them escapes them whole."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, TypeAlias

from ipricing.pricing.phrases import cost_text

_Json: TypeAlias = Mapping[str, Any]

NOUNS = {"plan": "Plan", "add_on": "Add-on", "feature": "Feature", "usage_limit": "Limit"}
_MOST_NAMED = 3
# The codes that are told first within a grade, in order.
_LEADING = (
    *("removed", "no-room", "price-rise", "bill-rise", "price-on-request", "feature-lost"),
    *("limit-lowered", "floor-rise", "subscriptions-lost", "currency-changed", "rename-unmet"),
    *("cap-new", "renamed", "price-fall", "added"),
)
# Several changes of one code are told as one, where the subject is the same or of the same kind.
_OF_ONE_OFFER = {
    "feature-lost": "lose",
    "feature-gained": "gain",
    "limit-lowered": "lower",
    "limit-raised": "raise",
}
_OF_ONE_KIND = {"removed": "no longer sold", "unlisted": "no longer listed", "added": "new"}


def tell(impact: _Json, most: int = 5) -> list[str]:
    """What an impact's JSON comes to, worst first: `most` sentences, and then what is left out."""
    groups: dict[object, list[_Json]] = {}
    for number, change in enumerate(impact["changes"]):
        code, kind = change["code"], change["kind"]
        is_by_kind = code in _OF_ONE_KIND or (code == "renamed" and kind != "plan")
        subject = change["name"] if code in _OF_ONE_OFFER else None if is_by_kind else number
        groups.setdefault((change["grade"], code, kind, subject), []).append(change)
    ranked = sorted(_merged(groups.values()), key=lambda changes: _rank(changes[0]))
    worst = sum(changes[0]["grade"] == "breaking" for changes in ranked)
    # What it takes to keep a plan is the news, so it comes straight after the very worst.
    lead = min(worst, 2)
    moves: list[tuple[str, list[_Json]]] = [(sentence, []) for sentence in _moves(impact["plans"])]
    told = [(_sentence(changes), changes) for changes in ranked]
    told[lead:lead] = moves[: max(most - lead - 1, 1)]
    # However much is worse, a step that cut a list price must not read as if it had not.
    shown = told[:most] + [one for one in told[most:] if _is_plan_cut(one[1])][:1]
    sentences = [*impact["reasons"][:1], *(sentence for sentence, _ in shown)]
    if rest := len(impact["changes"]) - sum(len(changes) for _, changes in shown):
        sentences.append(
            f"There {'is 1 more change' if rest == 1 else f'are {rest:,} more changes'}."
        )
    return sentences or ["Nothing changes for customers."]


def listed(names: Sequence[str]) -> str:
    if len(names) > _MOST_NAMED + 1:
        names = [*names[:_MOST_NAMED], f"{len(names) - _MOST_NAMED:,} more"]
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def count_text(count: int) -> str:
    return f"{count:,}" if count < 10**15 else f"about {Decimal(count):.2e}".replace("e+", "e")


def percent_text(percent: float) -> str:
    digits = f"{percent:+,.{0 if abs(percent) >= 10 else 2}f}".removesuffix(".00")
    return f"{digits}%" if percent else "0%"


def subscription_text(subscription: _Json) -> str:
    add_ons = subscription["add_ons"].items()
    parts = (name if units == 1 else f"{units} x {name}" for name, units in add_ons)
    return " + ".join(filter(None, (subscription["plan"], *parts)))


def side_text(row: _Json, side: str, *, with_unit: bool = True) -> str:
    """A row's cost `before` or `after`."""
    if (cost := row[f"cost_{side}"]) is None:
        return "on request"
    return cost_text(cost, row[f"currency_{side}"], row[f"unit_{side}"] if with_unit else None)


def _rank(change: _Json) -> tuple[int, int, int]:
    code = change["code"]
    return (
        ("breaking", "notice", "benign").index(change["grade"]),
        change["kind"] not in ("plan", "pricing"),
        _LEADING.index(code) if code in _LEADING else len(_LEADING),
    )


def _is_plan_cut(changes: Sequence[_Json]) -> bool:
    return any((change["kind"], change["code"]) == ("plan", "price-fall") for change in changes)


def _merged(groups: Iterable[list[_Json]]) -> Iterable[list[_Json]]:
    """Offers that lose or gain the very same features are told together."""
    merged: dict[object, list[_Json]] = {}
    for number, changes in enumerate(groups):
        first, elements = changes[0], frozenset(change["element"] for change in changes)
        is_shared = first["code"] in ("feature-lost", "feature-gained") and first["name"]
        key = (first["grade"], first["code"], first["kind"], elements) if is_shared else number
        merged.setdefault(key, []).extend(changes)
    return merged.values()


def _sentence(changes: Sequence[_Json]) -> str:
    first = changes[0]
    if len(changes) == 1:
        return str(first["message"])
    code, noun = first["code"], NOUNS[first["kind"]]
    if code in _OF_ONE_OFFER:
        names, elements = ([*dict.fromkeys(c[key] for c in changes)] for key in ("name", "element"))
        if len(names) > 1:
            return f"{noun}s {listed(names)} {_OF_ONE_OFFER[code]} {listed(elements)}."
        subject = f"{noun} {first['name']}" if first["name"] else "The base"
        return f"{subject} {_OF_ONE_OFFER[code]}s {listed(elements)}."
    if code == "renamed":
        return f"{len(changes):,} {noun.lower()}s have new names."
    return f"{noun}s {listed([change['name'] for change in changes])} are {_OF_ONE_KIND[code]}."


def _moves(plans: Sequence[_Json]) -> Iterator[str]:
    """The plans whose customers must move, and are the worse for it."""
    for row in sorted(plans, key=lambda row: (not row["losses"], -(row["percent"] or 0))):
        if not (found := row["subscription"]):
            continue
        target, kept = subscription_text(found), f"Keeping all that {row['plan']} gave"
        if row["losses"]:
            closest = f"the closest, {target}, loses {listed(row['losses'])}"
            yield f"Nothing gives all that {row['plan']} gave: {closest}."
        elif row["cost_before"] is None or target == row["counterpart"]:
            continue
        elif row["cost_after"] is None:
            yield f"{kept} takes {target}, at a price on request."
        elif not row["comparable"] or Decimal(row["cost_after"]) > Decimal(row["cost_before"]):
            sides = ("before", "after")
            before, after = (side_text(row, s, with_unit=not row["comparable"]) for s in sides)
            percent = "" if row["percent"] is None else f" ({percent_text(row['percent'])})"
            yield f"{kept} takes {target}, at {after} in place of {before}{percent}."
