% Beside a count: whether each subscription has a known cost.

var bool: ipricing_known :: add_to_output = has_known_cost(plan, add_ons);
