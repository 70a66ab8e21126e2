"""[route]: voltage drop, sheath voltage, charging current and sequence impedances."""
