"""Finds what has been asked already, without asking it or taking the queue's lock."""

import datetime

from sqlalchemy import Connection

from ipricing.analysis.figures import without_findings
from ipricing.analysis.question import Question
from ipricing.errors import NotFoundError
from ipricing.store.database import Row, rows, scalar
from ipricing.store.queue.model_sets import EXPECTED

# SQL: the attempts of the job `a`.
TRIES = """
    SELECT coalesce(json_agg(json_build_object(
        'attempt', number, 'status', status, 'error', error, 'seconds', seconds
    ) ORDER BY id), '[]') FROM attempts WHERE analysis_id = a.id
"""


def stored_job(connection: Connection, content_hash: str, question: Question) -> Row | None:
    """The job under the active models. While an answer is redone, the earlier one stands."""
    found = rows(
        connection,
        f"""
        SELECT a.id,
               CASE WHEN status = 'ok' OR state = 'done' THEN status ELSE state END AS status,
               result, error
        FROM analyses AS a, model_sets AS s
        WHERE s.is_active AND content_hash = :hash AND question_key = :key
          AND a.fingerprint = {EXPECTED} AND (state <> 'done' OR status IS NOT NULL)
        """,
        hash=content_hash,
        key=question.key,
    )
    return found[0] if found else None


def last_activation(connection: Connection) -> datetime.datetime | None:
    """An answer that is kept outside the store holds for as long as this stays the same."""
    when: datetime.datetime | None = scalar(
        connection, "SELECT activated_at FROM model_sets WHERE is_active"
    )
    return when


def job_report(connection: Connection, job: int) -> Row:
    for report in job_reports(connection, [job]).values():
        return report
    raise NotFoundError(f"The store has no job {job}.")


def job_reports(connection: Connection, jobs: list[int]) -> dict[tuple[str, str], Row]:
    """By content and question. One that new models cut short is answered by its successor."""
    found = rows(
        connection,
        f"""
        SELECT DISTINCT ON (asked.id) content_hash, question_key,
               asked.id, a.operation, a.parameters,
               CASE a.state WHEN 'done' THEN a.status ELSE a.state END AS status,
               a.result, a.error, a.attempts, a.seconds, ({TRIES}) AS tries,
               (
                   SELECT CASE WHEN created > current_date THEN ignored
                               ELSE array_append(ignored, 'future-date') END
                   FROM figures JOIN contents ON hash = content_hash WHERE hash = a.content_hash
               ) AS ignored
        FROM analyses AS asked JOIN analyses AS a USING (content_hash, question_key)
        WHERE asked.id = ANY(:ids) AND (a.state <> 'done' OR a.status IS NOT NULL)
        ORDER BY asked.id, a.id = asked.id DESC, a.state <> 'done' DESC, a.is_current DESC
        """,
        ids=jobs,
    )
    for report in found:
        ignored = report.pop("ignored")
        if report["operation"] == "validate" and report["result"]:
            report["result"] = without_findings(report["result"], ignored)
    return {(report.pop("content_hash"), report.pop("question_key")): report for report in found}
