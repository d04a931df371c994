"""What can be done with a formula: evaluate it, print it, or hand it to a solver."""
