"""IEC 287A: fits to the graphs of the thermal resistances, with its misprints repaired."""
