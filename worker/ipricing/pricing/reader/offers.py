"""Plans and add-ons."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from types import MappingProxyType
from typing import Any, NamedTuple

from ipricing.pricing.metamodel import AddOn, Feature, Override, Plan, Quantities, UsageLimit
from ipricing.pricing.reader.declarations import read_value
from ipricing.pricing.reader.fields.maps import SHORT_KEYS, Fields, named_entries, refuse_cut_number
from ipricing.pricing.reader.fields.references import Names
from ipricing.pricing.reader.fields.scalars import (
    UNLIMITED_WORDS,
    read_text,
    read_whole_number,
)
from ipricing.pricing.reader.messages import Code, Warnings
from ipricing.pricing.reader.prices import QUOTE_EXPRESSIONS, PriceReader
from ipricing.pricing.reader.repairs import Action, Mend, literal
from ipricing.pricing.reader.syntax.nodes import Map, Node
from ipricing.pricing.values import ZERO

_PLAN_KEYS = frozenset(
    {"description", "unit", "private", "features", "usageLimits"}
    | {"price", "monthlyPrice", "annualPrice"}
)
_ADD_ON_KEYS = _PLAN_KEYS | {
    *("usageLimitsExtensions", "subscriptionConstraints"),
    *("availableFor", "dependsOn", "excludes"),
}
_OVERRIDE_KEYS = frozenset({"value"})
_QUANTITY_KEYS = frozenset({*SHORT_KEYS, *SHORT_KEYS.values()})


class Declared(NamedTuple):
    """The features or the usage limits. One with an error has a name, but is None."""

    names: Names
    elements: Mapping[str, Feature | UsageLimit | None]


@dataclass(frozen=True, slots=True)
class OfferReader:
    syntax: str
    features: Declared
    usage_limits: Declared
    plans: Names
    add_ons: Names
    prices: PriceReader
    warnings: Warnings

    def plan(self, name: str, node: Node) -> Plan:
        return Plan(name=name, **self._shared(Fields(node, _PLAN_KEYS, self.warnings)))

    def add_on(self, name: str, node: Node) -> AddOn:
        fields = Fields(node, _ADD_ON_KEYS, self.warnings, (self.plans, self.add_ons))
        add_on = AddOn(
            name=name,
            **self._shared(fields),
            extensions=self._overrides(fields.get("usageLimitsExtensions"), self.usage_limits),
            available_for=self.plans.references(fields.get("availableFor")),
            depends_on=self.add_ons.references(fields.get("dependsOn")) or (),
            excludes=self.add_ons.references(fields.get("excludes")) or (),
        )
        constraints = fields.get("subscriptionConstraints")
        if constraints is None:
            return add_on
        quantities = _quantities(Fields(constraints, _QUANTITY_KEYS, self.warnings))
        if add_on.is_scalable:
            return replace(add_on, quantities=quantities)
        if quantities not in (Quantities(), Quantities(maximum=1)):
            message = "ignored: only an add-on with extensions and nothing else has a quantity"
            constraints.warn(self.warnings, Code.IGNORED_VALUE, message)
        return add_on

    def _shared(self, fields: Fields) -> dict[str, Any]:
        """The arguments of Offer, but for the name."""
        return {
            "line": fields.node.line,
            **self.warnings.attempt({"price": ZERO}, self._prices, fields),
            "unit": fields.text("unit"),
            "description": fields.text("description"),
            "private": bool(fields.flag("private")),
            "features": self._overrides(fields.get("features"), self.features),
            "usage_limits": self._overrides(fields.get("usageLimits"), self.usage_limits),
        }

    def _prices(self, fields: Fields) -> dict[str, Any]:
        annual = fields.get("annualPrice")
        price = fields.get("price") or fields.get("monthlyPrice") or annual
        is_first_syntax = self.syntax.startswith("1.")
        if price is None:
            key = "monthlyPrice" if is_first_syntax else "price"
            raise fields.missing(key, QUOTE_EXPRESSIONS if self.prices.variables else "")
        if not is_first_syntax and price is not fields.get("price"):
            empty = fields.place_of("price")
            mend = Mend(Action.RENAME_KEY, key="price", chooses=price is annual, removes=(empty,))
            message = "used because `price` has no value"
            price.warn(self.warnings, Code.REPAIRED_VALUE, message, mend)
        expression = self.prices.expression(price)
        return {
            "price": self.warnings.attempt(ZERO, self.prices.read, price),
            "annual_price": self.prices.read(annual) if annual and is_first_syntax else None,
            "price_expression": expression,
        }

    def _overrides(self, section: Node | None, declared: Declared) -> Mapping[str, Override]:
        overrides: dict[str, Override] = {}
        entries = self.warnings.attempt(None, named_entries, section) or {}
        taken = set(entries)
        for written, node in entries.items():
            name = declared.names.meant_by(written)
            if name not in taken:
                taken.add(name)
                declared.names.report(node, written, name, Mend(Action.RENAME_KEY, key=name))
            else:
                # Of two spellings in one map, neither may silently win.
                name = written
            if override := self.warnings.attempt(
                None, self._override, name, node, section or node, declared
            ):
                overrides[name] = override
        return MappingProxyType(overrides)

    def _override(
        self, name: str, node: Node, section: Node, declared: Declared
    ) -> Override | None:
        if name not in declared.names:
            refuse_cut_number(section, name, node)
        value = self._value_node(node)
        if value is None or declared.names.ignores(name, node, section, value):
            return None
        return Override(read_value(value, declared.elements.get(name), self.warnings), node.line)

    def _value_node(self, override: Node) -> Node | None:
        if isinstance(override, Map):
            if value := Fields(override, _OVERRIDE_KEYS, self.warnings).get("value"):
                return value
        elif not override.is_null:
            message, mend = (
                "read as if written under `value:`",
                Mend(Action.NEST_UNDER, key="value"),
            )
            override.warn(self.warnings, Code.REPAIRED_VALUE, message, mend)
            return override
        override.warn(self.warnings, Code.IGNORED_VALUE, "has no value, so it changes nothing")
        return None


def _quantities(fields: Fields) -> Quantities:
    warnings = fields.warnings
    least, most, stride = (_either(fields, *keys) for keys in SHORT_KEYS.items())
    step = warnings.attempt(1, read_whole_number, stride, warnings) if stride else 1
    read_minimum = partial(read_whole_number, least=0)
    minimum = warnings.attempt(1, read_minimum, least, warnings) if least else 1
    if least and not minimum:
        minimum = step
        message = f"0 was read as {step}: to buy none is to leave the add-on out"
        least.warn(warnings, Code.REPAIRED_VALUE, message, literal(str(step)))
    if stride and minimum % step:
        message = f"does not divide the minimum, so quantities are {minimum}, {minimum + step}, ..."
        stride.warn(warnings, Code.DOUBTFUL_VALUE, message)
    if most is None or read_text(most, "a number").lower() in UNLIMITED_WORDS:
        return Quantities(minimum, None, step)
    return Quantities(minimum, read_whole_number(most, warnings, least=minimum), step)


def _either(fields: Fields, key: str, short_key: str) -> Node | None:
    node, short = fields.get(key), fields.get(short_key)
    if node and short:
        raise short.error(f"means the same as `{key}` on line {node.line}; keep one")
    return node or short
