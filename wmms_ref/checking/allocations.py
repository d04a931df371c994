"""What a file claims of its `bundles`, and of the best ratio there is."""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from .claims import Claim, claim
from .instances import Instance, Names
from .prices import Split
from .reading import MalformedError, Rational, read_bounds, read_counts, read_number, sized, typed


def allocation_claims(document: dict[str, Any], instance: Instance) -> Iterator[Claim]:
    names = instance.names
    fault = names.fault(document["bundles"], "bundles")
    yield claim(f"each chore goes to exactly one agent{fault}", lambda: not fault)
    if fault:
        return
    case = instance.case
    lower, upper = read_bounds(document.get("ratio"), "ratio")
    paid = [(i, case.cost(i, bundle)) for i, bundle in enumerate(names.bundles(document["bundles"]))]
    for i, name, entry in names.entries(document.get("agents", []), "agents"):
        cost = read_number(entry.get("cost"), f"the cost of {name}")
        least, most = read_bounds(entry.get("ratio"), f"the ratio of {name}")
        yield "each agent's cost", f"{name} pays {cost}", partial(bool, cost == paid[i][1])
        yield "each agent's ratio", f"{name} has a ratio ≥ {least}", partial(case.beyond, *paid[i], least)
        yield "each agent's ratio", f"{name} has a ratio ≤ {most}", partial(case.within, *paid[i], most)

    worst = sorted(paid, key=lambda pair: -pair[1] / (case.high[pair[0]] or 1))
    yield claim(f"the largest ratio is ≤ {upper}", lambda: all(case.within(*pair, upper) for pair in worst))
    yield claim(f"the largest ratio is ≥ {lower}", lambda: any(case.beyond(*pair, lower) for pair in worst))

    prices: list[Rational] = []
    cases: list[Split | list[int]] = []

    @cache
    def unbeaten(ratio: Rational) -> bool:
        return case.unbeaten(ratio, prices, cases)

    if "best_ratio" in document:
        best, reached = read_bounds(document["best_ratio"], "best_ratio")
        if (given := document["best_ratio"].get("prices")) is not None:
            prices = [read_number(price, "prices") for price in sized(given, len(paid), "prices")]
        cases = [
            _case(entry, names) for entry in typed(document["best_ratio"].get("cases", []), list, "cases")
        ]
        if best:
            yield claim(f"no allocation has a ratio < {best}", lambda: unbeaten(best))
        if reached < upper:
            yield claim(f"some allocation has a ratio ≤ {reached}", lambda: case.attainable(reached))

    def is_optimal() -> bool:
        if unbeaten(max(cost and cost / case.low[i] for i, cost in paid)):
            return True
        return unbeaten(max(cost and cost / case.share(i) for i, cost in paid))

    if typed(document.get("optimal", False), bool, "optimal"):
        yield claim("the allocation is optimal", is_optimal)


def _case(entry: Any, names: Names) -> Split | list[int]:
    if not isinstance(entry, dict):
        return read_counts(entry, len(names.chores), "cases, prices")
    agent, chore = (typed(entry.get(key), str, f"cases, {key}") for key in ("agent", "chore"))
    if agent not in names.agents or chore not in names.chores:
        raise MalformedError(f"cases: there is no agent {agent!r:.40}, or no chore {chore!r:.40}")
    return names.agents[agent], names.chores[chore]
