"""The promise that a released store opens whole in every later release."""

import hashlib
import json
from pathlib import Path

import psycopg
import pytest

from ipricing.analysis.solver.model_set import CODE_VERSION
from ipricing.pipeline.active_models import configured_models
from ipricing.pipeline.reprocess import reprocess
from ipricing.pipeline.services import open_services
from ipricing.pricing.reader import read_pricing
from ipricing.settings import Settings
from ipricing.store import schema
from ipricing.store.corpus.contents import original_bytes, stored_pricing
from ipricing.store.database import column, scalar
from ipricing.store.queue.model_sets import active_models
from ipricing.store.queue.reprocessing import Selection, reprocessing_report
from ipricing.store.reports.status import status_counts
from tests.support.stores import drain

DUMPS = sorted((Path(__file__).parent / "stores").glob("*.sql"))


def test_todays_schema_has_its_dump():
    assert schema.HEAD in [dump.stem for dump in DUMPS]


@pytest.fixture(params=DUMPS, ids=lambda dump: dump.stem)
def released(request, new_database, tmp_path):
    """A released store after `db upgrade`, and the rows that its views gave when it was dumped."""
    url = new_database("template0")
    with psycopg.connect(url) as connection:
        connection.execute(request.param.read_text(encoding="utf-8"))
    with open_services(Settings(home=tmp_path, database_url=url), check=False) as services:
        schema.upgrade(services.engine)
        yield services, json.loads(request.param.with_suffix(".json").read_text(encoding="utf-8"))


def test_a_released_store_serves_all_that_it_did(released):
    services, served = released
    with services.engine.connect() as connection:
        for view, before in served.items():
            query = (
                f"SELECT json_agg(v) FROM (SELECT {', '.join(before[0])} FROM analytics.{view}) v"
            )
            after = scalar(connection, query)
            assert sorted(map(json.dumps, after)) == sorted(map(json.dumps, before)), view
        for content_hash in column(connection, "SELECT content_hash FROM analytics.revisions"):
            original = original_bytes(connection, content_hash)
            assert hashlib.sha256(original).hexdigest() == content_hash
            assert stored_pricing(connection, content_hash) == read_pricing(original)
        counts = status_counts(connection, active_models(connection).fingerprint)
    assert [counts[name] for name in ("conflicts", "rejected", "retired", "pending")] == [
        1,
        1,
        1,
        2,
    ]


def test_answers_change_only_with_the_analyser_version(released):
    services, _ = released
    with services.engine.connect() as connection:
        same_version = active_models(connection).code_version == CODE_VERSION
    reprocess(services, Selection(everything=True), configured_models(services))
    drain(services)
    with services.engine.connect() as connection:
        report = reprocessing_report(connection)
    assert (report["selected"] > 20, report["unfinished"], report["failed"]) == (True, 0, 0)
    assert not (same_version and report["changes"]), "Raise CODE_VERSION."
