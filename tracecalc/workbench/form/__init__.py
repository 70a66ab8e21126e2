"""The form of a case, made from the tables of keys that the reader uses."""
