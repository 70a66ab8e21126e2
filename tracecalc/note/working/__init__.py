"""Edits a trace into the working of a note: which steps it shows, and in what form."""
