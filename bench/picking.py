"""The picking sequence and the pairs method, beside sorting every row, and how they grow."""

import os
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor, wait
from itertools import product
from multiprocessing import get_context
from statistics import mean
from typing import NamedTuple

import psutil  # type: ignore[import-untyped]

from bench.support import Row, Settings, duration, timed
from wmms_ref import Instance, allocate
from wmms_ref.generate import random_instance


class Cost(NamedTuple):
    sorting: float
    picking: float
    megabytes: float


def run(settings: Settings) -> Iterator[Row]:
    n, m = (50, 1000) if settings.quick else (200, 5000)
    base, paired = (_in_a_new_process(n, m, method, repeats=20) for method in ("picking", "pairs"))
    yield Row(
        f"`picking`, {n} × {m:,}, with its certificate",
        "within 15× `sorted` on every row",
        f"{duration(base.picking)} against {duration(base.sorting)}: {base.picking / base.sorting:.1f}×",
        base.picking <= 15 * base.sorting,
    )
    yield Row(
        f"`pairs`, {n} × {m:,}, with its certificate",
        "within 2× `picking`",
        f"{duration(paired.picking)}: {paired.picking / base.picking:.2f}×",
        paired.picking <= 2 * base.picking,
    )
    for (method, small), (agents, chores) in product(
        [("picking", base), ("pairs", paired)], [(n, 10 * m), (10 * n, m)]
    ):
        larger = _in_a_new_process(agents, chores, method, repeats=2)
        time, memory = larger.picking / small.picking, larger.megabytes / small.megabytes
        yield Row(
            f"`{method}`, {agents:,} × {chores:,}",
            "at most 13× that time and 11× that memory",
            f"{time:.1f}× the time; {memory:.1f}× the memory ({larger.megabytes:.0f} MB)",
            time <= 13 and memory <= 11,
        )


def _in_a_new_process(n: int, m: int, method: str, *, repeats: int) -> Cost:
    """Memory is the growth of that process, instance included. Tracing 10^7 costs would take minutes."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        pool.submit(_times, 2, 2, method, 1).result()  # Loads the code.
        process = psutil.Process(pool.submit(os.getpid).result())
        idle = peak = process.memory_info().rss
        job = pool.submit(_times, n, m, method, repeats)
        while wait([job], timeout=0.005).not_done:
            peak = max(peak, process.memory_info().rss)
        return Cost(*job.result(), (peak - idle) / 1e6)


def _times(n: int, m: int, method: str, repeats: int) -> tuple[float, float]:
    """Means over as many cells at each size. The best of many short runs would flatter the small size."""
    instance = random_instance(n, m)
    runs = [(timed(_sort_rows, instance)[0], timed(_pick, instance, method)[0]) for _ in range(repeats)]
    return mean(sorting for sorting, _ in runs), mean(picking for _, picking in runs)


def _sort_rows(instance: Instance) -> None:
    for row in instance.costs:
        sorted(row)


def _pick(instance: Instance, method: str) -> None:
    allocate(instance, method=method).certificate()
