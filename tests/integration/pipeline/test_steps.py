"""Each version against the one before, and each revision against the one that it replaced."""

import random

import pytest

from ipricing.analysis.captions import index_caveat
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.pipeline.audit import audit
from ipricing.pipeline.reprocess import preview
from ipricing.pipeline.retiring import retire
from ipricing.pipeline.sources.folder import Folder
from ipricing.pipeline.sources.ingest import Ingester
from ipricing.pipeline.sources.repository import Repository
from ipricing.pipeline.workers.execution import work_once
from ipricing.pipeline.workers.sweep import sweep
from ipricing.store.queue.pruning import prune
from ipricing.store.queue.reprocessing import Selection
from ipricing.store.reports.changes import differences
from tests.support.git import Remote
from tests.support.pricings import EXAMPLES, independent, pricing_text, tangled


def priced(year, price, plan="BASIC", **sections):
    return pricing_text("Acme", f"{year}-01-31", plans={plan: {"price": price}}, **sections)


def load(pipeline, prices):
    for year, price in prices.items():
        pipeline.write(f"{year}.yml", priced(year, price))
    pipeline.run()


def steps(pipeline, kind="version"):
    """Each as its two years and its ratio of prices."""
    sql = "SELECT * FROM analytics.impacts WHERE kind = :kind ORDER BY date, edit"
    found = pipeline.sql(sql, kind=kind)
    return [(row["previous_date"].year, row["date"].year, row["index_ratio"]) for row in found]


def edits(pipeline):
    return [ratio for *_, ratio in steps(pipeline, "revision")]


def evolution(pipeline, name):
    return [row[name] for row in pipeline.sql("SELECT * FROM analytics.evolution ORDER BY date")]


def trend(pipeline, metric):
    found = pipeline.sql("SELECT year, median FROM analytics.trend(:metric)", metric=metric)
    return {row["year"]: row["median"] for row in found}


def told(pipeline):
    found = pipeline.sql("SELECT * FROM events WHERE type = 'version.breaking' ORDER BY id")
    return [(row["date"].year, row["data"]["kind"]) for row in found]


def test_steps_follow_a_version_that_comes_late_is_retired_and_comes_back(pipeline):
    load(pipeline, {2020: 10, 2022: 40})
    assert steps(pipeline) == [(2020, 2022, 4)]
    load(pipeline, {2021: 5})
    whole = [(2020, 2021, 0.5), (2021, 2022, 8)]
    assert (steps(pipeline), evolution(pipeline, "price_index")) == (whole, [100, 50, 400])

    retire(pipeline.services, "acme@2021-01-31", retired=True)
    assert steps(pipeline) == [(2020, 2022, 4)]
    retire(pipeline.services, "acme@2021-01-31", retired=False)
    assert steps(pipeline) == whole
    assert len(pipeline.attempts("impact")) == 3
    assert told(pipeline) == [(2022, "version")] * 2

    retire(pipeline.services, "acme@2020-01-31", retired=True)
    assert evolution(pipeline, "price_index") == [100, 800]


def test_retiring_works_out_the_new_step_without_a_worker(pipeline):
    load(pipeline, {2020: 10, 2021: 20, 2022: 30})
    retire(pipeline.services, "acme@2021-01-31", retired=True)
    assert (steps(pipeline), pipeline.status()["pending"]) == ([(2020, 2022, 3)], 0)


def test_an_edit_in_place_is_told_each_time_and_even_if_another_follows_at_once(pipeline):
    load(pipeline, {2024: 8.75})
    for text in (priced(2024, 87.5), priced(2024, 87.5) + "# A comment.\n"):
        pipeline.write("2024.yml", text)
        pipeline.ingest()
    pipeline.work()
    (event,) = pipeline.sql("SELECT * FROM events WHERE type = 'version.breaking'")
    assert "from 8.75 USD to 87.50 USD" in event["summary"]
    assert (event["data"]["codes"], edits(pipeline)) == (["price-rise"], [10, 1])

    load(pipeline, {2024: 8.75})
    assert (edits(pipeline), len(told(pipeline))) == ([10, 1, 0.1], 1)
    load(pipeline, {2024: 87.5})
    assert (edits(pipeline), told(pipeline)) == ([1, 0.1, 10], [(2024, "revision")] * 2)


def test_a_revision_changes_the_steps_on_both_sides(pipeline):
    load(pipeline, {2020: 10, 2021: 10, 2022: 10})
    load(pipeline, {2021: 20})
    assert steps(pipeline) == [(2020, 2021, 2), (2021, 2022, 0.5)]
    assert sorted(told(pipeline)) == [(2021, "revision"), (2021, "version")]
    timed = pipeline.sql("SELECT seconds FROM analytics.timings WHERE operation = 'impact'")
    assert [row["seconds"] > 0 for row in timed] == [True] * 3


def test_what_was_told_is_not_repeated_after_a_reprocessing_a_typo_or_a_move(pipeline):
    load(pipeline, {2020: 10, 2021: 20})
    report = pipeline.reprocess(operations=("impact",))
    pipeline.work()
    assert [pipeline.report(report)[name] for name in ("selected", "changed")] == [1, 0]
    pipeline.write("2021.yml", priced(2021, 20) + "# A comment.\n")
    pipeline.run()
    pipeline.write("ipricing.yml", "keys: {'*.yml': other}")
    pipeline.run()
    assert pipeline.sql("SELECT DISTINCT saas FROM analytics.impacts") == [{"saas": "other"}]
    assert (steps(pipeline), edits(pipeline)) == ([(2020, 2021, 2)], [1])
    assert told(pipeline) == [(2021, "version")]


def test_a_version_that_moves_away_joins_its_neighbours(pipeline):
    load(pipeline, {2020: 10, 2021: 20, 2022: 30})
    pipeline.write("ipricing.yml", "keys: {2021.yml: other}")
    pipeline.run()
    assert steps(pipeline) == [(2020, 2022, 3)]


def test_one_content_on_two_dates_is_a_step_that_changes_nothing(pipeline):
    pipeline.write("ipricing.yml", "saas: {acme: {date_from: path}}")
    for year in (2020, 2021):
        pipeline.write(f"acme/{year}.yml", priced(2024, 10))
    pipeline.run()
    assert (steps(pipeline), told(pipeline)) == ([(2020, 2021, 1)], [])


def test_a_rival_file_is_no_edit_until_it_takes_over(pipeline):
    load(pipeline, {2024: 10})
    pipeline.write("rival.yml", priced(2024, 30))
    pipeline.run()
    assert (edits(pipeline), told(pipeline)) == ([], [])
    (pipeline.folder / "2024.yml").unlink()
    pipeline.run()
    assert (edits(pipeline), told(pipeline)) == ([3], [(2024, "revision")])


def test_labels_put_the_revisions_of_one_day_in_order(pipeline):
    for label, price in (("2.0.0", 20), ("1.0.0", 10)):
        pipeline.write(f"acme/{label}.yml", priced(2024, price, version=label))
        pipeline.run()
    assert edits(pipeline) == [2]


def test_each_commit_is_an_edit_however_the_history_is_read(pipeline, tmp_path, monkeypatch):
    monkeypatch.setattr("ipricing.pipeline.sources.ingest._CHUNK", 2)
    remote = Remote(tmp_path / "acme")
    source = Repository(remote.url, tmp_path, branch=None, history=True)
    for prices in ((1, 2, 6, 24, 120), (60, 6000)):
        for price in prices:
            remote.commit({"pricing.yml": priced(2024, price)})
        pipeline.run(source)
    assert edits(pipeline) == [2, 3, 4, 5, 0.5, 100]
    assert len(told(pipeline)) == 5


def test_a_first_load_in_any_order_solves_only_the_steps_that_stay(pipeline, monkeypatch):
    monkeypatch.setattr("ipricing.pipeline.sources.ingest._CHUNK", 3)
    for number, year in enumerate(random.Random(1).sample(range(2010, 2019), 9)):
        pipeline.write(f"acme/{'abcdefghi'[number]}.yml", priced(year, year - 2000))

    def as_workers_do(_):
        sweep(pipeline.services)
        pipeline.work()

    Folder(pipeline.folder).sync(Ingester(pipeline.services, as_workers_do), thorough=True)
    assert len(pipeline.attempts("impact")) == len(told(pipeline)) == 8
    assert evolution(pipeline, "price_index") == list(range(100, 190, 10))
    batches = "SELECT DISTINCT batch_solver_runs FROM analytics.timings WHERE operation = 'impact'"
    assert pipeline.sql(batches) == [{"batch_solver_runs": 1}]


@pytest.mark.parametrize("rescuer", ["scan", "sweep"])
def test_the_steps_of_a_scan_that_died_are_not_lost(pipeline, rescuer):
    for year in (2020, 2021):
        pipeline.write(f"{year}.yml", priced(year, 5))

    def die(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        Folder(pipeline.folder).sync(Ingester(pipeline.services, die), thorough=True)
    if rescuer == "scan":
        pipeline.ingest()
    else:
        pipeline.sql("UPDATE unlinked SET marked_at = now() - interval '2 min' RETURNING saas")
        sweep(pipeline.services)
    pipeline.work()
    assert steps(pipeline) == [(2020, 2021, 1)]


def test_a_version_does_not_wait_for_its_step(pipeline):
    for year in (2020, 2021):
        pipeline.write(f"{year}.yml", priced(year, 5))
    pipeline.ingest()
    work_once(pipeline.services)
    assert evolution(pipeline, "status") == ["ok", "ok"]
    assert evolution(pipeline, "price_index") == [100, None]
    assert pipeline.sql("SELECT status, verdict, lost FROM analytics.impacts") == [
        {"status": "pending", "verdict": None, "lost": None}
    ]


def test_a_step_with_no_plan_to_compare_breaks_the_chain(pipeline):
    for year, price in ((2022, 30), (2023, 33)):
        pipeline.write(f"{year}.yml", priced(year, price, currency="EUR"))
    load(pipeline, {2020: 10, 2021: 15})
    assert evolution(pipeline, "price_index") == [100, 150, None, 110]
    assert evolution(pipeline, "index_plans") == [None, 1, 0, 1]
    since = [date and date.year for date in evolution(pipeline, "price_index_since")]
    assert since == [2020, 2020, None, 2022]
    assert trend(pipeline, "price_index") == {2020: 100, 2021: 150}
    across = pipeline.sql("SELECT year, n, plans FROM analytics.price_index ORDER BY year")
    assert [tuple(row.values()) for row in across] == [(2020, 1, 0), (2021, 1, 1)]


def test_the_net_index_moves_only_with_prices(pipeline):
    for year, basic in {2021: 5, 2022: 5, 2023: 10}.items():
        plans = {"BASIC": {"price": basic}, "DEAR": {"price": 20}}
        pipeline.write(f"{year}.yml", pricing_text("Acme", f"{year}-01-31", plans=plans))
    pipeline.run()
    assert evolution(pipeline, "price_index") == [100, 50, 50]
    assert trend(pipeline, "net_price_index") == {2021: 100, 2022: 100, 2023: 200}
    assert "x1.00 is a change" in index_caveat(pipeline.sql("SELECT * FROM analytics.evolution")[1])


def test_a_year_adds_up_its_breaking_changes_and_survival_is_a_share(pipeline):
    for date, add_ons in (("2020-01-31", 4), ("2021-01-31", 3), ("2021-06-30", 1)):
        pipeline.write(f"acme/{date}.yml", independent(add_ons, date=date))
    pipeline.run()
    assert evolution(pipeline, "survival") == [None, 0.5, 0.25]
    # Each add-on that goes, and the subscriptions that go with them.
    assert evolution(pipeline, "breaking_changes") == [None, 2, 3]
    assert trend(pipeline, "breaking_changes") == {2021: 5}
    assert trend(pipeline, "survival") == {2021: 0.25}


def test_a_rise_is_told_even_where_the_count_times_out(pipeline):
    pipeline.configure(timeout=0.3, max_attempts=1)
    pipeline.write("2020.yml", tangled(name="Acme", date="2020-01-31"))
    pipeline.write(
        "2021.yml", tangled(199, name="Acme", date="2021-01-31", plans={"BASIC": {"price": 50}})
    )
    pipeline.ingest()
    (job,) = pipeline.sql("SELECT id FROM analyses WHERE operation = 'impact'")
    while work_once(pipeline.services, only=[job["id"]]):
        pass
    (step,) = pipeline.sql("SELECT * FROM analytics.impacts")
    assert (step["status"], step["verdict"]) == ("timeout", "breaking")
    assert [step[name] for name in ("lost", "survival", "breaking_changes")] == [None] * 3
    assert told(pipeline) == [(2021, "version")]
    assert pipeline.status()["attention"]["failed"] == 1


def test_a_declared_rename_redoes_the_step(pipeline):
    pipeline.write("2020.yml", priced(2020, 10))
    pipeline.write("2021.yml", priced(2021, 10, plan="CORE"))
    pipeline.write("ipricing.yml", "saas: {acme: {renames: {plans: {BASIC: null}}}}")
    pipeline.run()
    assert evolution(pipeline, "survival") == [None, 0]
    pipeline.write("ipricing.yml", "saas: {acme: {renames: {plans: {BASIC: CORE}}}}")
    pipeline.ingest()
    assert evolution(pipeline, "survival") == [None, None]
    pipeline.work()
    assert evolution(pipeline, "survival") == [None, 1]


def test_other_models_redo_every_step_as_their_preview_said(pipeline):
    for add_ons in (3, 2, 1):
        pipeline.write("acme.yml", independent(add_ons))
        pipeline.run()
    files = dict(ModelSet.load().files)
    files["valid_subscription.mzn"] += "\nconstraint card(add_ons) <= 1;\n"
    models = ModelSet(files)
    foretold = preview(pipeline.services, Selection(operations=("impact",)), models)
    started = pipeline.reprocess(models)
    pipeline.work()
    changes = [c for c in pipeline.report(started)["changes"] if c["operation"] == "impact"]
    assert changes == foretold["changes"]
    assert sorted(change["fields"]["space"]["after"]["lost"] for change in changes) == [1, 1]
    assert pipeline.status(models)["stale"] == 0


def test_an_audit_checks_steps_and_pruning_keeps_them(pipeline):
    load(pipeline, {2020: 10, 2022: 40})
    load(pipeline, {2021: 20, 2022: 30})
    served = pipeline.sql("SELECT * FROM analytics.impacts ORDER BY date, edit")
    with pipeline.services.engine.begin() as connection:
        assert prune(connection, 0)["questions"] == 1
    assert pipeline.sql("SELECT * FROM analytics.impacts ORDER BY date, edit") == served
    assert audit(pipeline.services, None, None)["differing"] == 0

    spoilt = "CAST(jsonb_set(CAST(result AS jsonb), '{space,kept}', '2') AS json)"
    pipeline.sql(f"UPDATE analyses SET result = {spoilt} WHERE operation = 'impact' RETURNING id")
    found = audit(pipeline.services, None, None)["details"]
    assert [(d["operation"], list(d["fields"])) for d in found] == [("impact", ["space"])] * 3


def test_the_command_is_served_by_the_stored_job(product):
    notes = EXAMPLES / "made-up-notes"
    found = product.json("run", notes)["breaking"]
    assert (
        found == len(product.sql("SELECT 1 FROM analytics.impacts WHERE verdict = 'breaking'")) > 0
    )
    jobs = "SELECT attempts FROM analyses WHERE operation = 'impact'"
    stored = product.json("impact", "made-up-notes")
    afresh = product.json("impact", notes / "2023.yml", notes / "2025.yml")
    assert (stored["verdict"], differences(stored, afresh)) == ("breaking", {})
    assert product.sql(jobs) == [{"attempts": 1}] * 3
    product.run(
        "impact", "made-up-notes@2019-05-06", "made-up-notes", "--fail-on", "breaking", status=1
    )
    assert product.sql(jobs) == [{"attempts": 1}] * 4
