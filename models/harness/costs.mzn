% Beside a count: each subscription's cost. One for which cost_of is undefined must still count.

var int: ipricing_cost :: add_to_output = cost_of(plan, add_ons) default 0;
var bool: ipricing_has_cost :: add_to_output = (ipricing_cost = (cost_of(plan, add_ons) default 1));
