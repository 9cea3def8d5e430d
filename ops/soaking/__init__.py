"""The soak test: see `ops/soak --help`."""
