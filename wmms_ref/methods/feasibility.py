"""Deciding Theorem 2's program. HiGHS suggests an answer; exact arithmetic confirms or replaces it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

from wmms_ref.deadline import Deadline
from wmms_ref.methods.program import Infeasible, Program, Solution
from wmms_ref.numbers import Number, divide, total

__all__ = ["solve"]


def solve(program: Program) -> Solution | Infeasible:
    """A solution or a certificate that there is none, confirmed exactly either way.

    >>> from wmms_ref import Instance
    >>> from wmms_ref.methods.program import repaired
    >>> one_chore = Instance([1, 1], [[2], [2]])
    >>> type(solve(repaired(one_chore, [2, 2], 1))).__name__
    'Solution'
    """
    from wmms_ref.methods.highs import suggest

    if not all(program.admitting):
        return Infeasible((0,) * program.instance.n)
    for answer in suggest(program, Deadline()):
        if program.is_solved_by(answer) if isinstance(answer, Solution) else program.is_refuted_by(answer):
            return answer
    return solve_exactly(program)


def solve_exactly(program: Program) -> Solution | Infeasible:
    """The same with no float at all, for when the answer is too close for floats to tell.

    A solution is a mixture of whole allocations. So this is the simplex method on n + 1 rows,

        maximise Σ_A μ_A   subject to   Σ_A μ_A·v_i(A_i) ≤ budget_i   and   Σ_A μ_A ≤ 1,

    which reaches 1 if and only if the program is feasible. The best column A to bring in gives each chore
    to its cheapest agent at the current prices (Dantzig and Wolfe's column generation).
    """
    return next(answer for answer in exact_steps(program) if answer is not None)


def exact_steps(program: Program) -> Iterator[Solution | Infeasible | None]:
    """`None` for each pivot of `solve_exactly` and then its answer, so that a caller can stop early."""
    instance, n = program.instance, program.instance.n
    if not all(program.admitting):
        yield Infeasible((0,) * n)
        return
    # Each row holds a basic variable's value, and then its row of the inverse basis.
    rows: list[list[Number]] = [
        [limit, *(int(k == i) for k in range(n + 1))] for i, limit in enumerate([*program.budgets, 1])
    ]
    basis: dict[int, tuple[int, ...]] = {}
    while True:
        reached, *prices = (total(rows[r][k] for r in basis) for k in range(n + 2))
        if reached == 1:
            yield _mixture([(rows[r][0], owners) for r, owners in basis.items()], instance.m)
            return
        yield None
        if min(prices) < 0:
            slack = prices.index(min(prices))
            basis.pop(_pivot(rows, [int(k == slack) for k in range(n + 1)]), None)
            continue
        owners = program.cheapest(prices)
        column = [*instance.loads(owners), 1]
        if _dot(prices, column) >= 1:
            yield Infeasible(tuple(prices[:n]))
            return
        basis[_pivot(rows, column)] = owners


def _dot(left: Sequence[Number], right: Sequence[Number]) -> Number:
    return total(x * y for x, y in zip(left, right, strict=True) if x and y)


def _pivot(rows: list[list[Number]], column: Sequence[Number]) -> int:
    """Bring a column into the basis and return its row. The lexicographic rule prevents cycling."""
    rates = [_dot(row[1:], column) for row in rows]
    pivot_row, leaving = min(
        ([divide(entry, rate) for entry in rows[r]], r) for r, rate in enumerate(rates) if rate > 0
    )
    for r, rate in enumerate(rates):
        if rate:
            rows[r] = [entry - rate * other for entry, other in zip(rows[r], pivot_row, strict=True)]
    rows[leaving] = list(pivot_row)
    return leaving


def _mixture(allocations: Sequence[tuple[Number, tuple[int, ...]]], m: int) -> Solution:
    parts: list[dict[int, Number]] = [{} for _ in range(m)]
    for portion, owners in allocations:
        if portion:
            for split, agent in zip(parts, owners, strict=True):
                split[agent] = split.get(agent, Fraction(0)) + portion
    return Solution(tuple(parts))
