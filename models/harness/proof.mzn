% Checks a proposed optimum: the solutions are the proposal, if it is valid, and all that beat it.
% The data is given for each plan and add-on, so that many pricings can be put end to end.

% With no plans, the one entry is for NO_PLAN.
array[int] of int: ipricing_best;
% For the dearest rather than the cheapest.
set of int: ipricing_dearest_plans;
set of int: ipricing_proposed_plans;
% The proposed add-ons, and for each plan all the add-ons of its own pricing.
set of ADD_ON: ipricing_taken;
array[int] of set of ADD_ON: ipricing_own_add_ons;

var bool: ipricing_is_proposal;

constraint has_known_cost(plan, add_ons);
constraint ipricing_is_proposal -> is_among(plan, ipricing_proposed_plans);
constraint forall(p in ipricing_proposed_plans, a in ipricing_own_add_ons[max(1, p)])(
  ipricing_is_proposal /\ plan = p -> ((a in add_ons) <-> (a in ipricing_taken))
);
constraint
  let { var int: gap = cost_of(plan, add_ons) - ipricing_best[max(1, plan)] } in
  (ipricing_is_proposal -> gap = 0) /\
  (not ipricing_is_proposal /\ is_among(plan, ipricing_dearest_plans) -> gap > 0) /\
  (not ipricing_is_proposal /\ not is_among(plan, ipricing_dearest_plans) -> gap < 0);

% Deciding the dearest add-ons first tightens the bound soonest.
solve :: seq_search([
  int_search([plan, ipricing_is_proposal], input_order, indomain_max),
  bool_search(
    [a in add_ons | a in sort_by([a | a in ADD_ON], [-ub(add_on_price[a]) | a in ADD_ON])],
    input_order, indomain_min
  ),
  int_search(add_on_price, input_order, indomain_min)  % Fixed already, unless they scale.
]) satisfy;
