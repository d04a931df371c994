"""The definitions as terms, so that a solver can range over all real weights and costs of one size."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product

from proofs.language.formula import Formula, If, Like, Term, added, maximum, minimum, sqrt, term
from wmms_ref.instance import Owners

HALF = Fraction(1, 2)
GOLDEN, SILVER, WORST = (sqrt(5) + 1) / 2, sqrt(2) + 1, sqrt(3) + 1
"""The breakpoints of f, as Theorem 6 prints them."""


def allocations(n: int, m: int) -> list[Owners]:
    return list(product(range(n), repeat=m))


def bundle_cost(row: Sequence[Like], owners: Owners, holder: int) -> Term:
    return added(cost for cost, owner in zip(row, owners, strict=True) if owner == holder)


def unfairness(rows: Sequence[Sequence[Like]], units: Sequence[Like], owners: Owners) -> Term:
    """max_i v_i(A_i)/unit_i, over the agents who get something."""
    return maximum(*(bundle_cost(rows[i], owners, i) / units[i] for i in sorted(set(owners))))


def least_unfairness(rows: Sequence[Sequence[Like]], units: Sequence[Like]) -> Term:
    """The same, at the best of all allocations."""
    return minimum(*(unfairness(rows, units, owners) for owners in allocations(len(units), len(rows[0]))))


def wmms(weights: Sequence[Like], row: Sequence[Like], i: int) -> Term:
    """WMMS_i, straight from its definition."""
    return weights[i] * least_unfairness([row] * len(weights), weights)


def curve_pieces(alpha: Term) -> list[tuple[list[Formula], Term]]:
    """Theorem 6's four ranges of α, each with its formula for f."""
    return [
        ([alpha >= 1, alpha < GOLDEN], HALF + alpha / 2),
        ([alpha >= GOLDEN, alpha < SILVER], 1 + 1 / (2 * alpha)),
        ([alpha >= SILVER, alpha < WORST], alpha / 2),
        ([alpha >= WORST], 1 + 1 / alpha),
    ]


def curve(alpha: Like) -> Term:
    """f(α), for α ≥ 1."""
    *earlier, (_, result) = curve_pieces(term(alpha))
    for (_, below), piece in reversed(earlier):
        result = If(below, piece, result)
    return result


def rounds_to(value: Term, decimal: str) -> Formula:
    """The value, to as many places as `decimal` has, is `decimal`."""
    return abs(value - Fraction(decimal)) < Fraction(1, 2 * 10 ** len(decimal.partition(".")[2]))
