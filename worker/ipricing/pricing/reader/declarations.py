"""Features and usage limits, and the values that each may take."""

from collections.abc import Collection
from enum import StrEnum

from ipricing.pricing.metamodel import (
    AutomationType,
    Feature,
    FeatureType,
    IntegrationType,
    LimitType,
    Period,
    Render,
    UsageLimit,
    Value,
    ValueType,
)
from ipricing.pricing.reader.fields.maps import Fields
from ipricing.pricing.reader.fields.numbers import plain_number
from ipricing.pricing.reader.fields.scalars import (
    BOOLEAN_WORDS,
    UNLIMITED_WORDS,
    find_choice,
    is_plain,
    read_amount,
    read_boolean,
    read_choice,
    read_items,
    read_name,
    read_references,
    read_text,
    read_url,
    read_whole_number,
)
from ipricing.pricing.reader.messages import BadValueError, Code, Warnings, quoted
from ipricing.pricing.reader.syntax.nodes import List, Node
from ipricing.pricing.values import ZERO

_SHARED_KEYS = frozenset({"description", "type", "valueType", "defaultValue", "render"})
_FEATURE_KEYS = _SHARED_KEYS | {
    *("expression", "serverExpression", "automationType", "integrationType"),
    *("pricingUrls", "docUrl", "tag"),
}
_LIMIT_KEYS = _SHARED_KEYS | {"unit", "linkedFeatures", "period", "trackable"}
_PERIOD_KEYS = frozenset({"value", "unit"})


class _PaymentMethod(StrEnum):
    CARD = "CARD"
    GATEWAY = "GATEWAY"
    INVOICE = "INVOICE"
    ACH = "ACH"
    WIRE_TRANSFER = "WIRE_TRANSFER"
    OTHER = "OTHER"


class _PeriodUnit(StrEnum):
    SEC = "SEC"
    MIN = "MIN"
    HOUR = "HOUR"
    DAY = "DAY"
    WEEK = "WEEK"
    MONTH = "MONTH"
    YEAR = "YEAR"


_DENIALS = {"false", "no", "off", "0", "n/a", "-", "not included", "not available", "✗"}


def read_feature(name: str, node: Node, tags: Collection[str], warnings: Warnings) -> Feature:
    fields = Fields(node, _FEATURE_KEYS, warnings)
    value_type = read_choice(fields.require("valueType"), ValueType)
    feature_type = read_choice(fields.require("type"), FeatureType)
    default = fields.require("defaultValue")
    listed = feature_type is FeatureType.PAYMENT or isinstance(default, List)
    expression = fields.text("expression") or None
    urls = [read_url(item, warnings) for item in read_items(fields.get("pricingUrls"))]
    return Feature(
        name=name,
        line=node.line,
        type=feature_type,
        value_type=value_type,
        default=_typed_value(default, value_type, listed, warnings),
        description=fields.text("description"),
        expression=expression,
        server_expression=fields.text("serverExpression") or expression,
        automation_type=fields.choice("automationType", AutomationType),
        integration_type=fields.choice("integrationType", IntegrationType),
        pricing_urls=tuple(filter(None, urls)),
        doc_url=read_url(fields.get("docUrl"), warnings),
        tag=_tag(fields, tags),
        render=_render(fields),
    )


def read_usage_limit(name: str, node: Node, syntax: str, warnings: Warnings) -> UsageLimit:
    fields = Fields(node, _LIMIT_KEYS, warnings)
    value_type = read_choice(fields.require("valueType"), ValueType)
    limit_type = read_choice(fields.require("type"), LimitType)
    period = _period(fields.get("period"), warnings)
    if period is None and limit_type is LimitType.RENEWABLE and syntax.startswith("3."):
        period = Period(1, "MONTH")
    return UsageLimit(
        name=name,
        line=node.line,
        type=limit_type,
        value_type=value_type,
        default=_typed_value(fields.require("defaultValue"), value_type, False, warnings),
        description=fields.text("description"),
        unit=fields.text("unit"),
        linked_features=read_references(fields.get("linkedFeatures")),
        period=period,
        trackable=bool(fields.flag("trackable")),
        render=_render(fields),
    )


def read_value(node: Node, declared: Feature | UsageLimit | None, warnings: Warnings) -> Value:
    """The value that a plan or add-on gives to a feature or limit, declared or not."""
    if declared is None:
        return _untyped_value(node)
    return _typed_value(node, declared.value_type, isinstance(declared.default, tuple), warnings)


def _typed_value(node: Node, value_type: ValueType, listed: bool, warnings: Warnings) -> Value:
    if value_type is ValueType.BOOLEAN:
        return read_boolean(node, warnings)
    if is_plain(node) and read_text(node).lower() == "false":
        # As text it would be non-empty, and so grant the very thing that it denies.
        message = f"`false` was read as granting nothing, though the valueType is {value_type}"
        node.warn(warnings, Code.REPAIRED_VALUE, message)
        return ZERO if value_type is ValueType.NUMERIC else () if listed else ""
    if value_type is ValueType.NUMERIC:
        return read_amount(node, warnings)
    return _list_value(node, warnings) if listed else _text_value(node, warnings)


def _text_value(node: Node, warnings: Warnings) -> str:
    text = read_text(node)
    if text.lower() in _DENIALS:
        message = f"{node.shown} is text here, so it counts as granted; write '' to grant nothing"
        node.warn(warnings, Code.DOUBTFUL_VALUE, message)
    return text


def _list_value(node: Node, warnings: Warnings) -> tuple[str, ...]:
    texts = (_text_value(item, warnings) for item in read_items(node))
    names = (str(find_choice(text, _PaymentMethod) or text) for text in texts if text)
    return tuple(dict.fromkeys(names))


def _untyped_value(node: Node) -> Value:
    """A best effort, since the analysis will report the undeclared name and give no figures."""
    if isinstance(node, List):
        return tuple(map(read_text, node.items))
    text = read_text(node, "a value")
    if text.lower() in UNLIMITED_WORDS:
        return read_amount(node, Warnings())
    try:
        number = plain_number(text)
    except BadValueError:
        return text
    return BOOLEAN_WORDS.get(text.lower(), text) if number is None or number < 0 else number


def _tag(fields: Fields, tags: Collection[str]) -> str | None:
    if not fields.text("tag"):
        return None
    node = fields.require("tag")
    tag = read_name(node)
    if tag not in tags:
        node.warn(fields.warnings, Code.DOUBTFUL_VALUE, f"{quoted(tag)} is not listed in `tags`")
    return tag


def _render(fields: Fields) -> Render:
    node = fields.get("render")
    if node is None:
        return Render.AUTO
    render = find_choice(read_text(node), Render)
    if render is None:
        message = f"{node.shown} is not one of {', '.join(Render)} and was ignored"
        node.warn(fields.warnings, Code.IGNORED_VALUE, message)
    return render or Render.AUTO


def _period(node: Node | None, warnings: Warnings) -> Period | None:
    if node is None:
        return None
    fields = Fields(node, _PERIOD_KEYS, warnings)
    value, unit = fields.get("value"), fields.require("unit")
    singular = read_text(unit).upper().removesuffix("S")
    short = singular[:3] if singular in ("SECOND", "MINUTE") else singular
    return Period(
        1 if value is None else read_whole_number(value, warnings),
        str(find_choice(short, _PeriodUnit) or read_choice(unit, _PeriodUnit)),
    )
