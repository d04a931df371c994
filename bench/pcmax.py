"""Published P||Cmax instances: with equal weights, a share is the least makespan.

Each line of the file is a JSON object with `machines`, `jobs` and the known `optimum`.
"""

import json
import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from bench.support import Row, Settings, cp_sat, duration, timed
from wmms_ref import Instance, shares

TARGET = "98% proved optimal within 1 s each, none wrong"


def _peer_proves(instance: Instance) -> bool:
    return cp_sat.minimise(instance, instance.weights, steps=1, time_limit=1).proved


def run(settings: Settings) -> Iterator[Row]:
    if settings.pcmax is None:
        yield Row("published makespan instances", TARGET, "not run: give `--pcmax PATH`", None)
        return
    lines = settings.pcmax.read_text(encoding="utf-8").splitlines()
    cases = [json.loads(line) for line in lines if line.strip()][:: 25 if settings.quick else 1]
    instances = [Instance([1] * case["machines"], [case["jobs"]] * case["machines"]) for case in cases]
    times, proved, wrong = [], 0, 0
    for case, instance in zip(cases, instances, strict=True):
        seconds, (share, *_) = timed(shares, instance, time_limit=1)
        times.append(seconds)
        proved += share.exact and seconds <= 1
        attained = max(instance.loads(share.partition))
        wrong += not share.lower <= case["optimum"] <= share.upper == attained
    # The peer uses its whole second on many of them, so it gets two cores, with an instance on each.
    with ThreadPoolExecutor(min(2, os.cpu_count() or 1)) as pool:
        peer_proved = sum(pool.map(_peer_proves, instances))
    yield Row(
        f"{len(cases)} published makespan instances",
        TARGET,
        f"{proved} proved ({proved / len(cases):.1%}), {wrong} wrong, slowest {duration(max(times))}; "
        f"CP-SAT proves {peer_proved}",
        100 * proved >= 98 * len(cases) and not wrong,
    )
