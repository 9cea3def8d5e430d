"""The Alembic migrations, as package data."""
