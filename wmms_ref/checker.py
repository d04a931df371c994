"""Check the JSON from `wmms allocate` or `wmms shares`, or a saved witness.

This file uses the standard library alone and shares no code with the solvers. To trust a certificate, read
it. It also runs by itself: `python -I checker.py FILE`.

Every figure in a file becomes a claim about the true shares, and is confirmed, refuted or left open.
"""

from __future__ import annotations

import json
import re
import sys
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, partial
from itertools import accumulate, pairwise
from math import ceil, floor, inf, lcm
from pathlib import Path
from time import monotonic
from typing import Any, TypeVar

SECONDS = 10.0
_MOST_CELLS = 20_000_000
_NEEDS_TIME = "that needs a longer search"
_NUMBER = re.compile(r"-?[0-9]+(/0*[1-9][0-9]*|(\.[0-9]+)?([eE][+-]?[0-9]{1,3})?)")
_KEYS = {"format", "instance", "shares", "bundles", "ratio", "best_ratio", "optimal", "witness"}
_KEYS |= {"agents", "chores", "weights", "costs", "groups", "item_types"}
_WITNESS_KEYS = {"target", "threshold", "stuck_at", "best_ratio", "method", "ratio"}

T = TypeVar("T")
Rational = int | Fraction
Row = tuple[int, ...]
Group = tuple[Fraction, int, list[tuple[Rational, int]]]
"""A weight, how many agents have it, and their costs as runs of (cost, count)."""
Claim = tuple[str, str, Callable[[], bool]]
"""A topic, a statement, and a test of the statement."""


class MalformedError(Exception):
    """The file is not a certificate or a witness."""


class _OpenError(Exception):
    """A claim cannot be settled here. The message says why."""


class _Clock:
    """Every search calls this at each step, and is cut off by it."""

    def __init__(self, stop: Callable[[], bool]) -> None:
        self.stop, self.until = stop, -inf

    def __call__(self) -> None:
        if monotonic() >= self.until or self.stop():
            raise _OpenError(_NEEDS_TIME)


@dataclass
class Report:
    confirmed: list[str] = field(default_factory=list)
    refuted: list[str] = field(default_factory=list)
    unconfirmed: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    """Keys on which the checker has no opinion, such as the method's name."""

    @property
    def valid(self) -> bool | None:
        return False if self.refuted else None if self.unconfirmed else True

    @property
    def reason(self) -> str:
        if self.refuted:
            return f"it is false that {self.refuted[0]}"
        if self.unconfirmed:
            return f"nothing was found false, but it is not confirmed that {self.unconfirmed[0]}"
        return "every claim that was checked holds"


# Reading


def _typed(value: Any, kind: type[T], place: str) -> T:
    if type(value) is not kind:
        expected = {dict: "an object", list: "a list", str: "text", bool: "true or false"}[kind]
        found = "but it is missing" if value is None else f"not {value!r:.40}"
        raise MalformedError(f"{place}: expected {expected}, {found}")
    return value


def _number(value: Any, place: str, *, positive: bool = False) -> Rational:
    if isinstance(value, str) and "sqrt(" in value:
        raise _OpenError("it holds square roots, and the checker knows rational numbers only")
    if isinstance(value, str) and len(value) <= 100_000 and _NUMBER.fullmatch(value):
        value = Fraction(value)
    if type(value) not in (int, Fraction) or value < 0 or (positive and not value):
        kind = "above 0" if positive else "of 0 or more"
        raise MalformedError(f"{place}: expected a number {kind}, not {value!r:.40}")
    number: Rational = value
    return number


def _count(value: Any, place: str, *, positive: bool = False) -> int:
    if (number := _number(value, place, positive=positive)).denominator != 1:
        raise MalformedError(f"{place}: expected a whole number, not {number}")
    return number.numerator


def _sized(value: Any, size: int, place: str) -> list[Any]:
    if len(entries := _typed(value, list, place)) != size:
        raise MalformedError(f"{place}: expected {size} entries, not {len(entries)}")
    return entries


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, times in Counter(key for key, _ in pairs).items():
        if times > 1:
            raise MalformedError(f"the key {key!r:.40} is given {times} times in one object")
    return dict(pairs)


def _groups(instance: dict[str, Any]) -> list[Group]:
    """A listed agent is a group of one."""
    if "groups" not in instance:
        weights = _typed(instance.get("weights"), list, "weights")
        rows = [_typed(row, list, "costs") for row in _sized(instance.get("costs"), len(weights), "costs")]
        groups = [
            (weight, 1, [(_number(cost, "costs"), 1) for cost in _sized(row, len(rows[0]), "a row of costs")])
            for weight, row in zip(weights, rows, strict=True)
        ]
    elif "weights" in instance or "costs" in instance:
        raise MalformedError("the instance is both listed and grouped")
    else:
        counts = [
            _sized(t, 2, "item_types")[1] for t in _typed(instance.get("item_types", []), list, "item_types")
        ]
        groups = []
        for entry in _typed(instance["groups"], list, "groups"):
            group = _typed(entry, dict, "a group")
            if counts:
                pairs = list(zip(_sized(group.get("costs"), len(counts), "costs"), counts, strict=True))
            else:
                pairs = [tuple(_sized(run, 2, "a run")) for run in _typed(group.get("runs"), list, "runs")]
            runs = [(_number(cost, "a cost"), _count(count, "a count")) for cost, count in pairs]
            groups.append((group.get("weight"), group.get("copies", 1), [run for run in runs if run[1]]))
    if not groups:
        raise MalformedError("the instance has no agents")
    return [
        (Fraction(_number(weight, "weight", positive=True)), _count(copies, "copies", positive=True), runs)
        for weight, copies, runs in groups
    ]


def _names(given: Any, count: int, prefix: str, place: str) -> dict[str, int]:
    names = [f"{prefix}{k + 1}" for k in range(count)] if given is None else _sized(given, count, place)
    if len(indices := {_typed(name, str, place): k for k, name in enumerate(names)}) < count:
        raise MalformedError(f"{place}: two have the same name")
    return indices


# The mathematics


class _Case:
    """An instance in whole numbers, with what has been established of each share: low ≤ WMMS ≤ high."""

    def __init__(self, instance: dict[str, Any], tick: _Clock) -> None:
        groups = _groups(instance)
        n, m = sum(copies for _, copies, _ in groups), max(sum(k for _, k in runs) for _, _, runs in groups)
        if n * max(m, 20) > _MOST_CELLS:
            raise _OpenError("the instance is too large to list")
        self.weights: list[Fraction] = []
        self.scales: list[int] = []
        self.rows: list[list[int]] = []
        for weight, copies, runs in groups:
            scale = lcm(*{cost.denominator for cost, _ in runs})
            row = [int(cost * scale) for cost, count in runs for _ in range(count)]
            self.weights += [weight] * copies
            self.scales += [scale] * copies
            self.rows += [row + [0] * (m - len(row))] * copies
        types = instance.get("item_types", []) if "groups" in instance else []
        typed = [f"{name}.{k + 1}" for name, count in types for k in range(_count(count, "item_types"))]
        self.agents = _names(instance.get("agents"), n, "a", "agents")
        self.chores = _names(instance.get("chores", typed or None), m, "e", "chores")
        self.high = [self.cost(i, range(m)) for i in range(n)]
        everyone = sum(self.weights)
        self.low = [cost * weight / everyone for cost, weight in zip(self.high, self.weights, strict=True)]
        self.tick = tick

    def cost(self, i: int, bundle: Sequence[int]) -> Fraction:
        return Fraction(sum(self.rows[i][j] for j in bundle), self.scales[i])

    def _per_share(self, i: int) -> list[Fraction]:
        """What each bundle may hold, in her whole numbers, for each unit of her share."""
        unit = self.scales[i] / self.weights[i]
        return [unit * weight for weight in self.weights]

    def _fits(self, i: int, rooms: list[int]) -> bool:
        items = tuple(sorted(filter(None, self.rows[i]), reverse=True))
        return _pack(items, sorted(rooms, reverse=True), set(), self.tick)

    def at_most(self, i: int, share: Rational) -> bool:
        if self.low[i] <= share < self.high[i] and self._fits(
            i, [floor(share * x) for x in self._per_share(i)]
        ):
            self.high[i] = Fraction(share)
        return self.high[i] <= share

    def at_least(self, i: int, share: Rational) -> bool:
        below = (ceil(share * x) - 1 for x in self._per_share(i))
        if self.low[i] < share <= self.high[i] and not self._fits(i, list(below)):
            self.low[i] = Fraction(share)
        return self.low[i] >= share

    def share(self, i: int) -> Fraction:
        """WMMS_i, by bisection over the values at which some bundle is exactly full."""
        while self.low[i] < self.high[i]:
            self.tick()
            middle = (self.low[i] + self.high[i]) / 2
            if self.at_most(i, middle):
                self.high[i] = max(floor(middle * x) / x for x in self._per_share(i))
            else:
                self.low[i] = min((floor(middle * x) + 1) / x for x in self._per_share(i))
        return self.low[i]

    def within(self, i: int, cost: Fraction, ratio: Rational) -> bool:
        """cost / WMMS_i ≤ ratio. What costs nothing has ratio 0."""
        return not cost or (ratio > 0 and self.at_least(i, cost / ratio))

    def beyond(self, i: int, cost: Fraction, ratio: Rational) -> bool:
        """cost / WMMS_i ≥ ratio."""
        return not ratio or (cost > 0 and self.at_most(i, cost / ratio))

    def attainable(self, ratio: Rational, prices: Sequence[Rational] = (), *, beaten: bool = False) -> bool:
        """Whether some allocation has at most this ratio or, with `beaten`, a smaller one."""
        if not all(self.high):
            return ratio > 0 or not beaten

        def rooms(shares: Sequence[Fraction]) -> list[int]:
            limits = [ratio * share * scale for share, scale in zip(shares, self.scales, strict=True)]
            return [ceil(limit) - 1 if beaten else floor(limit) for limit in limits]

        chores, common = list(zip(*self.rows, strict=True)), lcm(*self.scales)
        whole = [floor(y * (common // scale)) for y, scale in zip(prices, self.scales, strict=False)]
        if _offers(chores, rooms(self.high), whole or [0] * len(self.rows)) is None:
            return False
        exact = rooms([self.share(i) for i in range(len(self.rows))])
        return _assign(chores, exact, _good_prices(chores, exact, self.tick), self.tick)

    def unbeaten(self, ratio: Rational, prices: Sequence[Rational] = ()) -> bool:
        return not self.attainable(ratio, prices, beaten=True)


def _pack(items: Row, rooms: list[int], failed: set[object], tick: _Clock) -> bool:
    """Whether the items fit the bundles. Both are in falling order."""
    space, usable, surely = list(accumulate(rooms, initial=0)), 0, True
    for t, (item, volume) in enumerate(zip(items, accumulate(items), strict=True), start=1):
        while usable < len(rooms) and rooms[usable] >= item:
            usable += 1
        # The t largest items lie in at most t of the bundles that can hold this one.
        if volume > space[min(t, usable)]:
            return False
        # Placed in order, it finds a bundle unless the earlier ones leave less than its size in each.
        surely = surely and volume - item < space[usable] - usable * (item - 1)
    if surely:
        return True
    if (items, len(rooms)) not in failed:
        least = rooms[-1] - (space[-1] - sum(items))
        for rest in _leftovers(items, least, rooms[-1], rooms[0] == rooms[-1], tick):
            if _pack(rest, rooms[:-1], failed, tick):
                return True
        failed.add((items, len(rooms)))
    return False


def _leftovers(items: Row, least: int, most: int, with_first: bool, tick: _Clock) -> Iterator[Row]:
    """What is left after each way to take between `least` and `most`. `with_first` takes the first item."""
    tick()
    tails = list(accumulate(reversed(items), initial=0))[::-1]
    sums = [1]  # sums[k] has a bit for each sum that the last k items can make.
    for item in reversed(items if most * len(items) < 10**7 else ()):
        sums.append((sums[-1] | sums[-1] << min(item, most + 1)) & ((2 << most) - 1))
    stack: list[tuple[int, int, Row]] = [(1, items[0], ()) if with_first else (0, 0, ())]
    while stack:
        tick()
        k, taken, left = stack.pop()
        needed = max(0, least - taken)
        if taken > most or tails[k] < needed:
            continue
        if k == len(items):
            yield left
        elif len(sums) == 1 or sums[len(items) - k] >> needed & ((2 << most - taken - needed) - 1):
            stack.append((k + 1, taken, (*left, items[k])))
            if not left or left[-1] != items[k]:  # Of equal items, take the earlier ones.
                stack.append((k + 1, taken + items[k], left))


def _offers(chores: list[Row], rooms: list[int], prices: list[int]) -> list[list[tuple[int, int]]] | None:
    """For each chore, (price, agent) of those with room, cheapest first; `None` if they cannot all fit."""
    offers = [sorted((prices[i] * c, i) for i, c in enumerate(costs) if c <= rooms[i]) for costs in chores]
    budget = sum(price * room for price, room in zip(prices, rooms, strict=True))
    return offers if min(rooms) >= 0 and all(offers) and sum(o[0][0] for o in offers) <= budget else None


def _good_prices(chores: list[Row], rooms: list[int], tick: _Clock) -> list[int]:
    """Any prices are sound. Raising those of agents who would get too much makes the search short."""
    prices = [2**20 * (max(rooms) + 1) // (room + 1) for room in rooms]
    for step in range(8, 108):
        tick()
        loads = [0] * len(rooms)
        for costs in chores:
            i = min(range(len(rooms)), key=lambda i: (costs[i] > rooms[i], prices[i] * costs[i]))
            loads[i] += costs[i]
        prices = [
            y + 2 * y // step * (load > room) for y, load, room in zip(prices, loads, rooms, strict=True)
        ]
    return prices


def _assign(chores: list[Row], rooms: list[int], prices: list[int], tick: _Clock) -> bool:
    """Whether each chore can go to an agent with none past her room. The most pressing chore goes first."""
    tick()
    if not (offers := _offers(chores, rooms, prices)):
        return offers is not None
    j = max(range(len(chores)), key=lambda j: (len(offers[j]) == 1, offers[j][:2][-1][0]))
    rest = chores[:j] + chores[j + 1 :]
    return any(
        _assign(rest, [*rooms[:i], rooms[i] - chores[j][i], *rooms[i + 1 :]], prices, tick)
        for _, i in offers[j]
    )


def _normalised(groups: list[Group]) -> list[Group]:
    """The weights scaled to sum to 1, and each row too."""
    everyone = sum(weight * copies for weight, copies, _ in groups)
    totals = [sum(cost * count for cost, count in runs) or 1 for _, _, runs in groups]
    return [
        (weight / everyone, copies, [(Fraction(cost, total), count) for cost, count in runs])
        for (weight, copies, runs), total in zip(groups, totals, strict=True)
    ]


def _is_canonical(groups: list[Group]) -> bool:
    """Definition 2 for a normalised instance, with zero costs allowed.

    Sizes that divide one another pack greedily. So WMMS_i = w_i exactly when, for every cost x, her items
    of cost x or more total no more than the weights of x or more.
    """
    top = max(weight for weight, _, _ in groups)
    return all(
        any(cost for cost, _ in runs)
        and all(a >= b for (a, _), (b, _) in pairwise(runs))
        and all((top / x).denominator == 1 == (top // x).bit_count() for x in [weight, *dict(runs)] if x)
        and all(
            volume <= sum(w * copies for w, copies, _ in groups if w >= cost)
            for (cost, _), volume in zip(runs, accumulate(c * count for c, count in runs), strict=True)
        )
        for weight, _, runs in groups
    )


def _stuck_at(groups: list[Group], threshold: Rational) -> int | None:
    """The first item that Algorithm 1 cannot place. A group's agents are served one after another."""
    ends = [list(accumulate(count for _, count in runs)) for _, _, runs in groups]
    alive, loads, placed = [copies for _, copies, _ in groups], [Fraction(0)] * len(groups), 0
    for end in sorted({end for row in ends for end in row}):
        costs = [
            next((cost for (cost, _), last in zip(runs, row, strict=True) if last >= end), Fraction(0))
            for (_, _, runs), row in zip(groups, ends, strict=True)
        ]
        for cost, weight, g in sorted(
            (costs[g], w, g) for g, (w, _, _) in enumerate(groups) if costs[g] <= w
        ):
            if alive[g] and not cost:
                placed = end
            elif alive[g]:
                first, each = ceil((threshold * weight - loads[g]) / cost), ceil(threshold * weight / cost)
                taken = min(end - placed, first + (alive[g] - 1) * each)
                placed += taken
                if taken < first:
                    loads[g] += taken * cost
                else:
                    alive[g] -= 1 + (taken - first) // each
                    loads[g] = Fraction((taken - first) % each * cost)
        if placed < end:
            return placed + 1
    return None


# What each kind of file claims


def _fault(agents: Collection[str], chores: Collection[str], value: Any, place: str) -> str:
    """What keeps the bundles from being a partition, if anything does."""
    named = _typed(value, dict, place)
    times = Counter(_typed(e, str, place) for bundle in named.values() for e in _typed(bundle, list, place))
    faults = [f"there is no agent {agent!r}" for agent in named if agent not in agents]
    faults += [f"there is no chore {chore!r}" for chore in times if chore not in chores]
    faults += [f"{chore!r} is given {times[chore]} times" for chore in chores if times[chore] != 1]
    return f" ({faults[0]})" if faults else ""


def _bundles(case: _Case, value: Any, place: str) -> tuple[list[list[int]], str]:
    """The chores of each agent, or else the fault."""
    if fault := _fault(case.agents, case.chores, value, place):
        return [], fault
    return [[case.chores[chore] for chore in value.get(agent, [])] for agent in case.agents], ""


def _bounds(value: Any, place: str) -> tuple[Rational, Rational]:
    entry = _typed(value, dict, place)
    return _number(entry.get("lower"), f"{place}, lower"), _number(entry.get("upper"), f"{place}, upper")


def _entries(case: _Case, value: Any, place: str) -> Iterator[tuple[int, str, dict[str, Any]]]:
    for entry in _typed(value, list, place):
        if (
            name := _typed(_typed(entry, dict, place).get("agent"), str, f"{place}, agent")
        ) not in case.agents:
            raise MalformedError(f"{place}: there is no agent {name!r:.40}")
        yield case.agents[name], repr(name), entry


def _claim(statement: str, test: Callable[[], bool]) -> Claim:
    return statement, statement, test


def _share_claims(case: _Case, shares: Any) -> Iterator[Claim]:
    for i, name, entry in _entries(case, shares, "shares"):
        lower, upper = _bounds(entry, f"the share of {name}")
        if entry.get("partition") is not None:
            bundles, fault = _bundles(case, entry["partition"], f"the partition of {name}")
            if not fault:
                level = max(
                    [Fraction(0), *(case.cost(i, b) / case.weights[j] for j, b in enumerate(bundles) if b)]
                )
                case.high[i] = min(case.high[i], level * case.weights[i])
            attains = partial(bool, not fault and level * case.weights[i] <= upper)
            yield "each partition attains its bound", f"{name} has a partition for {upper}{fault}", attains
        yield "each share's upper bound", f"{name} has a share ≤ {upper}", partial(case.at_most, i, upper)
        yield "each share's lower bound", f"{name} has a share ≥ {lower}", partial(case.at_least, i, lower)


def _allocation_claims(case: _Case, document: dict[str, Any]) -> Iterator[Claim]:
    bundles, fault = _bundles(case, document["bundles"], "bundles")
    lower, upper = _bounds(document.get("ratio"), "ratio")
    yield _claim(f"each chore goes to exactly one agent{fault}", lambda: not fault)
    if fault:
        return
    paid = [(i, case.cost(i, bundle)) for i, bundle in enumerate(bundles)]
    for i, name, entry in _entries(case, document.get("agents", []), "agents"):
        cost = _number(entry.get("cost"), f"the cost of {name}")
        least, most = _bounds(entry.get("ratio"), f"the ratio of {name}")
        yield "each agent's cost", f"{name} pays {cost}", partial(bool, cost == paid[i][1])
        yield "each agent's ratio", f"{name} has a ratio ≥ {least}", partial(case.beyond, *paid[i], least)
        yield "each agent's ratio", f"{name} has a ratio ≤ {most}", partial(case.within, *paid[i], most)

    worst = sorted(paid, key=lambda pair: -pair[1] / (case.high[pair[0]] or 1))
    yield _claim(f"the largest ratio is ≤ {upper}", lambda: all(case.within(*pair, upper) for pair in worst))
    yield _claim(f"the largest ratio is ≥ {lower}", lambda: any(case.beyond(*pair, lower) for pair in worst))

    prices: list[Rational] = []
    if "best_ratio" in document:
        best, reached = _bounds(document["best_ratio"], "best_ratio")
        if (given := document["best_ratio"].get("prices")) is not None:
            prices = [_number(price, "prices") for price in _sized(given, len(paid), "prices")]
        if best:
            yield _claim(f"no allocation has a ratio < {best}", lambda: case.unbeaten(best, prices))
        if reached < upper:
            yield _claim(f"some allocation has a ratio ≤ {reached}", lambda: case.attainable(reached))

    def is_optimal() -> bool:
        if case.unbeaten(max(cost and cost / case.low[i] for i, cost in paid), prices):
            return True
        return case.unbeaten(max(cost and cost / case.share(i) for i, cost in paid))

    if _typed(document.get("optimal", False), bool, "optimal"):
        yield _claim("the allocation is optimal", is_optimal)


def _witness_claims(
    groups: list[Group], witness: dict[str, Any], case: Callable[[], _Case]
) -> Iterator[Claim]:
    def left_to(statement: str, command: str) -> Claim:
        def test() -> bool:
            raise _OpenError(f"to replay it, run `wmms {command}`")

        return _claim(statement, test)

    def word(key: str) -> str:
        """Only plain text goes into a command that someone may paste."""
        text = _typed(witness.get(key), str, f"witness, {key}")
        return text if re.fullmatch(r"\w[\w./:-]*", text) else key.upper()

    target, settled = word("target"), False
    if witness.get("stuck_at") is not None:
        item = _count(witness["stuck_at"], "stuck_at")
        threshold = _number(witness.get("threshold", 3), "threshold", positive=True)
        yield _claim("the instance is canonical", lambda: _is_canonical(groups))
        statement = f"Algorithm 1 with threshold {threshold} is stuck at item {item}"
        yield _claim(statement, lambda: _stuck_at(groups, threshold) == item)
        settled = target in ("theorem-3", "lemma-1")  # At this threshold they say that it is never stuck.
    if witness.get("best_ratio") is not None:
        best = _number(witness["best_ratio"], "best_ratio")
        yield _claim(f"the best ratio is {best}", lambda: case().attainable(best) and case().unbeaten(best))
        settled = settled or target == "worst-ratio"
    if witness.get("ratio") is not None:
        method, ratio = word("method"), _number(witness["ratio"], "ratio")
        yield left_to(f"the method {method} has ratio {ratio}", f"allocate FILE --method {method}")
    elif not settled:
        yield left_to(f"the instance is a witness for {target}", f"audit {target} --instance FILE")


def check(text: str | bytes, *, seconds: float = SECONDS, stop: Callable[[], bool] = lambda: False) -> Report:
    """Settle what a file claims. Searches end after `seconds` in all, or when `stop()` is true."""
    try:
        document = json.loads(text, parse_float=str, parse_constant=str, object_pairs_hook=_object)
    except (ValueError, RecursionError) as error:
        raise MalformedError(f"not valid JSON ({error}); verify reads certificates and witnesses") from None
    instance = _typed(_typed(document, dict, "the file").get("instance", document), dict, "instance")
    for part in (document, instance):
        if (version := _count(part.get("format", 1), "format")) != 1:
            raise MalformedError(f"this checker reads format 1 only, not {version}")
    if "bundles" not in document and (loose := document.keys() & {"ratio", "best_ratio", "optimal"}):
        raise MalformedError(f'there is "{min(loose)}", but there are no "bundles"')

    end, clock = monotonic() + seconds, _Clock(stop)
    case = cache(lambda: _Case(instance, clock))
    report = Report(unread=[key for key in document if key not in _KEYS])
    claims: list[Claim] = []
    try:
        if "shares" in document:
            claims += _share_claims(case(), document["shares"])
        if "bundles" in document:
            claims += _allocation_claims(case(), document)
        if "witness" in document:
            witness = _typed(document["witness"], dict, "witness")
            claims += _witness_claims(_normalised(_groups(instance)), witness, case)
            report.unread += [key for key in witness if key not in _WITNESS_KEYS]
    except _OpenError as why:
        # Whether the bundles are a partition needs only the names.
        if "bundles" in document and None not in (instance.get("agents"), instance.get("chores")):
            agents, chores = (
                dict.fromkeys(_typed(name, str, key) for name in _typed(instance[key], list, key))
                for key in ("agents", "chores")
            )
            if fault := _fault(agents, chores, document["bundles"], "bundles"):
                return Report(refuted=[f"each chore goes to exactly one agent{fault}"])
        return Report(unconfirmed=[f"the file's figures hold: {why}"])
    except ValueError as error:  # Python's own limit on the digits of a number.
        raise MalformedError(str(error)) from None
    if not claims:
        raise MalformedError('there is nothing to verify: the file has no "bundles", "shares" or "witness"')

    _settle(claims, clock, end, report)
    return report


def _settle(claims: list[Claim], clock: _Clock, end: float, report: Report) -> None:
    """Try each claim without search, then with ever longer ones, so that a hard claim hides no false one."""
    left, allowance = dict.fromkeys(claims, _NEEDS_TIME), 0.0
    false: list[Claim] = []
    while not false and (waiting := [claim for claim, why in left.items() if why == _NEEDS_TIME]):
        for claim in waiting:
            if allowance and (monotonic() >= end or clock.stop()):
                break
            clock.until = min(end, monotonic() + allowance)
            try:
                false += [] if claim[2]() else [claim]
                del left[claim]
            except _OpenError as why:
                left[claim] = str(why)
            except RecursionError:
                left[claim] = "the instance is too large to search"
        if monotonic() >= end or clock.stop():
            break
        allowance = 4 * allowance or 0.05
    spoilt = {topic for topic, _, _ in [*false, *left]}
    report.confirmed = list(dict.fromkeys(topic for topic, _, _ in claims if topic not in spoilt))
    report.refuted = [statement for _, statement, _ in false]
    report.unconfirmed = [f"{statement}: {why}" for (_, statement, _), why in left.items()]


if __name__ == "__main__":
    outcome = check(Path(sys.argv[1]).read_bytes())
    print(json.dumps({"valid": outcome.valid, "reason": outcome.reason}))
    sys.exit({True: 0, False: 1, None: 3}[outcome.valid])
