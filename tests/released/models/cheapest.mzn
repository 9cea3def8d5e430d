% A subscription with the lowest known cost.

include "priced.mzn";

solve :: bool_search(taken_by_price, input_order, indomain_min) minimize cost;
