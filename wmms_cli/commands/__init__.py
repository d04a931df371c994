"""One module for each command. Each imports its solvers inside the function, to keep start-up quick."""
