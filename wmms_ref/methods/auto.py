"""The best allocation that can be found in the time allowed.

It starts from the pairs method, under which nobody pays more than 27/8 times the lower bound on her share.
Lower bounds only rise, and an allocation replaces the last only if its largest cost / lower bound is less.
So the answer is 27/8-WMMS whenever the search stops.
"""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from math import inf
from time import monotonic

from wmms_ref.deadline import Deadline
from wmms_ref.instance import Instance, Owners
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.methods.lp import least_alpha
from wmms_ref.methods.optimal import searched, worst_ratio
from wmms_ref.methods.pairs_tuned import pairs
from wmms_ref.methods.picking_tuned import Rankings, picking
from wmms_ref.methods.result import RatioFloor, Result
from wmms_ref.methods.rounding import rounded
from wmms_ref.numbers import Number, divide
from wmms_ref.share import Share, shares

_MOST_CHORES_FOR_EXACT_SEARCH = 200
_SECONDS_TO_IMPORT = 0.3


def auto(instance: Instance, deadline: Deadline) -> Result:
    """Shares, then exact search, LP rounding and local search, each for a part of the time that is left."""
    started = monotonic()
    known = KnownShares.from_formulas(instance)
    # Each stage reads every cost a few times before it can stop. One reading takes about as long as that did.
    one_pass = monotonic() - started
    rankings = Rankings(instance)
    result = _better(instance, Result(pairs(instance, rankings), known), picking(instance, rankings))

    found: tuple[Share, ...] = ()
    # When time is short and the formulas are within 2%, it is better spent on the allocation.
    close = all(50 * high <= 51 * low for low, high in zip(known.lower, known.upper, strict=True))
    if deadline.remaining() > (8 if close else 3) * one_pass:
        found = shares(instance, time_limit=deadline.remaining() * 0.3)
        result = replace(result, known=result.known.tightened(found))
    exact_search = bool(found) and instance.m <= _MOST_CHORES_FOR_EXACT_SEARCH
    if exact_search:
        result = _searched_exactly(instance, result, found, deadline.part(0.05))
    if _is_settled(instance, result):
        return replace(result, optimal=True)

    lower = result.known.lower
    floor = RatioFloor()
    if deadline.remaining() > 4 * one_pass + 2 * _SECONDS_TO_IMPORT:
        bracket = least_alpha(instance, lower, Fraction(1, 100), deadline.part(0.4))
        floor = bracket.floor
        result = _better(instance, result, rounded(instance, bracket.solution))
        # It was proved of the lower bounds, and the true shares may be a little larger.
        shrink = min(
            divide(low, high) if high else 1 for low, high in zip(lower, result.known.upper, strict=True)
        )
        result = replace(result, floor=replace(floor, ratio=floor.ratio * shrink))

    if (
        deadline.remaining() > 2 * one_pass + _SECONDS_TO_IMPORT / 2
        and _ratio(instance, result) > floor.ratio
    ):
        from wmms_ref.methods.local_search import LocalSearch

        search = LocalSearch(instance, lower, result.owners, floor.prices)
        if exact_search:
            search.run(deadline.part(0.1), patience=50 * instance.m, floor=floor.ratio)
            result = _better(instance, result, search.best)
            if not _is_settled(instance, result):
                result = _searched_exactly(instance, result, found, deadline.part(0.9))
        if not _is_settled(instance, result):
            search.run(deadline, patience=inf, floor=floor.ratio)
            result = _better(instance, result, search.best)
    elif exact_search:
        result = _searched_exactly(instance, result, found, deadline)
    return replace(result, optimal=_is_settled(instance, result))


def _ratio(instance: Instance, result: Result) -> Number:
    return worst_ratio(instance, result.owners, result.known.lower)


def _is_settled(instance: Instance, result: Result) -> bool:
    return result.optimal or _ratio(instance, result) <= result.floor.ratio


def _better(instance: Instance, result: Result, owners: Owners) -> Result:
    other = replace(result, owners=owners)
    return other if _ratio(instance, other) < _ratio(instance, result) else result


def _searched_exactly(
    instance: Instance, result: Result, found: tuple[Share, ...], until: Deadline
) -> Result:
    owners, proved, cases = searched(instance, found, until, result.owners)
    return replace(_better(instance, result, owners), optimal=proved, cases=cases)
