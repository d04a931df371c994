"""One agent's exact share, beside CP-SAT and prtpy."""

from collections.abc import Iterator, Sequence
from math import ceil, lcm
from statistics import median

import prtpy  # type: ignore[import-untyped]

from bench.support import Row, Settings, cp_sat, duration, peak_megabytes, timed
from wmms_ref import Instance, Share, shares
from wmms_ref.generate import random_instance
from wmms_ref.methods.optimal import worst_ratio

PEER_LIMIT = 10
"""Seconds. A peer that is cut off counts as having taken this long, which can only flatter it."""


def first_share(instance: Instance) -> Share:
    return shares(instance, agent=instance.agents[0], time_limit=60)[0]


def run(settings: Settings) -> Iterator[Row]:
    small = [random_instance(5, 20, seed=seed) for seed in settings.seeds(20)]
    ours = [timed(first_share, instance) for instance in small]
    theirs = [_by_cp_sat(instance, share) for instance, (_, share) in zip(small, ours, strict=True)]
    our_time, peer_time = median(t for t, _ in ours), median(outcome.seconds for outcome, _ in theirs)
    agreed = sum(agrees for _, agrees in theirs)
    yield Row(
        f"exact share, 5 × 20, {len(small)} seeds",
        "median 200× faster than CP-SAT, same values",
        f"{duration(our_time)} against {duration(peer_time)}: {peer_time / our_time:,.0f}×; {agreed} agree, "
        f"of which CP-SAT proved {sum(outcome.proved for outcome, _ in theirs)} in {PEER_LIMIT} s",
        peer_time >= 200 * our_time and agreed == len(small),
    )

    times, exact = _measure([random_instance(20, 100, seed=seed) for seed in settings.seeds(20)])
    yield Row(
        f"exact share, 20 × 100, {len(times)} seeds",
        "median under 1/10 of CP-SAT's on 5 × 20",
        f"{duration(median(times))}: 1/{peer_time / median(times):,.0f}; slowest {duration(max(times))}",
        exact and 10 * median(times) < peer_time,
    )

    huge = [random_instance(4, 20, seed=seed, top_cost=10**15) for seed in settings.seeds(20)]
    times, exact = _measure(huge)
    megabytes = max(peak_megabytes(first_share, instance) for instance in huge)
    yield Row(
        f"exact share, 4 × 20, costs to 10^15, {len(huge)} seeds",
        "under 1 s and 200 MB",
        f"slowest {duration(max(times))}; at most {megabytes:.1f} MB allocated",
        exact and max(times) < 1 and megabytes < 200,
    )
    yield _beside_prtpy(settings)

    tiny = [random_instance(3, 6, seed=seed) for seed in settings.seeds(500)]
    typical = median(timed(shares, instance)[0] for instance in tiny)
    yield Row(f"all shares, 3 × 6, {len(tiny)} seeds", "median under 1 ms", duration(typical), typical < 1e-3)


def _measure(instances: Sequence[Instance]) -> tuple[list[float], bool]:
    runs = [timed(first_share, instance) for instance in instances]
    return [seconds for seconds, _ in runs], all(share.exact for _, share in runs)


def _by_cp_sat(instance: Instance, share: Share) -> tuple[cp_sat.Outcome, bool]:
    """CP-SAT's run, and whether it agrees: the same value if it finished, and no better one if not."""
    weights = instance.weights
    her_view = Instance(weights, [instance.costs[0]] * instance.n)
    outcome = cp_sat.minimise(her_view, weights, steps=lcm(*map(ceil, weights)), time_limit=PEER_LIMIT)
    if outcome.owners is None or not share.exact:
        return outcome, False
    value = weights[0] * worst_ratio(her_view, outcome.owners, weights)
    return outcome, value == share.value if outcome.proved else value >= share.value


def _beside_prtpy(settings: Settings) -> Row:
    """With equal weights only: prtpy's integer program gives wrong answers for unequal ones."""
    ours, theirs, agreed = [], [], 0
    for seed in settings.seeds(10):
        instance = Instance([1] * 4, random_instance(4, 16, seed=seed).costs)
        seconds, share = timed(first_share, instance)
        peer_seconds, value = timed(
            prtpy.partition,
            algorithm=prtpy.partitioning.complete_greedy,
            numbins=instance.n,
            items=list(instance.costs[0]),
            objective=prtpy.obj.MinimizeLargestSum,
            outputtype=prtpy.out.LargestSum,
        )
        ours.append(seconds)
        theirs.append(peer_seconds)
        agreed += share.value == round(value)
    return Row(
        f"exact share, 4 × 16, equal weights, {len(ours)} seeds",
        "same values as prtpy's complete greedy",
        f"{agreed} agree; median {duration(median(ours))} against {duration(median(theirs))}",
        agreed == len(ours),
    )
