"""Theorem 5's instance, for any number of agents (Appendix C.2)."""

from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.numbers import Number, divide, exact_count
from wmms_ref.surd import sqrt


def n_agents_bound(n: int) -> Number:
    """α = (n + √(5n² − 4n))/2n.

    >>> print(n_agents_bound(2), n_agents_bound(4))
    1/2 + 1/2*sqrt(3) 3/2
    """
    n = exact_count(n, "n", least=2)
    return (n + sqrt(5 * n * n - 4 * n)) / (2 * n)


def n_agents_instance(n: int) -> GroupedInstance:
    """n agents and 2n − 1 chores, with no allocation better than α."""
    alpha = n_agents_bound(n)
    heavy, middle, light = divide(1, alpha), divide(1, n * alpha), divide(1, n * alpha * alpha)
    return GroupedInstance(
        [
            Group(heavy, 1, [(heavy, 1), (light, n - 1), (0, n - 1)]),
            Group(light, n - 1, [(middle, 1), (middle, n - 1), (light, n - 1)]),
        ],
        item_types=[("M1", 1), ("M2", n - 1), ("M3", n - 1)],
    )
