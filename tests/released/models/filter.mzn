% Layer 3: keeps the subscriptions that meet the need.

include "subscription.mzn";

constraint is_among(plan, allowed_plans);
constraint required_add_ons subset add_ons;
constraint card(add_ons) <= max_add_ons;

constraint forall(f in required_features)(has_feature(f, plan, add_ons));

constraint forall(l in LIMIT where at_least[l] > 0)(
  assert(at_least[l] <= limit_ceiling[l], "at_least is above limit_ceiling for " ++ limit_name[l],
    limit_of(l, plan, add_ons) >= at_least[l])
);

% A cost on request meets no bound.
constraint length(min_cost ++ max_cost) > 0 -> has_known_cost(plan, add_ons);
constraint forall(bound in min_cost)(cost_of(plan, add_ons) >= bound);
constraint forall(bound in max_cost)(cost_of(plan, add_ons) <= bound);
