"""Every method in one call shape. Each imports its own code, so that a quick method stays quick to start."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import inf
from time import monotonic

from wmms_ref.deadline import Deadline
from wmms_ref.errors import InputError
from wmms_ref.instance import Instance
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.methods.optimal import searched
from wmms_ref.methods.picking_tuned import picking
from wmms_ref.methods.result import Result
from wmms_ref.numbers import Rational
from wmms_ref.share import shares

AUTO_SECONDS = 10

# A method that needs no shares still reports them: exactly if that is quick, and otherwise from formulas.
_MOST_COSTS_FOR_SEARCH = 10_000
_SECONDS_OF_SEARCH = 1


@dataclass(frozen=True)
class Options:
    deadline: Deadline
    epsilon: Rational


def _quickly_known(instance: Instance, seconds: float) -> KnownShares:
    known = KnownShares.from_formulas(instance)
    if instance.n * instance.m > _MOST_COSTS_FOR_SEARCH:
        return known
    return known.tightened(shares(instance, time_limit=min(_SECONDS_OF_SEARCH, seconds)))


def _auto(instance: Instance, options: Options) -> Result:
    from wmms_ref.methods.auto import auto

    unlimited = options.deadline.remaining() == inf
    return auto(instance, Deadline(AUTO_SECONDS) if unlimited else options.deadline)


def _optimal(instance: Instance, options: Options) -> Result:
    started = monotonic()
    known, start = KnownShares.from_formulas(instance), picking(instance)
    # The searches read every cost before they can stop, which takes about as long as that did.
    if options.deadline.remaining() < monotonic() - started:
        return Result(start, known, finished=False)
    found = shares(instance, time_limit=options.deadline.remaining() / 2)
    owners, proved, cases = searched(instance, found, options.deadline, start)
    return Result(owners, known.tightened(found), optimal=proved, finished=proved, cases=cases)


def _paper(instance: Instance, options: Options) -> Result:
    from wmms_ref.methods.paper import paper

    known = _quickly_known(instance, options.deadline.remaining() / 4)
    search = options.deadline.part(0.7)
    return Result(paper(instance, time_limit=search.remaining()), known, finished=not search.expired())


def _lp(instance: Instance, options: Options) -> Result:
    from wmms_ref.methods.lp import lp

    known = _quickly_known(instance, options.deadline.remaining() / 4)
    return lp(instance, known, options.epsilon, options.deadline)


def _picking(instance: Instance, options: Options) -> Result:
    return Result(picking(instance), _quickly_known(instance, options.deadline.remaining()))


def _pairs(instance: Instance, options: Options) -> Result:
    from wmms_ref.methods.pairs_tuned import pairs

    return Result(pairs(instance), _quickly_known(instance, options.deadline.remaining()))


def _two_agent(instance: Instance, options: Options) -> Result:
    from wmms_ref.methods.two_agent import two_agent

    if instance.n != 2:
        raise InputError(f"the method two-agent needs exactly two agents, and the instance has {instance.n}")
    known = KnownShares.from_formulas(instance)
    found = shares(instance, time_limit=options.deadline.remaining())
    return Result(two_agent(instance, found), known.tightened(found), finished=all(s.exact for s in found))


METHODS: Mapping[str, Callable[[Instance, Options], Result]] = {
    "auto": _auto,
    "optimal": _optimal,
    "paper": _paper,
    "lp": _lp,
    "picking": _picking,
    "pairs": _pairs,
    "two-agent": _two_agent,
}
