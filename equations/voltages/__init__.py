"""Impedances, voltage drop, sheath voltage and charging current, by circuit theory."""
