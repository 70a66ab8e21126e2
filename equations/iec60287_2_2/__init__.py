"""IEC 60287-2-2: groups of cables in shaded air."""
