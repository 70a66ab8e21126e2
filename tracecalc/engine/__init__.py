"""Declares, plans, evaluates and traces equations. It knows nothing of cables."""
