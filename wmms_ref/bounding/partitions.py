"""Partitions in grouped form, which bound shares from above."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from math import floor
from typing import NamedTuple

from wmms_ref import limits
from wmms_ref.deadline import Deadline
from wmms_ref.errors import InputError
from wmms_ref.grouped import GroupedInstance
from wmms_ref.instance import Owners, bundles_of
from wmms_ref.numbers import Number, Rational
from wmms_ref.share.integers import cleared
from wmms_ref.surd import Surd

_PRECISION = 10**6


class Lot(NamedTuple):
    """So many agents of one group each get this bundle: for some types of chore, how many."""

    group: int
    agents: int
    bundle: dict[int, int]


@dataclass(frozen=True)
class Types:
    """An instance by groups of agents and types of chores. A type is a run on which no row changes."""

    weights: Sequence[Rational]
    copies: Sequence[int]
    counts: Sequence[int]
    costs: Sequence[tuple[Rational, ...]]

    @classmethod
    def of(cls, instance: GroupedInstance) -> "Types":
        groups = instance.groups
        ends = sorted({end for group in groups for end in group.runs.ends})
        limits.require_at_most(len(groups) * len(ends), limits.CELLS, "groups times types of chores make {}")
        return cls(
            [_rational(group.weight) for group in groups],
            [group.copies for group in groups],
            [end - start for start, end in pairwise([0, *ends])],
            [tuple(_rational(group.runs.at(end)) for end in ends) for group in groups],
        )

    def level(self, row: Sequence[Rational], lots: Sequence[Lot]) -> Fraction:
        """The largest cost / weight. An agent with this row has a share of at most her weight times that."""
        loads = ((sum(row[t] * count for t, count in lot.bundle.items()), lot.group) for lot in lots)
        return max((Fraction(load) / self.weights[group] for load, group in loads), default=Fraction(0))

    def lots(self, partition: Owners) -> list[Lot]:
        """A partition of a listed instance, in which each agent is a group."""
        type_of = [t for t, count in enumerate(self.counts) for _ in range(count)]
        bundles = enumerate(bundles_of(partition, len(self.weights)))
        return [Lot(i, 1, dict(Counter(type_of[e] for e in bundle))) for i, bundle in bundles if bundle]

    def partition(self, row: Sequence[Rational], deadline: Deadline) -> list[Lot]:
        """A good one, by bisection on the level at which first fit succeeds."""
        costs = [floor(cost) for cost in cleared(row)[0]]
        heaviest = max(range(len(self.weights)), key=self.weights.__getitem__)
        best = [Lot(heaviest, 1, dict(enumerate(self.counts)))]
        high = self.level(costs, best)
        everyone = sum(weight * copies for weight, copies in zip(self.weights, self.copies, strict=True))
        low = level = high * self.weights[heaviest] / everyone
        while high * _PRECISION > low * (_PRECISION + 1) and not deadline.expired():
            if (found := self._first_fit(costs, level)) is None:
                low = level
            else:
                best, high = found, self.level(costs, found)
            level = 2 * low if 4 * low < high else (low + high) / 2
        return best

    def _first_fit(self, costs: Sequence[int], level: Fraction) -> list[Lot] | None:
        """The costliest chores first, each into the lightest bundle that has room."""
        rising = sorted(range(len(self.weights)), key=self.weights.__getitem__)
        bins = [(floor(level * self.weights[g]), Lot(g, self.copies[g], {})) for g in rising]
        for t in sorted(range(len(costs)), key=lambda t: -costs[t]):
            cost, left, after = costs[t], self.counts[t], []
            for room, lot in bins:
                if not left or room < cost:
                    after.append((room, lot))
                    continue
                each = room // cost if cost else left
                full = min(lot.agents, left // each)
                rest = (left - full * each) * (full < lot.agents)
                left -= full * each + rest
                for agents, count in (
                    (full, each),
                    (min(rest, 1), rest),
                    (lot.agents - full - min(rest, 1), 0),
                ):
                    if agents:
                        bundle = lot.bundle | {t: count} if count else lot.bundle
                        after.append((room - count * cost, Lot(lot.group, agents, bundle)))
            if left:
                return None
            bins = after
        return [lot for _, lot in bins if lot.bundle]


def _rational(number: Number) -> Rational:
    if isinstance(number, Surd):
        raise InputError(
            f"a bound needs rational numbers, not {number}; `allocate --method optimal` takes roots"
        )
    return number
