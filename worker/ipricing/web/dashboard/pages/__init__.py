"""A module for each page, with the parts that it reloads."""
