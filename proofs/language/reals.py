"""Numbers with no handy exact form, such as ln 2 or a sum of many roots.

Arb's rigorous intervals settle a sign wherever it is not zero. Where they cannot, a number without a
logarithm or an exponential is worked out exactly.
"""

from __future__ import annotations

import operator
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from fractions import Fraction
from math import floor
from typing import Any

from proofs.language.algebraic import Algebraic, Number, calculated
from wmms_ref.surd import Surd

_BITS = (128, 1024, 8192)
_MOST_DIGITS = 100
"""Of a root of a polynomial. Z3 takes seconds for a thousand."""
_LOCK = threading.RLock()
"""Arb's precision is one setting for all threads."""


class UndefinedError(ArithmeticError):
    """A division by zero, the root of a negative number, or the logarithm of one that is not positive."""


class UnsettledError(UndefinedError):
    """Two numbers that no interval tells apart, and that may be equal."""


@dataclass(frozen=True)
class Real:
    """An operation on numbers at which it is defined. Arithmetic on it goes through a formula."""

    operation: str
    arguments: tuple[Number | Real, ...]
    _balls: dict[int, Any] = field(default_factory=dict, init=False, compare=False, repr=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return Real, (self.operation, self.arguments)

    def __str__(self) -> str:
        with _precision(_BITS[1]):
            return f"about {_ball(self, _BITS[1]).str(20, radius=False)}"


def _power(base: Any, exponent: int) -> Any:
    """By products, since Arb has no power of an interval around 0."""
    if exponent == 1:
        return base
    half = _power(base, exponent // 2)
    return half * half * base if exponent % 2 else half * half


_ALGEBRAIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "sqrt": lambda numeral: numeral.root(2),
}
_ON_BALLS = _ALGEBRAIC | {"sqrt": lambda x: x.sqrt(), "ln": lambda x: x.log(), "exp": lambda x: x.exp()}


@contextmanager
def _precision(bits: int) -> Iterator[None]:
    from flint import ctx

    with _LOCK:
        before, ctx.prec = ctx.prec, bits
        try:
            yield
        finally:
            ctx.prec = before


def _ball(number: Number | Real, bits: int) -> Any:
    from flint import arb

    match number:
        case Real(operation, arguments) if bits not in number._balls:
            if operation == "**":
                assert isinstance(arguments[1], int)
                return number._balls.setdefault(bits, _power(_ball(arguments[0], bits), arguments[1]))
            return number._balls.setdefault(bits, _ON_BALLS[operation](*(_ball(a, bits) for a in arguments)))
        case Real():
            return number._balls[bits]
        case Surd():
            return _ball(number.a, bits) + _ball(number.b, bits) * arb(number.d).sqrt()
        case Algebraic():
            low, high = number.between(min(bits // 4, _MOST_DIGITS))
            return _ball(low, bits).union(_ball(high, bits))
    return arb(number.numerator) / number.denominator


def between(number: Number | Real, bits: int = _BITS[0]) -> tuple[Fraction, Fraction] | None:
    """A lower and an upper bound, unless the number is too large or too small to write them out."""
    with _precision(bits):
        if not (ball := _ball(number, bits)).is_finite():
            return None
        ends = [tuple(map(int, end.man_exp())) for end in (ball.lower(), ball.upper())]
    if any(abs(exponent) > 8 * _BITS[-1] for _, exponent in ends):
        return None
    low, high = (mantissa * Fraction(2) ** exponent for mantissa, exponent in ends)
    return low, high


def sign(number: Number | Real) -> int:
    if isinstance(number, Real):
        for bits in _BITS:
            with _precision(bits):
                # Arb calls a comparison true only if it is so throughout the interval.
                if certain := (_ball(number, bits) > 0) - (_ball(number, bits) < 0):
                    return int(certain)
        number = exactly(number)
    return (number > 0) - (number < 0)


def rounded_down(number: Number | Real) -> int:
    for bits in _BITS:
        if (ends := between(number, bits)) and ends[1] - ends[0] < 1:
            whole = floor(ends[1])
            return whole if whole <= ends[0] or sign(Real("-", (number, whole))) >= 0 else whole - 1
    raise UnsettledError("a number is too large to round")


def exactly(number: Number | Real) -> Number:
    if not isinstance(number, Real):
        return number
    if number.operation in ("ln", "exp"):
        raise UnsettledError("intervals do not tell two numbers apart")
    arguments = [exactly(argument) for argument in number.arguments]
    if number.operation == "**":
        return calculated(lambda base: base.power(arguments[1]), arguments[0])
    return calculated(_ALGEBRAIC[number.operation], *arguments)


def simplest(number: Number | Real) -> Number | Real:
    """Its exact form, if it has so few irrational parts that this is quick to find and to read."""
    parts = [number]
    for part in parts:
        parts += part.arguments if isinstance(part, Real) else ()
    operations = [part.operation for part in parts if isinstance(part, Real)]
    irrational = {str(part) for part in parts if isinstance(part, Surd | Algebraic)}
    is_quick = not {"ln", "exp"} & set(operations) and len(irrational) + operations.count("sqrt") <= 3
    return exactly(number) if is_quick else number
