"""The routes of OpenFeature's remote protocol."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from ipricing.analysis.question import Question
from ipricing.pipeline.ask import ask, ask_and_wait
from ipricing.store.corpus.versions import find_version
from ipricing.store.queue.batches import claim_batch, let_go
from ipricing.store.queue.presence import announce_worker
from ipricing.web.toggles import subscriptions
from ipricing.web.toggles.shared_results import SharedResults
from tests.support.models import EDITS, edited
from tests.support.pipeline import Pipeline
from tests.support.pricings import switch
from tests.support.product import eventually
from tests.support.toggles import desk

FLAGS = "/ofrep/v1/evaluate/flags"


@pytest.fixture
def store(services, tmp_path):
    """It has the pricing, and nobody works on its queue."""
    pipeline = Pipeline(services, tmp_path / "pricings")
    pipeline.write("desk.yml", desk(odd=switch(True, expression="1 / 0 > 1")))
    pipeline.ingest()
    return pipeline


def check(store, how=ask_and_wait, **subscription):
    with store.services.engine.connect() as connection:
        version = find_version(connection, "desk")
    how(store.services, version, Question.of("check", {"plan": "PRO", **subscription}))


def checks(store):
    return store.sql("SELECT state, attempts FROM analyses WHERE operation = 'check' ORDER BY id")


def post(api, key="/invite", headers=None, **context):
    context = {"targetingKey": "ada", "saas": "desk", "plan": "PRO", **context}
    return api.post(FLAGS + key, json={"context": context}, headers=headers)


def test_flags_come_from_the_stored_check_with_no_solver(store, client_for, gate):
    check(store)
    api, solves = client_for(), gate.solves
    assert post(api, usage={"seats": 5}, email="ada@example.com").json() == {
        "key": "invite",
        "value": False,
        "reason": "TARGETING_MATCH",
        "variant": "off",
        "metadata": {
            "reason": "Its `expression` is false. `seats` is used up: 5 of 5.",
            "version": "desk@2024-01-31",
            "used.seats": 5,
            "limit.seats": 5,
        },
    }
    assert post(api, usage={"seats": 5}, server=True, version="2024-01-31").json()["value"]
    assert post(api, "/audit/log").json()["key"] == "audit/log"
    every = post(api, "")
    variants = {flag["key"]: flag["variant"] for flag in every.json()["flags"]}
    assert variants == {"invite": "on", "upload": "on", "audit/log": "off", "odd": "broken"}
    held = {"If-None-Match": f'"other", W/{every.headers["ETag"]}'}
    assert (post(api, "", held).status_code, post(api, "", held).content) == (304, b"")
    assert post(api, "", held, usage={"seats": 5}).status_code == 200
    assert (gate.solves, len(checks(store))) == (solves, 1)


def test_a_version_for_a_later_day_changes_no_flag_until_it_is_named(store, client_for):
    store.write("next.yml", desk().replace("2024-01-31", "2999-01-31"))
    store.ingest()
    api = client_for()
    used = [
        post(api, **named).json()["metadata"]["version"] for named in ({}, {"version": "latest"})
    ]
    assert used == ["desk@2024-01-31", "desk@2999-01-31"]


def test_errors_are_in_the_protocols_form(store, client_for):
    check(store, plan="FREE", add_ons=["audit"])
    api, one, invalid = client_for(), f"{FLAGS}/invite", "INVALID_CONTEXT"
    for answer, status, code, cause in [
        (api.post(one, content="{"), 400, "PARSE_ERROR", "Invalid JSON"),
        (api.post(one, content="[" * 9000), 400, "PARSE_ERROR", "Invalid JSON"),
        (api.post(one, json={}), 400, invalid, "context: Field required"),
        (api.post(one, content='{"a": 1, "a": 2}'), 400, invalid, "2 times"),
        (post(api, targetingKey=None), 400, "TARGETING_KEY_MISSING", "targetingKey"),
        (post(api, saas="dsk"), 400, invalid, "did you mean `desk`"),
        (post(api, version="2020-01-01"), 400, invalid, "only 2024-01-31"),
        (post(api, plan="PROO"), 400, invalid, "did you mean `PRO`"),
        (post(api, addOns=["audit"]), 400, invalid, "did you mean `add_ons`"),
        (post(api, userContext={"seats": 9}), 400, invalid, "did you mean `usage`"),
        (post(api, add_ons="audit"), 400, invalid, "must be a list of names"),
        (post(api, usage={"seets": 1}), 400, invalid, "did you mean `seats`"),
        (post(api, usage={"seats": -1}), 400, invalid, "0 or more"),
        (post(api, plan="FREE", add_ons=["audit"]), 400, invalid, "not available for plan"),
        (post(api, "/invit"), 404, "FLAG_NOT_FOUND", "did you mean `invite`"),
        (post(api, padding="x" * 70_000), 413, "GENERAL", "larger than"),
    ]:
        body = answer.json()
        assert (answer.status_code, body["errorCode"]) == (status, code), body
        assert (cause in body["errorDetails"], body["key"][:5]) == (True, "invit"), body
    assert set(post(api, "", saas="dsk").json()) == {"errorCode", "errorDetails"}
    assert len(checks(store)) == 1


def test_requests_share_a_first_check_and_follow_the_models_with_no_worker(store, client_for):
    api = client_for()

    def seats(_=None):
        return post(api, add_ons={"team": 1}).json()["metadata"]["limit.seats"]

    with ThreadPoolExecutor(6) as threads:
        assert set(threads.map(seats, range(6))) == {10}
    assert checks(store) == [{"state": "done", "attempts": 1}]
    store.reprocess(edited(EDITS["limits-add"]))
    eventually(lambda: seats() == 15)


def test_a_check_that_busy_workers_leave_is_done_all_the_same(store, client_for):
    check(store, ask)
    with store.services.engine.connect() as worker:
        announce_worker(worker)
        assert post(client_for()).json()["value"] is True


def test_a_check_whose_worker_has_died_is_taken_back(store, client_for):
    check(store, ask)
    with store.services.engine.connect() as worker:
        with worker.begin():
            assert claim_batch(worker, "gone", lease=600)
        let_go(worker)
    assert checks(store)[0]["state"] == "running"
    assert post(client_for()).json()["value"] is True


def test_a_failed_check_gives_no_flags_and_is_not_started_again(store, client_for, gate):
    gate.break_down()
    store.configure(max_attempts=1)
    check(store)
    before, answer = checks(store), post(client_for())
    assert (answer.status_code, answer.json()["errorCode"]) == (503, "GENERAL")
    assert ("fault in solve" in answer.text, checks(store)) == (True, before)


def test_an_evaluation_is_a_read(store, client_for):
    check(store)
    for api in (client_for(token="open-sesame"), client_for(on_loopback=False)):
        assert post(api).status_code == 200
    api = client_for()
    assert post(api, headers={"Host": "rebound.example"}).status_code == 403
    for lane, number, status in (("writing", 64, 200), ("reading", 256, 503)):
        with ExitStack() as full:
            for _ in range(number):
                full.enter_context(getattr(api.app.state.lanes, lane).place())
            assert post(api).status_code == status
            assert post(api, plan="FREE").status_code == 503
    assert len(checks(store)) == 1


def test_first_checks_are_few_for_those_who_may_not_ask(store, client_for, monkeypatch):
    monkeypatch.setattr(subscriptions, "UNTRUSTED_CHECKS_AN_HOUR", 1)
    api = client_for(token="open-sesame")
    assert post(api, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    assert [post(api, plan=plan).status_code for plan in ("NONE", "PRO", "FREE")] == [400, 200, 503]
    assert (post(api).status_code, len(checks(store))) == (200, 1)
    assert post(api, headers={"X-API-Token": "open-sesame"}, plan="FREE").status_code == 200


def test_a_large_pricing_is_read_and_checked_in_a_helper(store, client_for):
    store.write("desk.yml", desk(7) + "# padding\n" * 15_000)
    store.ingest()
    assert post(client_for()).json()["metadata"]["limit.seats"] == 7


def test_what_was_used_longest_ago_is_dropped():
    async def kept():
        kept = SharedResults(5, len)
        for key in ("aa", "bb", "aa", "cc"):
            assert await kept.get(key, lambda key=key: asyncio.sleep(0, key)) == key
        return [key for key in ("aa", "bb", "cc") if key in kept]

    with ThreadPoolExecutor() as thread:
        assert thread.submit(asyncio.run, kept()).result() == ["aa", "cc"]
