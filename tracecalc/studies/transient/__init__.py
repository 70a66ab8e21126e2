"""The conductor's temperature after a step of current, or through a history of loads."""
