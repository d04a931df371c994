"""Exact numbers a + b·√d, for Theorem 5 and the breakpoints of f(α)."""

from __future__ import annotations

import numbers
import operator
from dataclasses import dataclass
from fractions import Fraction
from math import floor, isqrt

from wmms_ref.errors import InputError

_LARGEST_SQUARE_SOUGHT = 1000


class MixedRootsError(InputError):
    """Arithmetic on two different square roots, which has no result of the form a + b·√d."""


def builtin_fraction(value: object) -> Fraction:
    """A rational made of Python's own integers. A `Fraction` keeps NumPy's, and those overflow."""
    if type(value) is Fraction and type(value.numerator) is type(value.denominator) is int:
        return value
    if not isinstance(value, numbers.Rational):
        raise TypeError(f"{value!r} is not an exact number")
    return Fraction(int(value.numerator), int(value.denominator))


@dataclass(frozen=True, eq=False, slots=True)
class Surd:
    """The irrational number `a + b·√d`. Build one with `sqrt`; a rational result is a `Fraction`.

    >>> (1 + sqrt(3)) * (1 - sqrt(3))
    Fraction(-2, 1)
    >>> print((1 + sqrt(12)) / 2)
    1/2 + sqrt(3)
    """

    a: Fraction
    b: Fraction
    d: int

    def __post_init__(self) -> None:
        try:
            object.__setattr__(self, "a", builtin_fraction(self.a))
            object.__setattr__(self, "b", builtin_fraction(self.b))
            object.__setattr__(self, "d", operator.index(self.d))
        except TypeError:
            raise InputError("a Surd has rational parts: build it with sqrt()") from None
        if not self.b or self.d < 2 or isqrt(self.d) ** 2 == self.d:
            raise InputError("a Surd must be irrational: build it with sqrt()")

    def _with(self, a: Fraction, b: Fraction) -> Fraction | Surd:
        return Surd(a, b, self.d) if b else a

    def _parts(self, other: Operand) -> tuple[Fraction, Fraction]:
        """`other` as x + y·√d, with this number's d."""
        if not isinstance(other, Surd):
            return builtin_fraction(other), Fraction(0)
        if other.d == self.d:
            return other.a, other.b
        root = isqrt(self.d * other.d)
        if root * root != self.d * other.d:
            raise MixedRootsError(f"sqrt({self.d}) and sqrt({other.d}) cannot be mixed in one calculation")
        return other.a, other.b * root / self.d

    def _inverse(self) -> Surd:
        norm = self.a**2 - self.b**2 * self.d
        return Surd(self.a / norm, -self.b / norm, self.d)

    def __add__(self, other: Operand) -> Fraction | Surd:
        x, y = self._parts(other)
        return self._with(self.a + x, self.b + y)

    __radd__ = __add__

    def __neg__(self) -> Surd:
        return Surd(-self.a, -self.b, self.d)

    def __abs__(self) -> Surd:
        return self if self > 0 else -self

    def __sub__(self, other: Operand) -> Fraction | Surd:
        return self + -other

    def __rsub__(self, other: Operand) -> Fraction | Surd:
        return -self + other

    def __mul__(self, other: Operand) -> Fraction | Surd:
        x, y = self._parts(other)
        return self._with(self.a * x + self.b * y * self.d, self.a * y + self.b * x)

    __rmul__ = __mul__

    def __truediv__(self, other: Operand) -> Fraction | Surd:
        return self * (other._inverse() if isinstance(other, Surd) else 1 / builtin_fraction(other))

    def __rtruediv__(self, other: Operand) -> Fraction | Surd:
        return self._inverse() * other

    def __floordiv__(self, other: Operand) -> int:
        return floor(self / other)

    def __rfloordiv__(self, other: Operand) -> int:
        return floor(other / self)

    def __pow__(self, exponent: int) -> Fraction | Surd:
        if exponent <= 0:
            return self._inverse() ** -exponent if exponent else Fraction(1)
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half

    def _compare(self, other: Operand) -> int:
        """The sign of `self - other`, even when the two have different roots."""
        if isinstance(other, Surd) and other.d != self.d:
            return _sign_of_sum(self - other.a, -other.b, other.d)
        x, y = self._parts(other)
        return _sign_of_sum(self.a - x, self.b - y, self.d)

    def __lt__(self, other: Operand) -> bool:
        return self._compare(other) < 0

    def __le__(self, other: Operand) -> bool:
        return self._compare(other) <= 0

    def __gt__(self, other: Operand) -> bool:
        return self._compare(other) > 0

    def __ge__(self, other: Operand) -> bool:
        return self._compare(other) >= 0

    def _key(self) -> tuple[Fraction, Fraction]:
        # Equal numbers share it even when d still holds a large square factor.
        return self.a, self.b * abs(self.b) * self.d

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Surd) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __floor__(self) -> int:
        whole = isqrt(floor(self.b**2 * self.d))
        guess = floor(self.a) + (whole if self.b > 0 else -whole - 1)
        return guess + 1 if self >= guess + 1 else guess

    def __ceil__(self) -> int:
        return floor(self) + 1

    def __float__(self) -> float:
        # Through an exact floor, since a and b·√d can cancel.
        return floor(self * 2**200) / (1 << 200)

    def __str__(self) -> str:
        root = f"sqrt({self.d})" if abs(self.b) == 1 else f"{abs(self.b)}*sqrt({self.d})"
        if not self.a:
            return root if self.b > 0 else f"-{root}"
        return f"{self.a} {'+' if self.b > 0 else '-'} {root}"


Operand = int | Fraction | Surd


def _sign_of_sum(x: Operand, b: Fraction, d: int) -> int:
    """The sign of x + b·√d: that of the term with the larger square."""
    x_sign, b_sign = (x > 0) - (x < 0), (b > 0) - (b < 0)
    if x_sign == b_sign:
        return x_sign
    excess = x * x - b * b * d
    return x_sign if excess > 0 else b_sign if excess < 0 else 0


def sqrt(value: int | Fraction) -> Fraction | Surd:
    """The exact square root of a non-negative rational."""
    if not isinstance(value, numbers.Rational):
        raise InputError(f"sqrt takes an int or a Fraction, not {value!r:.40}")
    value = builtin_fraction(value)
    if value < 0:
        raise InputError(f"{value} has no square root")
    d, outside = value.numerator * value.denominator, Fraction(1, value.denominator)
    if isqrt(d) ** 2 == d:
        return outside * isqrt(d)
    for factor in range(2, min(isqrt(d), _LARGEST_SQUARE_SOUGHT) + 1):
        while d % (factor * factor) == 0:
            d, outside = d // (factor * factor), outside * factor
    return Surd(Fraction(0), outside, d)
