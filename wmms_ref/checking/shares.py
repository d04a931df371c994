"""What a file claims under `shares`."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Any

from .claims import Claim
from .instances import Instance
from .reading import read_bounds, read_counts


def share_claims(document: dict[str, Any], instance: Instance) -> Iterator[Claim]:
    names, case = instance.names, instance.case
    for i, name, entry in names.entries(document["shares"], "shares"):
        lower, upper = read_bounds(entry, f"the share of {name}")
        if entry.get("prices") is not None:
            case.prices[i] = read_counts(entry["prices"], len(names.chores), f"the prices of {name}")
        if entry.get("partition") is not None:
            fault = names.fault(entry["partition"], f"the partition of {name}")
            if not fault:
                bundles = names.bundles(entry["partition"])
                level = max(
                    [Fraction(0), *(case.cost(i, b) / case.weights[j] for j, b in enumerate(bundles) if b)]
                )
                case.high[i] = min(case.high[i], level * case.weights[i])
            attains = partial(bool, not fault and level * case.weights[i] <= upper)
            yield "each partition attains its bound", f"{name} has a partition for {upper}{fault}", attains
        yield "each share's upper bound", f"{name} has a share ≤ {upper}", partial(case.at_most, i, upper)
        yield "each share's lower bound", f"{name} has a share ≥ {lower}", partial(case.at_least, i, lower)
