% The most features that can be had without paying. No value where nothing is free.
% To use it, copy it into operations/.

include "../priced.mzn";

constraint cost = 0;

solve maximize sum(f in FEATURE)(has_feature(f, plan, add_ons));
