"""Prints what a reprocessing changed, and what an audit found."""

from ipricing.analysis.question import Question
from ipricing.cli.printing.formats import Row, cell, headings, print_table, say
from ipricing.pricing.phrases import counted
from ipricing.tabular import fields_text


def print_reprocessing(report: Row) -> None:
    if report["changes"]:
        columns = headings(
            "saas", "date", "question", "before", "after", "differs", differs="what differs"
        )
        print_table([_described(change) for change in report["changes"]], columns)
        say()
    if report["trends"]:
        say("Yearly trends that this moves, with every other result as it is served now:")
        columns = headings(
            "metric", "year", "saas_changed", "n", "mean", "median", saas_changed="SaaS changed"
        )
        print_table([_moved(year) for year in report["trends"]], columns)
        say()
    results = counted(report["selected"], "result")
    if report.get("preview"):
        say(
            f"With models {report['fingerprint']}, {report['changed']} of {results} would change, "
            f"and {report['failed']} would fail. Nothing was activated or stored."
        )
        return
    done = report["selected"] - report["unfinished"]
    say(f"Reprocessed {done} of {results}: {report['changed']} changed, {report['failed']} failed.")
    if report["unfinished"]:
        say("Workers do the rest. Follow them with `ipricing reprocess --report --wait`.")


def print_audit(report: Row) -> None:
    if report["details"]:
        columns = headings(
            "saas", "date", "question", "verdict", "differs", differs="stored -> direct"
        )
        print_table([_described(detail) for detail in report["details"]], columns)
        say()
    say(
        f"Checked {counted(report['checked'], 'answer')} on the direct route: "
        f"{report['differing']} differ. Skipped {report['skipped']}."
    )


def _described(row: Row) -> Row:
    before = Question(row["operation"], row["parameters"]).before
    asked = f"since content {before[:8]}" if before else cell(row["parameters"])
    question = f"{row['operation']} {asked}".strip()
    differs = row.get("error") or row.get("reason") or fields_text(row["fields"])
    return {**row, "question": question, "differs": differs}


def _moved(year: Row) -> Row:
    def both(name: str) -> str:
        return " -> ".join(dict.fromkeys(cell(year[f"{name}_{s}"]) for s in ("before", "after")))

    metric = f"{year['metric']} ({year['currency']})" if year["currency"] else year["metric"]
    return {**year, "metric": metric, **{name: both(name) for name in ("n", "mean", "median")}}
