"""Weights and a ranking from which no ratio below 3 can be promised. `docs/beyond.md` has the proof."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.hard.tower import Tower

ROWS = (
    (108, 36, 0, 48, 0, 64, 0),
    (0, 108, 20, 48, 16, 64, 0),
    (0, 0, 0, 144, 9, 64, 39),
    (0, 0, 0, 0, 0, 192, 64),
)
"""For class j, the total cost of the types Z_j, B_{j+1}, Z_{j+1}, …. Later ones cost 70 and 12 in turn."""

MULTIPLIERS = tuple(Fraction(percent, 100) for percent in (11, 61, 24, 4))


@dataclass(frozen=True)
class RankingBound:
    """Classes 0 to K of agents, and types 0 to 2K of chores, the costliest first. R is at least 22."""

    K: int
    R: int

    @property
    def tower(self) -> Tower:
        return Tower(3, self.R)

    @property
    def counts(self) -> list[int]:
        return [self.R ** (s + 1) for s in range(2 * self.K + 1)]

    @property
    def slack(self) -> Fraction:
        """λ."""
        return 1 + Fraction(16, self.R)

    @property
    def bound(self) -> Fraction:
        return 3 * Fraction(self.K, self.K + 4) / self.slack

    def row(self, j: int, r: int) -> list[Fraction]:
        """What a chore of each type costs class j in row r < 4, raised to the largest cost after it."""
        entries = [*[0] * (2 * j), *ROWS[r], *[70, 12] * self.K]
        costs = [Fraction(entry, count) for entry, count in zip(entries, self.counts, strict=False)]
        return list(accumulate(reversed(costs), max))[::-1]

    def guard(self, j: int) -> list[Fraction]:
        """The fifth row, which keeps class j from the types before Z_j."""
        return [Fraction(s < 2 * j) for s in range(2 * self.K + 1)]

    def price(self, s: int) -> Fraction:
        """Of one chore of type s."""
        return Fraction(6912 if s % 2 else 1188, 100 * self.counts[s])

    def instance(self) -> GroupedInstance:
        """With each class at its first row."""
        tower = self.tower
        rows = ((j, zip(self.row(j, 0), self.counts, strict=True)) for j in range(self.K + 1))
        return GroupedInstance(Group(tower.weight(j), tower.agents(j), row) for j, row in rows)
