"""What the store says of costs, and how it follows `ipricing.yml`."""

from decimal import Decimal

from ipricing.analysis.captions import cost_range, step_caveat
from ipricing.pipeline.comparing import compare_stored, versions_named
from ipricing.store.reports import views
from tests.support.pricings import given, pricing_text, quota, switch


def version(year, top, name="Sample"):
    return pricing_text(
        name,
        f"{year}-01-01",
        features={"core": switch(True), "samlSso": switch(), "setup": switch()},
        usageLimits={"minUsers": quota(1)},
        plans={
            "FREE": {"price": 0},
            "TEAM": {"price": 4, "unit": "user/month", "usageLimits": given(minUsers=3)},
            "TOP": {"price": top, "unit": "user/month", "features": given(samlSso=True)},
        },
        addOns={"start": {"price": 99, "unit": "one time", "features": given(setup=True)}},
    )


def test_each_cost_says_what_it_is_and_a_plan_gone_on_request_is_no_price_cut(pipeline):
    pipeline.write("sample/2023.yml", version(2023, 20))
    pipeline.write("sample/2024.yml", version(2024, "Let's Talk"))
    pipeline.run()
    with pipeline.services.engine.connect() as connection:
        before, after = views.evolution(connection, "sample")
        prices = views.plan_prices(connection, saas="sample")
    assert (before["entry_price"], before["max_cost_unit"]) == ("12", "user/month + one time")
    assert cost_range(after) == "0 to 103 USD (mixed units), or on request"
    assert (after["max_cost_change"], after["newly_on_request"]) == ("-16", ["TOP"])
    assert (step_caveat(before), "TOP" in step_caveat(after)) == (None, True)
    top = [(row["price"], row["on_request"]) for row in prices if row["plan"] == "TOP"]
    assert top == [("20", False), (None, True)]


def test_an_edit_to_ipricing_yml_redoes_just_what_it_affects(pipeline):
    pipeline.write("sample/2023.yml", version(2023, 20))
    pipeline.write("other/2023.yml", version(2023, 30, "Other"))
    pipeline.write("questions.yml", "questions: {team: {seats: 2, months: 12, features: [sso]}}")
    pipeline.run()

    def after(config):
        pipeline.write("ipricing.yml", config)
        pipeline.ingest()
        waiting = "SELECT saas, operation FROM analyses JOIN versions USING (content_hash)"
        redone = pipeline.sql(f"{waiting} WHERE state = 'pending'")
        pipeline.work()
        return {(row["saas"], row["operation"]) for row in redone}

    def costs():
        answers = pipeline.sql("SELECT cost FROM analytics.saved_questions ORDER BY saas")
        return [row["cost"] for row in answers], [row["entry_price"] for row in pipeline.metrics()]

    assert costs() == ([None, None], [12, 12])
    synonyms = "synonyms: {sso: [samlSso]"
    assert after(synonyms + "}") == {
        (s, o) for s in ("sample", "other") for o in ("count", "cheapest")
    }
    assert costs() == ([720, 480], [12, 12])
    assert after(synonyms + ", unused: [core]}") == set()
    redone = after(synonyms + "}\nsaas: {sample: {seat_floor: null}}")
    assert redone == {("sample", operation) for operation in ("count", "cheapest", "entry_price")}
    assert costs() == ([720, 480], [12, 4])
    after(synonyms + "}\nsaas: {sample: {units: {user/month: user/year}}}")
    assert costs() == ([720, 40], [12, Decimal(1)])


def test_stored_versions_are_compared_in_one_batch_and_then_from_the_store(pipeline):
    for name, year, top in (("a", 2023, 20), ("a", 2024, 40), ("b", 2023, 30)):
        pipeline.write(f"{name}/{year}.yml", version(year, top, name))
    pipeline.run()
    services, need = pipeline.services, {"seats": 10, "features": ["sso|samlSso"]}

    def ranked(*targets, wait=True, **which):
        with services.engine.connect() as connection:
            versions = versions_named(services.settings, connection, targets, **which)
        rows = compare_stored(services, versions, need, wait=wait)
        return [(row["saas"], row["cost"] or row["status"]) for row in rows]

    batches = len(pipeline.sql("SELECT FROM batches"))
    assert ranked(wait=False) == [("a", "pending"), ("b", "pending")]
    assert ranked() == ranked(wait=False) == [("b", "300"), ("a", "400")]
    assert len(pipeline.sql("SELECT FROM batches")) == batches + 1
    assert ranked(at="2023-12-31") == [("a", "200"), ("b", "300")]
    assert ranked("a", every=True) == [("a", "200"), ("a", "400")]
