"""The MiniZinc models, as package data."""
