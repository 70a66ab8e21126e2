"""The field solution of the ground, where it rates the case or checks the bank formula."""
