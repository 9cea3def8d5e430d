"""Plans and add-ons."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import Any

from ipricing.pricing.metamodel import AddOn, Feature, Override, Plan, Quantities, UsageLimit
from ipricing.pricing.reader.declarations import read_value
from ipricing.pricing.reader.fields.maps import Fields, named_entries, refuse_cut_number
from ipricing.pricing.reader.fields.scalars import (
    UNLIMITED_WORDS,
    read_references,
    read_text,
    read_whole_number,
)
from ipricing.pricing.reader.messages import Code, Warnings
from ipricing.pricing.reader.prices import QUOTE_EXPRESSIONS, PriceReader, is_expression
from ipricing.pricing.reader.syntax.nodes import Map, Node

_PLAN_KEYS = frozenset(
    {"description", "unit", "private", "features", "usageLimits"}
    | {"price", "monthlyPrice", "annualPrice"}
)
_ADD_ON_KEYS = _PLAN_KEYS | {
    *("usageLimitsExtensions", "subscriptionConstraints"),
    *("availableFor", "dependsOn", "excludes"),
}
_OVERRIDE_KEYS = frozenset({"value"})
_QUANTITY_KEYS = frozenset({"minQuantity", "maxQuantity", "quantityStep", "min", "max", "step"})


@dataclass(frozen=True, slots=True)
class OfferReader:
    syntax: str
    features: Mapping[str, Feature]
    usage_limits: Mapping[str, UsageLimit]
    prices: PriceReader
    warnings: Warnings

    def plan(self, name: str, node: Node) -> Plan:
        return Plan(name=name, **self._shared(Fields(node, _PLAN_KEYS, self.warnings)))

    def add_on(self, name: str, node: Node) -> AddOn:
        fields = Fields(node, _ADD_ON_KEYS, self.warnings)
        available_for = fields.get("availableFor")
        add_on = AddOn(
            name=name,
            **self._shared(fields),
            extensions=self._overrides(fields.get("usageLimitsExtensions"), self.usage_limits),
            available_for=None if available_for is None else read_references(available_for),
            depends_on=read_references(fields.get("dependsOn")),
            excludes=read_references(fields.get("excludes")),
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
        annual = fields.get("annualPrice")
        price = fields.get("price") or fields.get("monthlyPrice") or annual
        is_first_syntax = self.syntax.startswith("1.")
        if price is None:
            key = "monthlyPrice" if is_first_syntax else "price"
            raise fields.missing(key, QUOTE_EXPRESSIONS if self.prices.variables else "")
        if not is_first_syntax and price is not fields.get("price"):
            price.warn(self.warnings, Code.REPAIRED_VALUE, "used because `price` has no value")
        written = read_text(price, "a price")
        return {
            "line": fields.node.line,
            "price": self.prices.read(price),
            "annual_price": self.prices.read(annual) if annual and is_first_syntax else None,
            "price_expression": written if is_expression(written) else None,
            "unit": fields.text("unit"),
            "description": fields.text("description"),
            "private": bool(fields.flag("private")),
            "features": self._overrides(fields.get("features"), self.features),
            "usage_limits": self._overrides(fields.get("usageLimits"), self.usage_limits),
        }

    def _overrides(
        self, section: Node | None, declared: Mapping[str, Feature | UsageLimit]
    ) -> Mapping[str, Override]:
        overrides = {}
        for name, node in named_entries(section).items():
            if section and name not in declared:
                refuse_cut_number(section, name, node)
            if (value := self._value_node(node)) is not None:
                read = read_value(value, declared.get(name), self.warnings)
                overrides[name] = Override(read, node.line)
        return MappingProxyType(overrides)

    def _value_node(self, override: Node) -> Node | None:
        if isinstance(override, Map):
            if value := Fields(override, _OVERRIDE_KEYS, self.warnings).get("value"):
                return value
        elif not override.is_null:
            override.warn(self.warnings, Code.REPAIRED_VALUE, "read as if written under `value:`")
            return override
        override.warn(self.warnings, Code.IGNORED_VALUE, "has no value, so it changes nothing")
        return None


def _quantities(fields: Fields) -> Quantities:
    warnings = fields.warnings
    least = _either(fields, "minQuantity", "min")
    most = _either(fields, "maxQuantity", "max")
    stride = _either(fields, "quantityStep", "step")
    step = read_whole_number(stride, warnings) if stride else 1
    minimum = read_whole_number(least, warnings, least=0) if least else 1
    if least and not minimum:
        minimum = step
        message = f"0 was read as {step}: to buy none is to leave the add-on out"
        least.warn(warnings, Code.REPAIRED_VALUE, message)
    if stride and minimum % step:
        message = f"does not divide the minimum, so quantities are {minimum}, {minimum + step}, ..."
        stride.warn(warnings, Code.DOUBTFUL_VALUE, message)
    if most is None or read_text(most, "a number").lower() in UNLIMITED_WORDS:
        return Quantities(minimum, None, step)
    return Quantities(minimum, read_whole_number(most, warnings, least=minimum), step)


def _either(fields: Fields, key: str, short_key: str) -> Node | None:
    """The specification spells each of these keys in two ways."""
    node, short = fields.get(key), fields.get(short_key)
    if node and short:
        raise short.error(f"means the same as `{key}` on line {node.line}; keep one")
    return node or short
