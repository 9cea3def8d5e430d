"""The worked example, through the Python API."""

import asyncio
from decimal import Decimal

import pytest
import yaml

import ipricing
from ipricing import Filter
from tests.support.pricings import ZOOM, given


@pytest.fixture(scope="module")
def zoom():
    return ipricing.load(ZOOM)


def zoom_with(section, name, offer):
    document = yaml.safe_load(ZOOM.read_text())
    document[section][name] = offer
    return ipricing.loads(yaml.safe_dump(document))


def test_it_has_20_subscriptions(zoom):
    count = ipricing.count(zoom)
    assert count.configurations == 20
    assert count.by_plan == {"BASIC": 4, "PRO": 8, "BUSINESS": 8}
    assert count.by_add_on == {"hugeMeetings": 10, "translatedCaptions": 10, "phoneDialing": 8}


def test_a_fourth_plan_open_to_all_add_ons_makes_28():
    text = ZOOM.read_text().replace("    - BUSINESS\n", "    - BUSINESS\n    - MORE\n")
    text = text.replace("addOns:\n", "  MORE:\n    price: 30\naddOns:\n")
    assert ipricing.count(ipricing.loads(text)).configurations == 28


def test_a_fourth_free_standing_add_on_makes_40():
    more = zoom_with("addOns", "more", {"price": 1, "features": given(reports=True)})
    assert ipricing.count(more).configurations == 40


def test_a_filter_leaves_8(zoom):
    need = Filter(features=["administratorPortal"], at_least={"maxAssistantsPerMeeting": 200})
    assert ipricing.count(zoom, need).configurations == 8


def test_16_have_cloud_recordings(zoom):
    listed = ipricing.subscriptions(zoom, Filter(features=["cloudRecordings"]))
    assert listed.total == len(listed.subscriptions) == 16


def test_the_listing_starts_with_the_first_plan_alone_and_adds_in_file_order(zoom):
    listed = ipricing.subscriptions(zoom, limit=5).subscriptions
    assert [(s.plan, *s.add_ons) for s in listed] == [
        ("BASIC",),
        ("BASIC", "hugeMeetings"),
        ("BASIC", "translatedCaptions"),
        ("BASIC", "hugeMeetings", "translatedCaptions"),
        ("PRO",),
    ]


def test_pro_with_huge_meetings_costs_65_99_in_mixed_units(zoom):
    cost = ipricing.cost(zoom, "PRO", ["hugeMeetings"])
    assert (cost.cost, cost.mixed_units) == (Decimal("65.99"), ("/month", "user/month"))


def test_it_is_valid(zoom):
    validation = ipricing.validate(zoom)
    assert (validation.valid, validation.findings) == (True, ())


def test_no_subscription_reaches_1200_assistants(zoom):
    need = Filter(at_least={"maxAssistantsPerMeeting": 1200})
    assert ipricing.count(zoom, need).reasons == (
        "No subscription has `maxAssistantsPerMeeting` at least 1200.",
        "The most `maxAssistantsPerMeeting` that can be had is 1000.",
    )
    checked = ipricing.check(zoom, "BUSINESS", ["hugeMeetings"], need)
    assert checked.reasons == ("It lacks `maxAssistantsPerMeeting` at least 1200: it has 1000.",)


def test_the_cheapest_with_5_gb_of_recordings_is_pro(zoom):
    need = Filter(features=["cloudRecordings"], at_least={"recordingsCloudStorage": 5})
    optimum = ipricing.optimum(zoom, need)
    assert (optimum.cost, optimum.ties, optimum.on_request) == (Decimal("15.99"), 1, 0)
    assert (optimum.subscriptions[0].plan, optimum.subscriptions[0].add_ons) == ("PRO", {})


def test_its_metrics(zoom):
    row = ipricing.analyze(zoom)
    expected = {
        "status": "ok",
        "features": 11,
        "usage_limits": 3,
        "max_configurations": 24,
        "evaluation_space": 18,
        "min_cost": "0",
        "max_cost": "176.99",
        "common_features": 5,
        "specific_features": 6,
        "free_plans": 1,
        "paid_plans": 2,
        "on_request_plans": 0,
        "replacing_add_ons": 1,
        "extending_add_ons": 0,
    }
    assert {name: row[name] for name in expected} == expected
    assert row["features_by_type"]["DOMAIN"] == 4
    assert row["features_by_automation_type"]["BOT"] == 2
    assert row["features_by_integration_type"]["EXTENSION"] == 1
    assert row["usage_limits_by_type"]["TIME_DRIVEN"] == 1


def test_the_api_works_inside_a_running_event_loop(zoom):
    async def notebook_cell():
        return ipricing.count(zoom).configurations

    assert asyncio.run(notebook_cell()) == 20
