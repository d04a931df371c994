"""Weight groups, their last agents and their life windows (Section 4.1)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from wmms_ref.numbers import Number, total
from wmms_ref.run import Run
from wmms_ref.run_length import Runs


@dataclass(frozen=True)
class WeightGroup:
    """G_i, the agents of one weight, and a_i, the last of them to leave."""

    number: int
    weight: Number
    size: int
    rows: tuple[int, ...]
    heavier_weight: Number
    """W_1 + … + W_{i-1}."""
    last_row: int
    """The row of a_i. Among agents who never leave, she is the last listed."""
    costs: Runs
    """v_i, the costs of a_i."""
    exit: int | None
    """f_i, the round in which a_i leaves, or None if she never does."""

    @property
    def total_weight(self) -> Number:
        """W_i."""
        return self.weight * self.size

    @cached_property
    def cheap_after(self) -> int:
        """L_i: every item past this index costs every agent at most w_i (Claim 1)."""
        return self.heavier_weight // self.weight

    @cached_property
    def too_costly(self) -> int:
        """d_i: how many items cost a_i more than her weight."""
        return self.costs.count_above(self.weight)


class Timeline:
    """The weight groups of a run on a canonical instance. `timeline[i]` is G_i, the heaviest being G_1."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self._groups: list[WeightGroup] = []
        rows, never = run.instance.groups, run.instance.m + 1
        for number, weight in enumerate(sorted({row.weight for row in rows}, reverse=True), start=1):
            members = tuple(index for index, row in enumerate(rows) if row.weight == weight)
            last = max(members, key=lambda index: (run.exits[index] or never, index))
            size = sum(rows[index].copies for index in members)
            heavier = self.weight_of(1, number - 1)
            self._groups.append(
                WeightGroup(number, weight, size, members, heavier, last, rows[last].runs, run.exits[last])
            )

    def __len__(self) -> int:
        return len(self._groups)

    def __iter__(self) -> Iterator[WeightGroup]:
        return iter(self._groups)

    def __getitem__(self, number: int) -> WeightGroup:
        if number < 1:
            raise IndexError("groups count from 1")
        return self._groups[number - 1]

    def between(self, first: int, last: int) -> list[WeightGroup]:
        """G_first, …, G_last."""
        return self._groups[first - 1 : last]

    def weight_of(self, first: int, last: int) -> Number:
        """W_first + … + W_last."""
        return total(group.total_weight for group in self.between(first, last))

    def window(self, number: int) -> tuple[int, int]:
        """Φ_i = [d_i + 1, f_i], cut at the last item."""
        group = self[number]
        return group.too_costly + 1, group.exit or self.run.instance.m

    def paid(self, round: int, first: int, last: int) -> Number:
        """sc_round(G_first ∪ … ∪ G_last)."""
        return self.run.social_cost(round, {row for group in self.between(first, last) for row in group.rows})
