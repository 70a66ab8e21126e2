"""Loads as they are metered or quoted, turned into what the standards take."""
