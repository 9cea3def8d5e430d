"""Seeded pricings and needs, with the values that break careless arithmetic."""

from tests.support.pricings import quota, switch

PRICES = ["0", "0", "1", "1", "2", "4.99", "10", "0.0025", "25000000", "Ask us"]
PLAIN_PRICES = ["0", "1", "1", "2", "4.99", "10", "Ask us"]
AMOUNTS = ["0", "0.5", "1", "2", "5", "100000000000000000", ".inf"]
WANTED = ["0", "0.5", "0.75", "2", "3.5", "7", "12", "100000000000000000.5", "unlimited"]
COSTS = ["0", "0.001", "0.0025", "2", "4.99", "7.5", "25000000", "25000000.0025"]
SWITCHES = ["f0", "f1", "f2"]
LIMITS = ["n0", "n1"]
TEXTS = ["", "basic", "full"]


def _some(random, items, chance):
    return [item for item in items if random.random() < chance]


def _grants(random, chance):
    features = {name: {"value": random.random() < 0.75} for name in _some(random, SWITCHES, chance)}
    if random.random() < chance:
        features["tier"] = {"value": random.choice(TEXTS)}
    limits = {name: {"value": random.choice(AMOUNTS)} for name in _some(random, LIMITS, chance)}
    return {"features": features, "usageLimits": limits}


def _add_on(random, plans, names, prices):
    # About one link each, so that there are cycles and one-sided exclusions but few dead spaces.
    add_on = {
        "price": random.choice(prices),
        "dependsOn": _some(random, names, 0.7 / len(names)),
        "excludes": _some(random, names, (0.4 if len(names) < 10 else 1.3) / len(names)),
    }
    if plans and random.random() < 0.4:
        add_on["availableFor"] = _some(random, plans, 0.65)
    extensions = {n: {"value": random.choice(AMOUNTS[1:])} for n in _some(random, LIMITS, 0.4)}
    if extensions and len(names) < 10 and random.random() < 0.6:
        step = random.choice([1, 1, 2])
        sold = {"min": step * random.choice([1, 2]), "max": random.choice([4, 5, 7]), "step": step}
        return {**add_on, "usageLimitsExtensions": extensions, "subscriptionConstraints": sold}
    grants = _grants(random, 0.3)
    grants["features"].setdefault("f0", {"value": False})
    return {**add_on, **grants, "usageLimitsExtensions": extensions}


def random_document(random, add_ons, prices=PRICES):
    plans = [f"P{number}" for number in range(random.choice([0, 1, 2, 3]))]
    names = [f"a{number}" for number in range(add_ons)]
    return {
        "billing": {"monthly": "1", "annual": "0.8333"},
        "features": {
            **{name: switch(random.random() < 0.2) for name in SWITCHES},
            "tier": switch(random.choice(TEXTS), valueType="TEXT"),
        },
        "usageLimits": {name: quota(random.choice(AMOUNTS[:4])) for name in LIMITS},
        "plans": {name: {"price": random.choice(prices), **_grants(random, 0.4)} for name in plans},
        "addOns": {name: _add_on(random, plans, names, prices) for name in names},
    }


def random_need(random, enumerator):
    add_on = random.choice(list(enumerator.add_ons))
    quantity = random.choice(enumerator.sold(add_on))
    parts = {
        "features": random.sample([*SWITCHES, "tier", "tier=full"], random.choice([1, 2])),
        "at_least": {
            n: random.choice(WANTED) for n in random.sample(LIMITS, random.choice([1, 2]))
        },
        "add_ons": [random.choice([add_on, f"{add_on}={quantity}"])],
        "max_add_ons": random.randrange(4),
        "min_cost": random.choice(COSTS),
        "max_cost": random.choice(COSTS),
        "billing": "annual",
        **({"plan": random.choice(list(enumerator.plans))} if enumerator.plans else {}),
    }
    return {key: parts[key] for key in _some(random, parts, 0.25)}
