"""Drawings to scale, as inline SVG. They place what the trace holds and feed nothing back."""
