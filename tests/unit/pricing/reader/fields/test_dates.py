import datetime
import time

import pytest

from tests.unit.pricing.samples import pricing_yaml, read, refusal

LAST_OF_JANUARY = datetime.date(2024, 1, 31)
AT_THE_EDGES_OF_THE_DAY = ("2024-01-31T23:59:59.999-11:00", "2024-01-31 00:00:00 +13")


def in_parts(day, month, year):
    parts = f"day: {day}\nmonth: {month}\nyear: {year}"
    return pricing_yaml().replace("createdAt: '2024-01-31'", parts)


@pytest.mark.parametrize(
    "written",
    [
        *("2024-01-31", "2024-1-31", "2024/01/31", "2024.01.31", "20240131", "2024-Jan-31"),
        *("31.01.2024", "31/1/2024", "01/31/2024", "31. 1. 2024", "1/31/2024 9:30 PM"),
        *("31 Jan 2024", "31-JAN-2024", "31st of January, 2024", "January 31, 2024"),
        *("2024-01-31T10:00:00Z", "Wed, 31 Jan 2024 23:00:00 GMT", *AT_THE_EDGES_OF_THE_DAY),
    ],
)
def test_a_date_with_one_meaning_is_read(written):
    assert read(date=written).date == LAST_OF_JANUARY


def test_the_order_does_not_matter_when_day_and_month_are_equal():
    assert read(date="05/05/2024").date == datetime.date(2024, 5, 5)


@pytest.mark.parametrize("zone", ["EAST-14", "WEST+12"])
def test_no_time_zone_shifts_a_date(zone):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", zone)
        time.tzset()
        dates = {read(date=written).date for written in ("2024-01-31", *AT_THE_EDGES_OF_THE_DAY)}
    time.tzset()
    assert dates == {LAST_OF_JANUARY}


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("04/11/2024", "ambiguous; write 2024-04-11 or 2024-11-04"),
        ("04.11.2024", "ambiguous"),
        ("2024-02-30", "no such date as 2024-02-30"),
        ("13/13/2024", "no such date"),
        ("0024-01-31", "the year 24"),
        ("31 Foo 2024", "not a month"),
        *((text, "not a date") for text in ("31/01/24", "2024", "Jan 2024", "1706659200")),
    ],
)
def test_any_other_date_is_refused(written, cause):
    error = refusal(date=written)
    assert cause in error.cause
    assert (error.field, error.line) == ("createdAt", 3)


@pytest.mark.parametrize("month", ["1", "01", "'1'", "January"])
def test_a_date_in_three_parts(month):
    assert read(in_parts(31, month, 2024)).date == LAST_OF_JANUARY


@pytest.mark.parametrize(
    ("parts", "field"),
    [
        ((30, 2, 2024), "day"),
        ((10**30, 2, 2024), "day"),
        ((1, 13, 2024), "month"),
        ((1, 1, 24), "year"),
        ((1, "", 2024), "month"),
    ],
)
def test_the_impossible_part_is_named(parts, field):
    assert refusal(in_parts(*parts)).field == field


def test_two_dates_must_agree():
    assert read(more="day: 31\nmonth: 1\nyear: 2024").date == LAST_OF_JANUARY
    assert "say 2023-01-31" in refusal(more="day: 31\nmonth: 1\nyear: 2023").cause
