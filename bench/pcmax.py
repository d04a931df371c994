"""Published P||Cmax instances: with equal weights, a share is the least makespan.

Each line of the file is a JSON object with `machines`, `jobs` and the known `optimum`.
"""

import json
from collections.abc import Iterator

from bench.support import Row, Settings, cp_sat, duration, timed
from wmms_ref import Instance, shares

TARGET = "98% proved optimal within 1 s each, none wrong"


def run(settings: Settings) -> Iterator[Row]:
    if settings.pcmax is None:
        yield Row("published makespan instances", TARGET, "not run: give `--pcmax PATH`", None)
        return
    lines = settings.pcmax.read_text(encoding="utf-8").splitlines()
    cases = [json.loads(line) for line in lines if line.strip()][:: 25 if settings.quick else 1]
    times, proved, wrong, peer_proved = [], 0, 0, 0
    for case in cases:
        instance = Instance([1] * case["machines"], [case["jobs"]] * case["machines"])
        seconds, (share, *_) = timed(shares, instance, time_limit=1)
        times.append(seconds)
        proved += share.exact and seconds <= 1
        attained = max(instance.loads(share.partition))
        wrong += not share.lower <= case["optimum"] <= share.upper == attained
        peer_proved += cp_sat.minimise(instance, instance.weights, steps=1, time_limit=1).proved
    yield Row(
        f"{len(cases)} published makespan instances",
        TARGET,
        f"{proved} proved ({proved / len(cases):.1%}), {wrong} wrong, slowest {duration(max(times))}; "
        f"CP-SAT proves {peer_proved}",
        100 * proved >= 98 * len(cases) and not wrong,
    )
