"""Statements and steps as a Lean 4 project and its blueprint."""
