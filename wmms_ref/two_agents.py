"""Two agents (Section 6, Appendix D): the curve f(α), its hard instances, and the eight candidates."""

from collections.abc import Mapping

from wmms_ref.errors import InputError
from wmms_ref.instance import Instance, Owners
from wmms_ref.numbers import Number, divide, exact
from wmms_ref.surd import sqrt

__all__ = [
    "BREAKPOINTS",
    "atomic_bundles",
    "candidates",
    "curve",
    "first_hard_instance",
    "hard_instance",
    "second_hard_instance",
]

BREAKPOINTS = ((sqrt(5) + 1) / 2, sqrt(2) + 1, sqrt(3) + 1)
"""The weight ratios at which f changes its formula."""

Atom = tuple[int, int]
"""(j, k) names the atomic bundle X_{j,k} = B_j ∩ C_k."""

ATOMS: tuple[Atom, ...] = ((1, 1), (1, 2), (2, 1), (2, 2))

CANDIDATES: tuple[tuple[Atom, ...], ...] = (
    ((1, 1), (1, 2)),
    ((1, 1), (2, 1)),
    ((1, 1), (2, 2)),
    ((1, 2), (2, 1)),
    ((1, 2), (2, 2)),
    ((2, 1), (2, 2)),
    ((1, 1), (1, 2), (2, 2)),
    ((1, 2), (2, 1), (2, 2)),
)
"""For each of the eight candidate allocations, the atomic bundles of the heavier agent."""


def curve(alpha: Number | str) -> Number:
    """f(α): the best ratio that can be promised to two agents whose weights have the ratio α (Theorem 6).

    >>> print(curve(2), curve(sqrt(3) + 1))
    5/4 1/2 + 1/2*sqrt(3)
    """
    alpha = _weight_ratio(alpha)
    if alpha < BREAKPOINTS[0]:
        return divide(1 + alpha, 2)
    if alpha < BREAKPOINTS[1]:
        return 1 + divide(1, 2 * alpha)
    if alpha < BREAKPOINTS[2]:
        return divide(alpha, 2)
    return 1 + divide(1, alpha)


def first_hard_instance(w1: Number, w2: Number) -> Instance:
    """I_1 of Lemma 3."""
    half = divide(w2, 2)
    return Instance([w1, w2], [[w1, half, half], [divide(w1 + w2, 2), w2, divide(w1 - w2, 2)]])


def second_hard_instance(w1: Number, w2: Number) -> Instance:
    """I_2 of Lemma 3."""
    half = divide(w1, 2)
    return Instance([w1, w2], [[w1, 0, w2], [half, w2, half]])


def hard_instance(alpha: Number | str) -> Instance:
    """An instance with weights α and 1 whose best ratio is f(α) (Lemma 3)."""
    alpha = _weight_ratio(alpha)
    return first_hard_instance(alpha, 1) if alpha <= BREAKPOINTS[1] else second_hard_instance(alpha, 1)


def heavier_first(instance: Instance) -> tuple[int, int]:
    """The indices of a_1 and a_2."""
    if instance.n != 2:
        raise InputError(f"this needs exactly two agents, and the instance has {instance.n}")
    return (0, 1) if instance.weights[0] >= instance.weights[1] else (1, 0)


def atomic_bundles(instance: Instance, partitions: tuple[Owners, Owners]) -> dict[Atom, tuple[int, ...]]:
    """The chores of each X_{j,k}, from the two agents' WMMS-defining partitions in the instance's order."""
    first, second = heavier_first(instance)
    number = {first: 1, second: 2}
    atoms = [(number[b], number[c]) for b, c in zip(partitions[first], partitions[second], strict=True)]
    return {atom: tuple(chore for chore in range(instance.m) if atoms[chore] == atom) for atom in ATOMS}


def candidates(instance: Instance, bundles: Mapping[Atom, tuple[int, ...]]) -> list[Owners]:
    """The eight allocations of whole atomic bundles among which Lemma 4 chooses."""
    first, second = heavier_first(instance)
    taken = [{chore for atom in candidate for chore in bundles[atom]} for candidate in CANDIDATES]
    return [tuple(first if chore in chores else second for chore in range(instance.m)) for chores in taken]


def _weight_ratio(alpha: object) -> Number:
    ratio = exact(alpha, "alpha")
    if ratio < 1:
        raise InputError(f"alpha: it is the larger weight over the smaller, so at least 1, not {ratio}")
    return ratio
