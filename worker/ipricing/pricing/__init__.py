"""Pricing2Yaml bytes -> an immutable Pricing. Pure."""
