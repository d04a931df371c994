"""Hypothesis strategies for instances, to use in your own tests. All their numbers are whole.

>>> from hypothesis import find
>>> find(instances(), lambda instance: instance.m == 2).costs
((0, 0),)
"""

from hypothesis import strategies as st
from hypothesis.strategies import DrawFn, SearchStrategy

from wmms_ref import Group, GroupedInstance, Instance
from wmms_ref.generate import canonical_row
from wmms_ref.numbers import exact_count

__all__ = ["canonical_instances", "grouped_instances", "ido_instances", "instances"]

_MOST_ROWS, _MOST_RUNS = 6, 6


def _whole(least: int, most: int) -> SearchStrategy[int]:
    """`st.integers`, made of draws below 100.

    Into larger draws Hypothesis mixes constants from whichever modules happen to be imported, and then a seed
    would not mean the same in every process.
    """
    span = most - least
    if span < 100:
        return st.integers(0, span).map(lambda offset: least + offset)
    digits = st.tuples(_whole(0, span // 100), st.integers(0, 99))
    return digits.map(lambda pair: least + min(100 * pair[0] + pair[1], span))


def instances(
    *,
    min_agents: int = 1,
    max_agents: int = 4,
    min_chores: int = 1,
    max_chores: int = 7,
    max_number: int = 40,
) -> SearchStrategy[Instance]:
    """Listed instances, with weights from 1 and costs from 0 up to `max_number`."""
    fewest, shortest = exact_count(min_agents, "min_agents", least=1), exact_count(min_chores, "min_chores")
    agents = _whole(fewest, exact_count(max_agents, "max_agents", least=fewest))
    chores = _whole(shortest, exact_count(max_chores, "max_chores", least=shortest))
    top = exact_count(max_number, "max_number", least=1)
    weight, cost = _whole(1, top), _whole(0, top)

    @st.composite
    def instance(draw: DrawFn) -> Instance:
        n, m = draw(agents), draw(chores)
        return Instance([draw(weight) for _ in range(n)], [[draw(cost) for _ in range(m)] for _ in range(n)])

    return instance()


def ido_instances(
    *,
    min_agents: int = 1,
    max_agents: int = 4,
    min_chores: int = 1,
    max_chores: int = 7,
    max_number: int = 40,
) -> SearchStrategy[Instance]:
    """As `instances`, with every row falling from the first chore to the last."""
    return instances(
        min_agents=min_agents,
        max_agents=max_agents,
        min_chores=min_chores,
        max_chores=max_chores,
        max_number=max_number,
    ).map(lambda drawn: Instance(drawn.weights, [sorted(row, reverse=True) for row in drawn.costs]))


def _parts(draw: DrawFn, most_parts: int, most_total: int) -> list[int]:
    """Positive numbers whose sum is at most `most_total`."""
    parts: list[int] = []
    for later in reversed(range(draw(_whole(1, min(most_parts, most_total))))):
        parts.append(draw(_whole(1, most_total - sum(parts) - later)))
    return parts


def grouped_instances(
    *, max_agents: int = 12, max_chores: int = 24, max_number: int = 40
) -> SearchStrategy[GroupedInstance]:
    """Up to six groups of like agents and six runs of like chores, however many agents and chores that is."""
    agents, chores = (
        exact_count(max_agents, "max_agents", least=1),
        exact_count(max_chores, "max_chores", least=1),
    )
    top = exact_count(max_number, "max_number", least=1)

    @st.composite
    def instance(draw: DrawFn) -> GroupedInstance:
        counts = _parts(draw, _MOST_RUNS, chores)
        return GroupedInstance(
            Group(draw(_whole(1, top)), copies, [(draw(_whole(0, top)), count) for count in counts])
            for copies in _parts(draw, _MOST_ROWS, agents)
        )

    return instance()


def canonical_instances(
    *, max_agents: int = 64, max_total_weight: int = 256
) -> SearchStrategy[GroupedInstance]:
    """Canonical instances (Definition 2) in up to six groups, scaled so that every number is a power of 2."""
    agents = exact_count(max_agents, "max_agents", least=1)
    whole = exact_count(max_total_weight, "max_total_weight", least=1)

    @st.composite
    def instance(draw: DrawFn) -> GroupedInstance:
        sizes, agents_left, weight_left = [], agents, whole
        for _ in range(draw(_whole(1, _MOST_ROWS))):
            if agents_left and weight_left:
                weight = 1 << draw(_whole(0, weight_left.bit_length() - 1))
                copies = draw(st.just(1) | _whole(1, min(agents_left, weight_left // weight)))
                sizes.append((weight, copies))
                agents_left, weight_left = agents_left - copies, weight_left - weight * copies
        sizes.sort(reverse=True)
        costs = [1 << power for power in range(1, sizes[0][0].bit_length())]

        def wanted() -> dict[int, int]:
            return {cost: draw(_whole(0, 3) | _whole(0, (whole - weight_left) // cost)) for cost in costs}

        return GroupedInstance(Group(w, copies, canonical_row(sizes, wanted())) for w, copies in sizes)

    return instance()
