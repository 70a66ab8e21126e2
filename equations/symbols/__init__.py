"""Symbols that more than one module, or the case file, refers to."""
