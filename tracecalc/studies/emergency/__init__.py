"""The current that may flow for a time, and the time for which a current may flow."""
