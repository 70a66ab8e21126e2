"""Compares an engineer's own values with a calculation, and finds where the two part."""
