"""What the paper claims, and how each claim is checked."""
