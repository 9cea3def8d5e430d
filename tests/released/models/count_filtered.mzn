% count_subscriptions.mzn, among the subscriptions that meet the need.

include "count_subscriptions.mzn";
include "filter.mzn";
