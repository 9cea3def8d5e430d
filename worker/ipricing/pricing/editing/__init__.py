"""Rewrites the text of a pricing, keeping its comments and layout."""
