% One subscription to a whole pricing, as `ipricing dzn` writes it.

include "valid_subscription.mzn";
include "need.mzn";

var min(1, n_plans)..n_plans: plan :: add_to_output;
var set of ADD_ON: add_ons :: add_to_output;

output [
  "plan: ", if fix(plan) = NO_PLAN then "none" else plan_name[fix(plan)] endif, "\n",
  "add-ons: ", join(", ", [add_on_name[a] | a in fix(add_ons)]), "\n"
];
