"""What the search finds from no stored witness, and how it gains from a second worker."""

from collections.abc import Iterator
from fractions import Fraction
from statistics import mean, median

from bench.support import Row, Settings, duration, timed
from proofs import Verdict, search
from wmms_ref.hard.n_agents import n_agents_bound

BY_DEFAULT = False

WORKERS = 2


def run(settings: Settings) -> Iterator[Row]:
    seeds = range(1 if settings.quick else 3)
    yield _refutation("theorem-3", "1", 10, seeds, agents=2)
    yield _refutation("theorem-3", "3/2", 120, seeds)
    yield _refutation("claim-8/y-covers-z", None, 60, seeds)
    yield _refutation("claim-8", None, 600, seeds)
    yield _worst(2, 3, 5)
    yield _worst(3, 5, 20)
    yield _worst(4, 4, 30)
    yield from _at_threshold_2(3 if settings.quick else 20)


def _refutation(
    target: str, threshold: str | None, seconds: int, seeds: range, *, agents: int | None = None
) -> Row:
    runs = [
        timed(search, target, threshold=threshold, seconds=seconds, seed=seed, workers=WORKERS)
        for seed in seeds
    ]
    times, witnesses = [time for time, _ in runs], [result.witness for _, result in runs if result.witness]
    sizes = ", ".join(f"{witness.n:,} × {witness.m:,}" for witness in witnesses)
    return Row(
        f"`{target}`{f' at threshold {threshold}' if threshold else ''}, {len(seeds)} seeds",
        f"refuted within {seconds} s{f', with {agents} agents' if agents else ''}",
        f"median {duration(median(times))}, slowest {duration(max(times))}; witnesses of {sizes or 'none'}",
        len(witnesses) == len(seeds)
        and max(times) <= seconds
        and all(witness.n == (agents or witness.n) for witness in witnesses),
    )


def _worst(agents: int, chores: int, seconds: int) -> Row:
    result = search("worst-ratio", agents=agents, chores=chores, seconds=seconds, workers=WORKERS)
    ratio, bound = result.ratio or 0, n_agents_bound(agents)
    return Row(
        f"`worst-ratio`, {agents} × {chores}, in {seconds} s",
        f"at least 99% of Theorem 5's {float(bound):.4f}",
        f"{float(ratio):.4f}, {'above' if ratio > bound else 'not above'} the bound",
        ratio >= Fraction(99, 100) * bound,
    )


def _at_threshold_2(seconds: int) -> Iterator[Row]:
    # One worker and two take turns, so that a slow spell of the machine falls on both.
    runs = [timed(search, "theorem-3", threshold=2, seconds=seconds, workers=count) for count in (1, 2) * 3]
    one, two = (mean(result.cases / time for time, result in runs[first::2]) for first in (0, 1))
    yield Row(
        f"`theorem-3` at threshold 2, in {seconds} s",
        "nothing found",
        f"{runs[1][1].verdict}, on {runs[1][1].cases:,} cases",
        all(result.verdict is Verdict.TESTED for _, result in runs),
    )
    yield Row(
        "the same, on two workers and on one",
        "1.7× the cases a second",
        f"{two:,.0f} against {one:,.0f}: {two / one:.2f}×",
        two >= 1.7 * one,
    )
