"""`ratio_bound`, and its answer, which is also a certificate."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import floor
from typing import Any

from wmms_ref.arguments import checked
from wmms_ref.bounding.partitions import Lot, Types
from wmms_ref.deadline import Deadline
from wmms_ref.files import instance_document
from wmms_ref.grouped import AnyInstance, as_grouped
from wmms_ref.instance import Instance
from wmms_ref.numbers import Rational
from wmms_ref.share import shares

SECONDS = 30
_FINEST = 10**9


@dataclass(frozen=True)
class RatioBound:
    """No allocation of the instance has a ratio below `lower`."""

    lower: Fraction
    instance: AnyInstance = field(repr=False)
    _counts: Sequence[int] = field(repr=False)
    _prices: Sequence[Fraction] = field(repr=False)
    _partitions: Sequence[Sequence[Lot]] = field(repr=False)

    def certificate(self) -> dict[str, Any]:
        """A value for `json.dumps` that holds the instance, and that `wmms verify` checks with no search."""
        types = zip(self._counts, self._prices, strict=True)
        return {
            "format": 1,
            "best_ratio": {"lower": str(self.lower)},
            "bound": {
                "types": [{"count": str(count), "price": str(price)} for count, price in types],
                "partitions": [[_written(lot) for lot in lots] for lots in self._partitions],
            },
            "instance": instance_document(self.instance),
        }


def _written(lot: Lot) -> dict[str, object]:
    bundle = [[t + 1, str(count)] for t, count in lot.bundle.items()]
    return {"group": lot.group + 1, "agents": str(lot.agents), "bundle": bundle}


@checked
def ratio_bound(instance: AnyInstance, *, time_limit: float | None = SECONDS) -> RatioBound:
    """A lower bound on the best ratio, from a partition for each group and a price for each type of chore.

    It never lists the agents. When `time_limit`, in seconds, cuts the work short, the bound is only weaker.

    >>> print(ratio_bound(Instance([3, 1], [[3, 1], [2, 2]])).lower)
    4/3
    """
    from wmms_ref.bounding.prices import best_prices

    deadline, types = Deadline(time_limit), Types.of(as_grouped(instance))
    partitions = _partitions(instance, types, deadline.part(1 / 3))
    groups = zip(types.weights, types.costs, partitions, strict=True)
    most = [weight * types.level(row, lots) for weight, row, lots in groups]
    lower, prices = Fraction(0), [Fraction(0)] * len(types.counts)
    if all(most):  # Otherwise someone does everything for nothing.
        lower, prices = best_prices(types, most, deadline)
    if lower.denominator > _FINEST:
        lower = Fraction(floor(lower * _FINEST), _FINEST)
    return RatioBound(lower, instance, types.counts, prices, partitions)


def _partitions(instance: AnyInstance, types: Types, deadline: Deadline) -> list[list[Lot]]:
    if isinstance(instance, Instance):
        return [types.lots(share.partition) for share in shares(instance, time_limit=deadline.remaining())]
    rows = list(dict.fromkeys(types.costs))
    found: dict[tuple[Rational, ...], list[Lot]] = {}
    for done, row in enumerate(rows):
        found[row] = types.partition(row, deadline.part(1 / (len(rows) - done)))
    return [found[row] for row in types.costs]
