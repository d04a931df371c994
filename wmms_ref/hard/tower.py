"""The agents of the families for e and for rankings: classes of ever more and ever lighter agents."""

from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Tower:
    """Classes count from 0. Those up to k weigh (J + 1)·q^k together, and have fewer than 2R^(2k) agents."""

    J: int
    R: int

    @property
    def q(self) -> Fraction:
        return 1 + Fraction(1, self.J)

    def agents(self, k: int) -> int:
        return int(self.R ** (2 * k))

    def weight(self, k: int) -> Fraction:
        """Of one agent. The agents of a class k ≥ 1 share q^k."""
        return self.q**k / self.agents(k) if k else Fraction(self.J + 1)
