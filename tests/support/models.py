"""Edits to the models, and MiniZinc run on them as a user would by hand."""

import os
import re
import shlex
import subprocess
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from ipricing.analysis.solver import Solver
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.settings import Settings

# IPRICING_TEST_MINIZINC may name another command to run them with, such as a newer release.
MINIZINC = shlex.split(os.environ.get("IPRICING_TEST_MINIZINC", "minizinc"))
RELEASED = Path(__file__).parents[1] / "released" / "models"

# Its free plan comes first, and it has a private plan and a private add-on.
EDITS_PRICING = """
syntaxVersion: '3.0'
saasName: Edits
createdAt: 2024-01-01
currency: USD
features:
  f: {valueType: BOOLEAN, defaultValue: false, type: DOMAIN}
  g: {valueType: BOOLEAN, defaultValue: false, type: DOMAIN}
usageLimits:
  seats: {valueType: NUMERIC, defaultValue: 10, unit: user, type: NON_RENEWABLE}
plans:
  FREE: {price: 0}
  PRO: {price: 100, features: {f: {value: true}}}
  SECRET: {price: 50, private: true, features: {g: {value: true}}}
addOns:
  big: {price: 10, usageLimits: {seats: {value: 20}}}
  b: {price: 20, features: {f: {value: true}}}
  c: {price: 30, features: {g: {value: true}}}
  d: {price: 40, private: true, usageLimits: {seats: {value: 15}}}
"""

_RULES = "valid_subscription.mzn"
_FOLLOWS = "predicate follows_rules(var int: plan, var set of int: add_ons) ="
_SUM = "sum(p in PLAN)(plan_price[p] * (plan = p))"
_SUM += " + sum(a in ADD_ON)(add_on_price[a] * (a in add_ons))"
_LARGEST = """max([plan_limit[l, plan]] ++
      [add_on_limit[l, a] * (a in add_ons) | a in ADD_ON where add_on_limit[l, a] > 0])"""


def rule(text, include="pricing.mzn"):
    """An edit is a list of (file, old text, new text). With no old text, the new is appended."""
    return [(_RULES, _FOLLOWS, f"{_FOLLOWS} ({text}) /\\"), (_RULES, "pricing.mzn", include)]


def cost(formula):
    return [("contents.mzn", _SUM, formula.format(f"({_SUM})"))]


def appended(file, text):
    return [(file, None, text)]


EDITS = {
    "none": [],
    "no-private-add-ons": [
        (
            _RULES,
            "is_available(a, plan) /\\",
            "not (a in private_add_ons) /\\ is_available(a, plan) /\\",
        )
    ],
    "limits-add": [
        (
            "contents.mzn",
            _LARGEST,
            "plan_limit[l, plan] + sum(a in ADD_ON)(add_on_limit[l, a] * (a in add_ons))",
        )
    ],
    "strict-max-cost": [("filter.mzn", "<= bound", "< bound")],
    "needs-a-feature": appended(
        "subscription.mzn",
        "constraint n_features > 0 -> exists(f in FEATURE)(has_feature(f, plan, add_ons));",
    ),
    "no-private-plans-in-valid": [
        (
            _RULES,
            "not is_empty(plan, add_ons)",
            "not is_empty(plan, add_ons) /\\ not is_among(plan, private_plans)",
        )
    ],
    "max3": rule("card(add_ons) <= 3"),
    "first-plan-no-add-ons": rule("plan = 1 -> card(add_ons) = 0"),
    "discount": cost("{} * (10 - (card(add_ons) >= 2)) div 10"),
    "price-rule": rule(
        "forall(p in PLAN where plan_price[p] = 0 /\\ not (p in plans_on_request))"
        "(plan = p -> card(add_ons) = 0)",
        "contents.mzn",
    ),
}
# For each: count, with 30 seats, within a cost of 10, and the dearest.
FIGURES = {
    "none": (48, 0, 2, 200),
    "no-private-add-ons": (24, 0, 2, 160),
    "limits-add": (48, 24, 2, 200),
    "strict-max-cost": (48, 0, 1, 200),
    "needs-a-feature": (44, 0, 0, 200),
    "no-private-plans-in-valid": (32, 0, 2, 200),
    "max3": (45, 0, 2, 190),
    "first-plan-no-add-ons": (33, 0, 1, 200),
    "discount": (48, 0, 2, 180),
    "price-rule": (33, 0, 1, 200),
}


def edited(edit, base=None):
    files = dict((base or ModelSet.load()).files)
    for file, old, new in edit:
        assert old is None or old in files[file], (file, old)
        files[file] = (
            f"{files.get(file, '')}\n{new}\n" if old is None else files[file].replace(old, new)
        )
    return ModelSet(files)


def edited_models(old, new, file=_RULES):
    return edited([(file, old, new)])


def models_ignoring_exclusions():
    return edited_models("forall(rival in excludes[a])(not (rival in add_ons))", "true")


def with_operations(base=None, **bodies):
    """Each is given a subscription with its cost to work on."""
    own = {f"operations/{n}.mzn": f'include "priced.mzn";\n{body}' for n, body in bodies.items()}
    return ModelSet({**(base or ModelSet.load()).files, **own})


def solver(models=None, **settings):
    return Solver(models or ModelSet.load(), replace(Settings.from_environment(), **settings))


def run_minizinc(folder, model, data, *options):
    (folder / "data.dzn").write_text(data, encoding="utf-8")
    command = [*MINIZINC, "--solver", "gecode", *options, model, "data.dzn"]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    return done.stdout + done.stderr


def by_hand(folder, model, data, *options):
    """What MiniZinc prints for people: each plan and its add-ons, and the last cost."""
    printed = run_minizinc(folder, model, data, *options)
    assert "==========" in printed or "=====UNSATISFIABLE=====" in printed, printed
    found = [
        (None if plan == "none" else plan, tuple(filter(None, add_ons.split(", "))))
        for plan, add_ons in re.findall(r"plan: (.*)\nadd-ons: (.*)", printed)
    ]
    costs = [Decimal(n) * Decimal(unit) for n, unit in re.findall(r"cost: (\S+) x (\S+)", printed)]
    return found, costs[-1] if costs else None
