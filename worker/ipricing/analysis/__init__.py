"""Pricing -> answers, through MiniZinc. Knows no database."""
