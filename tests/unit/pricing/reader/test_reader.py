"""Files on disk, and telling a broken pricing from YAML about something else."""

import os

import pytest

from ipricing.errors import NotAPricingError, UnreadablePricingError
from ipricing.pricing.reader import read_bytes, read_file, read_pricing
from ipricing.pricing.reader.caps import MAX_BYTES
from tests.unit.pricing.samples import line_of, pricing_yaml, read, refusal

OTHER_YAML = {
    "compose": "version: '3.8'\nservices:\n  web: {image: app}\n",
    "workflow": "name: CI\non: [push]\njobs: {}\n",
    "lower-case addons": "language: python\naddons: {apt: {}}\n",
    "several documents": "apiVersion: v1\nkind: Service\n---\napiVersion: v1\nkind: Pod\n",
    "custom tags": "Resources:\n  Queue: {Name: !Ref Name}\nOutputs: {}\n",
    "custom tags under one key": "Resources:\n  Queue: {Name: !Ref Name}\n",
    "questions": "questions:\n  - {operation: count}\n",
    "feature flags": "features:\n  darkMode: true\n",
    "list": "- hosts: all\n  tasks: []\n",
    "list with tags": "- hosts: all\n  password: !vault abc\n",
    "template": "{{- if .Values.on }}\nkind: Pod\n{{- end }}\n",
    "schema that names our keys": "openapi: 3.0.0\ncomponents:\n  saasName: {type: string}\n",
    "legacy code page": "título: a\nname: b\nitems: c\n".encode("cp1252"),
    "json": '{"name": "app", "private": true}',
}
BROKEN_PRICINGS = {
    "no name or version": "currency: USD\nfeatures: {}\n",
    "only features": "features:\n  sso:\n    valueType: BOOLEAN\n",
    "wrapped in a key": "pricing:\n  saasName: Inkwell\n",
    "wrapped in a list": "- saasName: Inkwell\n",
    "other spelling": "saas_name: Inkwell\nprices: []\n",
    "cut-off json": '{"saasName": "Inkwell", "feat',
    "cut off after an old version": "version: '2.0'\nsaasN",
    "template of a pricing": "saasName: {{ name }}\nplans: {{ plans }}\n",
    "not yaml": "not: [valid",
    "binary": bytes(range(256)),
}


@pytest.mark.parametrize("source", OTHER_YAML.values(), ids=OTHER_YAML)
def test_other_yaml_is_not_a_pricing(source):
    with pytest.raises(NotAPricingError, match="not a pricing"):
        read(source)


@pytest.mark.parametrize("source", BROKEN_PRICINGS.values(), ids=BROKEN_PRICINGS)
def test_what_may_be_a_pricing_is_reported_not_skipped(source):
    assert refusal(source).line


def test_a_file_cut_anywhere_before_its_first_price_is_a_broken_pricing():
    text = pricing_yaml()
    for length in range(text.index("price: ") + len("price: ")):
        assert refusal(text[:length]).cause


@pytest.mark.parametrize("name", ["my pricing.yaml", "PRICING.YML", "料金 2024.yml"])
def test_a_file_is_read_whatever_its_name(tmp_path, name):
    (tmp_path / name).write_text(pricing_yaml())
    assert read_file(tmp_path / name) == read()


def test_a_message_names_the_file_line_field_and_cause(tmp_path):
    path = tmp_path / "inkwell.yml"
    path.write_text(pricing_yaml(price="-5"))
    with pytest.raises(UnreadablePricingError) as raised:
        read_file(path)
    assert str(raised.value) == f"{path}:{line_of('price')}: plans.PRO.price: `-5` is negative"


def test_a_file_name_that_is_not_unicode_is_escaped():
    with pytest.raises(UnreadablePricingError) as raised:
        read_pricing(b"", file="caf\udce9.yml")
    assert raised.value.file == r"caf\udce9.yml"


def make_huge(path):
    with path.open("wb") as stream:
        stream.truncate(200 * MAX_BYTES)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda path: None, "no such file"),
        (os.mkdir, "is a directory"),
        (os.mkfifo, "not a regular file"),
        (make_huge, "larger than the limit"),
    ],
)
def test_what_is_not_an_ordinary_file_is_refused(tmp_path, make, cause):
    make(tmp_path / "a.yml")
    with pytest.raises(UnreadablePricingError, match=cause):
        read_bytes(tmp_path / "a.yml")
