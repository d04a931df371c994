"""Exact numbers: the types, and the one way in from text and from Python values."""

import numbers
import operator
import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from math import floor, gcd, isfinite, isnan, lcm
from typing import SupportsIndex, overload

from wmms_ref import limits
from wmms_ref.errors import InputError, TooLargeError
from wmms_ref.surd import Surd, builtin_fraction, sqrt

Rational = int | Fraction
Number = int | Fraction | Surd

_DECIMAL = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_UNSIGNED = rf"{_DECIMAL}(?: */ *{_DECIMAL})?"
_RATIONAL = re.compile(rf"[+-]?{_UNSIGNED}")
_SURD = re.compile(
    rf"(?:(?P<a>[+-]?{_UNSIGNED}) *(?=[+-]))?(?P<sign>[+-]?) *(?:(?P<b>{_UNSIGNED}) *\* *)?"
    rf"sqrt\((?P<d>{_UNSIGNED})\)(?: *\+ *(?P<after>{_UNSIGNED}))?"
)


@overload
def divide(numerator: Rational, denominator: Rational) -> Fraction: ...
@overload
def divide(numerator: Number, denominator: Number) -> Fraction | Surd: ...
def divide(numerator: Number, denominator: Number) -> Fraction | Surd:
    """Exact division. Python's `/` would turn two `int`s into a float."""
    return (Fraction(numerator) if isinstance(numerator, int) else numerator) / denominator


@overload
def plain(number: Rational) -> Rational: ...
@overload
def plain(number: Number) -> Number: ...
def plain(number: Number) -> Number:
    """The same number, as an `int` if it is whole, because `int` arithmetic is far quicker."""
    return number.numerator if isinstance(number, Fraction) and number.denominator == 1 else number


def total(numbers: Iterable[Number]) -> Number:
    """`sum`, typed for exact numbers."""
    start: Number = 0
    return sum(numbers, start)


def smallest_integers(numbers: Iterable[Rational]) -> list[int]:
    """The smallest integers in the same proportions."""
    values = list(numbers)
    scale = lcm(*(value.denominator for value in values))
    scaled = [value.numerator * (scale // value.denominator) for value in values]
    common = gcd(*scaled) or 1
    return [value // common for value in scaled]


def floor_log2(number: Number) -> int:
    """The largest p with 2^p ≤ number, for a positive number."""
    if number >= 1:
        return floor(number).bit_length() - 1
    p = floor_log2(divide(1, number))
    return -p if number * 2**p == 1 else -p - 1


def shown(value: object) -> str:
    """A user's value, quoted and cut short for a message."""
    text = repr(value)
    return text if len(text) <= 40 else f"{text[:37]}..."


def _parse_decimal(text: str) -> Fraction:
    exponent = text.lower().partition("e")[2]
    if exponent and abs(int(exponent)) > limits.EXPONENT:
        raise TooLargeError(f"the exponent of {shown(text)} is too large; the limit is {limits.EXPONENT:,}")
    return Fraction(text)


def _parse_rational(text: str) -> Fraction:
    numerator, _, denominator = text.partition("/")
    divisor = _parse_decimal(denominator.strip() or "1")
    if not divisor:
        raise InputError(f"{shown(text)} divides by zero")
    number = _parse_decimal(numerator.strip()) / divisor
    digits = max(number.numerator.bit_length(), number.denominator.bit_length()) * 3 // 10
    limits.require_at_most(digits, limits.DIGITS, "written out, a number has about {} digits")
    return number


def parse_number(text: str) -> Number:
    """Read an integer, a decimal exactly as typed, `p/q`, or `a + b*sqrt(d)`. It inverts `str`."""
    text = text.strip()
    limits.require_at_most(len(text), limits.DIGITS, "a number has {} characters")
    if text.isascii() and text.isdigit():
        return int(text)
    if _RATIONAL.fullmatch(text):
        return plain(_parse_rational(text))
    if parts := _SURD.fullmatch(text):
        root = _parse_rational(parts["sign"] + (parts["b"] or "1")) * sqrt(_parse_rational(parts["d"]))
        return plain(_parse_rational(parts["a"] or "0") + root + _parse_rational(parts["after"] or "0"))
    raise InputError(f"{shown(text)} is not a number; write it like 3, 2.5, 5/2 or 1 + 2*sqrt(3)")


def _convert(value: object) -> Number:
    if type(value) is int:
        return value
    if isinstance(value, Surd):
        return value
    if isinstance(value, numbers.Rational) and not isinstance(value, bool):
        return plain(builtin_fraction(value))
    if isinstance(value, str | Decimal):
        return parse_number(str(value))
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        if not isfinite(value):
            raise InputError("the value is missing (NaN)" if isnan(value) else f"{value} is not finite")
        # Past 2^53 a float is whole only because digits were lost.
        if isinstance(value, float) and value.is_integer() and abs(value) <= 2**53:
            return int(value)
        raise InputError(f'the float {value!s} is not exact; write "{value!s}" in quotes, or use a Fraction')
    if isinstance(value, SupportsIndex) and not isinstance(value, bool):
        try:
            return operator.index(value)
        except TypeError:
            pass
    raise InputError("the value is missing" if value is None else f"{shown(value)} is not a number")


def exact(value: object, place: str) -> Number:
    """A user's value as an exact number. An error starts with `place`."""
    try:
        return _convert(value)
    except InputError as error:
        raise type(error)(f"{place}: {error}") from None


def exact_rational(value: object, place: str) -> Rational:
    """As `exact`, where a square root cannot be used."""
    number = exact(value, place)
    if isinstance(number, Surd):
        raise InputError(f"{place}: {number} must be rational")
    return number


def exact_weight(value: object, place: str) -> Number:
    """As `exact`, for a number that must be positive."""
    weight = exact(value, place)
    if weight <= 0:
        raise InputError(f"{place}: must be positive, not {weight}")
    return weight


def exact_cost(value: object, place: str) -> Number:
    """As `exact`, for a number that must not be negative."""
    cost = exact(value, place)
    if cost < 0:
        raise InputError(f"{place}: {cost} is negative; costs are positive here, so drop the minus sign")
    return cost


def are_utilities(values: Iterable[Number]) -> bool:
    """Whether some are negative and none is positive: chores as much of the literature writes them."""
    nonzero = filter(None, values)
    return next(nonzero, 0) < 0 and all(value < 0 for value in nonzero)


def exact_count(value: object, place: str, *, least: int = 0) -> int:
    """As `exact`, for a whole number of at least `least`."""
    count = exact(value, place)
    if not isinstance(count, int) or count < least:
        raise InputError(f"{place}: must be a whole number of at least {least}, not {count}")
    return count


def require_one_root(numbers: Iterable[Number]) -> None:
    """Refuse numbers that do not all lie in one field Q(√d). Adding two unlike roots raises the error."""
    total(sqrt(d) for d in sorted({number.d for number in numbers if isinstance(number, Surd)}))
