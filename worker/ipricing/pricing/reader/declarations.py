"""Features and usage limits, and the values that each may take."""

from decimal import Decimal

from ipricing.pricing.metamodel import (
    AutomationType,
    Feature,
    FeatureType,
    IntegrationType,
    LimitType,
    PaymentMethod,
    Period,
    PeriodUnit,
    Render,
    UsageLimit,
    Value,
    ValueType,
)
from ipricing.pricing.reader.fields.maps import Fields
from ipricing.pricing.reader.fields.numbers import plain_number
from ipricing.pricing.reader.fields.references import Names
from ipricing.pricing.reader.fields.scalars import (
    BOOLEAN_WORDS,
    UNLIMITED_WORDS,
    find_choice,
    is_plain,
    read_amount,
    read_boolean,
    read_choice,
    read_items,
    read_text,
    read_url,
    read_whole_number,
)
from ipricing.pricing.reader.messages import BadValueError, Code, Warnings, quoted
from ipricing.pricing.reader.repairs import Action, Mend, literal
from ipricing.pricing.reader.syntax.nodes import List, Node
from ipricing.pricing.values import ZERO, is_stand_in, number_text

_SHARED_KEYS = frozenset({"description", "type", "valueType", "defaultValue", "render", "tag"})
_FEATURE_KEYS = _SHARED_KEYS | {
    *("expression", "serverExpression", "automationType", "integrationType"),
    *("pricingUrls", "docUrl"),
}
_LIMIT_KEYS = _SHARED_KEYS | {"unit", "linkedFeatures", "period", "trackable"}
_PERIOD_KEYS = frozenset({"value", "unit"})


_DENIALS = {"false", "no", "off", "0", "n/a", "-", "not included", "not available", "✗"}


def read_feature(name: str, node: Node, tags: Names, warnings: Warnings) -> Feature | None:
    """None after an error that leaves unknown what values it takes."""
    fields = _declaration(node, _FEATURE_KEYS, warnings)
    value_type = fields.required_choice("valueType", ValueType)
    feature_type = fields.required_choice("type", FeatureType)
    default = warnings.attempt(None, fields.require, "defaultValue")
    listed = feature_type is FeatureType.PAYMENT or isinstance(default, List)
    expression = fields.text("expression") or None
    urls = warnings.attempt([], read_items, fields.get("pricingUrls"))
    # Without a default, it is not known whether the values are lists.
    value: Value = ()
    if default and value_type:
        value = warnings.attempt(value, _typed_value, default, value_type, listed, warnings)
    feature = Feature(
        name=name,
        line=node.line,
        type=feature_type or FeatureType.DOMAIN,
        value_type=value_type or ValueType.TEXT,
        default=value,
        description=fields.text("description"),
        expression=expression,
        server_expression=fields.text("serverExpression") or expression,
        automation_type=fields.choice("automationType", AutomationType),
        integration_type=fields.choice("integrationType", IntegrationType),
        pricing_urls=tuple(filter(None, (read_url(item, warnings) for item in urls))),
        doc_url=read_url(fields.get("docUrl"), warnings),
        tag=warnings.attempt(None, _tag, fields, tags),
        render=warnings.attempt(Render.AUTO, _render, fields),
    )
    return feature if value_type else None


def read_usage_limit(
    name: str, node: Node, syntax: str, features: Names, tags: Names, warnings: Warnings
) -> UsageLimit | None:
    """None after an error that leaves unknown what values it takes."""
    fields = _declaration(node, _LIMIT_KEYS, warnings)
    value_type = fields.required_choice("valueType", ValueType)
    limit_type = fields.choice("type", LimitType) or _assumed_type(fields)
    period = warnings.attempt(None, _period, fields.get("period"), warnings)
    if period is None and limit_type is LimitType.RENEWABLE and syntax.startswith("3."):
        period = Period(1, "MONTH")
    value: Value = ZERO
    if (default := warnings.attempt(None, fields.require, "defaultValue")) and value_type:
        value = warnings.attempt(value, _limit_value, default, value_type, warnings)
    limit = UsageLimit(
        name=name,
        line=node.line,
        type=limit_type,
        value_type=value_type or ValueType.TEXT,
        default=value,
        description=fields.text("description"),
        unit=fields.text("unit"),
        linked_features=features.references(fields.get("linkedFeatures")) or (),
        period=period,
        trackable=bool(fields.flag("trackable")),
        tag=warnings.attempt(None, _tag, fields, tags),
        render=warnings.attempt(Render.AUTO, _render, fields),
    )
    return limit if value_type else None


def read_value(node: Node, declared: Feature | UsageLimit | None, warnings: Warnings) -> Value:
    """The value that a plan or add-on gives to a feature or limit, declared or not."""
    if declared is None:
        return _untyped_value(node)
    if isinstance(declared, UsageLimit):
        return _limit_value(node, declared.value_type, warnings)
    return _typed_value(node, declared.value_type, isinstance(declared.default, tuple), warnings)


def report_stand_ins(warnings: Warnings) -> None:
    """One warning for the file, since an author who does this does it throughout."""
    if not warnings.stand_ins:
        return
    first = min(warnings.stand_ins, key=lambda warning: warning.line)
    others = len(warnings.stand_ins) - 1
    message = first.message + (f" (and {others:,} more like it)" if others else "")
    warnings.add(Code.STAND_IN_UNLIMITED, message, first.line, first.elements)


def _declaration(node: Node, keys: frozenset[str], warnings: Warnings) -> Fields:
    fields = Fields(node, keys, warnings)
    if fields.is_empty:
        raise fields.missing("valueType")
    return fields


def _assumed_type(fields: Fields) -> LimitType:
    assumed = LimitType.RENEWABLE if fields.get("period") else LimitType.NON_RENEWABLE
    message = f"has no `type`, and was read as {assumed}"
    mend = Mend(Action.ADD_ENTRY, assumed.value, "type", removes=(fields.place_of("type"),))
    fields.node.warn(fields.warnings, Code.REPAIRED_VALUE, message, mend)
    return assumed


def _limit_value(node: Node, value_type: ValueType, warnings: Warnings) -> Value:
    value = _typed_value(node, value_type, False, warnings)
    if isinstance(value, Decimal) and is_stand_in(value):
        message = f"{number_text(value)} counts as a number; if it means unlimited, write `.inf`"
        warning = node.warning(Code.STAND_IN_UNLIMITED, message)
        warnings.stand_ins[warning] = None
        warnings.propose(warning, literal(".inf", chooses=True), node.place)
    return value


def _typed_value(node: Node, value_type: ValueType, listed: bool, warnings: Warnings) -> Value:
    if value_type is ValueType.BOOLEAN:
        return read_boolean(node, warnings)
    if is_plain(node) and read_text(node).lower() == "false":
        # As text it would be non-empty, and so grant the very thing that it denies.
        message = f"`false` was read as granting nothing, though the valueType is {value_type}"
        nothing = "0" if value_type is ValueType.NUMERIC else "[]" if listed else '""'
        node.warn(warnings, Code.REPAIRED_VALUE, message, literal(nothing))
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
    names = (str(find_choice(text, PaymentMethod) or text) for text in texts if text)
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


def _tag(fields: Fields, tags: Names) -> str | None:
    if not fields.text("tag"):
        return None
    node = fields.require("tag")
    tag = tags.read(node)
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
        str(find_choice(short, PeriodUnit) or read_choice(unit, PeriodUnit)),
    )
