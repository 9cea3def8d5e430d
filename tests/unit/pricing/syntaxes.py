"""Random pricings, and a writer for each syntax version."""

import yaml
from hypothesis import strategies as st

_NAMES = st.sampled_from(["BASIC", "NO", "on", "2024", "3.10", "24/7 chat", "Élite", "a: b"])
_PRICES = st.integers(0, 9_999).map(lambda cents: cents / 100) | st.just("Contact Sales")
_AMOUNTS = st.integers(0, 10**17) | st.sampled_from([0.25, float("inf")])


def _overrides(names, values):
    return st.fixed_dictionaries({}, optional=dict.fromkeys(names, st.builds(dict, value=values)))


@st.composite
def pricings(draw):
    """What every syntax version can say, as plain data."""
    features, limits, plans = (
        draw(st.lists(_NAMES, min_size=1, max_size=3, unique=True)) for _ in range(3)
    )
    offer = {
        "price": _PRICES,
        "features": _overrides(features, st.booleans()),
        "usageLimits": _overrides(limits, _AMOUNTS),
    }
    add_on = offer | {
        "availableFor": st.none() | st.lists(st.sampled_from(plans), unique=True),
        "usageLimitsExtensions": _overrides(limits, _AMOUNTS),
    }
    return {
        "date": draw(st.dates().filter(lambda date: date.year >= 1900)),
        "features": {
            name: {"type": "DOMAIN", "valueType": "BOOLEAN", "defaultValue": draw(st.booleans())}
            for name in features
        },
        "usageLimits": {
            name: {"type": "NON_RENEWABLE", "valueType": "NUMERIC", "defaultValue": draw(_AMOUNTS)}
            for name in limits
        },
        "plans": {name: draw(st.fixed_dictionaries(offer)) for name in plans},
        "addOns": draw(st.dictionaries(_NAMES, st.fixed_dictionaries(add_on), max_size=3)),
    }


def written_in(syntax, pricing):
    document = {"saasName": "Inkwell", "currency": "EUR", **pricing}
    date = document.pop("date")
    if syntax == "1.0":
        document |= {"day": date.day, "month": date.month, "year": date.year}
    else:
        document |= {"createdAt": date, "version" if syntax < "2.1" else "syntaxVersion": syntax}
    if syntax < "2.0":
        for section in ("plans", "addOns"):
            document[section] = {
                name: {key.replace("price", "monthlyPrice"): part for key, part in offer.items()}
                for name, offer in document[section].items()
            }
    return yaml.dump(document, Dumper=yaml.CSafeDumper, allow_unicode=True, sort_keys=False)
