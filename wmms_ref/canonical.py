"""Canonical instances (Definition 2): the test, which names the property that fails."""

from dataclasses import dataclass
from itertools import pairwise

from wmms_ref.grouped import AnyInstance, Group, GroupedInstance, as_grouped
from wmms_ref.instance import Instance
from wmms_ref.numbers import Number, divide, floor_log2, plain, total

__all__ = ["Violation", "why_not_canonical"]


@dataclass(frozen=True)
class Violation:
    """A property of Definition 2 that fails, and where."""

    property: str
    detail: str

    def __str__(self) -> str:
        return f"{self.property}: {self.detail}"


def is_halving_of(value: Number, top: Number) -> bool:
    """Whether value = top/2^p for an integer p ≥ 0."""
    ratio = divide(top, value)
    return ratio >= 1 and ratio == 1 << floor_log2(ratio)


def weight_at_least(instance: GroupedInstance, bound: Number) -> Number:
    """W(x): the total weight of the agents whose weight is x or more."""
    return total(group.total_weight for group in instance.groups if group.weight >= bound)


def in_weight_units(instance: AnyInstance) -> GroupedInstance:
    """The instance with each row of costs scaled to sum to the total weight. A row of zeros stays."""
    grouped = as_grouped(instance)
    whole = weight_at_least(grouped, 0)
    if all(group.runs.total in (0, whole) for group in grouped.groups):
        return grouped

    def scaled(group: Group) -> Group:
        factor = divide(whole, group.runs.total or 1)
        return Group(group.weight, group.copies, ((plain(cost * factor), n) for cost, n in group.runs))

    return GroupedInstance(map(scaled, grouped.groups), item_types=grouped.item_types)


def why_not_canonical(instance: AnyInstance, *, up_to_scale: bool = False) -> Violation | None:
    """The first property of Definition 2 that fails, or None. A cost may be 0, as the reduction needs.

    With `up_to_scale`, the weights may come in any order and the weights and each row in any unit.

    >>> print(why_not_canonical(Instance([2, 1], [[2, 1], [1, 2]]), up_to_scale=True))
    IDO: the costs of agent 'a2' rise from 1 to 2
    """
    grouped = in_weight_units(instance) if up_to_scale else as_grouped(instance)
    if isinstance(instance, Instance):
        names = [f"agent {name!r}" for name in instance.agents]
    else:
        names = [f"group {number}" for number in range(1, len(grouped.groups) + 1)]
    named = list(zip(names, grouped.groups, strict=True))
    whole, top = weight_at_least(grouped, 0), max(group.weight for group in grouped.groups)

    if not up_to_scale:
        if whole != 1:
            return Violation("normalized weights", f"the weights sum to {whole}, not 1")
        for (_, before), (name, group) in pairwise(named):
            if group.weight > before.weight:
                return Violation("normalized weights", f"{name} is heavier than the one before")
    for name, group in named:
        if not is_halving_of(group.weight, top):
            return Violation("normalized weights", f"{name} has weight {group.weight}, not {top}/2^p")
    for name, group in named:
        if group.runs.total != whole:
            return Violation("normalized valuations", f"the costs of {name} sum to {group.runs.total}")
        for cost, _ in group.runs:
            if cost and not is_halving_of(cost, top):
                return Violation("normalized valuations", f"{name} has a cost of {cost}, not {top}/2^p")
    for name, group in named:
        for (cost, _), (later, _) in pairwise(group.runs):
            if later > cost:
                return Violation("IDO", f"the costs of {name} rise from {cost} to {later}")
    # Each size divides the larger ones, so filling bundles from the costliest item down wastes no room.
    for name, group in named:
        for (cost, _), end in zip(group.runs, group.runs.ends, strict=True):
            if group.runs.up_to(end) > weight_at_least(grouped, cost):
                return Violation("proportional", f"the items that cost {name} {cost} or more do not fit")
    return None


def with_sorted_rows(instance: GroupedInstance) -> GroupedInstance:
    """Each row sorted from the costliest item down, without listing the items."""
    return GroupedInstance(
        Group(group.weight, group.copies, sorted(group.runs, reverse=True)) for group in instance.groups
    )
