"""The direct route: MiniZinc on a whole pricing."""
