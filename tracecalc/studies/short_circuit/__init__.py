"""[short_circuit]: what the conductor and the metal layers stand in a fault."""
