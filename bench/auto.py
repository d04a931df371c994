"""The default method, beside CP-SAT with the same time. CP-SAT is given the shares for nothing."""

from collections.abc import Iterator

from bench.support import Row, Settings, cp_sat
from wmms_ref import allocate, shares
from wmms_ref.generate import random_instance
from wmms_ref.methods.optimal import worst_ratio


def run(settings: Settings) -> Iterator[Row]:
    seconds = 2 if settings.quick else 10
    instance = random_instance(50, 1000)
    values = [share.lower for share in shares(instance, time_limit=3 * seconds)]
    ours = worst_ratio(instance, allocate(instance, method="auto", time_limit=seconds).owners, values)
    peer = cp_sat.minimise(instance, values, steps=10**6, time_limit=seconds)
    theirs = None if peer.owners is None else worst_ratio(instance, peer.owners, values)
    yield Row(
        f"`auto`, 50 × 1,000, in {seconds} s",
        "a ratio no worse than CP-SAT's in that time",
        f"{float(ours):.4f} against {'no allocation' if theirs is None else f'{float(theirs):.4f}'}",
        theirs is None or ours <= theirs,
    )
