"""The record of a run of Algorithm 1. Items and rounds count from 1; rows count from 0."""

from collections.abc import Container, Iterable
from dataclasses import dataclass

from wmms_ref.grouped import GroupedInstance
from wmms_ref.instance import Owners
from wmms_ref.numbers import Number, Rational, total
from wmms_ref.run_length import Runs

__all__ = ["Run", "Stretch"]


@dataclass(frozen=True)
class Stretch:
    """Items `first` to `last` went to the agents of one row, at one cost each.

    The copies of a row fill one after another. `to_last_copy` says that the last of them took these.
    """

    first: int
    last: int
    row: int
    cost: Number
    to_last_copy: bool = True

    @property
    def count(self) -> int:
        return self.last - self.first + 1


@dataclass(frozen=True)
class Run:
    """Everything that Algorithm 1 did. A row is one listed agent, or one group of a grouped instance."""

    instance: GroupedInstance
    threshold: Rational
    stretches: tuple[Stretch, ...]
    loads: tuple[Runs, ...]
    """For each row, the final loads of its copies."""
    exits: tuple[int | None, ...]
    """For each row, the round in which its last copy left, or None."""
    stuck_at: int | None
    """The item that no agent could take, or None."""

    @property
    def placed(self) -> int:
        """How many items were allocated."""
        return self.stretches[-1].last if self.stretches else 0

    def social_cost(self, round: int, rows: Container[int] | None = None) -> Number:
        """sc_h(S): what the agents of `rows`, or all agents, have paid by the end of a round."""
        return total(
            (min(stretch.last, round) - stretch.first + 1) * stretch.cost
            for stretch in self.stretches
            if stretch.first <= round and (rows is None or stretch.row in rows)
        )

    def owners(self) -> Owners:
        """The row that took each allocated item. For a listed instance, this is the allocation."""
        return tuple(stretch.row for stretch in self.stretches for _ in range(stretch.count))


def joined(stretches: Iterable[Stretch]) -> tuple[Stretch, ...]:
    """The same record, with neighbours that differ only in their items made one."""
    result: list[Stretch] = []
    for new in stretches:
        old = result[-1] if result else None
        if old and (old.row, old.cost, old.to_last_copy) == (new.row, new.cost, new.to_last_copy):
            result[-1] = Stretch(old.first, new.last, new.row, new.cost, new.to_last_copy)
        else:
            result.append(new)
    return tuple(result)
