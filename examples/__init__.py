"""Example pricings, as package data."""
