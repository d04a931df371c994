"""`allocate`, and its answer: an allocation with what is known of its ratio, which is also a certificate."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from math import ceil, floor
from pathlib import Path
from typing import Any, NamedTuple

from wmms_ref.deadline import Deadline
from wmms_ref.errors import InputError
from wmms_ref.files import csv_text, instance_document, json_text, write_atomically
from wmms_ref.files.disk import AnyPath
from wmms_ref.grouped import AnyInstance, GroupedInstance
from wmms_ref.instance import Instance, Owners, bundles_of
from wmms_ref.methods.result import Result
from wmms_ref.methods.table import METHODS, Options
from wmms_ref.numbers import Number, Rational, divide, exact_rational, plain, shown

_PLACES = 9
"""Decimal places in a CSV file."""


class Bounds(NamedTuple):
    """A figure lies between `lower` and `upper`."""

    lower: Number
    upper: Number

    @property
    def exact(self) -> bool:
        return self.lower == self.upper


@dataclass(frozen=True)
class Allocation:
    """Who does what, and how fair that is. Mappings are by agent's name, in the instance's order."""

    method: str
    bundles: Mapping[str, tuple[str, ...]]
    ratio: Bounds
    """The largest cost / share of any agent."""
    optimal: bool
    """Whether it is proved that no allocation has a smaller ratio."""
    finished: bool
    """False if time ran out before the method could keep its guarantee. The bounds hold all the same."""
    best_ratio: Bounds = field(repr=False)
    """The least ratio that any allocation has."""
    costs: Mapping[str, Number] = field(repr=False)
    shares: Mapping[str, Bounds] = field(repr=False)
    ratios: Mapping[str, Bounds] = field(repr=False)
    owners: Owners = field(repr=False)
    """For each chore, the index of the agent who does it."""
    instance: Instance = field(repr=False)
    _evidence: Result = field(repr=False, compare=False)

    def certificate(self) -> dict[str, Any]:
        """A value for `json.dumps` that holds the instance, and that `wmms verify` checks."""
        instance, prices = self.instance, self._evidence.floor.prices
        agents, chores, known = instance.agents, instance.chores, self._evidence.known
        return {
            "format": 1,
            "method": self.method,
            "bundles": {agent: list(bundle) for agent, bundle in self.bundles.items()},
            "ratio": _written(self.ratio),
            "optimal": self.optimal,
            "finished": self.finished,
            "best_ratio": {
                **_written(self.best_ratio),
                "prices": prices and [str(y) for y in prices],
                "cases": [
                    case if isinstance(case, list) else {"agent": agents[case[0]], "chore": chores[case[1]]}
                    for case in self._evidence.cases
                ],
            },
            "agents": [
                {"agent": agent, "cost": str(cost), "ratio": _written(self.ratios[agent])}
                for agent, cost in self.costs.items()
            ],
            "shares": [
                {
                    "agent": agent,
                    **_written(self.shares[agent]),
                    "partition": None if partition is None else _by_name(instance, partition),
                    "prices": priced and list(priced),
                }
                for agent, partition, priced in zip(agents, known.partitions, known.prices, strict=True)
            ],
            "instance": instance_document(instance),
        }

    def save(self, path: AnyPath) -> None:
        """Write the certificate to a `.json` file, or a row for each chore to a `.csv` file."""
        if output_suffix(path) == ".json":
            write_atomically(path, json_text(self.certificate()))
        else:
            text = csv_text(self._rows())
            # Without a byte-order mark, Excel takes UTF-8 for the local code page.
            write_atomically(path, text.encode("ascii" if text.isascii() else "utf-8-sig"))

    def _rows(self) -> list[list[object]]:
        instance = self.instance
        totals = ["agent total", "share at least", "share at most", "ratio at least", "ratio at most"]
        rows: list[list[object]] = [["agent", "chore", "cost", *totals]]
        for i, (agent, bundle) in enumerate(
            zip(instance.agents, bundles_of(self.owners, instance.n), strict=True)
        ):
            figures = [
                _in_full(self.costs[agent]),
                *_outwards(self.shares[agent]),
                *_outwards(self.ratios[agent]),
            ]
            chores = [(instance.chores[j], instance.costs[i][j]) for j in bundle] or [("", 0)]
            rows += [[agent, chore, _in_full(cost), *figures] for chore, cost in chores]
        return rows


def allocate(
    instance: AnyInstance,
    *,
    method: str = "auto",
    time_limit: float | None = None,
    epsilon: Rational | str = Fraction(1, 10),
) -> Allocation:
    """Allocate the chores by one of auto, optimal, paper, lp, pairs, picking and two-agent.

    `time_limit` is in seconds. Without one, `auto` takes up to 10 and any other method runs until it is done.
    `epsilon` is the ε of Theorem 2, and matters to `lp` alone.

    >>> answer = allocate(Instance({"Ann": 3, "Bo": 1}, [{"mop": 3, "dust": 1}, {"mop": 2, "dust": 2}]))
    >>> answer.bundles, answer.ratio.upper, answer.optimal
    ({'Ann': ('mop', 'dust'), 'Bo': ()}, Fraction(4, 3), True)
    """
    options = Options(Deadline(time_limit), exact_rational(epsilon, "epsilon"))
    if not isinstance(instance, Instance | GroupedInstance):
        raise InputError(f"expected an instance, such as wmms_ref.load returns, not {shown(instance)}")
    if not isinstance(method, str) or method not in METHODS:
        raise InputError(f"there is no method {shown(method)}; the methods are {', '.join(METHODS)}")
    if options.epsilon <= 0:
        raise InputError(f"epsilon: must be positive, not {options.epsilon}")
    listed = instance.listed()
    return _described(listed, method, METHODS[method](listed, options))


def _described(instance: Instance, method: str, result: Result) -> Allocation:
    costs = [plain(load) for load in instance.loads(result.owners)]
    shares = list(map(Bounds, result.known.lower, result.known.upper))
    ratios = [
        Bounds(*(plain(divide(cost, end)) if cost else 0 for end in (share.upper, share.lower)))
        for cost, share in zip(costs, shares, strict=True)
    ]
    ratio = Bounds(max(each.lower for each in ratios), max(each.upper for each in ratios))
    bundles = _by_name(instance, result.owners)
    optimal = result.optimal or ratio.upper <= result.floor.ratio
    return Allocation(
        method=method,
        bundles={agent: tuple(bundles.get(agent, ())) for agent in instance.agents},
        ratio=ratio,
        optimal=optimal,
        finished=result.finished or optimal,
        best_ratio=ratio if optimal else Bounds(plain(result.floor.ratio), ratio.upper),
        costs=dict(zip(instance.agents, costs, strict=True)),
        shares=dict(zip(instance.agents, shares, strict=True)),
        ratios=dict(zip(instance.agents, ratios, strict=True)),
        owners=result.owners,
        instance=instance,
        _evidence=result,
    )


def output_suffix(path: AnyPath) -> str:
    """`.json` or `.csv`, the two kinds of file that `Allocation.save` writes."""
    if (suffix := Path(path).suffix.lower()) not in (".json", ".csv"):
        raise InputError(f"{path}: the file's name must end in .json or .csv")
    return suffix


def _by_name(instance: Instance, owners: Owners) -> dict[str, list[str]]:
    """The bundles that are not empty."""
    bundles: dict[int, list[str]] = {owner: [] for owner in sorted(set(owners))}
    for chore, owner in zip(instance.chores, owners, strict=True):
        bundles[owner].append(chore)
    return {instance.agents[owner]: chores for owner, chores in bundles.items()}


def _written(bounds: Bounds) -> dict[str, str]:
    return {"lower": str(bounds.lower), "upper": str(bounds.upper)}


def _outwards(bounds: Bounds) -> list[str]:
    return [decimal(bounds.lower, _PLACES, floor), decimal(bounds.upper, _PLACES, ceil)]


def _in_full(cost: Number) -> str:
    """A decimal where one is exact, because a spreadsheet takes 5/2 for a date."""
    return decimal(cost, _PLACES, floor) if cost * 10**_PLACES == floor(cost * 10**_PLACES) else str(cost)


def decimal(number: Number, places: int, rounding: Callable[[Number], int]) -> str:
    """A number that is not negative, rounded by `floor` or `ceil`, with no trailing zeros."""
    whole, part = divmod(rounding(number * 10**places), 10**places)
    return f"{whole}.{part:0{places}}".rstrip("0").rstrip(".")
