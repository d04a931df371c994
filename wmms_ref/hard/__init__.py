"""The hard instances of Section 5, and this project's own."""

from wmms_ref.hard.e_bound import EBound
from wmms_ref.hard.fractional import Fractional
from wmms_ref.hard.linear_bound import LinearBound, linear_bound
from wmms_ref.hard.lower_bound import Lot, LowerBound
from wmms_ref.hard.n_agents import n_agents_bound, n_agents_instance

__all__ = [
    "EBound",
    "Fractional",
    "LinearBound",
    "Lot",
    "LowerBound",
    "linear_bound",
    "n_agents_bound",
    "n_agents_instance",
]
