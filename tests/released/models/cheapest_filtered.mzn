% cheapest.mzn, among the subscriptions that meet the need.

include "cheapest.mzn";
include "filter.mzn";
