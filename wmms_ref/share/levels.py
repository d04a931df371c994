"""Levels: load / weight, as whole numbers."""

from collections.abc import Sequence
from fractions import Fraction


class Levels:
    """The level of a load in bin j is ⌊K·load / w_j⌋, where K is the square of the largest weight.

    Two unequal quotients differ by at least 1/K, so levels compare exactly as the quotients do.
    """

    def __init__(self, weights: Sequence[int]) -> None:
        self.weights = weights
        self.scale = max(weights) ** 2

    def of(self, load: int, j: int) -> int:
        return load * self.scale // self.weights[j]

    def highest(self, loads: Sequence[int]) -> int:
        return max([load * self.scale // w for load, w in zip(loads, self.weights, strict=True)])

    def capacities(self, level: int) -> list[int]:
        """The most that each bin can hold without passing `level`."""
        return [((level + 1) * w - 1) // self.scale for w in self.weights]

    def after(self, level: int) -> int:
        """The next level at which some bin can hold more."""
        return min([self.of(capacity + 1, j) for j, capacity in enumerate(self.capacities(level))])

    def quotient(self, level: int) -> Fraction:
        """The least load / weight whose level is `level` or more."""
        return min(Fraction(-(-level * w // self.scale), w) for w in set(self.weights))
