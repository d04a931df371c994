"""Theorem 1's reduction I → I¹ → … → I⁵ (Appendix A.1). Each step comes with its way back."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from wmms_ref import limits
from wmms_ref.arguments import checked
from wmms_ref.deadline import in_time
from wmms_ref.instance import Instance, Owners, bundles_of
from wmms_ref.numbers import Number, divide, floor_log2, total
from wmms_ref.share import shares

__all__ = [
    "Reduced",
    "Reduction",
    "normalize",
    "pad_to_proportional",
    "reduce_to_canonical",
    "round_costs",
    "round_weights",
    "sort_costs",
]


@dataclass(frozen=True)
class Reduced:
    """The result of one step. `back` turns an allocation of `instance` into one of the step's input.

    `partitions` holds a WMMS-defining partition of `instance` for each agent, where the step knows one.
    """

    instance: Instance
    back: Callable[[Owners], Owners]
    partitions: tuple[Owners, ...] = ()


@dataclass(frozen=True)
class Reduction:
    """All five steps, from any instance to a canonical one."""

    source: Instance
    steps: tuple[Reduced, ...]

    @property
    def instances(self) -> tuple[Instance, ...]:
        """I, I¹, …, I⁵."""
        return (self.source, *(step.instance for step in self.steps))

    @property
    def canonical(self) -> Instance:
        return self.steps[-1].instance

    def back(self, owners: Owners) -> Owners:
        """An allocation of the source, from one of the canonical instance."""
        for step in reversed(self.steps):
            owners = step.back(owners)
        return owners


@checked
def round_weights(instance: Instance) -> Reduced:
    """I → I¹: list the heaviest agent first, and round each weight up to w_1/2^p."""
    order = sorted(range(instance.n), key=instance.weights.__getitem__, reverse=True)
    top = instance.weights[order[0]]
    rounded = Instance(
        [top / (1 << floor_log2(top / instance.weights[i])) for i in order],
        [instance.costs[i] for i in order],
        agents=[instance.agents[i] for i in order],
    )
    return Reduced(rounded, lambda owners: tuple(order[owner] for owner in owners))


@checked
def pad_to_proportional(instance: Instance, partitions: Sequence[Owners] = ()) -> Reduced:
    """I¹ → I²: add n² items that top up each agent's bundles until all have the same ratio to their weight.

    An agent whose costs are all 0 is topped up to ratio 1, so that the next step can scale her row.
    """
    n = instance.n
    limits.require_at_most(n * (instance.m + n * n), limits.CELLS, "the padded instance would have {} costs")
    partitions = partitions or _defining_partitions(instance)
    extras = []
    for i, partition in enumerate(in_time(partitions)):
        costs = [instance.cost(i, bundle) for bundle in bundles_of(partition, n)]
        ratio = max(cost / weight for cost, weight in zip(costs, instance.weights, strict=True)) or 1
        extras += [_Extra(i, j, ratio * instance.weights[j] - costs[j]) for j in range(n)]
    return _extended(instance, instance.costs, extras, partitions)


@checked
def normalize(instance: Instance, partitions: Sequence[Owners] = ()) -> Reduced:
    """I² → I³: scale the weights, and each row of costs, to sum to 1."""
    weights, *rows = map(_summing_to_one, in_time((instance.weights, *instance.costs)))
    return Reduced(Instance(weights, rows, agents=instance.agents), lambda owners: owners, tuple(partitions))


@checked
def round_costs(instance: Instance, partitions: Sequence[Owners] = ()) -> Reduced:
    """I³ → I⁴: round each cost down to w_1/2^q, and add items that make up what each bundle lost."""
    top = instance.weights[0]
    partitions = partitions or _defining_partitions(instance)
    rows = [[round_down(cost, top) for cost in row] for row in in_time(instance.costs)]
    extras = []
    for i, partition in enumerate(in_time(partitions)):
        for j, bundle in enumerate(bundles_of(partition, instance.n)):
            lost = instance.weights[j] - total(rows[i][chore] for chore in bundle)
            while lost > 0:
                extras.append(_Extra(i, j, round_down(lost, top)))
                lost -= extras[-1].cost
    return _extended(instance, rows, extras, partitions)


@checked
def sort_costs(instance: Instance) -> Reduced:
    """I⁴ → I⁵: sort each row. The way back is a picking sequence."""
    rows = [sorted(row, reverse=True) for row in in_time(instance.costs)]
    return Reduced(
        Instance(instance.weights, rows, agents=instance.agents),
        lambda holders: pick_cheapest(instance, holders),
    )


def pick_cheapest(instance: Instance, holders: Owners) -> Owners:
    """From the last position to the first, its holder picks her cheapest remaining chore.

    At position t there are t chores left, so she pays at most her t-th largest cost.
    """
    preferences = [iter(sorted(range(instance.m), key=row.__getitem__)) for row in in_time(instance.costs)]
    owners: dict[int, int] = {}
    for agent in reversed(holders):
        owners[next(chore for chore in preferences[agent] if chore not in owners)] = agent
    return tuple(owners[chore] for chore in range(instance.m))


@checked
def reduce_to_canonical(instance: Instance, *, time_limit: float | None = None) -> Reduction:
    """The five steps in turn.

    If `time_limit` cuts the search for shares short, the best partitions found take their place. The
    result is still canonical, but the factor 4 is then relative to those partitions.
    """
    first = round_weights(instance)
    second = pad_to_proportional(first.instance, _defining_partitions(first.instance, time_limit))
    third = normalize(second.instance, second.partitions)
    fourth = round_costs(third.instance, third.partitions)
    return Reduction(instance, (first, second, third, fourth, sort_costs(fourth.instance)))


def round_down(cost: Number, top: Number) -> Number:
    """The largest top·2^p that is at most `cost`. Zero is not rounded."""
    return top * Fraction(2) ** floor_log2(divide(cost, top)) if cost else 0


@dataclass(frozen=True)
class _Extra:
    """An added item. It costs one agent `cost`, lies in one of her bundles, and is free for the others."""

    agent: int
    bundle: int
    cost: Number


def _extended(
    instance: Instance, rows: Sequence[Sequence[Number]], extras: list[_Extra], partitions: Sequence[Owners]
) -> Reduced:
    cells = instance.n * (instance.m + len(extras))
    limits.require_at_most(cells, limits.CELLS, "the reduced instance would have {} costs")
    longer = [[*row, *(e.cost if e.agent == i else 0 for e in extras)] for i, row in enumerate(in_time(rows))]
    return Reduced(
        Instance(instance.weights, longer, agents=instance.agents),
        lambda owners: owners[: instance.m],
        tuple((*partition, *(extra.bundle for extra in extras)) for partition in in_time(partitions)),
    )


def _summing_to_one(numbers: Sequence[Number]) -> list[Number]:
    whole = total(numbers)
    return [divide(number, whole) if number else 0 for number in numbers]


def _defining_partitions(instance: Instance, time_limit: float | None = None) -> list[Owners]:
    return [share.partition for share in shares(instance, time_limit=time_limit)]
