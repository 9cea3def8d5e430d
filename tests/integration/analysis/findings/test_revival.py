"""The change that revives a dead add-on: it works, and is called the smallest only if it is."""

import itertools
import random

import pytest

import ipricing
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.findings import rule_changes
from ipricing.analysis.operations import revival
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.terms.catalogue import Catalogue, as_set, members
from tests.support.models import edited, rule, solver
from tests.support.pricings import given, independent, with_add_ons

# `a0` is dead twice over.
TWICE = [
    {"dependsOn": ["a1", "a2"]},
    {"excludes": ["a0"]},
    {"excludes": ["a0"]},
]


def messages(text, using=None, **options):
    analyser = Analyser(ipricing.loads(text), using or solver(), **options)
    found = analyser.answer(Question("validate"), Deadline(60)).findings
    return [finding.message for finding in found if finding.code.startswith("dead-add-on")]


def fewest_broken_rules(catalogue, add_on):
    """Over every set of add-ons that holds it, by brute force."""

    def broken(plan, taken):
        return sum(
            (plan not in catalogue.available_for[one])
            + (catalogue.depends_on[one] & ~taken).bit_count()
            + (catalogue.excludes[one] & taken).bit_count()
            for one in members(taken)
        )

    sets = (taken | as_set([add_on]) for taken in range(1 << len(catalogue.add_ons)))
    return min(itertools.starmap(broken, itertools.product(catalogue.plans, sets)))


def test_the_first_proposal_works_and_is_as_small_as_brute_force_finds():
    chance, names, sizes = random.Random(1), [f"a{n}" for n in range(7)], set()
    plans = {"LOW": {"price": 1, "features": given(core=False)}, "HIGH": {"price": 2}}
    for _ in range(60):
        rules = [
            {
                "dependsOn": chance.sample(names, chance.randrange(4)),
                "excludes": chance.sample(names, chance.randrange(3)),
                "availableFor": chance.sample(list(plans), chance.randrange(3)),
            }
            for _ in names
        ]
        catalogue = Catalogue(ipricing.loads(with_add_ons(rules, plans=plans)))
        if fewest := fewest_broken_rules(catalogue, 0):
            first = next(rule_changes.revivals(catalogue, 0, [1, 2]))
            assert (len(first.changes), first.is_fewest) == (fewest, True)
            assert not fewest_broken_rules(
                Catalogue(rule_changes.changed(catalogue, first.changes)), 0
            )
            sizes.add(fewest)
    assert sizes >= {1, 2, 3, 4}


@pytest.mark.parametrize("sections", [{}, {"plans": None}])
def test_several_changes_are_all_named(sections):
    (message,) = messages(with_add_ons(TWICE, **sections))
    assert message.endswith(
        "The smallest change that revives it: remove `a0` from the `excludes` of `a1`, "
        "and remove `a0` from the `excludes` of `a2`."
    )


def test_what_edited_models_refuse_is_not_proposed():
    alone = solver(edited(rule("card(add_ons) <= 1")))
    (message,) = messages(with_add_ons([{"dependsOn": ["a1"]}, TWICE[1]]), alone)
    assert message.endswith("revives it: remove `a1` from the `dependsOn` of `a0`.")
    (message,) = messages(with_add_ons(TWICE), alone)
    assert "One change that revives it: remove `a1` from the `dependsOn` of `a0`, and" in message
    (message,) = messages(with_add_ons(TWICE), solver(edited(rule("not (1 in add_ons)"))))
    assert "revives" not in message


def test_a_search_that_is_cut_short_claims_less(monkeypatch):
    monkeypatch.setattr(rule_changes, "_MOST_STEPS", 7)
    (message,) = messages(with_add_ons(TWICE))
    assert "One change that revives it: remove `a1` from the `dependsOn` of `a0`, and" in message


def test_without_time_the_finding_stays(monkeypatch):
    monkeypatch.setattr(revival, "_MOST_SECONDS", 0)
    assert messages(with_add_ons(TWICE)) == [
        "add-on `a0` can never be bought: `a0` needs `a1`, `a1` excludes `a0`."
    ]


def test_only_a_finding_that_is_reported_costs_a_run():
    dead = with_add_ons(TWICE)
    for text, runs in [
        (independent(3), 1),
        (f"# ipricing: ignore[dead-add-on]\n{dead}", 1),
        (dead, 2),
    ]:
        using = solver()
        messages(text, using)
        assert len(using.runs) == runs
