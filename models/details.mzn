% The rest of a pricing, for a rule or an operation that wants it: `include "details.mzn";`
% No shipped model includes this, so `ipricing dzn` fills it only for models that do.

include "contents.mzn";

string: saas_name;
string: currency;
int: year;

% ---- Offers ----

% What a price of 1 is worth in the currency, such as 0.01.
float: cost_step;
% What each price is "per", as the file has it.
array[PLAN] of string: plan_unit;
array[ADD_ON] of string: add_on_unit;
% The add-ons of which several units may be bought, and the quantity at which each is taken.
set of ADD_ON: scalable_add_ons;
array[ADD_ON] of int: add_on_quantity;

% ---- Features ----

% Such as "DOMAIN" or "SUPPORT".
array[FEATURE] of string: feature_type;
% The value as text, and "" where an add-on does not list the feature.
array[FEATURE, NO_PLAN..n_plans] of string: plan_feature_value;
array[FEATURE, ADD_ON] of string: add_on_feature_value;

% ---- Usage limits ----

% Such as "RENEWABLE".
array[LIMIT] of string: limit_type;
% What a value of 1 is worth in the limit's own unit.
array[LIMIT] of float: limit_step;
set of LIMIT: boolean_limits;
array[LIMIT] of set of FEATURE: linked_features;
