"""IEC 60287-1-1: rating equations and losses."""
