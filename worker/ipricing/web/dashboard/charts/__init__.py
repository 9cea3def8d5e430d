"""Figures as the data that the charts draw."""
