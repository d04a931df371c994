"""Canonical instances in grouped form, so that a move can change a thousand items at once."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from random import Random
from typing import TYPE_CHECKING

from proofs.searching.choosing.spaces import Space, below, nudged, with_entry
from wmms_ref import generate
from wmms_ref.canonical import in_weight_units, why_not_canonical
from wmms_ref.grouped import AnyInstance, Group, GroupedInstance
from wmms_ref.numbers import divide

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

_MOST_ROWS = 7
_HEAVIEST = 1 << 16
_ALL_THAT_FIT = 1 << 200


@dataclass(frozen=True)
class Row:
    """Like agents, and how many items of each cost above 1 they want. What does not fit is left out."""

    weight: int
    copies: int
    wanted: dict[int, int]

    def wanting(self, cost: int, count: int) -> "Row":
        return Row(self.weight, self.copies, {**self.wanted, cost: max(count, 0)})


Rows = list[Row]


def _runs(rows: Rows) -> list[list[tuple[int, int]]]:
    sizes = [(row.weight, row.copies) for row in rows]
    return [generate.canonical_row(sizes, row.wanted) for row in rows]


def _settled(rows: Rows) -> Rows:
    """The rows heaviest first, each wanting just what it gets."""
    rows = sorted(rows, key=lambda row: -row.weight)
    return [Row(r.weight, r.copies, dict(runs[:-1])) for r, runs in zip(rows, _runs(rows), strict=True)]


def _kept_full(rows: Rows) -> Rows:
    """Where a row has all the items of some cost that fit, it will have so again when the sizes change."""
    result = []
    for row in rows:
        wanted, used = dict(row.wanted), 0
        for cost, count in row.wanted.items():
            used += cost * count
            if count and used == sum(other.weight * other.copies for other in rows if other.weight >= cost):
                wanted[cost] = _ALL_THAT_FIT
        result.append(Row(row.weight, row.copies, wanted))
    return result


def _without(rows: Rows, index: int) -> Rows:
    return [*rows[:index], *rows[index + 1 :]]


def _rescaled(rows: Rows, level: int, *, up: bool, keep_totals: bool) -> Rows:
    """Every weight and cost from `level` on is doubled, or halved."""

    def moved(number: int) -> int:
        return number if number < level else 2 * number if up else max(number // 2, 1)

    def changed(row: Row) -> Row:
        wanted: dict[int, int] = {}
        for cost, count in row.wanted.items():
            wanted[moved(cost)] = wanted.get(moved(cost), 0) + count
        copies = row.copies
        if keep_totals:  # What lies below the level keeps its proportion to what lies above.
            wanted = {c: n if c >= level or n < 2 else 2 * n if up else n // 2 for c, n in wanted.items()}
            if row.weight < level and copies > 1:
                copies = 2 * copies if up else copies // 2
        return Row(moved(row.weight), copies, wanted)

    return [changed(row) for row in rows]


def _level(rows: Rows, rng: Random) -> int:
    """A cost above 1: often one near a weight, since those decide who is eligible."""
    top = max(rows[0].weight, 2)
    if rng.random() < 0.5:
        return min(max(rng.choice(rows).weight << rng.randrange(2), 2), top)
    return 2 << rng.randrange(top.bit_length() - 1)


def _change_count(rows: Rows, rng: Random) -> Rows:
    index = rng.randrange(len(rows))
    row, cost = rows[index], _level(rows, rng)
    if rng.random() < 0.3:
        cost = rng.choice([cost, *(c for c, count in row.wanted.items() if count)])
    count = row.wanted.get(cost, 0)
    new = (
        rng.choice([0, _ALL_THAT_FIT]) if rng.random() < 0.25 else nudged(count, rng, rows[0].weight // cost)
    )
    changed = row.wanting(cost, new)
    lower = max((c for c, n in row.wanted.items() if c < cost and n), default=0)
    if lower and new < _ALL_THAT_FIT and rng.random() < 0.5:  # The later runs end where they did.
        changed = changed.wanting(lower, row.wanted[lower] + count - new)
    return with_entry(rows, index, changed)


def _change_column(rows: Rows, rng: Random) -> Rows:
    """Several rows gain or lose the same items, and so stay in step."""
    cost, start = _level(rows, rng), rng.randrange(len(rows))
    count = rows[start].wanted.get(cost, 0)
    change = nudged(count, rng) - count
    return [*rows[:start], *(row.wanting(cost, row.wanted.get(cost, 0) + change) for row in rows[start:])]


def _change_copies(rows: Rows, rng: Random) -> Rows:
    index = rng.choice([rng.randrange(len(rows)), len(rows) - 1])
    row = rows[index]
    copies = max(1, nudged(row.copies, rng))
    rows = with_entry(rows, index, replace(row, copies=copies))
    if rng.random() < 0.5:  # The new bundles are filled with one item each.
        start = rng.choice([0, rng.randrange(len(rows))])
        gain, cost = copies - row.copies, row.weight
        rows = [*rows[:start], *(r.wanting(cost, r.wanted.get(cost, 0) + gain) for r in rows[start:])]
    return rows


def _change_weight(rows: Rows, rng: Random) -> Rows:
    index = rng.randrange(len(rows))
    row = rows[index]
    weight = rng.choice([2 * row.weight, max(row.weight // 2, 1)])
    copies = rng.choice([row.copies, max(row.copies * row.weight // weight, 1)])
    return with_entry(rows, index, Row(weight, copies, row.wanted))


def _change_rows(rows: Rows, rng: Random) -> Rows:
    if len(rows) > 1 and rng.random() < 0.5:
        return _without(rows, rng.randrange(len(rows)))
    weight = 1 << rng.randint(0, rows[0].weight.bit_length())
    return [*rows, Row(weight, rng.choice([1, 1, nudged(1, rng, 16) + 1]), rng.choice(rows).wanted)]


def _change_scale(rows: Rows, rng: Random) -> Rows:
    level = rng.choice([1, _level(rows, rng), rng.choice(rows).weight])
    return _rescaled(rows, level, up=rng.random() < 0.5, keep_totals=rng.random() < 0.7)


def _moved(rows: Rows, rng: Random) -> Rows:
    if rng.random() < 0.6:
        return _settled(rng.choices([_change_count, _change_column], [10, 1])[0](rows, rng))
    [resize] = rng.choices([_change_copies, _change_scale, _change_weight, _change_rows], [3, 2, 1, 1])
    return _settled(resize(_kept_full(rows) if rng.random() < 0.6 else rows, rng))


def _layered(count: int, rng: Random) -> Rows:
    """Groups of like total weight, in which everyone finds as many items too costly as she can."""
    weights = [1]
    for _ in range(count - 1):
        weights.insert(0, weights[0] << rng.randint(1, 4))
    rows: Rows = []
    for weight in weights:
        copies = rng.randint(1, _total_weight(rows) // weight + 1)
        costs = [2 * weight, weight, *(cost << rng.randrange(2) for cost in weights if cost < weight)]
        rows.append(Row(weight, copies, dict.fromkeys(costs, _ALL_THAT_FIT)))
    return _settled(rows)


class Canonical(Space[Rows]):
    members = "canonical instances within the limits asked for"
    grouped = True
    climb_cases = 1200
    patience = 400

    def draw(self, rng: Random) -> Rows:
        for _ in range(20):
            if (kind := rng.random()) < 0.3:
                rows: Rows | None = _layered(rng.randint(3, 5), rng)
            else:
                draw = generate.with_delegates if kind < 0.85 else generate.random_canonical
                # Some errors only add up over many delegates.
                count = rng.randint(7, 10) if 0.7 < kind < 0.85 else rng.randint(2, 6)
                rows = self.point(draw(count, seed=rng.getrandbits(32)))
            if rows and self._fits(rows):
                return rows
        return [Row(1, 1, {})]

    def neighbour(self, point: Rows, rng: Random) -> Rows:
        for _ in range(20):
            rows = _moved(point, rng)
            while rng.random() < 0.3:
                rows = _moved(rows, rng)
            modest = len(rows) <= max(_MOST_ROWS, len(point))
            modest &= _total_weight(rows) <= max(_HEAVIEST, _total_weight(point))
            if rows != point and modest and self._fits(rows):
                return rows
        return point

    def instance(self, point: Rows) -> GroupedInstance:
        return GroupedInstance(
            Group(row.weight, row.copies, [run for run in runs if run[1]])
            for row, runs in zip(point, _runs(point), strict=True)
        )

    def point(self, instance: AnyInstance) -> Rows | None:
        if why_not_canonical(instance, up_to_scale=True):
            return None
        groups = in_weight_units(instance).groups
        unit = min(x for group in groups for x in (group.weight, *(cost for cost, _ in group.runs)) if x)
        if all(type(group.weight) is int and not group.weight & (group.weight - 1) for group in groups):
            unit = min(unit, 1)
        rows = _settled(
            [
                Row(divide(g.weight, unit) // 1, g.copies, {divide(c, unit) // 1: n for c, n in g.runs})
                for g in groups
            ]
        )
        return rows if self._fits(rows) else None

    def simpler(self, point: Rows) -> Iterator[Rows]:
        return (rows for rows in map(_settled, _simpler(point)) if self._fits(rows))

    def everything(self) -> Iterator[AnyInstance]:
        found = generate.all_canonical(self.size.agents or 3, self.size.largest or 8)
        return (instance for instance in found if instance.m <= (self.size.chores or instance.m))

    @property
    def extent(self) -> str:
        chores = f" and {self.size.chores} chores" if self.size.chores else ""
        return (
            f"all canonical instances with up to {self.size.agents or 3} agents{chores} whose total weight "
            f"is at most {self.size.largest or 8} times the smallest number"
        )

    def strategy(self) -> "SearchStrategy[AnyInstance]":
        from proofs import strategies

        # No row has more items than the total weight.
        weight = min(filter(None, [self.size.largest or 4096, self.size.chores]))
        return strategies.canonical_instances(max_agents=self.size.agents or weight, max_total_weight=weight)

    def _fits(self, rows: Rows) -> bool:
        size = self.size
        return not (
            (size.agents and sum(row.copies for row in rows) > size.agents)
            or (size.largest and _total_weight(rows) > size.largest)
            or (size.chores and any(sum(n for _, n in runs) > size.chores for runs in _runs(rows)))
        )


def _total_weight(rows: Rows) -> int:
    return sum(row.weight * row.copies for row in rows)


def _simpler(rows: Rows) -> Iterator[Rows]:
    for index in range(len(rows) if len(rows) > 1 else 0):
        yield _without(rows, index)
    for power in range(1, rows[0].weight.bit_length()):
        for keep_totals in (True, False):
            yield _rescaled(rows, 1 << power, up=False, keep_totals=keep_totals)
    for index, row in enumerate(rows):
        for copies in below(row.copies, 1):
            yield with_entry(rows, index, replace(row, copies=copies))
        for cost in row.wanted:
            yield with_entry(rows, index, row.wanting(cost, _ALL_THAT_FIT))
            yield with_entry(rows, index, row.wanting(cost, 0))
