"""Families of instances, and how a step's variables are read off a run."""
