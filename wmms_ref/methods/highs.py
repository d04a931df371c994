"""Theorem 2's program in floating point. What comes back is a suggestion, and decides nothing."""

from __future__ import annotations

from fractions import Fraction

import highspy
import numpy as np

from wmms_ref.methods.program import Infeasible, Program, Solution
from wmms_ref.numbers import Number, divide

_GRID = 2**40
_STEEPEST = 10**9


def suggest(program: Program) -> tuple[Solution, Infeasible] | None:
    """Minimise the largest load / budget. Return the optimum and its dual, or `None` if HiGHS finds none."""
    n, m = program.instance.n, program.instance.m
    cells = [(agent, chore) for chore, agents in enumerate(program.admitting) for agent in agents]
    costs = [_fraction_of(program.instance.costs[i][j], program.budgets[i]) for i, j in cells]
    agents, chores = np.array(cells, dtype=np.int32).reshape(-1, 2).T

    # A column for each admitted cell and a last one for the largest load; a row for each agent and chore.
    lp = highspy.HighsLp()
    lp.num_col_, lp.num_row_ = len(cells) + 1, n + m
    lp.col_cost_ = np.append(np.zeros(len(cells)), 1.0)
    lp.col_lower_, lp.col_upper_ = np.zeros(lp.num_col_), np.full(lp.num_col_, np.inf)
    lp.row_lower_ = np.append(np.full(n, -np.inf), np.ones(m))
    lp.row_upper_ = np.append(np.zeros(n), np.ones(m))
    lp.a_matrix_.start_ = np.append(np.arange(0, 2 * len(cells) + 1, 2), 2 * len(cells) + n)
    lp.a_matrix_.index_ = np.append(np.column_stack([agents, n + chores]), np.arange(n)).astype(np.int32)
    lp.a_matrix_.value_ = np.append(np.column_stack([costs, np.ones(len(cells))]), -np.ones(n))

    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    highs.passModel(lp)
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    found = highs.getSolution()

    amounts: list[dict[int, int]] = [{} for _ in range(m)]
    for (agent, chore), x in zip(cells, found.col_value, strict=False):
        if x * _GRID >= 1:
            amounts[chore][agent] = round(x * _GRID)
    parts = tuple({i: Fraction(x, sum(split.values())) for i, x in split.items()} for split in amounts)
    prices = tuple(
        divide(max(0, round(-dual * _GRID)), budget or 1)
        for dual, budget in zip(found.row_dual, program.budgets, strict=False)
    )
    return Solution(parts), Infeasible(prices)


def _fraction_of(cost: Number, budget: Number) -> float:
    if cost > _STEEPEST * budget:
        return float(_STEEPEST)
    return float(divide(cost, budget)) if cost else 0.0
