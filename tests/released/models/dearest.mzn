% A subscription with the highest known cost.

include "priced.mzn";

solve :: bool_search(taken_by_price, input_order, indomain_max) maximize cost;
