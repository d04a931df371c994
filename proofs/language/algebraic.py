"""Real algebraic numbers, for the rare witness that is not a + b·√d. Z3's exact arithmetic does the work."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import total_ordering
from typing import Any

import z3
from z3.z3num import Numeral

from wmms_ref.numbers import plain
from wmms_ref.surd import Surd, sqrt


@total_ordering
class Algebraic:
    def __init__(self, numeral: Any) -> None:
        self.numeral = numeral

    @classmethod
    def of(cls, value: int | Fraction | Surd | Algebraic) -> Algebraic:
        if isinstance(value, Algebraic):
            return value
        if isinstance(value, Surd):
            return cls.of(value.d).root() * value.b + value.a
        return cls(Numeral(z3.RealVal(str(value))))

    def root(self) -> Algebraic:
        return Algebraic(self.numeral.root(2))

    def __add__(self, other: Any) -> Algebraic:
        return Algebraic(self.numeral + self.of(other).numeral)

    def __mul__(self, other: Any) -> Algebraic:
        return Algebraic(self.numeral * self.of(other).numeral)

    __radd__, __rmul__ = __add__, __mul__

    def __sub__(self, other: Any) -> Algebraic:
        return self + -self.of(other)

    def __truediv__(self, other: Any) -> Algebraic:
        return Algebraic(self.numeral / self.of(other).numeral)

    def __rtruediv__(self, other: Any) -> Algebraic:
        return self.of(other) / self

    def __pow__(self, exponent: int) -> Algebraic:
        return Algebraic(self.numeral.power(exponent)) if exponent else self.of(1)

    def __neg__(self) -> Algebraic:
        return self * -1

    def __abs__(self) -> Algebraic:
        return -self if self < 0 else self

    def __eq__(self, other: Any) -> bool:
        return bool(self.numeral == self.of(other).numeral)

    def __lt__(self, other: Any) -> bool:
        return bool(self.numeral < self.of(other).numeral)

    def __int__(self) -> int:
        return int(self.numeral.as_fraction())

    def __str__(self) -> str:
        simplest = simplified(self)
        if not isinstance(simplest, Algebraic):
            return str(simplest)
        terms = [f"{c}*x**{power}" if power else str(c) for power, c in enumerate(self._polynomial()) if c]
        polynomial = re.sub(r"\b1\*|\*\*1\b", "", " + ".join(reversed(terms))).replace("+ -", "- ")
        return f"the root of {polynomial} near {self._expression().as_decimal(9).rstrip('?')}"

    def _expression(self) -> Any:
        return z3.AlgebraicNumRef(self.numeral.ast, self.numeral.ctx)

    def _polynomial(self) -> list[Fraction]:
        return [coefficient.as_fraction() for coefficient in self._expression().poly()]


def simplified(number: Algebraic) -> int | Fraction | Surd | Algebraic:
    """The same number as a rational or a `Surd`, if it is one."""
    if number.numeral.is_rational():
        return plain(Fraction(number.numeral.as_fraction()))
    coefficients = number._polynomial()
    if len(coefficients) != 3:
        return number
    c, b, a = coefficients
    roots = [(-b + sign * sqrt(b * b - 4 * a * c)) / (2 * a) for sign in (1, -1)]
    return next(root for root in roots if number == root)


def from_z3(value: Any) -> int | Fraction | Surd | Algebraic:
    """A number in a Z3 model, exactly."""
    if z3.is_int_value(value):
        return int(value.as_long())
    if z3.is_rational_value(value):
        return plain(Fraction(value.as_fraction()))
    coefficients = [coefficient.as_fraction() for coefficient in value.poly()]
    x = z3.Var(0, z3.RealSort())
    polynomial = z3.Sum(
        [z3.RealVal(str(c)) * x**power if power else c for power, c in enumerate(coefficients)]
    )
    return simplified(Algebraic(z3.z3num.isolate_roots(polynomial)[value.index() - 1]))
