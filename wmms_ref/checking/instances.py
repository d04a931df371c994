"""The instance in a file. Each view of it is read when a claim first needs it."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

from .case import Case, Group
from .claims import Clock, OpenError
from .reading import MalformedError, read_count, read_number, sized, typed

_MOST_CELLS = 20_000_000

_Written = tuple[Any, int, list[tuple[Any, int]]]
"""A group whose weight and costs are as the file has them."""


class Names(NamedTuple):
    """The index of each agent and of each chore."""

    agents: dict[str, int]
    chores: dict[str, int]

    def fault(self, bundles: Any, place: str) -> str:
        """What keeps the bundles from being a partition, if anything does."""
        named = typed(bundles, dict, place)
        times = Counter(typed(e, str, place) for bundle in named.values() for e in typed(bundle, list, place))
        faults = [f"there is no agent {agent!r}" for agent in named if agent not in self.agents]
        faults += [f"there is no chore {chore!r}" for chore in times if chore not in self.chores]
        faults += [f"{chore!r} is given {times[chore]} times" for chore in self.chores if times[chore] != 1]
        return f" ({faults[0]})" if faults else ""

    def bundles(self, partition: dict[str, list[str]]) -> list[list[int]]:
        """The chores of each agent, in a partition that has no fault."""
        return [[self.chores[chore] for chore in partition.get(agent, [])] for agent in self.agents]

    def entries(self, value: Any, place: str) -> Iterator[tuple[int, str, dict[str, Any]]]:
        """Each object of a list, after the index and the quoted name of its agent."""
        for entry in typed(value, list, place):
            name = typed(typed(entry, dict, place).get("agent"), str, f"{place}, agent")
            if name not in self.agents:
                raise MalformedError(f"{place}: there is no agent {name!r:.40}")
            yield self.agents[name], repr(name), entry


class Instance:
    """`names` needs no number, and `groups` lists nothing. A view that cannot be had raises `OpenError`."""

    def __init__(self, document: dict[str, Any], tick: Clock) -> None:
        self._document, self.tick = document, tick
        self._written = _groups(document)

    @cached_property
    def groups(self) -> list[Group]:
        return [
            (
                Fraction(read_number(weight, "weight", positive=True)),
                copies,
                [(read_number(cost, "costs"), count) for cost, count in runs],
            )
            for weight, copies, runs in self._written
        ]

    @cached_property
    def names(self) -> Names:
        n = sum(copies for _, copies, _ in self._written)
        m = max(sum(count for _, count in runs) for _, _, runs in self._written)
        if n * max(m, 20) > _MOST_CELLS:
            raise OpenError("the instance is too large to list")
        given = self._document
        types = given.get("item_types", []) if "groups" in given else []
        by_type = [f"{name}.{k + 1}" for name, count in types for k in range(read_count(count, "item_types"))]
        chores = _names(given.get("chores", by_type or None), m, "e", "chores")
        return Names(_names(given.get("agents"), n, "a", "agents"), chores)

    @cached_property
    def case(self) -> Case:
        return Case(self.groups, len(self.names.chores), self.tick)


def _groups(instance: dict[str, Any]) -> list[_Written]:
    """A listed agent is a group of one."""
    if "groups" not in instance:
        weights = typed(instance.get("weights"), list, "weights")
        rows = [typed(row, list, "costs") for row in sized(instance.get("costs"), len(weights), "costs")]
        groups = [
            (weight, 1, [(cost, 1) for cost in sized(row, len(rows[0]), "a row of costs")])
            for weight, row in zip(weights, rows, strict=True)
        ]
    elif "weights" in instance or "costs" in instance:
        raise MalformedError("the instance is both listed and grouped")
    else:
        counts = [
            sized(t, 2, "item_types")[1] for t in typed(instance.get("item_types", []), list, "item_types")
        ]
        groups = []
        for entry in typed(instance["groups"], list, "groups"):
            group = typed(entry, dict, "a group")
            if counts:
                pairs = list(zip(sized(group.get("costs"), len(counts), "costs"), counts, strict=True))
            else:
                pairs = [tuple(sized(run, 2, "a run")) for run in typed(group.get("runs"), list, "runs")]
            runs = [(cost, read_count(count, "a count")) for cost, count in pairs]
            groups.append((group.get("weight"), group.get("copies", 1), [run for run in runs if run[1]]))
    if not groups:
        raise MalformedError("the instance has no agents")
    return [(weight, read_count(copies, "copies", positive=True), runs) for weight, copies, runs in groups]


def _names(given: Any, count: int, prefix: str, place: str) -> dict[str, int]:
    names = [f"{prefix}{k + 1}" for k in range(count)] if given is None else sized(given, count, place)
    if len(indices := {typed(name, str, place): k for k, name in enumerate(names)}) < count:
        raise MalformedError(f"{place}: two have the same name")
    return indices
