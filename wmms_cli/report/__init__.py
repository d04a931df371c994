"""The audit as one HTML page, and the figures. Nothing is imported here: a figure needs no solver."""
