"""The linear program in the proof of Theorem 2 (Appendix A.2), as printed and as repaired.

    Σ_j v_i(e_j)·x_ij ≤ α·WMMS_i   for each agent i
    Σ_i x_ij = 1                   for each chore j, over the agents i that admit it
    x ≥ 0

As printed, i admits the chores that cost her at most WMMS_i. An α-WMMS allocation may give her a costlier
one, so the program can be infeasible though such an allocation exists. Repaired, she admits up to α·WMMS_i.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from wmms_ref.errors import InputError
from wmms_ref.instance import Instance
from wmms_ref.numbers import Number, total

__all__ = ["Infeasible", "Program", "Solution", "as_printed", "repaired"]


@dataclass(frozen=True)
class Solution:
    """A fractional allocation: for each chore j, the x_ij that are not zero, by agent."""

    parts: tuple[Mapping[int, Number], ...]

    def loads(self, instance: Instance) -> tuple[Number, ...]:
        """Σ_j v_i(e_j)·x_ij for each agent."""
        loads: list[Number] = [0] * instance.n
        for chore, split in enumerate(self.parts):
            for agent, part in split.items():
                loads[agent] += instance.costs[agent][chore] * part
        return tuple(loads)


@dataclass(frozen=True)
class Infeasible:
    """A Farkas certificate: a price y_i ≥ 0 for each unit of agent i's cost.

    At these prices the chores cost more than all the budgets together, even if each goes to the cheapest
    agent who admits it. A chore that nobody admits costs infinitely much.
    """

    prices: tuple[Number, ...]


@dataclass(frozen=True)
class Program:
    """Agent i pays at most `budgets[i]` in all, and admits the chores that cost her at most `ceilings[i]`."""

    instance: Instance
    budgets: tuple[Number, ...]
    ceilings: tuple[Number, ...]

    @cached_property
    def admitting(self) -> tuple[tuple[int, ...], ...]:
        """For each chore, the agents who admit it."""
        agents: list[list[int]] = [[] for _ in range(self.instance.m)]
        for agent, (row, ceiling) in enumerate(zip(self.instance.costs, self.ceilings, strict=True)):
            whole = ceiling // 1  # Most costs are integers, which compare far quicker with an integer.
            for chore, cost in enumerate(row):
                if cost <= whole or (type(cost) is not int and cost <= ceiling):
                    agents[chore].append(agent)
        return tuple(map(tuple, agents))

    def is_solved_by(self, solution: Solution) -> bool:
        """Every constraint, in exact arithmetic."""
        return (
            len(solution.parts) == self.instance.m
            and all(
                total(split.values()) == 1 and min(split.values()) >= 0 and split.keys() <= set(agents)
                for split, agents in zip(solution.parts, self.admitting, strict=True)
            )
            and all(
                load <= budget
                for load, budget in zip(solution.loads(self.instance), self.budgets, strict=True)
            )
        )

    def cheapest(self, prices: Sequence[Number]) -> tuple[int, ...]:
        """For each chore, the admitting agent with the least y_i·v_i(e_j). Every chore must have one."""
        costs = self.instance.costs
        return tuple(
            min((prices[agent] * costs[agent][chore], agent) for agent in agents)[1]
            for chore, agents in enumerate(self.admitting)
        )

    def is_refuted_by(self, certificate: Infeasible) -> bool:
        """Σ_j min_i y_i·v_i(e_j) > Σ_i y_i·budget_i, in exact arithmetic."""
        prices = certificate.prices
        if not all(self.admitting):
            return True
        loads = self.instance.loads(self.cheapest(prices))
        excess = total(
            y * (load - budget) for y, load, budget in zip(prices, loads, self.budgets, strict=True)
        )
        return min(prices) >= 0 and excess > 0


def _budgets(instance: Instance, shares: Sequence[Number], alpha: Number) -> tuple[Number, ...]:
    if len(shares) != instance.n or min(shares) < 0 or alpha < 0:
        raise InputError(f"the program needs alpha and {instance.n} shares, and none may be negative")
    return tuple(alpha * share for share in shares)


def as_printed(instance: Instance, shares: Sequence[Number], alpha: Number) -> Program:
    """The first display of Appendix A.2. For the second, pass (1 + ε/2α)·WMMS_i as the shares."""
    return Program(instance, _budgets(instance, shares, alpha), tuple(shares))


def repaired(instance: Instance, shares: Sequence[Number], alpha: Number) -> Program:
    """The same program with chores admitted up to α·WMMS_i, so that every α-WMMS allocation solves it."""
    budgets = _budgets(instance, shares, alpha)
    return Program(instance, budgets, budgets)
