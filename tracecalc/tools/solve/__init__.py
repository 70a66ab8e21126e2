"""Finds the limit of one input at which a case still passes."""
