"""Algorithm 1 (Section 4.1), with the exit threshold as a parameter."""

from wmms_ref.grouped import AnyInstance, GroupedInstance, as_grouped
from wmms_ref.instance import Instance
from wmms_ref.numbers import Number, Rational, exact_rational, exact_weight
from wmms_ref.run import Run, Stretch, joined
from wmms_ref.run_length import Runs

__all__ = ["algorithm_1"]

PAPER_THRESHOLD = 3


def algorithm_1(instance: AnyInstance, *, threshold: Rational | str = PAPER_THRESHOLD) -> Run:
    """Give each item to the active agent who finds it cheapest. An agent leaves at `threshold`·w_i.

    Costs are compared with weights, so both must be in one unit. Getting stuck is a result.

    >>> algorithm_1(Instance([4, 1], [[4, 1, 0], [2, 2, 1]]), threshold=1).stuck_at
    2
    """
    threshold = exact_threshold(threshold)
    if isinstance(instance, Instance):
        return _item_by_item(instance, threshold)
    return _stretch_by_stretch(instance, threshold)


def exact_threshold(threshold: object) -> Rational:
    """A user's exit threshold, which must be a positive rational."""
    return exact_rational(exact_weight(threshold, "threshold"), "threshold")


def is_eligible(cost: Number, weight: Number) -> bool:
    """Line 3: an agent may take an item that costs her no more than her weight."""
    return cost <= weight


def priority(cost: Number, weight: Number, position: int) -> tuple[Number, Number, int]:
    """Line 4: the smallest cost, then the smallest weight, then the first listed."""
    return cost, weight, position


def _item_by_item(instance: Instance, threshold: Rational) -> Run:
    weights = instance.weights
    loads: list[Number] = [0] * instance.n
    exits: list[int | None] = [None] * instance.n
    stretches = []
    stuck_at = None
    for item, costs in enumerate(zip(*instance.costs, strict=True), start=1):
        active = [i for i in range(instance.n) if exits[i] is None and is_eligible(costs[i], weights[i])]
        if not active:
            stuck_at = item
            break
        *_, taker = min(priority(costs[i], weights[i], i) for i in active)
        stretches.append(Stretch(item, item, taker, costs[taker]))
        loads[taker] += costs[taker]
        if loads[taker] >= threshold * weights[taker]:
            exits[taker] = item
    final = tuple(Runs([(load, 1)]) for load in loads)
    return Run(as_grouped(instance), threshold, joined(stretches), final, tuple(exits), stuck_at)


class _Queue:
    """The copies of one row. Ties go to the first listed, so they fill one after another."""

    def __init__(self, copies: int, capacity: Number) -> None:
        self.waiting = copies
        self.capacity = capacity
        self.load: Number = 0
        self.gone: list[tuple[Number, int]] = []

    def take(self, offered: int, cost: Number) -> int:
        """Take items of one cost, up to the next exit or run of like exits. Returns how many."""
        if not cost:
            return offered
        needed = -((self.load - self.capacity) // cost)
        if offered < needed:
            self.load += offered * cost
            return offered
        # The last copy is served alone, so that the record can tell her items apart.
        leaving = 1 if self.load else max(1, min(offered // needed, self.waiting - 1))
        self.gone.append((self.load + needed * cost, leaving))
        self.waiting -= leaving
        self.load = 0
        return needed * leaving

    def loads(self) -> Runs:
        started = min(self.waiting, 1)
        return Runs([*self.gone, (self.load, started), (0, self.waiting - started)])


def _stretch_by_stretch(instance: GroupedInstance, threshold: Rational) -> Run:
    """The same run, in time that depends on the runs of costs and not on the items."""
    groups = instance.groups
    queues = [_Queue(group.copies, threshold * group.weight) for group in groups]
    exits: list[int | None] = [None] * len(groups)
    stretches = []
    item, stuck_at = 1, None
    for end in sorted({end for group in groups for end in group.runs.ends}):
        costs = [group.runs.at(end) for group in groups]
        eligible = [i for i, group in enumerate(groups) if is_eligible(costs[i], group.weight)]
        for *_, row in sorted(priority(costs[i], groups[i].weight, i) for i in eligible):
            queue = queues[row]
            while queue.waiting and item <= end:
                to_last_copy = queue.waiting == 1
                taken = queue.take(end - item + 1, costs[row])
                stretches.append(Stretch(item, item + taken - 1, row, costs[row], to_last_copy))
                item += taken
                if not queue.waiting:
                    exits[row] = item - 1
        if item <= end:
            stuck_at = item
            break
    loads = tuple(queue.loads() for queue in queues)
    return Run(instance, threshold, joined(stretches), loads, tuple(exits), stuck_at)
