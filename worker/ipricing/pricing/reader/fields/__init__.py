"""One node to the flag, number, date, currency or map that its field calls for."""
