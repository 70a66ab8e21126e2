"""IEC 60287-2-1: thermal resistances.

These were compiled from secondary sources. Each citation says how well it is confirmed.
"""
