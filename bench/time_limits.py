"""How far past its time limit a call runs, on work that cannot be finished within it."""

from collections.abc import Callable, Iterator
from functools import partial

from bench.support import Row, Settings, timed
from wmms_ref import allocate, shares
from wmms_ref.generate import random_instance

CALLS: dict[str, Callable[..., object]] = {
    "`shares`": shares,
    "`optimal`": partial(allocate, method="optimal"),
    "`auto`": partial(allocate, method="auto"),
}


def run(settings: Settings) -> Iterator[Row]:
    instances = [
        random_instance(10, 60, top_cost=10**18),
        random_instance(50, 1000),
        random_instance(200, 5000),
    ]
    limits = (1,) if settings.quick else (1, 3)
    for name, call in CALLS.items():
        used, n, m, limit = max(
            (timed(call, instance, time_limit=limit)[0] / limit, instance.n, instance.m, limit)
            for instance in instances
            for limit in limits
        )
        yield Row(
            f"time limit of {name}, up to 200 × 5,000",
            "holds to within 20%",
            f"at worst {used:.0%} of it ({n} × {m:,}, {limit} s)",
            used <= 1.2,
        )
