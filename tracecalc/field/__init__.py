"""Steady conduction in a section of ground, by finite elements. It knows nothing of cables.

Only `ground.py` is light enough to import before a solution is wanted.
"""
