"""The best allocation, beside CP-SAT given the same shares."""

from collections.abc import Iterator
from fractions import Fraction
from statistics import median

from bench.support import Row, Settings, cp_sat, duration, timed
from wmms_ref import shares
from wmms_ref.generate import random_instance
from wmms_ref.methods.optimal import optimal, worst_ratio

STEPS = 10**6
"""CP-SAT needs a whole objective, so it minimises the ratio in millionths."""


def run(settings: Settings) -> Iterator[Row]:
    ours, theirs, agreed = [], [], 0
    for seed in settings.seeds(20):
        instance = random_instance(5, 20, seed=seed)
        share_list = shares(instance)
        values = [share.value for share in share_list]
        seconds, found = timed(optimal, instance, share_list)
        peer = cp_sat.minimise(instance, values, steps=STEPS, time_limit=10)
        ours.append(seconds)
        theirs.append(peer.seconds)
        if found.proved and peer.proved and peer.owners is not None:
            gap = worst_ratio(instance, peer.owners, values) - worst_ratio(instance, found.owners, values)
            agreed += 0 <= gap < Fraction(1, STEPS)
    faster = sum(our < their for our, their in zip(ours, theirs, strict=True))
    yield Row(
        f"`optimal`, 5 × 20, {len(ours)} seeds",
        "faster than CP-SAT given the same shares",
        f"median {duration(median(ours))} against {duration(median(theirs))}; "
        f"faster on {faster}; {agreed} agree",
        median(ours) < median(theirs) and agreed == len(ours),
    )
