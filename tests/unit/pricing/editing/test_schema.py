"""The JSON Schema, as `check-jsonschema` applies it."""

from jsonschema import Draft7Validator

import ipricing
from tests.support.pricings import EXAMPLES, given, pricing_text, quota, switch, write
from tests.support.schemas import schema_faults

MISTAKES = {
    "$": {"usaeLimits": {}},
    "$.currency": {"currency": "dollars"},
    "$.createdAt": {"date": "31/01/2024"},
    "$.syntaxVersion": {"syntaxVersion": 3.1},
    "$.billing.annual": {"billing": {"annual": 1.2}},
    "$.features.a.type": {"features": {"a": switch(type="DOMIAN")}},
    "$.features.b.defaultValue": {"features": {"b": switch(5)}},
    "$.features.c": {"features": {"c": {"type": "DOMAIN", "valueType": "TEXT"}}},
    "$.usageLimits.a.defaultValue": {"usageLimits": {"a": quota("unlimited")}},
    "$.usageLimits.b.type": {"usageLimits": {"b": quota(type="TIME_DRIVEN")}},
    "$.plans.A": {"plans": {"A": {"monthlyPrice": 5}}},
    "$.plans.B.price": {"plans": {"B": {"price": -5}}},
    "$.plans.C.price": {"plans": {"C": {"price": "$9.99"}}},
    "$.plans.D.features.core": {"plans": {"D": {"price": 1, "features": {"core": True}}}},
    "$.plans.E.usageLimits.a.value": {"plans": {"E": {"price": 1, "usageLimits": given(a=-1)}}},
    "$.addOns.a.availableFor": {"addOns": {"a": {"price": 1, "availableFor": "BASIC"}}},
}


def test_each_mistake_is_refused_where_it_is(tmp_path):
    cases = [*MISTAKES.items(), ("$", {"plans": None})]
    files = [write(tmp_path / f"{n}.yml", pricing_text(**how)) for n, (_, how) in enumerate(cases)]
    expected = {(file.name, path) for file, (path, _) in zip(files, cases, strict=True)}
    assert schema_faults(tmp_path, files) == expected


def test_the_examples_pass_once_upgraded_and_zoom_as_it_is(tmp_path):
    files = [EXAMPLES / "zoom.yml"]
    for number, path in enumerate(EXAMPLES.glob("*/*.yml")):
        text = ipricing.upgrade(path.read_bytes()).data.decode()
        files.append(write(tmp_path / f"{number}.yml", text))
    assert len(files) > 20
    assert schema_faults(tmp_path, files) == set()


def test_it_is_a_schema_and_describes_every_key():
    def undescribed(rule):
        if rule.get("additionalProperties") is False:
            for key, inner in rule["properties"].items():
                yield from [key] * ("description" not in inner)
                yield from undescribed(inner)
        elif "additionalProperties" in rule:
            yield from undescribed(rule["additionalProperties"])

    Draft7Validator.check_schema(ipricing.schema())
    assert list(undescribed(ipricing.schema())) == []
