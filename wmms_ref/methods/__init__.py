"""Ways to allocate chores, one module for each."""
