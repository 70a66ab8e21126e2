"""IEC 60364-5-52, Annex B: the factors for trays and ladders, which IEC 60502-2 repeats."""
