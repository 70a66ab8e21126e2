"""Builds a cable from a name such as 3x240 Cu XLPE SWA 6/10 kV."""
