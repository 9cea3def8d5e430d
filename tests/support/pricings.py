"""Small pricings written for tests."""

from pathlib import Path

import yaml

import ipricing

EXAMPLES = Path(__file__).parents[2] / "examples"
ZOOM = EXAMPLES / "zoom.yml"


def switch(default=False, **fields):
    return {"valueType": "BOOLEAN", "defaultValue": default, "type": "DOMAIN", **fields}


def quota(default=0, **fields):
    return {"valueType": "NUMERIC", "defaultValue": default, "type": "NON_RENEWABLE", **fields}


def given(**values):
    """Overrides, as a plan or add-on lists them."""
    return {name: {"value": value} for name, value in values.items()}


def pricing_text(name="Sample", date="2024-01-31", **sections):
    """One plan and one feature, unless `sections` replaces them."""
    document = {
        "syntaxVersion": "3.0",
        "saasName": name,
        "createdAt": date,
        "currency": "USD",
        "features": {"core": switch(True)},
        "plans": {"BASIC": {"price": 5}},
        **sections,
    }
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True)


def pricing(**sections):
    return ipricing.loads(pricing_text(**sections))


def with_add_ons(rules, **sections):
    """A valid pricing with an add-on `a0`, `a1`... for each dict of rules. `aN` costs N + 1."""
    names = [f"a{number}" for number in range(len(rules))]
    return pricing_text(
        features={"core": switch(True), **{f"has_{name}": switch() for name in names}},
        addOns={
            name: {"price": number + 1, "features": given(**{f"has_{name}": True}), **rule}
            for number, (name, rule) in enumerate(zip(names, rules, strict=True))
        },
        **sections,
    )


def independent(add_ons, **sections):
    """It has 2 ** add_ons subscriptions."""
    return with_add_ons([{}] * add_ons, **sections)


def tangled(add_ons=200, **sections):
    """Each add-on excludes a scattered tenth of the others, which no exact count gets through."""
    rules = [
        {"excludes": [f"a{b}" for b in range(a) if (a * a * 31 + b * b * 17 + a * b) % 101 < 10]}
        for a in range(add_ons)
    ]
    return with_add_ons(rules, **sections)


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path
