"""Real algebraic numbers, for the rare witness that is not a + b·√d. Z3's exact arithmetic does the work."""

from __future__ import annotations

import re
import threading
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, total_ordering
from typing import Any

from wmms_ref.numbers import plain
from wmms_ref.surd import Surd, sqrt

_LOCK = threading.RLock()
"""A Z3 context serves one thread at a time. No object of Z3's outlives a turn with this lock."""


@total_ordering
@dataclass(frozen=True, eq=False)
class Algebraic:
    """A real root of a polynomial of degree 3 or more. It is plain data, so printing it needs no Z3."""

    coefficients: tuple[Fraction, ...]
    """From the constant term up."""
    index: int
    """Among the real roots, from 0 for the least."""
    near: str

    def between(self, digits: int) -> tuple[Fraction, Fraction]:
        """Bounds that are at most 10**-digits apart."""
        with _LOCK:
            return _numeral(self).lower(digits).as_fraction(), _numeral(self).upper(digits).as_fraction()

    def __add__(self, other: Number) -> Number:
        return calculated(lambda a, b: a + b, self, other)

    def __mul__(self, other: Number) -> Number:
        return calculated(lambda a, b: a * b, self, other)

    __radd__, __rmul__ = __add__, __mul__

    def __sub__(self, other: Number) -> Number:
        return self + -other

    def __rsub__(self, other: Number) -> Number:
        return calculated(lambda a, b: b - a, self, other)

    def __truediv__(self, other: Number) -> Number:
        return calculated(lambda a, b: a / b, self, other)

    def __rtruediv__(self, other: Number) -> Number:
        return calculated(lambda a, b: b / a, self, other)

    def __pow__(self, exponent: int) -> Number:
        return calculated(lambda a: a.power(exponent), self) if exponent else 1

    def __neg__(self) -> Number:
        return self * -1

    def __abs__(self) -> Number:
        return -self if self < 0 else self

    def __eq__(self, other: object) -> bool:
        with _LOCK:
            return isinstance(other, Number) and bool(_numeral(self) == _numeral(other))

    def __lt__(self, other: Number) -> bool:
        with _LOCK:
            return bool(_numeral(self) < _numeral(other))

    def __str__(self) -> str:
        terms = [f"{c}*x**{power}" if power else str(c) for power, c in enumerate(self.coefficients) if c]
        polynomial = re.sub(r"\b1\*|\*\*1\b", "", " + ".join(reversed(terms))).replace("+ -", "- ")
        return f"the root of {polynomial} near {self.near}"


Number = int | Fraction | Surd | Algebraic


def calculated(function: Callable[..., Any], *arguments: Number) -> Number:
    """The value of a function of Z3's numerals."""
    import z3

    with _LOCK:
        result = function(*map(_numeral, arguments))
        return from_z3((z3.RatNumRef if result.is_rational() else z3.AlgebraicNumRef)(result.ast, result.ctx))


def from_z3(value: Any) -> Number:
    """A number in a Z3 model, in the simplest form that holds it exactly."""
    import z3

    if z3.is_int_value(value):
        return int(value.as_long())
    if z3.is_rational_value(value):
        return plain(Fraction(value.as_fraction()))
    coefficients = tuple(coefficient.as_fraction() for coefficient in value.poly())
    if len(coefficients) > 3:
        return Algebraic(coefficients, value.index() - 1, value.as_decimal(9).rstrip("?"))
    c, b, a = coefficients
    roots: list[Number] = sorted((-b + sign * sqrt(b * b - 4 * a * c)) / (2 * a) for sign in (1, -1))
    return roots[int(value.index()) - 1]


@cache
def _context() -> Any:
    import z3

    return z3.Context()


def _numeral(number: Number) -> Any:
    import z3
    from z3.z3num import Numeral, isolate_roots

    if isinstance(number, Surd):
        return _numeral(number.d).root(2) * _numeral(number.b) + _numeral(number.a)
    if isinstance(number, Algebraic):
        x = z3.Var(0, z3.RealSort(_context()))
        first, *rest = (z3.RealVal(str(c), _context()) for c in number.coefficients)
        polynomial = z3.Sum([first, *(c * x**power for power, c in enumerate(rest, start=1))])
        return isolate_roots(polynomial)[number.index]
    return Numeral(z3.RealVal(str(number), _context()))
