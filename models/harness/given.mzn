% One given subscription, if the models allow it.

int: ipricing_plan;
set of int: ipricing_add_ons;

constraint plan = ipricing_plan /\ add_ons = ipricing_add_ons;
