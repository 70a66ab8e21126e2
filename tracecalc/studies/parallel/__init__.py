"""Cables in parallel, and the currents in sheaths that are solved together."""
