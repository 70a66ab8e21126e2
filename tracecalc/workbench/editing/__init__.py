"""Changes the text of a case, and leaves its comments and order as they are."""
