"""Saves runs of the solver where an edit changes rules or costs, but not what meets a need."""

import math
from collections.abc import Iterable

from ipricing.analysis.deadline import Deadline
from ipricing.analysis.direct.packs import with_most_packs
from ipricing.analysis.direct.picking import may_pick, picked
from ipricing.analysis.direct.route import Request
from ipricing.analysis.direct.scaling import Quantities
from ipricing.analysis.direct.searches import cheapest_scaled
from ipricing.analysis.impact.moves.needs import Bought, Held, Wanted
from ipricing.analysis.impact.side import Side
from ipricing.analysis.operations.optimum import Best
from ipricing.analysis.question import Question
from ipricing.analysis.terms.diagram import Diagram, Listed
from ipricing.analysis.terms.need import Need

# Past this, with every quantity of packs, a search that finds only one of the ties is quicker.
_MOST_LISTED = 20_000


class Shortcuts:
    """Each answers None where the question must be put to the models in full."""

    def __init__(self, side: Side) -> None:
        self._side, self._analyser, self._route = side, side.analyser, side.analyser.direct
        self._is_listed = may_pick(self._route)
        solver = side.analyser.solver
        self._may_add_packs = solver.settings.route != "direct" and solver.models.scales_alike(
            *Request(side.analyser.no_need).models
        )

    def expect(self, needs: Iterable[Wanted]) -> None:
        """Those that will be asked about at list prices, so that they can share runs."""
        side = self._side
        if self._is_listed and any(add_on.is_scalable for add_on in side.catalogue.add_ons):
            asked = (Question.of("cheapest", wanted.parameters(side)) for wanted in needs)
            side.packs.expect(map(self._analyser.need, asked))

    def plan_alone(self, plan: int, deadline: Deadline) -> Held | None:
        if not self._is_listed:
            return None
        need = self._analyser.no_need
        for one in self._route.ordered(need, deadline):
            if one.plan == plan and not one.add_ons:
                cost = need.prices.first_exact(Diagram.of_list([one]))
                return Held(Bought(plan, ()), self._side.contents(plan, ()), cost)
        return None

    def meeting(self, need: Need, deadline: Deadline) -> list[Listed] | None:
        """Those that meet it at some quantity of packs."""
        is_plain = not need.prices.team and (not need.scalable or self._may_add_packs)
        return (
            with_most_packs(self._route, need, deadline) if self._is_listed and is_plain else None
        )

    def best(self, need: Need, deadline: Deadline) -> Best | None:
        prices, found = need.prices, self.meeting(need, deadline)
        least = picked(self._route, need, deadline) if found and need.scalable else []
        if found and need.scalable:
            found = self._side.packs.with_the_cheapest(need, deadline)
        if found is not None:
            among = Diagram.of_list(found)
            return Best(prices.optimal(among, dearest=False), None, among)
        ties = prices.optimal(Diagram.of_list(least), dearest=False)
        if not (ties.size or self._is_too_many_to_list(need)):
            return None
        # An edit may make more units cost less, so only the models can say that nothing is cheaper.
        if cheaper := cheapest_scaled(self._route, need, deadline, prices.first_total(ties)):
            ties = prices.optimal(Diagram.of_list(cheaper), dearest=False)
        return Best(ties, None, None) if ties.size else None

    def _is_too_many_to_list(self, need: Need) -> bool:
        if not (need.scalable and self._route.solver.models.filters_alike):
            return False
        quantities = map(len, Quantities(self._side.catalogue, need).tried.values())
        return math.prod(quantities) * self._side.catalogue.most_subscriptions > _MOST_LISTED
