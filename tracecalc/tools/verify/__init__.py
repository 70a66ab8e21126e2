"""Verifies an issued note, and recovers its case."""
