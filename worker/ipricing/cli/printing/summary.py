"""Prints what a run came to, and what needs attention."""

from collections.abc import Collection, Sequence

from ipricing.analysis.captions import cost_range
from ipricing.cli.printing.formats import Row, cell, headings, print_fields, print_table, say
from ipricing.pricing.phrases import counted

_MOST_ROWS = 40


def print_run(summary: Row, latest: Sequence[Row], state: Row) -> None:
    if latest:
        columns = headings(
            *("saas", "versions", "last_date", "features", "plans", "add_ons", "configurations"),
            *("growth", "valid", "cost"),
            last_date="latest",
            add_ons="add-ons",
        )
        spare = ("plans", "add_ons", "features", "last_date", "growth")
        largest = sorted(latest, key=lambda row: -(row["configurations"] or 0))[:_MOST_ROWS]
        shown = [_overview(row) for row in largest]
        print_table(shown, columns, spare=spare, in_full="ipricing saas --format csv")
        if len(latest) > len(largest):
            say(f"and {len(latest) - len(largest)} more SaaS: see `ipricing saas`.")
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
    if summary["breaking"]:
        found = counted(summary["breaking"], "breaking step")
        say(f"Found {found}: see `ipricing events`, or `ipricing impact KEY`.")
    for file in summary["rejections"]:
        place = f"{file['file']}:{file['line']}" if file["line"] else file["file"]
        say(f"Rejected {place}: {file['error']}")
    print_attention(state, apart_from=("rejected", "invalid"))


def _overview(row: Row) -> Row:
    growth = row["configurations_growth"]
    return {
        **row,
        "configurations": row["configurations"] if row["status"] == "ok" else row["status"],
        "growth": None if growth is None or row["versions"] == 1 else f"x{cell(growth)}",
        "cost": cost_range(row),
    }


def print_attention(state: Row, apart_from: Collection[str] = ()) -> None:
    for kind, count in state["attention"].items():
        listed = [row for row in state["details"]["attention"] if row["kind"] == kind]
        if kind not in apart_from:
            for row in listed:
                say(row["message"])
            if count > len(listed):
                say(f"And {count - len(listed)} more like those.")


def print_status(state: Row) -> None:
    counts = {name: count for name, count in state.items() if isinstance(count, int)}
    print_fields({**counts, "models": state["models"]["active"]})
    if state["sources"]:
        say()
        sources = [{**row, "last_scan": row["last_scan"][:19]} for row in state["sources"]]
        print_table(sources, headings("source", "watched", "last_scan"))
    if state["needs_attention"]:
        say()
        print_attention(state)
