"""WMMS_i = w_i · min over partitions of max_j v_i(B_j)/w_j (Section 2)."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from wmms_ref.deadline import Deadline
from wmms_ref.errors import InputError, WmmsError
from wmms_ref.grouped import AnyInstance
from wmms_ref.instance import Owners
from wmms_ref.numbers import Number, divide, plain, shown
from wmms_ref.share.bounds import level_bound
from wmms_ref.share.integers import order_preserving_scale, scaled


@dataclass(frozen=True)
class Share:
    """An agent's share lies between `lower` and `upper`, and `partition` attains `upper`."""

    agent: str
    lower: Number
    upper: Number
    partition: Owners

    @property
    def exact(self) -> bool:
        return self.lower == self.upper

    @property
    def value(self) -> Number:
        """The share itself. Raises `WmmsError` if only bounds are known."""
        if not self.exact:
            raise WmmsError(
                f"the share of {self.agent!r} is only known to lie in [{self.lower}, {self.upper}]"
            )
        return self.upper


def shares(
    instance: AnyInstance, *, agent: str | None = None, time_limit: float | None = None
) -> tuple[Share, ...]:
    """Every agent's share, or only that of the agent named."""
    deadline = Deadline(time_limit)
    listed = instance.listed()
    if agent is not None and agent not in listed.agents:
        raise InputError(f"there is no agent named {shown(agent)}")
    solved: dict[tuple[Number, ...], tuple[Number, Number, Owners]] = {}
    result = []
    for name, weight, row in zip(listed.agents, listed.weights, listed.costs, strict=True):
        if agent in (None, name):
            if row not in solved:
                solved[row] = _solve(listed.weights, row, deadline)
            lower, upper, owners = solved[row]
            result.append(Share(name, plain(weight * lower), plain(weight * upper), owners))
    return tuple(result)


def _solve(
    weights: Sequence[Number], row: Sequence[Number], deadline: Deadline
) -> tuple[Number, Number, Owners]:
    scale = order_preserving_scale([*weights, *row])
    w, costs = scaled(weights, scale), scaled(row, scale)
    order = sorted((e for e in range(len(row)) if costs[e]), key=costs.__getitem__, reverse=True)
    items = [costs[e] for e in order]
    bound = level_bound(sorted(w, reverse=True), items)
    best, loads = [], [0] * len(w)
    for item in items:
        best.append(min(range(len(w)), key=lambda j: Fraction(loads[j] + item, w[j])))
        loads[best[-1]] += item
    while (level := max(map(Fraction, loads, w))) > bound:
        found = _pack(items, [(level.numerator * x - 1) // level.denominator for x in w], deadline)
        if found is None:
            break
        best, loads = found, [0] * len(w)
        for item, j in zip(items, best, strict=True):
            loads[j] += item
    owners = [0] * len(row)
    exact_loads: list[Number] = [0] * len(w)
    for e, j in zip(order, best, strict=True):
        owners[e] = j
        exact_loads[j] += row[e]
    upper = max(map(divide, exact_loads, weights))
    if deadline.expired():
        return level_bound(sorted(weights, reverse=True), sorted(row, reverse=True)), upper, tuple(owners)
    return upper, upper, tuple(owners)


def _pack(items: list[int], room: list[int], deadline: Deadline) -> list[int] | None:
    placed: list[int] = []
    first, left = 0, sum(items)
    while left and not deadline.expired():
        item = items[len(placed)]
        if sum(r for r in room if r >= items[-1]) < left:
            first = len(room)
        j = next((j for j in range(first, len(room)) if room[j] >= item and room.index(room[j]) == j), None)
        if j is not None:
            placed.append(j)
            room[j], left, first = room[j] - item, left - item, 0
        elif placed:
            j = placed.pop()
            room[j], left, first = room[j] + items[len(placed)], left + items[len(placed)], j + 1
        else:
            break
    return None if left else placed
