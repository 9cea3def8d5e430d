% A valid subscription whose cost is known, for the models that optimise it.

include "subscription.mzn";

constraint valid_subscription(plan, add_ons);
constraint has_known_cost(plan, add_ons);

var int: cost :: add_to_output = cost_of(plan, add_ons);

% Deciding the dearest add-ons first tightens the bound soonest.
array[int] of var bool: taken_by_price =
  [a in add_ons | a in sort_by([a | a in ADD_ON], [-add_on_price[a] | a in ADD_ON])];

output ["cost: \(cost) x ", cost_unit, "\n"];
