"""The questions that a case can ask. A study names what it needs, and reads the answer."""
