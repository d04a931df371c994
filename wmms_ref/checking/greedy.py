"""The paper's canonical instances and its Algorithm 1, on groups of any size."""

from fractions import Fraction
from itertools import accumulate, pairwise
from math import ceil

from .case import Group
from .reading import Rational


def normalised(groups: list[Group]) -> list[Group]:
    """The weights scaled to sum to 1, and each row too."""
    everyone = sum(weight * copies for weight, copies, _ in groups)
    totals = [sum(cost * count for cost, count in runs) or 1 for _, _, runs in groups]
    return [
        (weight / everyone, copies, [(Fraction(cost, total), count) for cost, count in runs])
        for (weight, copies, runs), total in zip(groups, totals, strict=True)
    ]


def is_canonical(groups: list[Group]) -> bool:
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


def stuck_at(groups: list[Group], threshold: Rational) -> int | None:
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
