"""Numbers, units, TOML, CSV and xlsx as people type and save them. It knows nothing of cables."""
