"""Invented pricings for the reader's tests, and ways to read and compare them."""

import dataclasses
from collections.abc import Mapping

import pytest

from ipricing.errors import UnreadablePricingError
from ipricing.pricing.reader import read_pricing

_SMALL = """\
syntaxVersion: {syntax}
saasName: {name}
createdAt: {date}
currency: {currency}
features:
  sso:
    type: {type}
    valueType: BOOLEAN
    defaultValue: true
  support: {{type: SUPPORT, valueType: TEXT, defaultValue: email}}
  payment: {{type: PAYMENT, valueType: TEXT, defaultValue: [CARD]}}
usageLimits:
  seats: {{type: NON_RENEWABLE, valueType: NUMERIC, defaultValue: 3, linkedFeatures: [sso]}}
variables: {{n: 4, vip: true, zone: north, rates: {{north-std: 4}}, tiers: [5, 7.5]}}
plans:
  {plan}:
    price: {price}
    features:
      sso:
        value: {sso}
      support:
        value: {support}
      payment:
        value: {payment}
    usageLimits:
      seats:
        value: {seats}
{more}"""
_SLOTS = {
    "syntax": "'3.1'",
    "name": "Inkwell",
    "date": "'2024-01-31'",
    "currency": "USD",
    "type": "DOMAIN",
    "plan": "PRO",
    "price": "10",
    "sso": "true",
    "support": "phone",
    "payment": "[CARD, ACH]",
    "seats": "5",
    "more": "",
}

EVERYTHING = """\
syntaxVersion: '3.1'
version: spring
saasName: Café Inkwell
createdAt: 2024-01-31
currency: EUR
url: https://example.com/pricing
tags: [Security]
billing: {monthly: 1, annual: 0.85}
variables: {base: 4.5, rates: {north: [2, -3]}}
custom: {owner: null, flags: [true, 1.50, text]}
features:
  sso: &feature
    description: Single sign-on
    type: INTEGRATION
    integrationType: IDENTITY_PROVIDER
    valueType: BOOLEAN
    defaultValue: false
    expression: pricingContext['features']['sso']
    pricingUrls: [https://example.com/sso]
    docUrl: https://example.com/docs
    tag: Security
    render: disabled
  bots: {<<: *feature, type: AUTOMATION, automationType: BOT, integrationType: null}
  payment: {type: PAYMENT, valueType: TEXT, defaultValue: [CARD]}
usageLimits:
  runs:
    type: RENEWABLE
    valueType: NUMERIC
    defaultValue: 0.25
    unit: run
    period: {value: 2, unit: WEEK}
    linkedFeatures: [bots]
  seats: {type: NON_RENEWABLE, valueType: NUMERIC, defaultValue: 1, trackable: true}
plans:
  TEAM:
    price: "#base * #rates['north'][0]"
    unit: user/month
    colour: blue
  CORPORATE:
    price: Contact Sales
    private: true
    features: {sso: {value: true}, payment: {value: [CARD, INVOICE]}}
    usageLimits: {runs: {value: .inf}}
addOns:
  moreSeats:
    price: 2.50
    availableFor: [TEAM]
    dependsOn: [robots]
    usageLimitsExtensions: {seats: {value: 5}}
    subscriptionConstraints: {minQuantity: 2, maxQuantity: 10, quantityStep: 2}
  robots:
    price: 7
    excludes: []
    features: {bots: {value: true}}
"""

SLIPS = """\
# ipricing: ignore[dead-feature]
syntaxVersion: '3.1'
saasname: 2024
createdAt: 2024-01-31
currency: €
tags: [Team]
features:
  sso: {type: DOMAIN, valueType: BOOLEAN, default: 'false', tag: team, docURL: 'https://a.example'}
usageLimits:
  seats: # each person
    valueType: NUMERIC
    defaultValue: 1,000,000
    features: [SSO]
plans:
- name: SOLO
  price: €4,50 # ipricing: ignore[repaired-value]
  usaeLimits:
    Seats: unlimited
- {name: CREW, monthlyPrice: 22.200000000000003, usageLimits: {seats: {limitValue: 1000000000}}}
addOns:
  more:
    price: Free
    unit: “month”
    availablefor: [crew, GONE]
    usageLimitsExtensions: {seats: 5}
    subscriptionContraints: {min: 0, maxQuantiy: 10}
"""

# What mutations insert: pieces that mean something to YAML or to one of the small grammars.
FRAGMENTS = (
    *("null", "~", "[]", "{}", "[[a]]", "{a: b}", "? ", "- ", ": ", "&a ", "*a", "<<: ", "---\n"),
    *("!!str ", "!!binary ", "!x ", "|\n", '"\\0"', '"\\ud800"', "\t", "\0", "\xa0", "```\n"),
    *("-1", "0", ".inf", ".nan", "1e999", "1_0", "1,000", "1.234,50", "$9.99/month", "1:30"),
    *("Free", "Contact us", "2% a sale", "31 Jan 2024", "2024-02-30", "2024-01-31T10:00:00+02:00"),
    *("#n / 3", "#vip ? Math.floor(#n * 1.5) : -1", "#rates[#zone.concat('-std')]", "#tiers[1]"),
    *("Math.round(Math.min(#n, 9) % 3)", "!#vip && #n > 1 || true ? Math.abs(-1) : Math.ceil(.5)"),
    *(
        "22.200000000000003",
        "1000000000",
        "unlimited",
        "name: A",
        "#N * 2",
        " # ipricing: ignore[a, b]",
    ),
)


def pricing_yaml(**slots):
    """A small clean pricing, with the YAML of any of its slots replaced."""
    return _SMALL.format(**_SLOTS | slots)


def read(source=None, **slots):
    source = pricing_yaml(**slots) if source is None else source
    return read_pricing(source.encode() if isinstance(source, str) else source)


def refusal(source=None, **slots):
    with pytest.raises(UnreadablePricingError) as raised:
        read(source, **slots)
    assert raised.type is UnreadablePricingError
    return raised.value


def line_of(piece, text=None):
    text = text or pricing_yaml()
    return text.count("\n", 0, text.index(piece)) + 1


def codes(pricing):
    return [warning.code for warning in pricing.warnings]


def meaning(value, ignoring=("line", "date_line", "warnings", "ignores")):
    """A model as plain data, without what depends on how the file was laid out."""
    if dataclasses.is_dataclass(value):
        names = (field.name for field in dataclasses.fields(value) if field.name not in ignoring)
        return {name: meaning(getattr(value, name), ignoring) for name in names}
    if isinstance(value, Mapping):
        return {key: meaning(entry, ignoring) for key, entry in value.items()}
    if isinstance(value, tuple):
        return [meaning(item, ignoring) for item in value]
    # True equals Decimal(1), but is not the same value.
    return (type(value), value)
