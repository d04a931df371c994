"""Formulas: the objects, and how they are parsed, printed and evaluated exactly."""
