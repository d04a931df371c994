"""The audit's formulas as files for other tools. Each export maps relative paths to text."""
