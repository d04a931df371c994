"""A picking sequence that is 4-WMMS on every instance. It is this project's, not the paper's.

This is the plain version, with every part of the proof exposed. `picking_tuned` is the quick one. The pairs
method deals and picks with the same functions.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from math import floor

from wmms_ref.instance import Instance, Owners
from wmms_ref.numbers import Number, divide, floor_log2, smallest_integers, total
from wmms_ref.surd import Surd


@dataclass(frozen=True)
class Line:
    """The agents laid end to end on a line, heaviest first, each on an interval as long as her weight.

    Here `i` is a rank in that order, from 0. Positions `t` count from 1 and blocks `j` from 0.

    >>> line = Line.of([2, 6])
    >>> line.weights, line.agents, line.interval(1), [line.c(j) for j in line.blocks]
    ((3, 1), (1, 0), (3, 4), [0, 0, None, None])
    >>> line.quota(1, 4)
    Fraction(2, 1)
    """

    weights: tuple[Number, ...]
    agents: tuple[int, ...]
    """For each rank, the agent's index as she was listed."""

    @classmethod
    def of(cls, weights: Sequence[Number]) -> Line:
        """Scale to the smallest integers and sort; equal weights stay as listed.

        Irrational weights are scaled so that the heaviest is 1: the proof needs only w_1 ≥ 1.
        """
        rational = [weight for weight in weights if not isinstance(weight, Surd)]
        scaled: Sequence[Number]
        if len(rational) == len(weights):
            scaled = smallest_integers(rational)
        else:
            scaled = [divide(weight, max(weights)) for weight in weights]
        agents = sorted(range(len(scaled)), key=lambda agent: -scaled[agent])
        return cls(tuple(scaled[agent] for agent in agents), tuple(agents))

    @property
    def n(self) -> int:
        return len(self.weights)

    @cached_property
    def _ends(self) -> tuple[Number, ...]:
        return tuple(accumulate(self.weights, initial=0))

    def heaviest(self, t: int) -> Number:
        """W_t: the sum of the min(t, n) largest weights."""
        return self._ends[min(t, self.n)]

    def interval(self, i: int) -> tuple[Number, Number]:
        """I_i, open on the left."""
        return self.heaviest(i), self.heaviest(i + 1)

    @cached_property
    def blocks(self) -> range:
        """Every j whose block meets the line, that is, with 2^(j−2) < W_n."""
        return range(2 - floor_log2(divide(1, self.heaviest(self.n))))

    @staticmethod
    def block(j: int) -> tuple[Fraction, Fraction]:
        """B_j = (2^(j−2), 2^(j−1)]."""
        return Fraction(2**j, 4), Fraction(2**j, 2)

    def c(self, j: int) -> int | None:
        """c_j: how many t ≥ 1 have W_t ≤ 2^j. `None` stands for infinity."""
        if self.heaviest(self.n) <= 2**j:
            return None
        return sum(self.heaviest(t) <= 2**j for t in range(1, self.n))

    def capped(self, t: int, j: int) -> int:
        """min(t, c_j)."""
        c = self.c(j)
        return t if c is None else min(t, c)

    def overlap(self, i: int, j: int) -> Number:
        """|I_i ∩ B_j| / |B_j|."""
        return covered(self.block(j), self.interval(i))

    def quota(self, i: int, t: int) -> Number:
        """M_i(t): she holds at most this many of the first t positions."""
        return total(part * self.capped(t, j) for j in self.blocks if (part := self.overlap(i, j)))

    def holders(self, m: int) -> tuple[int, ...]:
        """Step 1: the rank that holds each of the positions 1 to m."""
        return deal(self.weights, lambda i, t: floor(self.quota(i, t)), m)


def covered(block: tuple[Number, Number], interval: tuple[Number, Number]) -> Number:
    """The part of the block that lies in the interval, from 0 to 1."""
    (start, end), (left, right) = block, interval
    shared = min(right, end) - max(left, start)
    return divide(shared, end - start) if shared > 0 else 0


def deal(weights: Sequence[Number], cap: Callable[[int, int], int], m: int) -> tuple[int, ...]:
    """Give each position t = 1, …, m to some i who holds fewer than cap(i, t).

    The proofs allow any such i. To be fair, it is one with the least (held + 1)/w_i, and then the least i.
    """
    held = [0] * len(weights)
    holders = []
    for t in range(1, m + 1):
        with_room = [i for i in range(len(weights)) if held[i] < cap(i, t)]
        holder = min(with_room, key=lambda i: divide(held[i] + 1, weights[i]))
        held[holder] += 1
        holders.append(holder)
    return tuple(holders)


def positions(weights: Sequence[Number], m: int) -> tuple[int, ...]:
    """Step 1, in the caller's order of agents: who holds each of the positions 1 to m."""
    line = Line.of(weights)
    return tuple(line.agents[holder] for holder in line.holders(m))


def picks(instance: Instance, holders: Sequence[int]) -> tuple[int, ...]:
    """Step 2: the chore taken at each position.

    From position m down to 1, the holder takes her cheapest remaining chore, and then the first listed.
    """
    remaining = list(range(instance.m))
    taken = []
    for agent in reversed(holders):
        taken.append(min(remaining, key=instance.costs[agent].__getitem__))
        remaining.remove(taken[-1])
    return tuple(reversed(taken))


def picked(instance: Instance, holders: Sequence[int]) -> Owners:
    """The allocation that those picks make."""
    owner = dict(zip(picks(instance, holders), holders, strict=True))
    return tuple(owner[chore] for chore in range(instance.m))


def picking(instance: Instance) -> Owners:
    """Both steps. They use the weights and each agent's ranking of the chores, and nothing else."""
    return picked(instance, positions(instance.weights, instance.m))
