"""An instance written by groups of like agents and runs of like items, however many there are."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from wmms_ref import limits
from wmms_ref.deadline import in_time
from wmms_ref.errors import InputError
from wmms_ref.instance import Instance
from wmms_ref.numbers import Number, exact_cost, exact_count, exact_weight, require_one_root, shown
from wmms_ref.run_length import Runs


@dataclass(frozen=True, init=False)
class Group:
    """`copies` agents with one weight and one row of costs, given as `(cost, count)` runs."""

    weight: Number
    copies: int
    runs: Runs

    def __init__(self, weight: Any, copies: int, runs: Iterable[Any]) -> None:
        object.__setattr__(self, "weight", exact_weight(weight, "weight"))
        object.__setattr__(self, "copies", exact_count(copies, "copies", least=1))
        numbered = enumerate(_entries(runs, "runs"), start=1)
        object.__setattr__(self, "runs", Runs(_run(run, f"run {i}") for i, run in numbered))

    @property
    def total_weight(self) -> Number:
        return self.weight * self.copies


def _entries(values: Any, place: str) -> Iterable[Any]:
    if not isinstance(values, Iterable):
        raise InputError(f"{place}: expected a list, not {shown(values)}")
    return values


def _group(group: Any) -> Group:
    if not isinstance(group, Group):
        raise InputError(f"groups: expected Group(weight, copies, runs), not {shown(group)}")
    return group


def _item_type(entry: Any) -> tuple[str, int]:
    if len(pair := tuple(_entries(entry, "item type"))) != 2:
        raise InputError(f"item type: expected [name, count], not {shown(entry)}")
    return pair[0], exact_count(pair[1], f"count of item type {shown(pair[0])}")


def _run(run: Any, place: str) -> tuple[Number, int]:
    if not isinstance(run, list | tuple) or len(run) != 2:
        raise InputError(f"{place}: expected [cost, count], not {shown(run)}")
    return exact_cost(run[0], f"{place}, cost"), exact_count(run[1], f"{place}, count")


@dataclass(frozen=True, init=False)
class GroupedInstance:
    """Groups of agents over items 1 to m. A row shorter than the longest ends in zeros.

    `item_types` optionally names consecutive blocks of items, as `(name, count)`, on each of which
    every row is constant.
    """

    groups: tuple[Group, ...]
    item_types: tuple[tuple[str, int], ...]

    def __init__(self, groups: Iterable[Group], *, item_types: Iterable[tuple[str, int]] = ()) -> None:
        object.__setattr__(self, "groups", tuple(map(_group, _entries(groups, "groups"))))
        object.__setattr__(self, "item_types", tuple(map(_item_type, _entries(item_types, "item_types"))))
        if not self.groups:
            raise InputError("an instance needs at least one group of agents")
        require_one_root(
            number for group in self.groups for number in (group.weight, *(cost for cost, _ in group.runs))
        )
        if self.item_types:
            self._check_item_types()

    def _check_item_types(self) -> None:
        [(name, uses)] = Counter(name for name, _ in self.item_types).most_common(1)
        if uses > 1:
            raise InputError(f"two item types are named {shown(name)}")
        ends = list(accumulate(count for _, count in self.item_types))
        for number, group in enumerate(self.groups, start=1):
            if not set(group.runs.ends) <= set(ends) or group.runs.length != ends[-1]:
                raise InputError(f"group {number}: its costs do not follow the item types")

    @property
    def n(self) -> int:
        """The number of agents."""
        return sum(group.copies for group in self.groups)

    @property
    def m(self) -> int:
        """The number of chores."""
        return max(group.runs.length for group in self.groups)

    def listed(self) -> Instance:
        """Every agent and chore written out, in order. Raises `TooLargeError` past the limits."""
        n, m = self.n, self.m
        limits.require_at_most(n, limits.LISTED, "this needs the instance listed, and it has {} agents")
        limits.require_at_most(m, limits.LISTED, "this needs the instance listed, and it has {} chores")
        limits.require_at_most(n * m, limits.CELLS, "this needs the instance listed, and it has {} costs")
        weights: list[Number] = []
        rows: list[tuple[Number, ...]] = []
        for group in self.groups:
            weights += [group.weight] * group.copies
            rows += [group.runs.expanded(m)] * group.copies
        names = [f"{name}.{i}" for name, count in self.item_types for i in range(1, count + 1)]
        return Instance(weights, rows, chores=names or None)


AnyInstance = Instance | GroupedInstance


def as_grouped(instance: AnyInstance) -> GroupedInstance:
    """The same instance in grouped form; a listed agent becomes a group of one."""
    if isinstance(instance, GroupedInstance):
        return instance
    return GroupedInstance(
        Group(weight, 1, Runs((cost, 1) for cost in row))
        for weight, row in zip(instance.weights, in_time(instance.costs), strict=True)
    )
