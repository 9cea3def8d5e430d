"""The top level of a pricing: its syntax version, date and billing, and its four sections."""

import dataclasses
import datetime
from collections.abc import Callable, Mapping
from decimal import Decimal
from types import MappingProxyType
from typing import TypeVar

from ipricing.pricing.metamodel import Pricing
from ipricing.pricing.reader import caps
from ipricing.pricing.reader.declarations import read_feature, read_usage_limit, report_stand_ins
from ipricing.pricing.reader.fields.currencies import read_currency
from ipricing.pricing.reader.fields.dates import make_date, month_number, parse_date
from ipricing.pricing.reader.fields.maps import (
    Fields,
    keyed_by_name,
    named_entries,
    report_set_aside,
)
from ipricing.pricing.reader.fields.references import Names
from ipricing.pricing.reader.fields.scalars import (
    BOOLEANS,
    blaming,
    is_plain,
    read_data,
    read_items,
    read_name,
    read_number,
    read_text,
    read_url,
    read_whole_number,
)
from ipricing.pricing.reader.messages import Code, Warnings
from ipricing.pricing.reader.offers import Declared, OfferReader
from ipricing.pricing.reader.prices import PriceReader
from ipricing.pricing.reader.repairs import literal
from ipricing.pricing.reader.syntax.nodes import Map, Node

Element = TypeVar("Element")

SYNTAXES = ("1.0", "1.1", "2.0", "2.1", "3.0", "3.1")
# A key is read in any syntax version in which its meaning is clear, not only in its own.
TOP_LEVEL_KEYS = frozenset(
    {"saasName", "syntaxVersion", "version", "createdAt", "day", "month", "year", "starts", "ends"}
    | {"currency", "hasAnnualPayment", "url", "tags", "billing", "variables", "custom"}
    | {"features", "usageLimits", "plans", "addOns"}
)
_SECTION_SIZES = {
    "features": caps.MAX_FEATURES,
    "usageLimits": caps.MAX_USAGE_LIMITS,
    "plans": caps.MAX_PLANS,
    "addOns": caps.MAX_ADD_ONS,
}
_MONTHLY_ONLY = MappingProxyType({"monthly": Decimal(1)})


def read_document(root: Node, warnings: Warnings) -> Pricing:
    if not isinstance(root, Map):
        raise root.expected("a pricing, with keys such as `saasName` and `features`")
    fields = Fields(root, TOP_LEVEL_KEYS, warnings)
    attempt = warnings.attempt
    name = attempt("", lambda: _saas_name(fields.require("saasName"), warnings))
    syntax = attempt(SYNTAXES[-1], _syntax, fields)
    date, date_line = attempt((datetime.date.min, 1), _date, fields)
    attempt(None, fields.require, "features")
    # Every size is checked before any section is read.
    found = {key: attempt(None, _section, fields, key) for key in _SECTION_SIZES}
    sections = {key: entries or {} for key, entries in found.items()}
    names = {key: Names(entries, warnings) for key, entries in sections.items()}

    def section(key: str, read: Callable[[str, Node], Element | None]) -> Mapping[str, Element]:
        elements = ((name, attempt(None, read, name, node)) for name, node in sections[key].items())
        return MappingProxyType({name: element for name, element in elements if element})

    items = attempt([], read_items, fields.get("tags"))
    tags = dict.fromkeys(attempt("", read_name, item) for item in items)
    tag_names = Names(tags, warnings)
    features = section("features", lambda name, node: read_feature(name, node, tag_names, warnings))
    usage_limits = section(
        "usageLimits",
        lambda name, node: read_usage_limit(
            name, node, syntax, names["features"], tag_names, warnings
        ),
    )
    currency = attempt(None, lambda: read_currency(fields.require("currency"), warnings))
    variables = attempt(None, _variables, fields.get("variables"))
    if found["plans"] == found["addOns"] == {}:
        warnings.fail(fields.missing("plans", "; a pricing needs at least one plan or add-on"))
    offers = OfferReader(
        syntax,
        Declared(names["features"], features),
        Declared(names["usageLimits"], usage_limits),
        names["plans"],
        names["addOns"],
        PriceReader(currency, variables, Names(variables or (), warnings), warnings),
        warnings,
    )
    custom = fields.get("custom")
    report_set_aside(custom, warnings)
    pricing = Pricing(
        name=name,
        syntax=syntax,
        date=date,
        date_line=date_line,
        currency=currency or "",
        label=attempt(None, _label, fields),
        url=read_url(fields.get("url"), warnings),
        tags=tuple(tags),
        starts=fields.text("starts") or None,
        ends=fields.text("ends") or None,
        has_annual_payment=fields.flag("hasAnnualPayment"),
        billing=attempt(_MONTHLY_ONLY, _billing, fields.get("billing"), syntax, warnings),
        variables=variables or MappingProxyType({}),
        custom=None if custom is None else read_data(custom),
        features=features,
        usage_limits=usage_limits,
        plans=section("plans", offers.plan),
        add_ons=section("addOns", offers.add_on),
    )
    report_stand_ins(warnings)
    return dataclasses.replace(pricing, warnings=warnings.by_line())


def _section(fields: Fields, key: str) -> Mapping[str, Node]:
    node = fields.get(key)
    if key in ("plans", "addOns"):
        node = keyed_by_name(node, fields.warnings)
    return named_entries(node, _SECTION_SIZES[key])


def _variables(node: Node | None) -> Mapping[str, object]:
    return MappingProxyType({key: read_data(value) for key, value in named_entries(node).items()})


def _saas_name(node: Node, warnings: Warnings) -> str:
    name = read_name(node)
    if is_plain(node) and (name.isdigit() or name.lower() in BOOLEANS):
        message = f"{node.shown} was read as text; put it in quotes"
        node.warn(warnings, Code.REPAIRED_VALUE, message, literal(f'"{name}"'))
    return name


def _syntax(fields: Fields) -> str:
    node = fields.get("syntaxVersion") or fields.get("version")
    if node is None:
        if fields.get("day") or fields.get("month") or fields.get("year"):
            return "1.0"
        raise fields.missing("syntaxVersion", " (before syntax 2.1 the key is `version`)")
    written = read_text(node, "a syntax version")
    syntax = written if "." in written else f"{written}.0"
    if syntax not in SYNTAXES:
        advice = "" if fields.get("syntaxVersion") else "; if it is a label, add `syntaxVersion`"
        raise node.error(f"{node.shown} is not a syntax version ({', '.join(SYNTAXES)}){advice}")
    return syntax


def _label(fields: Fields) -> str | None:
    if fields.get("syntaxVersion") and fields.text("version"):
        return read_name(fields.require("version"))
    return None


def _date(fields: Fields) -> tuple[datetime.date, int]:
    """The pricing's date, and the line that gives it."""
    first_part = fields.get("day") or fields.get("month") or fields.get("year")
    if first_part and not fields.get("createdAt"):
        return _date_from_parts(fields), first_part.line
    created = fields.require("createdAt")
    with blaming(created):
        date = parse_date(read_text(created, "a date"))
    if first_part and fields.get("day") and fields.get("month") and fields.get("year"):
        if (other := _date_from_parts(fields)) != date:
            raise created.error(f"says {date}, but `day`, `month` and `year` say {other}; keep one")
    elif first_part:
        first_part.warn(fields.warnings, Code.IGNORED_VALUE, "ignored in favour of `createdAt`")
    return date, created.line


def _date_from_parts(fields: Fields) -> datetime.date:
    day, month, year = map(fields.require, ("day", "month", "year"))
    day_number, year_number = (read_whole_number(part, fields.warnings) for part in (day, year))
    # Each step adds one part to a date that is valid so far, so that the right one is blamed.
    with blaming(year):
        make_date(year_number, 1, 1)
    with blaming(month):
        first = make_date(year_number, month_number(read_text(month, "a month")), 1)
    with blaming(day):
        return make_date(year_number, first.month, day_number)


def _billing(node: Node | None, syntax: str, warnings: Warnings) -> Mapping[str, Decimal]:
    expected = "a factor above 0 and at most 1"
    factors = {}
    for period, entry in named_entries(node, caps.MAX_BILLING_PERIODS).items():
        factors[period] = warnings.attempt(Decimal(1), read_number, entry, warnings, expected)
        if not 0 < factors[period] <= 1:
            warnings.fail(entry.expected(expected))
    if node and factors and syntax.startswith("1."):
        message = f"ignored: syntax {syntax} gives each item an `annualPrice` instead"
        node.warn(warnings, Code.IGNORED_VALUE, message)
        return _MONTHLY_ONLY
    return MappingProxyType(factors) if factors else _MONTHLY_ONLY
