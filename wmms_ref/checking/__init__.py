"""The checker. It imports only the standard library and its own files, and shares no code with the solvers.

Every figure in a file becomes a claim about the true shares. `verdict` gathers the claims, from `shares`,
`allocations`, `bounds` and `witnesses`, and `claims` settles them. `reading` and `instances` read the
file. The mathematics is in `case`, `packing`, `assigning`, `prices` and `greedy`.
"""

from .claims import Report
from .reading import MalformedError
from .verdict import SECONDS, check, main

__all__ = ["SECONDS", "MalformedError", "Report", "check", "main"]
