% What a filter asks for. Data only: filter.mzn applies it, and the other models ignore it.

include "contents.mzn";

set of NO_PLAN..n_plans: allowed_plans;
set of ADD_ON: required_add_ons;
set of FEATURE: required_features;
array[LIMIT] of int: at_least;
int: max_add_ons;
% Each holds one bound, or none.
array[int] of int: min_cost;
array[int] of int: max_cost;
