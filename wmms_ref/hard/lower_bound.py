"""Theorem 4's instance, by agent groups and item types, with Lemma 2's partitions (Section 5.1)."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple

from wmms_ref import limits
from wmms_ref.errors import InputError
from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.numbers import Rational, divide, exact_count, exact_rational


class ItemType(NamedTuple):
    """A part of M_level: T_i, T'_i or M²_i. The one item of M_1 counts as T_1."""

    level: int
    part: Literal["T", "T'", "M2"]

    def __str__(self) -> str:
        return f"{self.part}_{self.level}" if self.level > 1 else "M_1"


@dataclass(frozen=True)
class Lot:
    """Part of a partition: `agents` agents of a group each get `each` items, drawn from `types`."""

    group: int
    agents: int
    each: int
    types: tuple[ItemType, ...]


@dataclass(frozen=True)
class LowerBound:
    """The instance with k groups. Groups count from 1.

    >>> LowerBound.for_epsilon("1/2").agents(17) == 2**272
    True
    """

    k: int

    def __post_init__(self) -> None:
        k = exact_count(self.k, "k", least=2)
        limits.require_at_most(k, limits.LOWER_BOUND_GROUPS, "Theorem 4's instance would have k = {} groups")
        object.__setattr__(self, "k", k)

    @classmethod
    def for_epsilon(cls, epsilon: Rational | str) -> LowerBound:
        """The instance with the least k > 4/ε²."""
        exact = exact_rational(epsilon, "epsilon")
        if not 0 < exact < 1:
            raise InputError(f"epsilon: must lie strictly between 0 and 1, not {exact}")
        return cls(4 // exact**2 + 1)

    @property
    def delta(self) -> int:
        return 1 << self.k

    @property
    def groups(self) -> range:
        return range(1, self.k + 1)

    def agents(self, i: int) -> int:
        """n_i = Δ^(i−1)."""
        return 1 << (self.k * (i - 1))

    def items(self, i: int) -> int:
        """m_i."""
        return 3 * self.agents(i) // 2 if i > 1 else 1

    def weight(self, i: int) -> Fraction:
        """w_i."""
        return Fraction(1 << (i - 2), self.agents(i)) if i > 1 else Fraction(1)

    def total_weight(self, i: int) -> Fraction:
        """W_i."""
        return self.agents(i) * self.weight(i)

    @cached_property
    def counts(self) -> dict[ItemType, int]:
        """How many items each type has, in item order."""
        counts = {ItemType(1, "T"): 1}
        for i in self.groups[1:]:
            earlier = sum(counts.values())
            counts[ItemType(i, "T")] = self.items(i) // 3 - earlier
            counts[ItemType(i, "T'")] = earlier
            counts[ItemType(i, "M2")] = self.agents(i)
        return counts

    def blocked(self, i: int) -> tuple[ItemType, ...]:
        """B_i: the types that cost the agents of G_i twice their weight."""
        return tuple(item for item in self.counts if i > 1 and (item.level < i or item == (i, "T")))

    def cost(self, i: int, item: ItemType) -> Fraction:
        """v_i(e)."""
        if item.level > i:
            return self.weight(item.level) / (2 if item.part == "M2" else 1)
        if i == 1 or item == (i, "M2"):
            return self.weight(i)
        return Fraction(0) if item == (i, "T'") else 2 * self.weight(i)

    def instance(self) -> GroupedInstance:
        return GroupedInstance(
            (
                Group(self.weight(i), self.agents(i), [(self.cost(i, e), n) for e, n in self.counts.items()])
                for i in self.groups
            ),
            item_types=[(str(item), count) for item, count in self.counts.items()],
        )

    def partition(self, i: int) -> list[Lot]:
        """Lemma 2's WMMS-defining partition for the agents of G_i. The free items T'_i come on top."""
        if i == 1:
            lots = [Lot(1, 1, 1, (ItemType(1, "T"),))]
        else:
            lots = [
                Lot(j, self.agents(j), divide(self.weight(j), 2) // self.weight(i), self.blocked(i))
                for j in range(1, i)
            ]
            lots.append(Lot(i, self.agents(i), 1, (ItemType(i, "M2"),)))
            lots.append(Lot(i, 1, self.counts[ItemType(i, "T'")], (ItemType(i, "T'"),)))
        for j in range(i + 1, self.k + 1):
            lots.append(Lot(j, self.agents(j) // 2, 1, (ItemType(j, "T"), ItemType(j, "T'"))))
            lots.append(Lot(j, self.agents(j) // 2, 2, (ItemType(j, "M2"),)))
        return lots
