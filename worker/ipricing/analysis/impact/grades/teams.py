"""Grades what only a team's size shows: that it no longer fits, or pays more in a new unit."""

from collections.abc import Iterable, Mapping
from typing import Any

from ipricing.analysis.impact.grades.change import Change, about
from ipricing.analysis.impact.wording import percent_text, side_text
from ipricing.pricing.pairing import Pairing
from ipricing.pricing.phrases import counted


def for_teams(
    pairing: Pairing, changes: Iterable[Change], rows: Iterable[Mapping[str, Any]]
) -> list[Change]:
    """One for each plan whose terms had only a notice, from the first team that is worse off."""
    doubtful = {(c.name, c.code) for c in changes if c.kind == "plan" and c.grade == "notice"}
    found: dict[str, Change] = {}
    for row in rows if doubtful else ():
        name, team = row["counterpart"], counted(row["seats"], "seat")
        if name is None or name in found:
            continue
        plan, moves = pairing.new.plans[name], (row["subscription"] or {}).get("plan") != name
        if (name, "cap-new") in doubtful and moves and row["outcome"] != "matched":
            found[name] = about("plan", plan, "breaking", "no-room", f"has no room for {team}")
        elif {(name, "cap-new"), (name, "unit-changed")} & doubtful and (row["percent"] or 0) > 0:
            before, after = (side_text(row, s, with_unit=False) for s in ("before", "after"))
            predicate = (
                f"cost {before} for {team}, and the same now takes {after} "
                f"({percent_text(row['percent'])})"
            )
            found[name] = about("plan", plan, "breaking", "bill-rise", predicate)
    return list(found.values())
