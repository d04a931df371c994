"""Sizes past which input is refused at once. `docs/limits.md` lists them for users."""

from wmms_ref.errors import TooLargeError

FILE_BYTES = 200_000_000
"""Bytes in a file, and in an xlsx workbook once unpacked."""

NESTING = 100
"""Levels of lists and objects in JSON."""

DIGITS = 4000
"""Digits in one written number. Python itself stops converting text to `int` at 4,300."""

EXPONENT = 1000
"""Size of the exponent in a number such as `1e30`."""

CELLS = 20_000_000
"""Agents times chores in a listed instance."""

LISTED = 1_000_000
"""Agents, or chores, that a grouped instance may expand to."""

GENERATED_GROUPS = 500
"""Groups in a generated canonical instance."""

LOWER_BOUND_GROUPS = 110
"""k in Theorem 4's instance. Its counts have about k² bits, and must fit in a written number."""

AUDITED_AGENTS = 10
"""Agents in an instance on which the audit seeks exact shares. Checks of Algorithm 1 have no such limit."""

AUDITED_CHORES = 60
"""Chores in such an instance."""

SEARCHED = 100
"""Agents, or chores, in the listed instances of a search; and the largest number in an exhaustive one."""

SEARCH_WORKERS = 256
"""Worker processes of a search on one machine."""

FORMULA_LENGTH = 10_000
"""Characters in a formula."""

FORMULA_DEPTH = 100
"""Levels of nesting in a formula."""

FORMULA_POWER = 1000
"""The largest exponent in a formula."""


def approximately(count: int) -> str:
    """A count for a message: in full while it is readable, then as a power of two."""
    return f"{count:,}" if count < 10**24 else f"about 2^{count.bit_length() - 1}"


def require_at_most(size: int, limit: int, what: str) -> None:
    """Refuse when `size` passes `limit`. `what` has one `{}` for the size, as in `"the file has {} rows"`."""
    if size > limit:
        raise TooLargeError(f"{what.replace('{}', approximately(size), 1)}; the limit is {limit:,}")
