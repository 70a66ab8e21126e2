"""The rating for a daily cycle of load."""
