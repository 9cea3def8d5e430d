"""Dates in any spelling that has one meaning, whatever the locale and time zone."""

import datetime
import re

from ipricing.pricing.reader.messages import BadValueError, quoted

# Not from `calendar` or `strptime`, whose month names follow the locale.
_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_EARLIEST_YEAR = 1900

_YEAR = r"(?P<year>\d{4})"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_MONTH_NAME = r"(?P<month>[a-z]{3,9})\.?"
_GAP = r"(?:[-/.,] ?| )"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?"
# The time and its zone are dropped, not applied: the day is the one that the author wrote.
_TIME = (
    r"(?:(?:t|,? )\d\d?:?\d\d(?::?\d\d(?:[.,]\d{1,9})?)?"
    r"(?: ?[ap]m)?(?: ?[a-z]{1,4})?(?: ?[-+]\d\d?(?::?\d\d)?)?)?"
)
_SPELLINGS = tuple(
    re.compile(_WEEKDAY + date + _TIME, re.ASCII)
    for date in (
        rf"{_YEAR}{_GAP}(?P<month>\d\d?|[a-z]{{3,9}}){_GAP}{_DAY}",
        rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)",
        rf"{_DAY}(?: of)?{_GAP}{_MONTH_NAME}{_GAP}{_YEAR}",
        rf"{_MONTH_NAME}{_GAP}{_DAY}{_GAP}{_YEAR}",
    )
)
_EITHER_ORDER = re.compile(rf"(\d\d?){_GAP}(\d\d?){_GAP}{_YEAR}{_TIME}", re.ASCII)


def parse_date(text: str) -> datetime.date:
    spelling = " ".join(text.lower().split())
    for pattern in _SPELLINGS:
        if found := pattern.fullmatch(spelling):
            return make_date(int(found["year"]), month_number(found["month"]), int(found["day"]))
    if found := _EITHER_ORDER.fullmatch(spelling):
        year = int(found["year"])
        low, high = sorted((int(found[1]), int(found[2])))
        if 0 < low < high <= len(_MONTHS):
            raise BadValueError(
                f"{quoted(text)} is ambiguous;"
                f" write {year}-{low:02}-{high:02} or {year}-{high:02}-{low:02}"
            )
        return make_date(year, low, high)
    raise BadValueError(f"{quoted(text)} is not a date; write it as YYYY-MM-DD")


def month_number(text: str) -> int:
    """A month's number, from its digits or at least three letters of its English name."""
    if re.fullmatch("[0-9]{1,2}", text):
        return int(text)
    for number, name in enumerate(_MONTHS, start=1):
        if len(text) >= 3 and name.startswith(text.lower()):
            return number
    raise BadValueError(f"{quoted(text)} is not a month; write its number")


def make_date(year: int, month: int, day: int) -> datetime.date:
    if not _EARLIEST_YEAR <= year <= datetime.MAXYEAR:
        raise BadValueError(f"the year {year} is not between {_EARLIEST_YEAR} and 9999")
    try:
        return datetime.date(year, month, day)
    except (ValueError, OverflowError):
        raise BadValueError(f"there is no such date as {year}-{month:02}-{day:02}") from None
