from fractions import Fraction
from math import floor

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from wmms_ref import InputError, Surd, TooLargeError, sqrt
from wmms_ref.numbers import exact, floor_log2, parse_number, smallest_integers

rationals = st.fractions(-20, 20, max_denominator=9)


def surds(roots):
    return st.builds(lambda a, b, d: a + b * sqrt(d), rationals, rationals, st.sampled_from(roots))


def in_sympy(x):
    return sympy.S(x.a) + sympy.S(x.b) * sympy.sqrt(x.d) if isinstance(x, Surd) else sympy.S(x)


@settings(max_examples=40)
@given(surds([3, 12]), surds([3, 27]))
def test_field_operations_agree_with_sympy(x, y):
    assert sympy.expand(in_sympy(x + y) - in_sympy(x) - in_sympy(y)) == 0
    assert sympy.expand(in_sympy(x * y) - in_sympy(x) * in_sympy(y)) == 0
    assert x - y + y == x
    assert x**3 == x * x * x
    assert not y or x / y * y == x


@given(surds([2, 3, 5, 8]), surds([2, 3, 5]))
def test_order_and_floor_agree_with_sympy_across_fields(x, y):
    assert (x < y) == bool(in_sympy(x) < in_sympy(y))
    assert floor(x) == sympy.floor(in_sympy(x))


def test_equal_roots_are_equal_however_they_are_written():
    assert len({sqrt(2 * 10007**2), 10007 * sqrt(2)}) == 1
    assert sqrt(2 * 10007**2) - 10007 * sqrt(2) == 0


def test_unlike_roots_do_not_add():
    with pytest.raises(InputError, match="cannot be mixed"):
        sqrt(2) + sqrt(3)


@given(surds([2, 33]) | rationals)
def test_printing_then_parsing_gives_the_number_back(x):
    assert parse_number(str(x)) == x


@given(st.fractions(Fraction(1, 999), 999) | st.just(sqrt(2) / 8))
def test_floor_log2_brackets_its_argument(x):
    assert Fraction(2) ** floor_log2(x) <= x < Fraction(2) ** (floor_log2(x) + 1)


def test_decimals_are_read_as_typed():
    assert [parse_number(text) for text in ("0.1", "1e-2", " 5/2 ")] == [
        Fraction(1, n) for n in (10, 100)
    ] + [2.5]
    assert smallest_integers([Fraction(1, 2), Fraction(3, 4), 0]) == [2, 3, 0]


@pytest.mark.parametrize("value", [0.1, 1e30, float("nan"), True, None, "1/0", "two", "1_0", [1]])
def test_what_is_not_exact_is_refused_with_its_place(value):
    with pytest.raises(InputError, match=r"^cell B2: "):
        exact(value, "cell B2")


@pytest.mark.parametrize("text", ["1e999999999", "9" * 5000])
def test_huge_numbers_are_refused(text):
    with pytest.raises(TooLargeError, match="limit"):
        parse_number(text)
