"""What is sought: a false step, a counterexample to a user's function, or a worst ratio."""
