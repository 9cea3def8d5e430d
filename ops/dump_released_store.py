"""Adds a dump of a small store at today's schema to the tests, with what it serves.

Run it once for each schema that is released. The tests then hold every later release to it.
"""

import json
import re
import subprocess
import tempfile
from pathlib import Path, PurePath

from ipricing.analysis.question import Question
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.embedded.binaries import postgres_programs
from ipricing.logs import configure_logs
from ipricing.pipeline.ask import ask_and_wait
from ipricing.pipeline.config import Config
from ipricing.pipeline.reprocess import reprocess
from ipricing.pipeline.services import Services, open_services
from ipricing.pipeline.sources.ingest import Arrival, Ingester
from ipricing.pipeline.sources.saved_questions import sync_questions
from ipricing.pipeline.workers.execution import work_once
from ipricing.settings import Settings
from ipricing.store.corpus.versions import find_version, set_retired
from ipricing.store.database import column, execute, scalar
from ipricing.store.queue.reprocessing import Selection
from ipricing.store.schema import HEAD

ROOT = Path(__file__).parents[1]
RELEASED = ROOT / "tests" / "released" / "stores"


def fill(services: Services) -> None:
    """Revisions, a conflict, a rejection, findings, questions, a retirement and a backlog."""

    def example(name: str) -> bytes:
        return (ROOT / "examples" / name).read_bytes()

    def take(files: dict[str, bytes]) -> None:
        paths = {PurePath("/pricings", name): data for name, data in files.items()}
        arrivals = (Arrival(str(p), p, lambda d=d: d) for p, d in paths.items())
        Ingester(services).take(arrivals, Config())
        while work_once(services):
            pass

    zoom = example("zoom.yml")
    sync_questions(services, lambda: example("questions.yml"), watching=False)
    desk = {f"fictional-desk/{year}.yml" for year in (2019, 2023, 2024)}
    take({"zoom.yml": zoom, "broken.yml": zoom[:400], **{n: example(n) for n in sorted(desk)}})
    take({"zoom.yml": zoom.replace(b"15.99", b"16.99"), "zoom2.yml": zoom})
    with services.engine.begin() as connection:
        set_retired(connection, find_version(connection, "fictional-desk"), retired=True)
        version = find_version(connection, "zoom")
    ask_and_wait(services, version, Question.of("check", {"plan": "PRO"}))
    reprocess(services, Selection(saas="zoom", operations=("count",)), ModelSet.load())


def served(services: Services) -> dict[str, object]:
    with services.engine.begin() as connection:
        # The name of this machine has no place in a fixture.
        execute(connection, "UPDATE batches SET worker = 'worker'")
        views = column(connection, "SELECT viewname FROM pg_views WHERE schemaname = 'analytics'")
        return {
            view: scalar(connection, f"SELECT json_agg(v) FROM analytics.{view} AS v")
            for view in sorted(views)
        }


def main() -> None:
    configure_logs("warning")
    dump = RELEASED / f"{HEAD}.sql"
    if dump.exists():
        raise SystemExit(f"{dump} exists, and a released dump is never replaced.")
    with (
        tempfile.TemporaryDirectory() as home,
        open_services(Settings(home=Path(home))) as services,
    ):
        fill(services)
        rows = served(services)
        options = ["--no-owner", "--no-privileges", "--inserts", services.database_url]
        text = subprocess.check_output([postgres_programs() / "pg_dump", *options], text=True)
    RELEASED.mkdir(exist_ok=True)
    # Without the commands that only psql knows, so that any client can load it.
    dump.write_text(re.sub(r"(?m)^\\(un)?restrict .*\n", "", text), encoding="utf-8")
    dump.with_suffix(".json").write_text(json.dumps(rows) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
