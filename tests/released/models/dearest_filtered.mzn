% dearest.mzn, among the subscriptions that meet the need.

include "dearest.mzn";
include "filter.mzn";
