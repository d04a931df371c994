"""Seeded and exhaustive families of instances. The canonical ones have integer weights and costs."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations_with_replacement, product
from random import Random

from wmms_ref import limits
from wmms_ref.arguments import checked
from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.instance import Instance
from wmms_ref.numbers import exact_count

__all__ = ["all_canonical", "random_canonical", "random_instance", "with_delegates"]

Sizes = Sequence[tuple[int, int]]
"""`(weight, copies)` for each row, every weight a power of two."""


@checked
def random_instance(agents: int, chores: int, *, seed: int = 0, top_cost: int = 1000) -> Instance:
    """Weights from 1 to 10 and costs from 1 to `top_cost`, uniformly."""
    n, m = exact_count(agents, "agents", least=1), exact_count(chores, "chores")
    top = exact_count(top_cost, "top cost", least=1)
    limits.require_at_most(n * max(m, 1), limits.CELLS, "the instance would have {} costs")
    rng = Random(seed)
    return Instance(
        [rng.randint(1, 10) for _ in range(n)], [[rng.randint(1, top) for _ in range(m)] for _ in range(n)]
    )


def canonical_row(sizes: Sizes, wanted: Mapping[int, int]) -> list[tuple[int, int]]:
    """The canonical row with `wanted[cost]` items of each cost, or as many as fit, filled with 1s."""
    row, used = [], 0
    for cost in _powers_from(max(weight for weight, _ in sizes)):
        room = (sum(weight * copies for weight, copies in sizes if weight >= cost) - used) // cost
        row.append((cost, min(wanted.get(cost, 0), room) if cost > 1 else room))
        used += cost * row[-1][1]
    return row


@checked
def random_canonical(groups: int = 3, *, seed: int = 0) -> GroupedInstance:
    """A canonical instance with this many rows, some of which may share a weight."""
    count = exact_count(groups, "groups", least=1)
    limits.require_at_most(count, limits.GENERATED_GROUPS, "the instance would have {} groups")
    rng = Random(seed)
    sizes, weight = [], 1 << rng.randint(0, 2)
    for _ in range(count):
        sizes.append((weight, rng.choice([1, 1, 2, 3, rng.randint(1, 20)])))
        weight <<= rng.choice([0, 1, 1, 2])
    sizes.reverse()
    costs, whole = _powers_from(sizes[0][0]), sum(weight * copies for weight, copies in sizes)

    def wanted() -> dict[int, int]:
        return {cost: rng.choice([0, rng.randint(0, 3), rng.randint(0, whole // cost)]) for cost in costs}

    return GroupedInstance(Group(weight, copies, canonical_row(sizes, wanted())) for weight, copies in sizes)


@checked
def with_delegates(t: int, *, seed: int = 0) -> GroupedInstance:
    """A canonical instance on which Algorithm 1 has exactly t delegates. Random ones nearly always have one.

    There are t − 1 single agents and a large group of weight 2, who win every tie at cost 2. Each row starts
    with more items that are too costly than the row before, so the windows open in turn. Each single agent
    prices items at 2 until the one before her has left and at 1 afterwards, so they close in turn.
    """
    count = exact_count(t, "t", least=1)
    limits.require_at_most(count, limits.GENERATED_GROUPS, "the instance would have {} groups")
    rng = Random(seed)
    weights = [2]
    for _ in range(count - 1):
        weights.insert(0, weights[0] << rng.choice([1, 1, 2]))

    heads, turns = [0], [0]
    for j in range(1, count):
        heads.append(rng.randint(heads[-1] + 1, sum(weights[:j]) // (2 * weights[j])))
        turns.append(turns[-1] + 3 * weights[j - 1] + rng.randint(0, 2))
    whole = 2 * (turns[-1] + sum(weights) + rng.randint(0, 4))
    sizes = [(weight, 1) for weight in weights[:-1]] + [(2, (whole - sum(weights[:-1])) // 2)]
    turns[-1] = whole
    return GroupedInstance(
        Group(weight, copies, canonical_row(sizes, {2 * weight: head, 2: turn - head}))
        for (weight, copies), head, turn in zip(sizes, heads, turns, strict=True)
    )


def perturbed(instance: GroupedInstance, *, seed: int = 0) -> GroupedInstance:
    """A canonical neighbour of a canonical instance with integer numbers: a few counts are changed.

    It may also gain an agent, who starts from another's costs.
    """
    rng = Random(seed)
    sizes = [(int(group.weight // 1), group.copies) for group in instance.groups]
    wanted = [{int(cost // 1): count for cost, count in group.runs} for group in instance.groups]
    if rng.random() < 0.5:
        row = rng.randrange(len(sizes))
        sizes.insert(row, (2 * sizes[row][0], 1))
        wanted.insert(row, dict(rng.choice([{}, wanted[0], wanted[row]])))
    costs = _powers_from(max(weight for weight, _ in sizes))
    for _ in range(rng.randint(1, 2 * len(sizes))):
        row, cost = rng.randrange(len(sizes)), rng.choice(costs)
        if rng.random() < 0.1:
            sizes[row] = sizes[row][0], max(1, sizes[row][1] + rng.choice([-1, 1]))
        else:
            wanted[row][cost] = max(0, wanted[row].get(cost, 0) + rng.choice([-2, -1, 1, 1, 2, 5]))
    return GroupedInstance(
        Group(weight, copies, canonical_row(sizes, counts))
        for (weight, copies), counts in zip(sizes, wanted, strict=True)
    )


def all_canonical(agents: int, total_weight: int) -> Iterator[GroupedInstance]:
    """Every canonical instance with at most this many agents and this total weight, smallest first.

    The total is counted in units of the smallest positive weight or cost.
    """
    agents, total_weight = exact_count(agents, "agents"), exact_count(total_weight, "total weight", least=1)
    powers = _powers_from(1 << (total_weight.bit_length() - 1))
    choices = [w for n in range(1, agents + 1) for w in combinations_with_replacement(powers, n)]
    for weights in sorted((w for w in choices if sum(w) <= total_weight), key=lambda w: (sum(w), len(w))):
        sizes, costs = [(weight, 1) for weight in weights], _powers_from(weights[0])[:-1]
        counts = product(*(range(sum(weights) // cost + 1) for cost in costs))
        rows = sorted({tuple(canonical_row(sizes, dict(zip(costs, c, strict=True)))) for c in counts})
        for chosen in product(*([Group(weight, 1, row) for row in rows] for weight in weights)):
            if weights[-1] == 1 or any(group.runs.pairs[-1][0] == 1 for group in chosen):
                yield GroupedInstance(chosen)


def _powers_from(top: int) -> list[int]:
    return [top >> shift for shift in range(top.bit_length())]
