"""A second peer: the integer solver of HiGHS, with the assignment model."""

from collections.abc import Sequence
from typing import Any

import highspy
import numpy as np

from wmms_ref import Instance
from wmms_ref.instance import Owners
from wmms_ref.numbers import Number


def minimise(instance: Instance, units: Sequence[Number], time_limit: float) -> tuple[Owners | None, bool]:
    """Owners with a small max_i v_i(A_i) / units[i], and whether HiGHS, in floats, calls them optimal."""
    n, m = instance.n, instance.m
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    for option, value in {"time_limit": float(time_limit), "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(option, value)
    cells = np.arange(n * m).reshape(n, m)
    highs.addVars(n * m, np.zeros(n * m), np.ones(n * m))
    highs.changeColsIntegrality(n * m, cells.ravel(), np.ones(n * m, np.uint8))
    highs.addCol(1, 0, np.inf, 0, [], [])
    for column in cells.T:
        highs.addRow(1, 1, n, column.copy(), np.ones(n))
    for hers, row, unit in zip(cells, instance.costs, units, strict=True):
        highs.addRow(-np.inf, 0, m + 1, np.r_[hers, n * m], np.array([*map(float, row), -float(unit)]))
    highs.run()
    if not highs.getSolution().value_valid:
        return None, False
    owners = np.reshape(highs.getSolution().col_value[:-1], (n, m)).argmax(axis=0)
    return tuple(owners.tolist()), highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
