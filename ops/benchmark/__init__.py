"""Measures ipricing from outside: through its command, its Python API and HTTP."""
