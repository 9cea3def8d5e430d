"""The operations on one given subscription: is it valid, what does it cost, what does it give."""

from collections.abc import Iterator, Mapping

from ipricing.analysis.answers import Check, Cost, Subscription
from ipricing.analysis.deadline import Deadline
from ipricing.analysis.operations.analyser import Analyser
from ipricing.analysis.question import Question
from ipricing.analysis.terms.catalogue import NO_PLAN, as_set
from ipricing.analysis.terms.diagram import Choice
from ipricing.analysis.terms.effective import effective_feature, effective_limit
from ipricing.analysis.terms.need import (
    AnyOf,
    AtLeast,
    AtMostAddOns,
    CostWithin,
    HasAddOn,
    Requirement,
    quantity_fault,
)
from ipricing.pricing.metamodel import Value
from ipricing.pricing.values import amount, money_text, number_text


def check(analyser: Analyser, question: Question, deadline: Deadline) -> Check:
    """The question's plan and add-ons are the subscription; the rest is what it must meet."""
    catalogue, parameters, need = analyser.catalogue, question.parameters, analyser.need(question)
    wanted, prices = list(need.requirements), need.prices
    plan = catalogue.plan_number[parameters["plan"]] if "plan" in parameters else NO_PLAN
    add_ons = sorted({a for r in wanted if isinstance(r, HasAddOn) for a in r.add_ons})
    quantities = {add_on: prices.quantity[add_on] for add_on in add_ons}
    choice = Choice(plan, tuple(add_ons))
    subscription = prices.subscription([choice])

    pricing = catalogue.pricing
    features = {
        name: effective_feature(catalogue, feature, plan, quantities)
        for name, feature in pricing.features.items()
    }
    limits = {
        name: effective_limit(catalogue, limit, plan, quantities)
        for name, limit in pricing.usage_limits.items()
    }
    if plan in catalogue.plan_choices:
        broken = analyser.direct.broken_rules(plan, as_set(add_ons), deadline)
    else:
        broken = [f"A subscription needs one of the plans: {', '.join(pricing.plans)}."]
    broken += filter(None, (quantity_fault(catalogue.add_ons[a], n) for a, n in quantities.items()))
    reasons = (*broken, *_unmet(wanted, choice, subscription, limits))
    if broken:
        # What cannot be bought has no cost.
        return Check(False, reasons, None, (), features, limits)
    mixed_units = prices.mixed_units([subscription])
    return Check(not reasons, reasons, subscription.cost, mixed_units, features, limits)


def cost(analyser: Analyser, question: Question, deadline: Deadline) -> Cost:
    checked = check(analyser, question, deadline)
    reasons = checked.reasons
    if checked.valid and checked.cost is None:
        reasons = ("A price in this subscription is on request.",)
    return Cost(checked.cost, checked.valid, checked.mixed_units, reasons)


def _unmet(
    wanted: list[Requirement], choice: Choice, bought: Subscription, limits: Mapping[str, Value]
) -> Iterator[str]:
    for requirement in wanted:
        match requirement:
            case AnyOf(_, plans, add_ons):
                if choice.plan not in plans and add_ons.isdisjoint(choice.add_ons):
                    yield f"It lacks {requirement}."
            case AtLeast(limit, least) if amount(limits[limit.name]) < least:
                yield f"It lacks {requirement}: it has {number_text(amount(limits[limit.name]))}."
            case AtMostAddOns(most) if len(choice.add_ons) > most:
                yield f"It should have {requirement}: it has {len(choice.add_ons)}."
            case CostWithin() if not requirement.admits(bought.cost):
                actual = "on request" if bought.cost is None else money_text(bought.cost)
                yield f"It should have {requirement}: its cost is {actual}."
