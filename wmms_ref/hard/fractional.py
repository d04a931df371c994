"""Fractional allocations of Theorem 4's instance, the two exchanges and the betas (Appendix C.1)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from wmms_ref.hard.lower_bound import ItemType, LowerBound


@dataclass(frozen=True)
class Fractional:
    """How many items of each type each group holds. The agents of a group share theirs evenly."""

    hard: LowerBound
    amounts: Mapping[tuple[int, ItemType], Fraction]

    def held(self, i: int, item: ItemType) -> Fraction:
        return self.amounts.get((i, item), Fraction(0))

    def is_complete(self) -> bool:
        """Whether every item is allocated exactly once."""
        return min(self.amounts.values()) >= 0 and all(
            sum(self.held(i, item) for i in self.hard.groups) == count
            for item, count in self.hard.counts.items()
        )

    def ratio(self, i: int) -> Fraction:
        """α_i: the cost of an agent of G_i over her weight, which is her share."""
        hard = self.hard
        return sum(self.held(i, item) * hard.cost(i, item) for item in hard.counts) / hard.total_weight(i)

    def beta(self, i: int) -> Fraction:
        """β_i: the part of M²_{i+1} that G_i holds."""
        item = ItemType(i + 1, "M2")
        return self.held(i, item) / self.hard.counts[item]

    def moved(self, item: ItemType, amount: Fraction, giver: int, taker: int) -> Fractional:
        amounts = dict(self.amounts)
        amounts[giver, item] = self.held(giver, item) - amount
        amounts[taker, item] = amounts.get((taker, item), Fraction(0)) + amount
        return Fractional(self.hard, amounts)

    def with_free_items_returned(self, giver: int, i: int) -> Fractional:
        """Property 1: a group hands its part of T'_i to G_i, for whom it is free."""
        item = ItemType(i, "T'")
        return self.moved(item, self.held(giver, item), giver, i)

    def with_swap(self, i: int, later: ItemType) -> Fractional:
        """Property 2: G_i trades a type beyond M_{i+1} for M²_{i+1}, at G_{i+1}'s costs, while it can."""
        own = ItemType(i + 1, "M2")
        later_cost, own_cost = self.hard.cost(i + 1, later), self.hard.cost(i + 1, own)
        value = min(self.held(i, later) * later_cost, self.held(i + 1, own) * own_cost)
        return self.moved(later, value / later_cost, i, i + 1).moved(own, value / own_cost, i + 1, i)

    def exchanged(self) -> Fractional:
        """Both exchanges wherever they apply, which gives the allocation that Observation 2 describes."""
        result = self
        for giver in self.hard.groups:
            for i in self.hard.groups[1:]:
                result = result.with_free_items_returned(giver, i)
        for i in self.hard.groups[:-1]:
            for item in self.hard.counts:
                if item.level > i + 1:
                    result = result.with_swap(i, item)
        return result
