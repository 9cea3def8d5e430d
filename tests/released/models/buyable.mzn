% Which add-ons can be bought with which plans, for a pricing too tangled to count.
%
% Taking more add-ons than it needs never helps an add-on. So it is enough to try each one with
% its dependencies, theirs and so on, and each plan with no add-on at all.

include "valid_subscription.mzn";

int: NO_ADD_ON = 0;

% For each add-on, those that need it, directly or not. It is one of them itself.
array[ADD_ON] of set of ADD_ON: needed_by;

var min(1, n_plans)..n_plans: plan :: add_to_output;
var NO_ADD_ON..n_add_ons: wanted;
var set of ADD_ON: add_ons :: add_to_output;

constraint forall(a in ADD_ON)(wanted = a -> a in add_ons);
constraint forall(a in ADD_ON)(a in add_ons -> wanted in needed_by[a]);
constraint valid_subscription(plan, add_ons);

solve :: int_search([plan, wanted], input_order, indomain_min) satisfy;
