"""The factor by which a group in air lowers the rating."""
