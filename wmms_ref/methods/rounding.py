"""Shmoys and Tardos's rounding of a fractional allocation, which Theorem 2 uses."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil, floor

from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.program import Solution
from wmms_ref.numbers import Number

__all__ = ["rounded"]


def slots(instance: Instance, solution: Solution) -> Iterator[tuple[int, int, int]]:
    """Each agent pours her parts of split chores, costliest first, into slots that hold one chore each.

    Yields `(chore, agent, slot)` for each slot that a chore reaches.
    """
    poured: list[list[int]] = [[] for _ in range(instance.n)]
    for chore, split in enumerate(solution.parts):
        for agent, part in split.items():
            if 0 < part < 1:
                poured[agent].append(chore)
    for agent, chores in enumerate(poured):
        level: Number = 0
        for chore in sorted(chores, key=instance.costs[agent].__getitem__, reverse=True):
            before, level = level, level + solution.parts[chore][agent]
            yield from ((chore, agent, slot) for slot in range(floor(before), ceil(level)))


def rounded(instance: Instance, solution: Solution) -> Owners:
    """An allocation in which each agent pays at most her fractional load plus one chore she had a part of.

    The parts are a fractional matching of the split chores into the slots, so a whole matching exists. The
    chore in a slot costs no more than any in the slot before, so all but the first are paid for by the load.
    """
    from networkx import Graph
    from networkx.algorithms.bipartite import hopcroft_karp_matching

    owners = {chore: i for chore, split in enumerate(solution.parts) for i in split if split[i] == 1}
    split_chores = [chore for chore in range(instance.m) if chore not in owners]
    graph = Graph()
    graph.add_edges_from((chore, (agent, slot)) for chore, agent, slot in slots(instance, solution))
    matching = hopcroft_karp_matching(graph, top_nodes=split_chores)
    owners.update((chore, matching[chore][0]) for chore in split_chores)
    return tuple(owners[chore] for chore in range(instance.m))
