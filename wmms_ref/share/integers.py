"""Whole numbers to search with, in place of fractions and square roots."""

from collections.abc import Iterable, Sequence
from math import floor, isqrt, lcm
from typing import cast

from wmms_ref.numbers import Number, total
from wmms_ref.surd import Surd


def as_whole(numbers: Sequence[Number]) -> Sequence[int] | None:
    """The numbers themselves if all are `int`s, which is the common case and needs no work."""
    return cast("Sequence[int]", numbers) if set(map(type, numbers)) <= {int} else None


def order_preserving_scale(numbers: Sequence[Number]) -> int:
    """A factor K such that `floor(K·x)` can stand for each non-negative x in a search.

    If S and T are sums of some of the numbers, p and q are two of them, and S/p < T/q, then the same
    holds of the stand-ins. So what minimises a largest quotient for the stand-ins does so for the numbers.

    For rationals K clears the denominators and nothing is lost. With a root, let D clear the denominators
    and H bound every sum of D·x and of its conjugate. Then D²(Tp − Sq) is A + B√d with integers A and B. Its
    norm is at least 1 and its conjugate at most 2H², so it is at least 1/(2H²). With K = D·k that gap
    becomes k²/(2H²), and rounding N numbers down takes less than k·H·(N + 1) from it.
    """
    surds = [x for x in numbers if isinstance(x, Surd)]
    parts = [x.a if isinstance(x, Surd) else x for x in numbers]
    clearing = lcm(*{part.denominator for part in parts})
    if not surds:
        return clearing
    # One field can be written with several d, such as 3 and 3·1009², so take each b·√d over the first d.
    d = surds[0].d
    root_parts = [x.b * isqrt(x.d * d) / d for x in surds]
    clearing = lcm(clearing, *(part.denominator for part in root_parts))
    size = total(max(a, -a) for a in parts) + total(abs(b) for b in root_parts) * (isqrt(d) + 1)
    height = floor(clearing * size) + 1
    return clearing * 4 * height**3 * (len(numbers) + 1)


def scaled(numbers: Iterable[Number], scale: int) -> list[int]:
    """`floor(scale·x)` for each number, where `scale` is a multiple of every denominator."""
    return [
        floor(x * scale) if isinstance(x, Surd) else x.numerator * (scale // x.denominator) for x in numbers
    ]


def cleared(numbers: Sequence[Number]) -> tuple[Sequence[Number], Number]:
    """The numbers times a positive factor that makes them all `int`s, if there is one; and that factor."""
    kinds = set(map(type, numbers))
    if kinds <= {int}:
        return numbers, 1
    if Surd not in kinds:
        scale = order_preserving_scale(numbers)
        return scaled(numbers, scale), scale
    unit = next(x for x in numbers if isinstance(x, Surd))
    if any(isinstance(x / unit, Surd) for x in numbers):
        return numbers, 1
    whole, factor = cleared([x / unit for x in numbers])
    return whole, factor / unit
