"""A JSON Schema of Pricing2Yaml as it should be written, which is stricter than the reader."""

from collections.abc import Iterable
from typing import Any

from ipricing.pricing.metamodel import (
    AutomationType,
    FeatureType,
    IntegrationType,
    LimitType,
    PaymentMethod,
    PeriodUnit,
    Render,
    ValueType,
)
from ipricing.pricing.reader.document import SYNTAXES

Schema = dict[str, Any]

# Syntax 3.0 dropped each of these for the other.
RETIRED_LIMIT_TYPES = {
    LimitType.TIME_DRIVEN: LimitType.RENEWABLE,
    LimitType.RESPONSE_DRIVEN: LimitType.NON_RENEWABLE,
}
_TEXT = {"type": "string"}
_NAME = {"type": "string", "minLength": 1}
_FLAG = {"type": "boolean"}
_AMOUNT = {"type": "number", "minimum": 0}
_WHOLE = {"type": "integer", "minimum": 1}
_URL = {"type": "string", "pattern": r"^([Hh][Tt][Tt][Pp][Ss]?://\S+)?$"}
_NAMES = {"type": "array", "items": _NAME}
_DATE = r"^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])([Tt ].+)?$"
# An expression, a commission, or words. An amount in quotes or with a sign is none of them.
_PRICE_AS_TEXT = r"#[A-Za-z_]|Math\.|^[\d.,]+ ?%|^[^\d\s$€£.+-]"


def schema() -> Schema:
    """The JSON Schema (draft 7) of a pricing in syntax 2.1 or later."""
    syntaxes = [syntax for syntax in SYNTAXES if syntax >= "2.1"]
    factor = {"type": "number", "exclusiveMinimum": 0, "maximum": 1}
    document = _record(
        {
            "syntaxVersion": (
                _one_of(syntaxes),
                "The version of the format, in quotes. `ipricing upgrade` rewrites older files.",
            ),
            "saasName": (_NAME, "The product's name."),
            "createdAt": ({**_TEXT, "pattern": _DATE}, "The pricing's date, as YYYY-MM-DD."),
            "currency": ({**_TEXT, "pattern": "^[A-Z]{3}$"}, "An ISO 4217 code, such as USD."),
            "features": (_named(_feature()), "What the product can do, by name."),
        },
        version=(_TEXT, "Your own label for this pricing, in quotes, such as '2.0.0'."),
        url=(_URL, "The page that publishes the pricing."),
        tags=(_NAMES, "The groups that features are shown in."),
        billing=(_named(factor), "For each billing period, what its prices are multiplied by."),
        variables=({"type": "object"}, "Values that a price expression reads as #name."),
        custom=({}, "Data of your own, which no answer depends on."),
        usageLimits=(_named(_usage_limit()), "How much may be used, by name."),
        plans=(_named(_offer()), "The plans by name. A subscription has exactly one."),
        addOns=(_named(_add_on()), "What may be bought on top of a plan, by name."),
    )
    some = {"type": "object", "minProperties": 1}
    current = _one_of(kind for kind in LimitType if kind not in RETIRED_LIMIT_TYPES)
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Pricing2Yaml",
        "description": "The pricing of a SaaS: its features, usage limits, plans and add-ons.",
        **document,
        "anyOf": [{"required": [key], "properties": {key: some}} for key in ("plans", "addOns")],
        "if": {"properties": {"syntaxVersion": {"const": "2.1"}}},
        "else": {
            "properties": {
                "usageLimits": {"additionalProperties": {"properties": {"type": current}}}
            }
        },
    }


def _feature() -> Schema:
    methods = {"type": "array", "items": _one_of(PaymentMethod)}
    is_payment = {"properties": {"type": {"const": FeatureType.PAYMENT.value}}}
    return _declaration(
        (_one_of(FeatureType), "What kind of feature it is."),
        {
            "if": is_payment,
            "then": {"properties": {"defaultValue": methods}},
            "else": {"properties": {"defaultValue": {**_NAMES, "type": ["string", "array"]}}},
        },
        expression=(_TEXT, "When the feature is on at run time. No price depends on it."),
        serverExpression=(_TEXT, "The same on the server. By default, `expression`."),
        automationType=(_one_of(AutomationType), "For an AUTOMATION feature, its kind."),
        integrationType=(_one_of(IntegrationType), "For an INTEGRATION feature, its kind."),
        pricingUrls=({"type": "array", "items": _URL}, "The pricings of an integrated SaaS."),
        docUrl=(_URL, "For a GUARANTEE feature, the page that states it."),
    )


def _usage_limit() -> Schema:
    period = _record(
        {"unit": (_one_of(PeriodUnit), "The unit of time.")},
        value=(_WHOLE, "How many of that unit. By default 1."),
    )
    return _declaration(
        (_one_of(LimitType), "Whether it starts afresh each period: RENEWABLE or NON_RENEWABLE."),
        {"properties": {"defaultValue": _TEXT}},
        unit=(_TEXT, "What it counts, such as GB."),
        linkedFeatures=(_NAMES, "The features that it limits."),
        period=(period, "How often a RENEWABLE limit starts afresh. By default monthly."),
        trackable=(_FLAG, "Whether the use of a NON_RENEWABLE limit is recorded."),
    )


def _declaration(kind: tuple[Schema, str], as_text: Schema, **own: tuple[Schema, str]) -> Schema:
    record = _record(
        {
            "type": kind,
            "valueType": (_one_of(ValueType), "The type of its default and of every other value."),
            "defaultValue": ({}, "What a plan gets unless it says otherwise. Unlimited is .inf."),
        },
        description=(_TEXT, "What it means to a buyer."),
        tag=(_TEXT, "The group that it is shown in: one of `tags`."),
        render=(_one_of(Render), "Whether a pricing page shows it. By default AUTO."),
        **own,
    )
    defaults = {
        ValueType.BOOLEAN: {"properties": {"defaultValue": _FLAG}},
        ValueType.NUMERIC: {"properties": {"defaultValue": _AMOUNT}},
        ValueType.TEXT: as_text,
    }
    rules = [
        {
            "if": {"required": ["valueType"], "properties": {"valueType": {"const": kind.value}}},
            "then": defaults[kind],
        }
        for kind in ValueType
    ]
    return {**record, "allOf": rules}


def _offer(**own: tuple[Schema, str]) -> Schema:
    price = {"type": ["number", "string"], "minimum": 0, "pattern": _PRICE_AS_TEXT}
    price["exclusiveMaximum"] = 1e50
    return _record(
        {"price": (price, "A month's price: a number, a quoted expression, or 'Contact Sales'.")},
        description=(_TEXT, "Whom or what it is for."),
        unit=(_TEXT, "What the price pays for, such as user/month."),
        private=(_FLAG, "Whether it is a negotiated offer that the public does not see."),
        features=(_overrides(), "The values that it gives to features, by name."),
        usageLimits=(_overrides(), "The values that it gives to usage limits, by name."),
        **own,
    )


def _add_on() -> Schema:
    quantities = _record(
        {},
        minQuantity=(_WHOLE, "The fewest units that may be bought. By default 1."),
        maxQuantity=({"type": "number", "minimum": 1}, "The most units. By default .inf."),
        quantityStep=(_WHOLE, "The gap between one quantity and the next. By default 1."),
    )
    return _offer(
        usageLimitsExtensions=(_overrides(), "What each unit bought adds to usage limits."),
        availableFor=(_NAMES, "The plans that it may be bought with. By default all."),
        dependsOn=(_NAMES, "The add-ons that must be bought with it."),
        excludes=(_NAMES, "The add-ons that cannot be bought with it."),
        subscriptionConstraints=(quantities, "For an add-on of extensions alone, its quantities."),
    )


def _overrides() -> Schema:
    value = {"type": ["boolean", "number", "string", "array"], "minimum": 0, "items": _NAME}
    return _named(_record({"value": (value, "Of the declared valueType. Unlimited is .inf.")}))


def _record(required: dict[str, tuple[Schema, str]], **optional: tuple[Schema, str]) -> Schema:
    """A map with these keys alone, each given as its schema and its description."""
    fields = required | {key: (_or_null(rule), text) for key, (rule, text) in optional.items()}
    return {
        "type": "object",
        "required": list(required),
        "properties": {key: {"description": text, **rule} for key, (rule, text) in fields.items()},
        "additionalProperties": False,
    }


def _or_null(rule: Schema) -> Schema:
    if "enum" in rule:
        return {"enum": [*rule["enum"], None]}
    return {**rule, "type": [rule["type"], "null"]} if rule else rule


def _named(entry: Schema) -> Schema:
    return {"type": "object", "additionalProperties": entry}


def _one_of(choices: Iterable[str]) -> Schema:
    return {"enum": [str(choice) for choice in choices]}
