% A first look at what can be bought in a space too large to list: each plan alone, and with each
% add-on and its dependencies, theirs and so on. unseen.mzn finds whatever that misses.

% For each add-on, those that need it, directly or not. It is one of them itself.
array[ADD_ON] of set of ADD_ON: ipricing_needed_by;

% 0 is no add-on at all.
var 0..n_add_ons: ipricing_wanted;

constraint forall(a in ADD_ON)(ipricing_wanted = a -> a in add_ons);
constraint forall(a in ADD_ON)(a in add_ons -> ipricing_wanted in ipricing_needed_by[a]);

solve :: int_search([plan, ipricing_wanted], input_order, indomain_min) satisfy;
