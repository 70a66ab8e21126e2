"""What is done with a field solution of the ground. All of it is ours."""
