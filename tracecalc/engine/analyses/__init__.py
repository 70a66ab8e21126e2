"""Looks into a catalogue or a finished trace, and changes neither."""
