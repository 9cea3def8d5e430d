% For --scale: the quantities become variables, and with them the add-ons' prices and extensions.

array[ADD_ON] of int: ipricing_least_units;
array[ADD_ON] of int: ipricing_unit_step;
array[ADD_ON] of int: ipricing_most_steps;
% An add-on that does not scale is one unit here, which stands for this many.
array[ADD_ON] of int: ipricing_fixed_units;
array[ADD_ON] of int: ipricing_unit_price;
array[LIMIT, ADD_ON] of int: ipricing_unit_extension;

array[ADD_ON] of var 0..max([0] ++ ipricing_most_steps): ipricing_steps;

constraint forall(a in ADD_ON)(ipricing_steps[a] <= ipricing_most_steps[a] * (a in add_ons));

array[ADD_ON] of var int: ipricing_quantity :: add_to_output = [
  ipricing_least_units[a] + ipricing_unit_step[a] * min(ipricing_steps[a], ipricing_most_steps[a])
  | a in ADD_ON
];

% These take the place of the models' own.
array[int] of var bool: taken_by_price = [a in add_ons | a in ADD_ON];
array[ADD_ON] of var int: add_on_quantity = [ipricing_fixed_units[a] * ipricing_quantity[a] | a in ADD_ON];
array[ADD_ON] of var int: add_on_price = [ipricing_unit_price[a] * ipricing_quantity[a] | a in ADD_ON];
array[LIMIT, ADD_ON] of var int: add_on_extension = array2d(LIMIT, ADD_ON, [
  if ipricing_unit_extension[l, a] = limit_ceiling[l] then limit_ceiling[l]
  else min(ipricing_unit_extension[l, a] * ipricing_quantity[a], limit_ceiling[l]) endif
  | l in LIMIT, a in ADD_ON
]);
