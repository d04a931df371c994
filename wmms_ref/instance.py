"""An instance with every agent and every chore listed (Section 2)."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain
from typing import Any

from wmms_ref import limits
from wmms_ref.deadline import in_time
from wmms_ref.errors import InputError
from wmms_ref.labelled import by_label
from wmms_ref.numbers import Number, divide, exact_cost, exact_weight, plain, require_one_root, shown, total
from wmms_ref.surd import Surd

Owners = tuple[int, ...]
"""An allocation, or a partition: for each chore, the index of the agent who gets it."""


@dataclass(frozen=True, init=False)
class Instance:
    """Agents with weights, and what each chore costs each of them. Immutable and exact.

    Weights and costs are lists, NumPy integer arrays, dicts by name, or pandas objects by label, with a row
    for each agent. They keep the caller's order and units. A weight is never an `int`, so dividing by one is
    exact.

    >>> team = Instance(weights={"Ann": 3, "Bo": 1}, costs={"Ann": {"mop": 3}, "Bo": {"mop": "5/2"}})
    >>> team.agents, team.chores, team.costs
    (('Ann', 'Bo'), ('mop',), ((3,), (Fraction(5, 2),)))
    """

    weights: tuple[Fraction | Surd, ...]
    costs: tuple[tuple[Number, ...], ...]
    agents: tuple[str, ...]
    chores: tuple[str, ...]

    def __init__(
        self,
        weights: Iterable[Any],
        costs: Iterable[Any],
        *,
        agents: Iterable[str] | None = None,
        chores: Iterable[str] | None = None,
    ) -> None:
        agents = None if agents is None else _as_list(agents, "agents")
        chores = None if chores is None else _as_list(chores, "chores")
        weights, costs = by_label([weights, costs], agents, "agent")
        agent_names = _names(agents, [weights, costs], "agent")
        rows = by_label(_in_order(costs, agent_names, "costs", "agent"), chores, "chore")
        if not agent_names:
            raise InputError("an instance needs at least one agent")
        chore_names = _names(chores, rows, "chore")
        limits.require_at_most(len(rows) * len(chore_names), limits.CELLS, "the instance has {} costs")

        exact_weights = tuple(
            divide(exact_weight(weight, f"weight of agent {name!r}"), 1)
            for name, weight in zip(
                agent_names, _in_order(weights, agent_names, "weights", "agent"), strict=True
            )
        )
        exact_rows = [
            _row(row, name, chore_names) for name, row in zip(agent_names, in_time(rows), strict=True)
        ]
        require_one_root(
            chain(exact_weights, *(row for row in in_time(exact_rows) if Surd in map(type, row)))
        )

        object.__setattr__(self, "weights", exact_weights)
        object.__setattr__(self, "costs", tuple(exact_rows))
        object.__setattr__(self, "agents", agent_names)
        object.__setattr__(self, "chores", chore_names)

    @property
    def n(self) -> int:
        """The number of agents."""
        return len(self.agents)

    @property
    def m(self) -> int:
        """The number of chores."""
        return len(self.chores)

    def cost(self, agent: int, bundle: Iterable[int]) -> Number:
        """v_i(S), for an agent's index and chores' indices."""
        return total(self.costs[agent][chore] for chore in bundle)

    def loads(self, owners: Owners) -> tuple[Number, ...]:
        """v_i(A_i): what each agent pays for her own bundle."""
        return tuple(self.cost(agent, bundle) for agent, bundle in enumerate(bundles_of(owners, self.n)))

    def listed(self) -> Instance:
        """Itself, so that code can take a listed or a grouped instance."""
        return self


def bundles_of(owners: Owners, n: int) -> tuple[tuple[int, ...], ...]:
    """The chores of each of `n` agents."""
    bundles: list[list[int]] = [[] for _ in range(n)]
    for chore, agent in enumerate(owners):
        bundles[agent].append(chore)
    return tuple(map(tuple, bundles))


def _as_list(values: Any, place: str) -> Sequence[Any]:
    if hasattr(values, "tolist"):
        values = values.tolist()
    if isinstance(values, str | bytes | set | frozenset) or not isinstance(values, Iterable):
        raise InputError(f"{place}: expected a list, not {shown(values)}")
    return values if isinstance(values, list | tuple) else list(values)


def _names(given: Iterable[str] | None, tables: Sequence[Any], kind: str) -> tuple[str, ...]:
    """The names given, else the keys of the first dict among `tables`, else a1, a2, … or e1, e2, …"""
    if given is None:
        keyed = next((table for table in tables if isinstance(table, Mapping)), None)
        if keyed is None:
            first = tables[0] if tables else ()
            if not hasattr(first, "__len__") or isinstance(first, str):
                place = "weights" if kind == "agent" else "costs of the first agent"
                raise InputError(f"{place}: expected a list, not {shown(first)}")
            return tuple(f"{'a' if kind == 'agent' else 'e'}{index + 1}" for index in range(len(first)))
        given = map(str, keyed)
    positions: dict[str, int] = {}
    for position, name in enumerate(_as_list(given, f"{kind}s"), start=1):
        if not isinstance(name, str) or not name.strip():
            raise InputError(f"{kind} {position}: a name must be text and not blank, not {shown(name)}")
        if positions.setdefault(name, position) != position:
            raise InputError(f"{kind}s {positions[name]} and {position} are both named {shown(name)}")
    return tuple(positions)


def _in_order(values: Any, names: Sequence[str], place: str, kind: str) -> Sequence[Any]:
    """One value for each name, from a list or from a dict by name."""
    if isinstance(values, Mapping):
        by_name = {str(key): value for key, value in values.items()}
        if missing := [name for name in names if name not in by_name]:
            raise InputError(f"{place}: nothing is given for {kind} {shown(missing[0])}")
        if unknown := sorted(by_name.keys() - set(names)):
            raise InputError(f"{place}: there is no {kind} named {shown(unknown[0])}")
        return [by_name[name] for name in names]
    entries = _as_list(values, place)
    if len(entries) != len(names):
        gap = f"; nothing is given for {shown(names[len(entries)])}" if len(entries) < len(names) else ""
        raise InputError(f"{place}: expected {len(names)}, one for each {kind}, not {len(entries)}{gap}")
    return entries


def _all_whole(row: Iterable[object]) -> bool:
    return set(map(type, row)) <= {int}


def _row(row: Any, agent: str, chores: Sequence[str]) -> tuple[Number, ...]:
    costs = _in_order(row, chores, f"costs of agent {agent!r}", "chore")
    if _all_whole(costs) and min(costs, default=0) >= 0:
        return tuple(costs)
    return tuple(
        plain(cost)
        if type(cost) in (int, Fraction)
        and type(top := cost.numerator) is type(cost.denominator) is int
        and top >= 0
        else exact_cost(cost, f"cost of chore {chore!r} to agent {agent!r}")
        for chore, cost in zip(chores, costs, strict=True)
    )
