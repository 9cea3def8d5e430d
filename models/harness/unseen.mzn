% A subscription that shows something new: a plan, an add-on with a plan, or a first known cost.

set of int: ipricing_unseen_plans;
% For each add-on, the plans that it has not been seen with.
array[ADD_ON] of set of int: ipricing_unseen_with;
bool: ipricing_unseen_cost;

% 0 is the plan itself, and -1 a known cost.
var -1..n_add_ons: ipricing_wanted;

constraint ipricing_wanted = -1 -> ipricing_unseen_cost /\ has_known_cost(plan, add_ons);
constraint ipricing_wanted = 0 -> exists(p in ipricing_unseen_plans)(plan = p);
constraint forall(a in ADD_ON)(
  ipricing_wanted = a -> a in add_ons /\ exists(p in ipricing_unseen_with[a])(plan = p)
);

% The fuller the subscription, the more it shows.
solve :: seq_search([
  int_search([plan, ipricing_wanted], input_order, indomain_min),
  bool_search([a in add_ons | a in ADD_ON], input_order, indomain_max)
]) satisfy;
