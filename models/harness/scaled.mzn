% For --scale: the quantities become variables, and with them the add-ons' prices and extensions.

array[ADD_ON] of set of int: ipricing_quantities;
array[ADD_ON] of int: ipricing_unit_price;
array[LIMIT, ADD_ON] of int: ipricing_unit_extension;

array[ADD_ON] of var int: ipricing_quantity :: add_to_output =
  [let { var ipricing_quantities[a]: quantity } in quantity | a in ADD_ON];

constraint forall(a in ADD_ON)(a in add_ons \/ ipricing_quantity[a] = min(ipricing_quantities[a]));

array[ADD_ON] of var int: add_on_price = [ipricing_unit_price[a] * ipricing_quantity[a] | a in ADD_ON];
array[LIMIT, ADD_ON] of var int: add_on_extension = array2d(LIMIT, ADD_ON, [
  if ipricing_unit_extension[l, a] = limit_ceiling[l] then limit_ceiling[l]
  else min(ipricing_unit_extension[l, a] * ipricing_quantity[a], limit_ceiling[l]) endif
  | l in LIMIT, a in ADD_ON
]);
