% The factored route: lists the valid choices within many small pieces in one run.
%
% A piece is one plan and a few linked add-ons, cut from any pricing. The data holds the add-ons
% of all the pieces end to end. Each solution picks one piece and takes add-ons from it alone, so
% the number of solutions is the sum of the pieces' sizes, not their product.

include "../valid_subscription.mzn";

int: n_pieces;
set of int: PIECE = 1..n_pieces;

array[PIECE] of NO_PLAN..n_plans: plan_of;
array[PIECE] of set of ADD_ON: add_ons_of;

% A piece without add-ons asks whether its plan alone is a whole, valid subscription.
set of PIECE: bare_pieces = {p | p in PIECE where card(add_ons_of[p]) = 0};

var PIECE: piece :: add_to_output;
var set of ADD_ON: add_ons :: add_to_output;

constraint forall(p in PIECE, a in add_ons_of[p])(a in add_ons -> piece = p);

constraint follows_rules(plan_of[piece], add_ons);
constraint piece in bare_pieces -> valid_subscription(plan_of[piece], {});

solve :: int_search([piece], input_order, indomain_min) satisfy;
