% Every solution, and soon. Left to itself, a solver may try each value of the cost in turn.

solve :: seq_search([
  int_search([plan], input_order, indomain_min),
  bool_search([a in add_ons | a in ADD_ON], input_order, indomain_min),
  int_search(add_on_price, input_order, indomain_min)  % Fixed already, unless they scale.
]) satisfy;
