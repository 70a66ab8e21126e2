"""The continuous rating, and the temperatures at a design current."""
