"""Which result is served for each question, and the figures that follow from it."""

import json
from collections import Counter
from collections.abc import Collection, Mapping
from typing import Any

from sqlalchemy import Connection

from ipricing.analysis.operations.metrics import COLUMNS, figures
from ipricing.analysis.question import STANDARD_QUESTIONS
from ipricing.analysis.registry import OPERATIONS
from ipricing.analysis.result import Result, Status, worst
from ipricing.store.database import column, execute, rows

_STANDARD_KEYS = [question.key for question in STANDARD_QUESTIONS]
_CHUNK = 500


def make_current(connection: Connection, ids: list[int]) -> None:
    """Serve the results that these analyses already have."""
    waiting = column(
        connection,
        "SELECT id FROM analyses WHERE id = ANY(:ids) AND status IS NOT NULL AND NOT is_current",
        ids=ids,
    )
    if waiting:
        stop_serving_others(connection, waiting)
        promote = (
            "UPDATE analyses SET is_current = true WHERE id = ANY(:ids) RETURNING content_hash"
        )
        refresh_figures(connection, set(column(connection, promote, ids=waiting)))


def stop_serving_others(connection: Connection, ids: list[int]) -> None:
    """Other models' results for the same questions are kept, but are no longer current."""
    execute(
        connection,
        """
        UPDATE analyses AS old SET is_current = false FROM analyses AS new
        WHERE new.id = ANY(:ids) AND old.is_current AND old.id <> new.id
          AND (old.content_hash, old.question_key) = (new.content_hash, new.question_key)
        """,
        ids=ids,
    )


def refresh_figures(connection: Connection, hashes: Collection[str]) -> None:
    ordered = sorted(hashes)
    for start in range(0, len(ordered), _CHUNK):
        _refresh(connection, ordered[start : start + _CHUNK])


def _refresh(connection: Connection, hashes: list[str]) -> None:
    # Two workers may finish different questions on one content. The second must see the first's.
    execute(
        connection,
        "SELECT FROM figures WHERE content_hash = ANY(:hashes) ORDER BY content_hash FOR UPDATE",
        hashes=hashes,
    )
    current: dict[str, list[dict[str, Any]]] = {}
    for row in rows(
        connection,
        """
        SELECT content_hash, operation, status, result FROM analyses
        WHERE is_current AND content_hash = ANY(:hashes) AND question_key = ANY(:keys)
        """,
        hashes=hashes,
        keys=_STANDARD_KEYS,
    ):
        current.setdefault(row["content_hash"], []).append(row)
    assignments = ", ".join(f"{name} = new.{name}" for name in ("status", *COLUMNS))
    execute(
        connection,
        f"""
        UPDATE figures SET {assignments}
        FROM json_populate_recordset(NULL::figures, CAST(:new AS json)) AS new
        WHERE figures.content_hash = new.content_hash AND figures.content_hash = ANY(:hashes)
        """,
        new=json.dumps([{"content_hash": h, **_figures(found)} for h, found in current.items()]),
        hashes=hashes,
    )


def _figures(current: list[dict[str, Any]]) -> dict[str, Any]:
    results = {row["operation"]: row["result"] for row in current}
    if results.get("validate"):
        results["validate"] = without_future_date(results["validate"])
    status = worst([row["status"] for row in current])
    is_pending = status is Status.OK and len(current) < len(_STANDARD_KEYS)
    return {"status": "pending" if is_pending else status, **figures(results)}


def without_future_date(validation: Mapping[str, Any]) -> dict[str, Any]:
    """That warning expires as time passes, so those who read a result decide whether it holds."""
    findings = [finding for finding in validation["findings"] if finding["code"] != "future-date"]
    return {**validation, "findings": findings}


def headline(operation: str, result: Result) -> str:
    """A result in a few words, for the report of a reprocessing."""
    answer = result.answer
    if answer is None:
        return result.status.value
    match operation:
        case "cheapest" | "dearest":
            return f"{answer['cost']} (ties: {answer['ties']})" if answer["cost"] else "none"
        case "cost" | "check":
            return (answer["cost"] or "on request") if answer["valid"] else "invalid"
        case "validate":
            codes = sorted(Counter(finding["code"] for finding in answer["findings"]).items())
            verdict = "valid" if answer["valid"] else "invalid"
            return ", ".join([verdict, *(f"{count} {code}" for code, count in codes)])
        case "metrics":
            counted = ("features", "usage_limits", "plans", "add_ons")
            return ", ".join(f"{answer[name]} {name}" for name in counted)
    return str(answer[OPERATIONS[operation].figure])
