% Judges one given subscription, and says which rules it breaks.

include "valid_subscription.mzn";

NO_PLAN..n_plans: plan;
set of ADD_ON: add_ons;

var bool: valid :: add_to_output = valid_subscription(plan, add_ons);
var bool: empty :: add_to_output = is_empty(plan, add_ons);

% Each has one entry for each add-on of the subscription, in order.
array[int] of var bool: available :: add_to_output = [is_available(a, plan) | a in add_ons];
array[int] of var bool: supported :: add_to_output = [has_dependencies(a, add_ons) | a in add_ons];
array[int] of var bool: compatible :: add_to_output = [respects_exclusions(a, add_ons) | a in add_ons];

solve satisfy;
