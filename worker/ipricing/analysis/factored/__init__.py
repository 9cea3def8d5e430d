"""The factored route: MiniZinc on small pieces, joined to count spaces that nobody could list."""
