"""The benchmark's invented pricings, and the answers that it holds the product to."""

from statistics import mean

import pytest

import ipricing
from ops.benchmark.generator import shapes
from ops.benchmark.generator.answers import Answers, by_enumeration
from ops.benchmark.generator.corpus import place_of, versions, write_corpus


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.yml")}


def test_a_seed_decides_the_corpus(tmp_path):
    for name, seed in (("first", 7), ("again", 7), ("other", 8)):
        write_corpus(tmp_path / name, 20, seed)

    assert len(files_in(tmp_path / "first")) == 20
    assert files_in(tmp_path / "first") == files_in(tmp_path / "again")
    assert files_in(tmp_path / "first") != files_in(tmp_path / "other")


def test_versions_are_distinct_readable_and_of_a_realistic_size():
    drafts = list(versions(162, seed=1))
    texts = {draft.text() for draft in drafts}
    pricings = [ipricing.loads(text) for text in texts]
    add_ons = [add_on for pricing in pricings for add_on in pricing.add_ons.values()]

    assert len(texts) == len(set(map(place_of, drafts))) == 162
    assert not any(pricing.warnings for pricing in pricings)
    assert 40 < mean(len(pricing.features) for pricing in pricings) < 60
    assert 12_000 < mean(map(len, texts)) < 18_000
    assert {pricing.currency for pricing in pricings} == {"USD", "EUR"}
    assert any(add_on.depends_on for add_on in add_ons)
    assert any(add_on.excludes for add_on in add_ons)
    assert any("Contact Sales" in text for text in texts)


def test_enumeration_agrees_with_the_product_on_the_richest_version():
    draft = max(versions(162, seed=1), key=lambda draft: len(draft.add_ons))
    row = ipricing.analyze(ipricing.loads(draft.text()))

    assert row["valid"]
    assert Answers.of_metrics(row) == by_enumeration(draft)


@pytest.mark.parametrize(
    "make", [shapes.independent, shapes.one_base, shapes.chain, shapes.tree, shapes.rivals]
)
def test_a_closed_form_agrees_with_enumeration(make):
    shape = make(9)

    assert shape.answers == by_enumeration(shape.draft)


@pytest.mark.parametrize("shape", shapes.shapes(), ids=lambda shape: shape.draft.saas)
def test_a_closed_form_agrees_with_the_product(shape):
    row = ipricing.analyze(ipricing.loads(shape.draft.text()))

    assert Answers.of_metrics(row) == shape.answers
    assert row["errors"] == row["warnings"] == 0


def test_the_filtered_answers_agree_with_the_product():
    need = shapes.need()
    pricing = ipricing.loads(need.shape.draft.text())
    wanted = ipricing.Filter(features=need.features, at_least=need.at_least)

    assert ipricing.count(pricing, wanted).configurations == need.configurations
    assert ipricing.optimum(pricing, wanted).cost == need.cheapest
