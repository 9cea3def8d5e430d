% What one given subscription has, whether or not it can be bought.

include "../contents.mzn";

NO_PLAN..n_plans: plan;
set of ADD_ON: add_ons;

array[FEATURE] of var bool: ipricing_features :: add_to_output =
  [has_feature(f, plan, add_ons) | f in FEATURE];
array[LIMIT] of var int: ipricing_limits :: add_to_output = [limit_of(l, plan, add_ons) | l in LIMIT];

solve satisfy;
