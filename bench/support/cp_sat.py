"""The peer: OR-Tools' CP-SAT on one worker, with the assignment model and its symmetry broken."""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil
from typing import NamedTuple

from ortools.sat.python import cp_model

from wmms_ref import Instance
from wmms_ref.instance import Owners
from wmms_ref.numbers import Number, exact_rational


class Outcome(NamedTuple):
    """`seconds` is the solver's own time: building the model is not counted against it."""

    owners: Owners | None
    proved: bool
    seconds: float


def minimise(instance: Instance, units: Sequence[Number], *, steps: int, time_limit: float) -> Outcome:
    """Minimise max_i v_i(A_i) / units[i], rounded up to a multiple of 1 / `steps`. Costs must be whole."""
    rows = [[ceil(cost) for cost in row] for row in instance.costs]
    rational = [Fraction(exact_rational(unit, "unit")) for unit in units]
    model = cp_model.CpModel()
    takes = [[model.new_bool_var("") for _ in row] for row in rows]
    level = model.new_int_var(0, ceil(steps * sum(rows[0]) / rational[0]), "level")
    for column in zip(*takes, strict=True):
        model.add_exactly_one(column)
    for row, taken, unit in zip(rows, takes, rational, strict=True):
        load = cp_model.LinearExpr.weighted_sum(taken, row)
        model.add(load * (steps * unit.denominator) <= level * unit.numerator)
    # Of two agents who are alike, the earlier may be taken to have the larger load.
    last: dict[tuple[object, ...], cp_model.LinearExpr] = {}
    for row, taken, unit in zip(rows, takes, rational, strict=True):
        load = cp_model.LinearExpr.weighted_sum(taken, row)
        if (unit, *row) in last:
            model.add(last[unit, *row] >= load)
        last[unit, *row] = load
    model.minimize(level)

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = time_limit
    status = solver.solve(model)
    if status == cp_model.UNKNOWN:
        return Outcome(None, False, solver.wall_time)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise RuntimeError(f"CP-SAT refused the model: {solver.status_name(status)}")
    owners = tuple([solver.value(x) for x in column].index(1) for column in zip(*takes, strict=True))
    return Outcome(owners, status == cp_model.OPTIMAL, solver.wall_time)
