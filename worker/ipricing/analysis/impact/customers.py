"""Reads a list of customers from CSV, as any spreadsheet saves it."""

import csv
import io
import os
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

from ipricing.errors import UsageError
from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.pairing import spelling_of
from ipricing.pricing.phrases import did_you_mean
from ipricing.pricing.reader.syntax.text import encoding_of

# Each column's headings, the surest first.
_HEADINGS = {
    "customer": ("customer", "customername", "customerid", "account", "client", "name", "id"),
    "plan": ("plan", "planname", "tier"),
    "add_ons": ("addons", "addon", "addonswithquantities"),
    "seats": ("seats", "seat", "seatcount", "users", "licenses", "licences"),
    "quantity": ("addonquantity", "addonqty", "quantity", "qty"),
}
_SEPARATORS = ",;\t|"
_MOST_LINES_ABOVE = 50
_MOST_DIGITS = 12
_BETWEEN_ADD_ONS = re.compile(r"[;|\n]|\s\+\s|(?<!\d),|,(?!\d{3}\b(?!\s*[x*]))")
_WITH_QUANTITY = (
    re.compile(r"(?P<name>.+?)\s*[=:*×]\s*(?P<units>[^=:*×]*)"),  # noqa: RUF001
    re.compile(r"(?P<name>.+?)\s*\(\s*x?\s*(?P<units>\d+)\s*\)", re.IGNORECASE),
    re.compile(r"(?P<name>.+?)\s+x\s*(?P<units>\d+)", re.IGNORECASE),
    re.compile(r"(?P<units>\d+)\s*[x×*]\s*(?P<name>.+)", re.IGNORECASE),  # noqa: RUF001
)
# What `surrogateescape` makes of a byte that it cannot decode.
_STRAY = re.compile("[\udc80-\udcff]")
_NONE = ("", "-", "none", "n/a")
_NO, _YES = (*_NONE, "0", "no", "false"), ("x", "yes", "true")

#: An add-on's name, and its quantity if one is stated.
Named = tuple[str, int | None]


class Customer(NamedTuple):
    name: str
    line: int
    plan: str | None
    add_ons: tuple[Named, ...] = ()
    seats: int | None = None


class BadRow(NamedTuple):
    line: int
    customer: str
    message: str


@dataclass
class Customers:
    rows: list[Customer] = field(default_factory=list)
    bad_rows: list[BadRow] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def load_customers(path: str | os.PathLike[str], pricing: Pricing) -> Customers:
    if not isinstance(path, str | os.PathLike):
        raise UsageError(f"Expected the path of a CSV file, not a {type(path).__name__}.")
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise UsageError(f"{path} cannot be read: {(error.strerror or '').lower()}.") from None
    return read_customers(data, pricing, str(path))


def read_customers(data: bytes, pricing: Pricing, file: str = "The customers' file") -> Customers:
    """The names are those of `pricing`. Raises UsageError only when no row could be read."""
    customers = Customers()
    lines = io.StringIO(_text(data, file, customers.warnings), newline=None).readlines()
    start, separator, headings = _header(lines, file)
    table = _Table(pricing, headings, separator)
    if table.ignored:
        customers.warnings.append(f"These columns were not read: {', '.join(table.ignored)}.")
    for line, cells in _records(lines, start, separator):
        if cells is None:
            customers.bad_rows.append(BadRow(line, "", "A quotation mark is not closed."))
        elif any(map(str.strip, cells)):
            cells += [""] * (len(headings) - len(cells))
            name = table.cell(cells, "customer")
            try:
                customers.rows.append(Customer(name, line, *table.subscription(cells)))
            except UsageError as error:
                customers.bad_rows.append(BadRow(line, name, str(error)))
    return customers


def _text(data: bytes, file: str, warnings: list[str]) -> str:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise UsageError(f"{file} is a workbook: save it as CSV.")
    encoding = encoding_of(data)
    text = data.decode(encoding, "surrogateescape" if encoding == "UTF-8" else "replace")
    if _STRAY.search(text):
        # Lines that end in a lone CR are those of Excel for the Mac.
        code_page = "Windows-1252" if "\n" in text or "\r" not in text else "Macintosh"
        strays = {0xDC00 + n: bytes([n]).decode(code_page, "replace") for n in range(128, 256)}
        text = text.translate(strays)
        warnings.append(f"What is not UTF-8 was read as {code_page}.")
    return unicodedata.normalize("NFC", text.lstrip("\ufeff").removesuffix("\x1a"))


def _header(lines: Sequence[str], file: str) -> tuple[int, str, list[str]]:
    """The number of its line, the separator, and the headings."""
    for number, line in enumerate(lines[:_MOST_LINES_ABOVE], start=1):
        readings = [(next(_records([line], 0, mark))[1] or [], mark) for mark in _SEPARATORS]
        headings, separator = max(readings, key=lambda reading: len(_columns(reading[0])))
        if _columns(headings).keys() & {"plan", "add_ons"}:
            return number, separator, headings
    raise UsageError(f"{file} has no row of headings, such as `customer,plan,add_ons,seats`.")


def _columns(headings: Sequence[str]) -> dict[str, int]:
    spelt = [spelling_of(heading) for heading in headings]
    found = {key: [spelt.index(h) for h in its if h in spelt] for key, its in _HEADINGS.items()}
    columns = {key: places[0] for key, places in found.items() if places}
    # Billing systems call the seats a quantity, so a bare one is an add-on's only beside seats.
    if "quantity" in columns and not (
        "add_ons" in columns and ("seats" in columns or "addon" in spelt[columns["quantity"]])
    ):
        del columns["quantity"]
    return columns


def _records(
    lines: Sequence[str], start: int, separator: str
) -> Iterator[tuple[int, list[str] | None]]:
    """Each row with its first line. A stray quotation mark costs that line, and no other."""
    while start < len(lines):
        first, rest = start, map(lines.__getitem__, range(start, len(lines)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                yield start + 1, cells
                start = first + reader.line_num
        except csv.Error:
            start += 1
            yield start, None


class _Names:
    def __init__(self, noun: str, names: Iterable[str]) -> None:
        self._noun, self._names = noun, dict.fromkeys(names)
        self._spelt: dict[str, list[str]] = {}
        for name in self._names:
            self._spelt.setdefault(spelling_of(name), []).append(name)

    def find(self, text: str) -> str | None:
        alike = [text] if text in self._names else self._spelt.get(spelling_of(text), [])
        if alike[1:]:
            raise UsageError(f"`{text}` could be the {self._noun} `{'` or `'.join(alike)}`.")
        return next(iter(alike), None)

    def unknown(self, text: str) -> UsageError:
        hint = did_you_mean(text, self._names)
        return UsageError(f"The old pricing has no {self._noun} `{text}`{hint}.")


class _Table:
    """Reads each distinct cell once."""

    def __init__(self, pricing: Pricing, headings: Sequence[str], separator: str) -> None:
        self._plans, self._add_ons = (
            _Names("plan", pricing.plans),
            _Names("add-on", pricing.add_ons),
        )
        self._has_plans, self._width = bool(pricing.plans), len(headings)
        # Where `;` parts the cells, a comma is the decimal mark.
        self._grouping = "[.' \xa0\u202f]" if separator == ";" else "[,' \xa0\u202f]"
        self._columns = _columns(headings)
        others = {n: h.strip() for n, h in enumerate(headings) if n not in self._columns.values()}
        self._own_columns = {n: name for n, h in others.items() if (name := self._add_ons.find(h))}
        numbered = (n for n, h in others.items() if re.fullmatch(r"addon\d+", spelling_of(h)))
        self._numbered = [n for n in numbered if n not in self._own_columns]
        read = {*self._own_columns, *self._numbered}
        self.ignored = [h for n, h in others.items() if h and n not in read]
        self._parts = cache(self._bought)
        self._read = {
            "plan": cache(_kept(self._plan)),
            "add_ons": cache(_kept(self._listed)),
            "seats": cache(_kept(lambda text: self._whole(text, "Seats") if text else None)),
        }

    def cell(self, cells: Sequence[str], column: str) -> str:
        return cells[self._columns[column]].strip() if column in self._columns else ""

    def subscription(
        self, cells: Sequence[str]
    ) -> tuple[str | None, tuple[Named, ...], int | None]:
        if any(map(str.strip, cells[self._width :])):
            raise UsageError("The row has more cells than there are headings: quote the add-ons.")
        plan, add_ons, seats = read = [f(self.cell(cells, key)) for key, f in self._read.items()]
        for value in read:
            if isinstance(value, UsageError):
                raise UsageError(*value.args)
        if add_ons and (quantity := self.cell(cells, "quantity")).casefold() not in _NONE:
            (name, stated), *others = add_ons
            if others or stated:
                raise UsageError("A quantity in its own column is for one add-on: write `name=3`.")
            add_ons = ((name, self._quantity(name, quantity)),)
        for column in self._numbered:
            add_ons += self._listed(cells[column].strip())
        for column, name in self._own_columns.items():
            if (text := cells[column].strip().casefold()) not in _NO:
                add_ons += ((name, None if text in _YES else self._quantity(name, text)),)
        return plan, add_ons, seats

    def _plan(self, text: str) -> str | None:
        if (plan := self._plans.find(text)) or (text.casefold() in _NONE and not self._has_plans):
            return plan
        raise self._plans.unknown(text) if text else UsageError("The plan is missing.")

    def _listed(self, text: str) -> tuple[Named, ...]:
        if whole := self._add_ons.find(text):
            return ((whole, None),)
        parts = map(str.strip, _BETWEEN_ADD_ONS.split(text))
        return tuple(sorted((b for part in parts for b in self._parts(part)), key=itemgetter(0)))

    def _bought(self, text: str) -> list[Named]:
        if name := self._add_ons.find(text):
            return [(name, None)]
        if text.casefold() in _NONE:
            return []
        for between in ("+", None):
            parts = [part.strip() for part in text.split(between)]
            if parts[1:] and all(self._add_ons.find(part.partition("=")[0]) for part in parts):
                return [bought for part in parts for bought in self._bought(part)]
        readings = [found for form in _WITH_QUANTITY if (found := form.fullmatch(text[:1000]))]
        for found in readings:
            if name := self._add_ons.find(found["name"]):
                is_none = found["units"] == "0"
                return [] if is_none else [(name, self._quantity(name, found["units"]))]
        raise self._add_ons.unknown(readings[0]["name"] if readings else text)

    def _quantity(self, add_on: str, text: str) -> int:
        return self._whole(text, f"The quantity of `{add_on}`")

    def _whole(self, text: str, what: str) -> int:
        if re.fullmatch(rf"[1-9]\d{{0,2}}({self._grouping}\d{{3}})+", text):
            text = re.sub(self._grouping, "", text)
        found = re.fullmatch(rf"(\d{{1,{_MOST_DIGITS}}})([.,]00?)?", text)
        if not found or not int(found[1]):
            raise UsageError(f"{what} must be a whole number, 1 or more, not `{text}`.")
        return int(found[1])


def _kept(read: Callable[[str], Any]) -> Callable[[str], Any]:
    """Returns the error, so that a cache keeps it too."""

    def reading(text: str) -> Any:
        try:
            return read(text)
        except UsageError as error:
            return error

    return reading
