"""The SQL that dashboards rely on, as package data."""
