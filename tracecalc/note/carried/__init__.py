"""The case, data and results that travel inside a note."""
