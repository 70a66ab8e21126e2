"""IEC 60287-3-2: the conductor size with the least lifetime cost."""
