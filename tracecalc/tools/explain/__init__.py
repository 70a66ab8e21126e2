"""Explains the catalogue and a calculation: in the terminal, in a handbook, in a notebook."""
