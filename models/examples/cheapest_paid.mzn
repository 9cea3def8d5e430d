% The lowest known cost above zero. To use it, copy it into operations/.

include "../priced.mzn";

% This makes the value a cost, in the pricing's currency. Without it, 15.99 would come out as 1599.
string: value_unit = cost_unit;

constraint cost > 0;

solve :: bool_search(taken_by_price, input_order, indomain_min) minimize cost;
