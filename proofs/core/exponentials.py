"""True facts about points on the curve y = exp(u), which is all that the solvers learn of ln, log2 and exp.

There are too many to state at once, so a fact is stated only when a solver's solution breaks it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, combinations_with_replacement, permutations
from math import ceil, floor

from proofs.language.exact import Value, Values, evaluate
from proofs.language.formula import Formula, Term, all_of, eq, iff, implies, term
from proofs.language.reals import Real, between

_MOST_RELATED = 8
"""Points among which products are compared."""


@dataclass(frozen=True)
class Point:
    """y = exp(u) wherever the guard holds. For a logarithm to base 2, u is `doublings` times ln 2."""

    u: Term
    y: Term
    guard: Formula
    doublings: Term | None = None


def broken_facts(points: Sequence[Point], values: Values, digits: int) -> list[Formula]:
    """Facts that are false at these values, of the simplest kind that has any."""
    points = [point for point in points if evaluate(point.guard, values)]
    nearby = _near(points, values, digits)
    for kind in (_orders(points), _products(points), _tangents(points), _series(points), nearby):
        facts = (implies(all_of(dict.fromkeys(p.guard for p in about)), fact) for about, fact in kind)
        if broken := [fact for fact in facts if not evaluate(fact, values)]:
            return broken
    return []


Facts = Iterator[tuple[Sequence[Point], Formula]]


def _rise_together(u: Term, v: Term, exp_u: Term, exp_v: Term) -> Formula:
    return iff(u < v, exp_u < exp_v) & iff(u > v, exp_u > exp_v)


def _orders(points: Sequence[Point]) -> Facts:
    for p in points:
        yield [p], (p.y > 0) & _rise_together(p.u, term(0), p.y, term(1))
        yield [p], eq(p.u, 0) | (p.y > 1 + p.u)
    for p, q in combinations(points, 2):
        yield [p, q], _rise_together(p.u, q.u, p.y, q.y)


def _products(points: Sequence[Point]) -> Facts:
    few = points[:_MOST_RELATED]
    for p, q in combinations_with_replacement(few, 2):
        yield [p, q], _rise_together(p.u + q.u, term(0), p.y * q.y, term(1))
        for r in few:
            yield [p, q, r], _rise_together(p.u + q.u, r.u, p.y * q.y, r.y)


def _tangents(points: Sequence[Point]) -> Facts:
    """The curve lies above its tangent at each point, and (0, 1) lies above that tangent too."""
    for p in points:
        yield [p], eq(p.u, 0) | (p.y * (1 - p.u) < 1)
    for p, q in permutations(points, 2):
        yield [p, q], eq(p.u, q.u) | (p.y > q.y * (1 + p.u - q.u))


def _series(points: Sequence[Point]) -> Facts:
    """Taylor's theorem for exp; and tanh(u/2) < u/2 and u < sinh u, for positive u."""
    for p in points:
        u, y = p.u, p.y
        yield [p], eq(u, 0) | (y > 1 + u + u**2 / 2 + u**3 / 6)
        yield [p], implies(u < 0, y < 1 + u + u**2 / 2)
        yield [p], _rise_together(u, term(0), u * (y + 1), 2 * (y - 1))
        yield [p], _rise_together(u, term(0), y**2 - 1, 2 * u * y)


def _near(points: Sequence[Point], values: Values, digits: int) -> Facts:
    """With d = u − a: exp(a)·(1 + d) ≤ y and y·(1 − d) ≤ exp(a). The a are chosen near the solution."""
    for p in points:
        guesses = (
            _rounded(evaluate(p.u, values), digits),
            _rounded(Real("ln", (evaluate(p.y, values),)), digits),
        )
        for a in dict.fromkeys(a for a in guesses if a is not None and abs(a) <= 1000):
            if ends := between(Real("exp", (a,))):
                scale = Fraction(10) ** (2 * digits + 3 - floor(a * Fraction(3, 7)))
                low, high = floor(ends[0] * scale) / scale, ceil(ends[1] * scale) / scale
                yield [p], (p.y >= low * (1 + p.u - a)) & (p.y * (1 - p.u + a) <= high)
                yield [p], implies(p.u >= a, p.y >= low) & implies(p.u <= a, p.y <= high)
        if p.doublings and (j := _rounded(evaluate(p.doublings, values), 0)) is not None and abs(j) <= 1000:
            yield [p], _rise_together(p.doublings, term(j), p.y, term(Fraction(2) ** int(j)))


def _rounded(number: Value, digits: int) -> Fraction | None:
    return round(ends[0], digits) if (ends := between(number)) else None
