% Every valid subscription. Ask for all solutions: their number is the configuration space.

include "subscription.mzn";

constraint valid_subscription(plan, add_ons);

solve satisfy;
