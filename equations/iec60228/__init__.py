"""IEC 60228: conductors of insulated cables."""
