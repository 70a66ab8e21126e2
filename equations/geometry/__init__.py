"""Dimensions that follow from the inputs by geometry alone."""
