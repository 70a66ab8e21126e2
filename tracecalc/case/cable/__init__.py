"""A cable: its keys, its layers, and the parts that the formulae speak of."""
