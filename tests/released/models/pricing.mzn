% Layer 1: a pricing's plans and add-ons, and how they refer to each other.

int: n_plans;
int: n_add_ons;

set of int: PLAN = 1..n_plans;
set of int: ADD_ON = 1..n_add_ons;

% What a subscription has for a plan when the pricing has none.
int: NO_PLAN = 0;

array[ADD_ON] of set of PLAN: available_for;
array[ADD_ON] of set of ADD_ON: depends_on;
array[ADD_ON] of set of ADD_ON: excludes;

% No rule treats private offers differently. They are here for a rule that wants to.
set of PLAN: private_plans;
set of ADD_ON: private_add_ons;

% `plan in plans`, spelt out: the Gecode built into MiniZinc 2.10 for WebAssembly gets that wrong.
predicate is_among(var int: plan, set of int: plans) = exists(p in plans)(plan = p);
