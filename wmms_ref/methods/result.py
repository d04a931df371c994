"""What every method hands to `allocate`."""

from __future__ import annotations

from dataclasses import dataclass

from wmms_ref.instance import Owners
from wmms_ref.methods.assignment import Case
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.numbers import Number


@dataclass(frozen=True)
class RatioFloor:
    """No allocation has a ratio below `ratio`.

    Either some chore alone costs every agent that many shares, or `prices` are a Farkas certificate for the
    repaired program of Theorem 2 at every smaller α.
    """

    ratio: Number = 0
    prices: tuple[Number, ...] | None = None


@dataclass(frozen=True)
class Result:
    """An allocation and what was learnt on the way. Unless `finished`, the guarantee may not hold."""

    owners: Owners
    known: KnownShares
    floor: RatioFloor = RatioFloor()
    optimal: bool = False
    finished: bool = True
    cases: tuple[Case, ...] = ()
