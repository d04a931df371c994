"""Hard shares and best allocations, beside CP-SAT and HiGHS's integer solver. It takes about half an hour."""

import json
from collections.abc import Callable, Iterator
from random import Random
from statistics import median

from bench.support import Row, Settings, cp_sat, duration, highs, timed
from wmms_ref import Instance, allocate, checker, shares
from wmms_ref.files import instance_document
from wmms_ref.generate import random_instance
from wmms_ref.methods.optimal import worst_ratio

BY_DEFAULT = False


def correlated(n: int, m: int, *, seed: int) -> Instance:
    """Each chore has a base cost from 50 to 1,000, and each agent adds up to ±40."""
    rng = Random(seed)
    base = [rng.randint(50, 1000) for _ in range(m)]
    return Instance(
        [rng.randint(1, 10) for _ in range(n)], [[c + rng.randint(-40, 40) for c in base] for _ in range(n)]
    )


def run(settings: Settings) -> Iterator[Row]:
    allocate(correlated(6, 30, seed=0))  # Loads the solver.
    if settings.pcmax_hard:
        lines = settings.pcmax_hard.read_text(encoding="utf-8").splitlines()[:: 25 if settings.quick else 1]
        cases = [json.loads(line) for line in lines if line.strip()]
        instances = [Instance([1] * case["machines"], [case["jobs"]] * case["machines"]) for case in cases]
        yield _shares("hard published instances", instances, 95, [case["optimum"] for case in cases])
    for n, m in (20, 60), (30, 90):
        yield _shares(f"shares at {n} × {m}", [random_instance(n, m, seed=s) for s in settings.seeds(30)], 90)
    yield _allocations("8 × 80", lambda seed: random_instance(8, 80, seed=seed), 9, settings)
    yield _allocations("20 × 100", lambda seed: random_instance(20, 100, seed=seed), 9, settings)
    yield _allocations("correlated 6 × 30", lambda seed: correlated(6, 30, seed=seed), 9, settings)
    yield _allocations("correlated 10 × 60", lambda seed: correlated(10, 60, seed=seed), 8, settings)


def _shares(name: str, instances: list[Instance], percent: int, optima: list[int] | None = None) -> Row:
    in_2 = in_5 = wrong = confirmed = by_cp_sat = by_highs = 0
    for k, instance in enumerate(instances):
        seconds, (share,) = timed(shares, instance, agent="a1", time_limit=5)
        in_2, in_5 = in_2 + (share.exact and seconds <= 2), in_5 + share.exact
        wrong += optima is not None and not share.lower <= optima[k] <= share.upper
        entry = {
            "agent": "a1",
            "lower": str(share.lower),
            "upper": str(sum(instance.costs[0])),
            "prices": share.prices,
        }
        document = {"instance": instance_document(instance), "shares": [entry]}
        confirmed += share.exact and bool(checker.check(json.dumps(document), seconds=0).valid)
        her_view = Instance(instance.weights, [instance.costs[0]] * instance.n)
        by_cp_sat += cp_sat.minimise(
            her_view, instance.weights, steps=1 if optima else 2520, time_limit=2
        ).proved
        by_highs += highs.minimise(her_view, instance.weights, 2)[1]
    return Row(
        f"{len(instances)} {name}",
        f"{percent}% in 2 s" + ", 98% in 5 s, none wrong" * bool(optima),
        f"{in_2} in 2 s, {in_5} in 5 s, {wrong} wrong; {confirmed} verified with no search; "
        f"in 2 s CP-SAT proves {by_cp_sat} and HiGHS {by_highs}",
        100 * in_2 >= percent * len(instances)
        and not wrong
        and (not optima or 100 * in_5 >= 98 * len(instances)),
    )


def _allocations(name: str, make: Callable[[int], Instance], tenths: int, settings: Settings) -> Row:
    """The peers are given the shares, which our own time includes."""
    times, proved, worse, confirmed, by_cp_sat, by_highs = [], 0, 0, 0, 0, 0
    for instance in map(make, settings.seeds(10)):
        seconds, answer = timed(allocate, instance, time_limit=10)
        times.append(seconds)
        proved += answer.optimal
        confirmed += answer.optimal and bool(checker.check(json.dumps(answer.certificate())).valid)
        values = [share.value for share in shares(instance)]
        peer = cp_sat.minimise(instance, values, steps=10**6, time_limit=10)
        ours = worst_ratio(instance, answer.owners, values)
        worse += peer.owners is not None and worst_ratio(instance, peer.owners, values) < ours
        by_cp_sat, by_highs = by_cp_sat + peer.proved, by_highs + highs.minimise(instance, values, 10)[1]
    return Row(
        f"`allocate`, {name}, {len(times)} seeds",
        f"{tenths} in 10 optimal in 10 s, never worse than CP-SAT",
        f"{proved} optimal, median {duration(median(times))}, {worse} worse; {confirmed} verified; "
        f"CP-SAT proves {by_cp_sat} and HiGHS {by_highs}",
        10 * proved >= tenths * len(times) and not worse,
    )
