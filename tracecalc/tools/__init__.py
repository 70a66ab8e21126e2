"""What is done with a case or a result: a folder for each."""
