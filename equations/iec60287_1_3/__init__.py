"""IEC 60287-1-3: current sharing, and the sheath losses of single cores that lie anywhere."""
