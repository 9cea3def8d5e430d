"""What can be bought with what."""

from dataclasses import dataclass

from ipricing.analysis.terms.catalogue import NO_PLAN, as_set
from ipricing.analysis.terms.diagram import Diagram
from ipricing.analysis.terms.price_list import PriceList


@dataclass(frozen=True)
class Sales:
    # For each plan that is in some subscription, the set of add-ons that can be bought with it.
    buyable: dict[int, int]
    has_public_price: bool

    @classmethod
    def of_space(cls, space: Diagram, prices: PriceList) -> "Sales":
        # A choice belongs to one plan, so the plan of any edge that makes it is that plan.
        on_a_path = space.paths_through()
        buyable: dict[int, int] = {}
        plan_at = {0: NO_PLAN}
        for layer in space.layers:
            following = {}
            for source, choice, target in layer:
                following[target] = plan = choice.plan or plan_at[source]
                if choice in on_a_path and (choice.add_ons or choice.plan is not None):
                    buyable[plan] = buyable.get(plan, 0) | as_set(choice.add_ons)
            plan_at = following
        return cls(buyable, space.where(prices.is_public).size > 0)

    def plans_selling(self, add_on: int) -> list[int]:
        return [plan for plan, add_ons in self.buyable.items() if add_ons >> add_on & 1]
