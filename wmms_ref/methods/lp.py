"""Theorem 2: if an α-WMMS allocation exists, a (2α + ε)-WMMS allocation in polynomial time (Appendix A.2).

The paper takes α as known. Here it is found by bisection on the repaired program.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import takewhile
from operator import mul

from wmms_ref.deadline import Deadline
from wmms_ref.instance import Instance
from wmms_ref.methods.feasibility import exact_steps
from wmms_ref.methods.known_shares import KnownShares
from wmms_ref.methods.optimal import worst_ratio
from wmms_ref.methods.program import Infeasible, Program, Solution, repaired
from wmms_ref.methods.result import RatioFloor, Result
from wmms_ref.methods.rounding import rounded
from wmms_ref.numbers import Number, Rational, divide, total
from wmms_ref.share import shares
from wmms_ref.share.scheme import approximate_share

SECONDS_OF_EXACT_SEARCH = 5
"""How long exact search may try for the shares before the approximation scheme takes over."""


def lp(instance: Instance, known: KnownShares, epsilon: Rational, deadline: Deadline) -> Result:
    """Round the repaired program at nearly the least α, with upper bounds standing in for the shares.

    With bounds within 1 + δ of the shares, and α within ε/4 of the least, nobody pays more than
    2·(α + ε/4)·(1 + δ) shares. Looser bounds are tried first, and kept if the result is provably as good.
    """
    result = _attempt(instance, known, epsilon, deadline)
    if result.finished or deadline.expired():
        return result
    alpha_at_most = worst_ratio(instance, result.owners, known.lower)
    delta = divide(epsilon, 4 * (alpha_at_most // 1 + 1) + epsilon)
    found = shares(instance, time_limit=min(SECONDS_OF_EXACT_SEARCH, deadline.remaining() / 2))
    closer = _attempt(instance, known.tightened(found), epsilon, deadline)
    if not closer.finished:
        found = tuple(
            approximate_share(instance, agent, delta, start=share, deadline=deadline)
            for agent, share in enumerate(found)
        )
        closer = _attempt(instance, known.tightened(found), epsilon, deadline)
    if closer.finished:
        return closer
    owners = min(result.owners, closer.owners, key=lambda o: worst_ratio(instance, o, closer.known.lower))
    return Result(owners, closer.known, floor=result.floor, finished=False)


def _attempt(instance: Instance, known: KnownShares, epsilon: Rational, deadline: Deadline) -> Result:
    """Finished if the allocation is within 2α + ε for an α that no allocation beats."""
    bracket = least_alpha(instance, known.upper, divide(epsilon, 4), deadline)
    owners = rounded(instance, bracket.solution)
    good_enough = worst_ratio(instance, owners, known.lower) <= 2 * bracket.floor.ratio + epsilon
    return Result(owners, known, floor=bracket.floor, finished=good_enough)


@dataclass(frozen=True)
class Bracket:
    """The repaired program is infeasible below `floor.ratio`, and `solution` solves it at `alpha`."""

    floor: RatioFloor
    alpha: Number
    solution: Solution

    @property
    def width(self) -> Number:
        return self.alpha - self.floor.ratio


def least_alpha(
    instance: Instance, shares: Sequence[Number], tolerance: Number, deadline: Deadline
) -> Bracket:
    """Close in on the least feasible α, to within `tolerance` and to within 1%, or until the deadline.

    Most instances need one solve, because an optimum and its dual each say more than yes or no.
    """
    from wmms_ref.methods.highs import suggest

    if 0 in shares:  # Nothing costs her anything.
        solution = Solution(({shares.index(0): 1},) * instance.m)
        return Bracket(RatioFloor(), 0, solution)
    bracket = _first_bracket(instance, shares)
    alpha = bracket.alpha
    while bracket.width > min(tolerance, divide(bracket.alpha, 100)) and not deadline.expired():
        program, before = repaired(instance, shares, alpha), bracket
        for answer in suggest(program, deadline):
            bracket = _narrowed(bracket, answer, program, shares, alpha)
        # An exact answer at the midpoint halves the bracket, so ask for one if floats did much less.
        if alpha < before.alpha and 4 * bracket.width > 3 * before.width:
            for step in takewhile(lambda _: not deadline.expired(), exact_steps(program)):
                if step is not None:
                    bracket = _narrowed(bracket, step, program, shares, alpha)
        alpha = divide(bracket.floor.ratio + bracket.alpha, 2)
    return bracket


def _first_bracket(instance: Instance, shares: Sequence[Number]) -> Bracket:
    """Give each chore to the agent with the least cost / share. The two ends are within a factor m."""
    # Each share as top / bottom, so that comparing two ratios takes no division.
    units = [(s.numerator, s.denominator) if isinstance(s, Fraction) else (s, 1) for s in shares]
    owners = []
    costliest: Number = 0
    for column in zip(*instance.costs, strict=True):
        owner, least, per = 0, column[0] * units[0][1], units[0][0]
        for agent, (cost, (top, bottom)) in enumerate(zip(column, units, strict=True)):
            if cost * bottom * per < least * top:
                owner, least, per = agent, cost * bottom, top
        owners.append(owner)
        costliest = max(costliest, divide(least, per))
    solution = Solution(tuple({owner: 1} for owner in owners))
    return Bracket(RatioFloor(costliest), worst_ratio(instance, tuple(owners), shares), solution)


def _narrowed(
    bracket: Bracket, answer: Solution | Infeasible, program: Program, shares: Sequence[Number], alpha: Number
) -> Bracket:
    """The bracket after all that an answer to the program at `alpha` proves, in exact arithmetic."""
    instance = program.instance
    if isinstance(answer, Solution):
        if any(total(split.values()) != 1 for split in answer.parts):
            return bracket
        needed = list(answer.loads(instance))
        for chore, split in enumerate(answer.parts):
            for agent in split:
                needed[agent] = max(needed[agent], instance.costs[agent][chore])
        solved_at = max(map(divide, needed, shares))
        return Bracket(bracket.floor, solved_at, answer) if solved_at < bracket.alpha else bracket

    # Below alpha the agents admit no more chores, so the chores cost no less at these prices.
    price_of_chores = total(map(mul, answer.prices, instance.loads(program.cheapest(answer.prices))))
    price_of_shares = total(map(mul, answer.prices, shares))
    refuted_below = min(alpha, divide(price_of_chores, price_of_shares)) if price_of_shares else 0
    if refuted_below > bracket.floor.ratio:
        return replace(bracket, floor=RatioFloor(refuted_below, answer.prices))
    return bracket
