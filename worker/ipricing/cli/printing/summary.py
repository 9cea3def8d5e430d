"""Prints what a run or a reprocessing came to, and what needs attention."""

from collections.abc import Sequence

from ipricing.cli.printing.formats import Row, cell, counted, headings, print_table, say

_MOST_ROWS = 40


def print_run(summary: Row, latest: Sequence[Row], state: Row) -> None:
    if latest:
        columns = headings(
            *("saas", "versions", "last_date", "features", "plans", "add_ons", "configurations"),
            *("growth", "cost", "valid"),
            last_date="latest",
            add_ons="add-ons",
        )
        largest = sorted(latest, key=lambda row: -(row["configurations"] or 0))[:_MOST_ROWS]
        print_table([_overview(row) for row in largest], columns)
        if len(latest) > len(largest):
            say(f"and {len(latest) - len(largest)} more SaaS: see `ipricing metrics`.")
        say()
    parsed = counted(summary["parsed"], "new or changed file")
    others = "{unchanged} unchanged, {skipped} skipped as not pricings, {rejected} rejected"
    say(f"Read {parsed}; {others.format_map(summary)}.")
    answers = counted(summary["analysed"], "answer")
    runs = counted(summary["solver_runs"], "MiniZinc run")
    say(f"Computed {answers} with {runs}, in {summary['seconds']:.1f} s all told.")
    held = f"{counted(summary['versions'], 'version')} of {summary['saas']} SaaS"
    if summary["invalid"]:
        held += f"; {summary['invalid']} invalid: see `ipricing findings`"
    say(f"The store holds {held}.")
    print_problems(state, summary["rejections"])


def _overview(row: Row) -> Row:
    growth = row["configurations_growth"]
    ends = " to ".join(dict.fromkeys(cell(row[end]) for end in ("min_cost", "max_cost")))
    cost = f"{ends} {row['currency']}"
    if row["priced_configurations"] != row["configurations"]:
        cost = f"{cost}, or on request" if row["priced_configurations"] else "on request"
    return {
        **row,
        "configurations": row["configurations"] if row["status"] == "ok" else row["status"],
        "growth": None if growth is None or row["versions"] == 1 else f"x{cell(growth)}",
        "cost": cost if row["configurations"] else None,
    }


def print_problems(state: Row, rejected: Sequence[Row]) -> None:
    details = state["details"]
    for file in rejected:
        place = f"{file['file']}:{file['line']}" if file["line"] else file["file"]
        say(f"Rejected {place}: {file['error']}")
    for conflict in details["conflicts"]:
        files = ", ".join(conflict["files"])
        say(f"Conflict on {conflict['saas']}@{conflict['date']}, where the first is used: {files}")
    for job in details["failed"]:
        tries = counted(job["attempts"], "attempt")
        say(f"No {job['operation']} for {job['saas']}@{job['date']} after {tries}. {job['error']}")
    models, stale = state["models"], counted(state["stale"], "result")
    if models["waiting"]:
        say(
            f"IPRICING_MODELS holds models {models['waiting']}, and the store uses "
            f"{models['active']}. They make {stale} stale: run `ipricing reprocess`."
        )
    elif state["stale"]:
        # Without IPRICING_MODELS, a plain reprocessing would go back to the shipped models.
        command = "models use active" if models["edited"] else "reprocess"
        say(f"{stale} came from other models or older code: run `ipricing {command}`.")
