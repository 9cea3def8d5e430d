"""Keeps reads quick: requests take turns, and what is long runs in helper processes."""
