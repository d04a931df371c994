"""What a file claims under `bound`: that no allocation has a ratio below α. No agent is listed.

A partition bounds each group's share by some s. Below α an agent pays less than α·s, so her bundle's price is
below α·s times her best rate of price to cost, among the chores that cost her less than α·s.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import accumulate
from typing import Any

from .case import Group
from .claims import Claim, claim
from .instances import Instance
from .reading import MalformedError, Rational, read_count, read_number, sized, typed


def bound_claims(document: dict[str, Any], instance: Instance) -> Iterator[Claim]:
    groups, given = instance.groups, typed(document["bound"], dict, "bound")
    alpha = read_number(
        typed(document.get("best_ratio"), dict, "best_ratio").get("lower"), "best_ratio, lower"
    )
    if "bundles" not in document and document["best_ratio"].keys() != {"lower"}:
        raise MalformedError('best_ratio: a bound proves "lower" alone')
    types = [typed(entry, dict, "a type") for entry in typed(given.get("types"), list, "types")]
    counts = [read_count(entry.get("count"), "a type's count", positive=True) for entry in types]
    prices = [read_number(entry.get("price"), "a type's price") for entry in types]
    rows = _rows(groups, counts)
    yield claim("the types are runs of like chores, and hold them all", lambda: rows is not None)
    if rows is None:
        return
    partitions = sized(given.get("partitions"), len(groups), "partitions")
    levels = [_level(lots, row, groups, counts) for lots, row in zip(partitions, rows, strict=True)]
    yield claim("each partition gives out every chore once", lambda: None not in levels)
    if None not in levels:
        limits = [alpha * group[0] * (level or 0) for group, level in zip(groups, levels, strict=True)]
        statement = f"the prices show that no allocation has a ratio < {alpha}"
        yield claim(statement, lambda: not alpha or _too_dear(groups, rows, limits, counts, prices))


def _rows(groups: list[Group], counts: list[int]) -> list[list[Rational]] | None:
    """Each group's cost for each type, unless the types do not fit the instance."""
    ends, rows, m = list(accumulate(counts)), [], 0
    for _, _, runs in groups:
        run_ends, costs = list(accumulate(count for _, count in runs)), [*(cost for cost, _ in runs), 0]
        changes = {end for k, end in enumerate(run_ends) if costs[k] != costs[k + 1]}
        if not changes <= set(ends):
            return None
        rows.append([costs[bisect_left(run_ends, end)] for end in ends])
        m = max([m, *run_ends[-1:]])
    return rows if m == sum(counts) else None


def _level(lots: Any, row: list[Rational], groups: list[Group], counts: list[int]) -> Fraction | None:
    """The largest cost / weight in the partition, if it is one."""
    level, left, free = Fraction(0), counts[:], [copies for _, copies, _ in groups]
    for lot in typed(lots, list, "a partition"):
        group = _index(typed(lot, dict, "a partition").get("group"), len(groups), "group")
        agents, load = read_count(lot.get("agents"), "agents", positive=True), Fraction(0)
        free[group] -= agents
        for entry in typed(lot.get("bundle"), list, "a bundle"):
            t, count = (
                _index(sized(entry, 2, "a bundle")[0], len(counts), "type"),
                read_count(entry[1], "count"),
            )
            left[t] -= agents * count
            load += row[t] * count
        level = max(level, load / groups[group][0])
    return None if any(left) or min(free) < 0 else level


def _index(value: Any, count: int, place: str) -> int:
    if (number := read_count(value, place, positive=True)) > count:
        raise MalformedError(f"there is no {place} {number}")
    return number - 1


def _too_dear(
    groups: list[Group],
    rows: list[list[Rational]],
    limits: list[Fraction],
    counts: list[int],
    prices: Sequence[Rational],
) -> bool:
    most = Fraction(0)
    for (_, copies, _), row, limit in zip(groups, rows, limits, strict=True):
        priced = [(price, cost) for price, cost in zip(prices, row, strict=True) if price]
        if any(not cost for _, cost in priced):
            return False
        most += (
            copies
            * limit
            * max((Fraction(price) / cost for price, cost in priced if cost < limit), default=0)
        )
    worth = sum(price * count for price, count in zip(prices, counts, strict=True))
    return worth > 0 and most <= worth
