"""The best possible allocation: the one whose largest cost / share is least."""

from collections.abc import Sequence
from typing import NamedTuple

from wmms_ref.deadline import Deadline
from wmms_ref.grouped import AnyInstance
from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.assignment import Assigned, assign
from wmms_ref.numbers import Number, divide, plain
from wmms_ref.share import Share, shares
from wmms_ref.share.integers import as_whole, cleared, order_preserving_scale, scaled


class Optimum(NamedTuple):
    """The best allocation found, and whether it was proved that there is none better."""

    owners: Owners
    proved: bool


def optimal(
    instance: Instance,
    share_list: Sequence[Share],
    *,
    deadline: Deadline | None = None,
    start: Owners | None = None,
) -> Optimum:
    """Minimise the largest cost / share. The result is never worse than `start`.

    A share that is not exact counts as its lower bound, and then nothing is proved.
    """
    return Optimum(*searched(instance, share_list, deadline or Deadline(), start)[:2])


def searched(
    instance: Instance, share_list: Sequence[Share], deadline: Deadline, start: Owners | None
) -> Assigned:
    """The same, with the evidence for a certificate."""
    exact = all(share.exact for share in share_list)
    lower = [share.lower for share in share_list]
    if 0 in lower:  # Nothing costs her anything.
        return Assigned((lower.index(0),) * instance.m, True)
    if exact and all(row == instance.costs[0] for row in instance.costs):
        return Assigned(share_list[0].partition, True)  # The shares have solved this very problem.
    lines = []
    for row, unit in zip(instance.costs, lower, strict=True):
        if start is not None and deadline.expired():
            return Assigned(tuple(start), False)
        lines.append(_scaled_together(row, unit))
    whole = _whole_numbers(lines)
    found = assign([line[:-1] for line in whole], [line[-1] for line in whole], start, deadline)
    return found if exact else Assigned(found.owners, False)


def _scaled_together(row: Sequence[Number], unit: Number) -> Sequence[Number]:
    """An agent's costs and then her unit, in the same proportions, and as `int`s if they can be."""
    costs, factor = cleared(row)
    (unit,), factor = cleared([unit * factor])
    return [*(cost * factor for cost in costs), unit]


def _whole_numbers(lines: Sequence[Sequence[Number]]) -> Sequence[Sequence[int]]:
    """Integers for which any two quotients that differ compare as they do here."""
    whole = [line for line in map(as_whole, lines) if line is not None]
    if len(whole) == len(lines):
        return whole
    scale = order_preserving_scale([number for line in lines for number in line])
    return [scaled(line, scale) for line in lines]


def worst_ratio(instance: Instance, owners: Owners, share_values: Sequence[Number]) -> Number:
    """max_i v_i(A_i) / share_i. An agent whose share is 0 has ratio 0."""
    pairs = zip(instance.loads(owners), share_values, strict=True)
    return max(plain(divide(load, share)) if share else 0 for load, share in pairs)


def best_ratio(instance: AnyInstance) -> Number:
    """The least α for which the instance has an α-WMMS allocation."""
    listed = instance.listed()
    share_list = shares(listed)
    return worst_ratio(listed, optimal(listed, share_list).owners, [share.value for share in share_list])
