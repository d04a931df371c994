"""A family whose best ratio tends to e or more. It is not the paper's: `docs/beyond.md` has the proof."""

from dataclasses import dataclass
from fractions import Fraction

from wmms_ref import limits
from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.hard.tower import Tower
from wmms_ref.numbers import exact_count


@dataclass(frozen=True)
class EBound:
    """K classes of agents and K types of chores, both counted from 0.

    >>> EBound(J=3, K=17, R=600).bound
    Fraction(2720, 1359)
    """

    J: int
    K: int
    R: int

    def __post_init__(self) -> None:
        for name, least in (("J", 1), ("K", 1), ("R", 2)):
            object.__setattr__(self, name, exact_count(getattr(self, name), name, least=least))
        limits.require_at_most(self.K, limits.GENERATED_GROUPS, "the instance would have {} classes")

    @property
    def tower(self) -> Tower:
        return Tower(self.J, self.R)

    def chores(self, k: int) -> int:
        """How many have type k."""
        return self.R * self.tower.agents(k)

    def cost(self, j: int, k: int) -> Fraction:
        """Of a chore of type k, to an agent of class j."""
        return Fraction(1, max(self.tower.agents(j), self.chores(k)))

    @property
    def slack(self) -> Fraction:
        """λ."""
        return 1 + Fraction(4, self.R)

    def share_bound(self, j: int) -> Fraction:
        """No share in class j is larger."""
        return self.slack * self.tower.weight(j) / self.tower.q ** (self.J + j)

    @property
    def bound(self) -> Fraction:
        """No allocation has a smaller ratio."""
        return self.tower.q**self.J * Fraction(self.K, self.K + self.J) / self.slack

    def instance(self) -> GroupedInstance:
        tower, classes = self.tower, range(self.K)
        # Past these the file could not be read back. The longest numbers are the last weight and count.
        bits = self.K * (2 * (self.J + 1).bit_length() + 2 * self.R.bit_length())
        digits = bits * 302 // 1000
        limits.require_at_most(digits, limits.DIGITS, "a number would have about {} digits")
        limits.require_at_most(digits * self.K**2, limits.FILE_BYTES, "the file could have {} bytes")
        return GroupedInstance(
            (
                Group(tower.weight(j), tower.agents(j), [(self.cost(j, k), self.chores(k)) for k in classes])
                for j in classes
            ),
            item_types=[(f"M_{k}", self.chores(k)) for k in classes],
        )
