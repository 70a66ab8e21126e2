"""Presents a result: as a calculation note in HTML or PDF, and as JSON."""
