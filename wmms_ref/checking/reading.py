"""The values in a file, each of the type that its place requires."""

import json
import re
from collections import Counter
from fractions import Fraction
from typing import Any, TypeVar

from .claims import OpenError

_NUMBER = re.compile(r"-?[0-9]+(/0*[1-9][0-9]*|(\.[0-9]+)?([eE][+-]?[0-9]{1,3})?)")

T = TypeVar("T")
Rational = int | Fraction


class MalformedError(Exception):
    """The file is not a certificate or a witness."""


def parse(text: str | bytes) -> dict[str, Any]:
    """A decimal stays text, so that nothing is rounded."""
    try:
        document = json.loads(text, parse_float=str, parse_constant=str, object_pairs_hook=_object)
    except (ValueError, RecursionError) as error:
        raise MalformedError(f"not valid JSON ({error}); verify reads certificates and witnesses") from None
    return typed(document, dict, "the file")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, times in Counter(key for key, _ in pairs).items():
        if times > 1:
            raise MalformedError(f"the key {key!r:.40} is given {times} times in one object")
    return dict(pairs)


def typed(value: Any, kind: type[T], place: str) -> T:
    if type(value) is not kind:
        expected = {dict: "an object", list: "a list", str: "text", bool: "true or false"}[kind]
        found = "but it is missing" if value is None else f"not {value!r:.40}"
        raise MalformedError(f"{place}: expected {expected}, {found}")
    return value


def read_number(value: Any, place: str, *, positive: bool = False) -> Rational:
    if isinstance(value, str) and "sqrt(" in value:
        raise OpenError("it holds square roots, and the checker knows rational numbers only")
    if isinstance(value, str) and len(value) <= 100_000 and _NUMBER.fullmatch(value):
        value = Fraction(value)
    if type(value) not in (int, Fraction) or value < 0 or (positive and not value):
        kind = "above 0" if positive else "of 0 or more"
        raise MalformedError(f"{place}: expected a number {kind}, not {value!r:.40}")
    number: Rational = value
    return number


def read_count(value: Any, place: str, *, positive: bool = False) -> int:
    if (number := read_number(value, place, positive=positive)).denominator != 1:
        raise MalformedError(f"{place}: expected a whole number, not {number}")
    return number.numerator


def sized(value: Any, size: int, place: str) -> list[Any]:
    if len(entries := typed(value, list, place)) != size:
        raise MalformedError(f"{place}: expected {size} entries, not {len(entries)}")
    return entries


def read_counts(value: Any, size: int, place: str) -> list[int]:
    return [read_count(entry, place) for entry in sized(value, size, place)]


def read_bounds(value: Any, place: str) -> tuple[Rational, Rational]:
    entry = typed(value, dict, place)
    return read_number(entry.get("lower"), f"{place}, lower"), read_number(
        entry.get("upper"), f"{place}, upper"
    )
