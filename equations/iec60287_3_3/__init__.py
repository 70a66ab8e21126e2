"""IEC 60287-3-3: cables that cross other sources of heat."""
