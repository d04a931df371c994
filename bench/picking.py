"""The picking sequence with its certificate, beside sorting every row, and how it grows."""

from collections.abc import Iterator

from bench.support import Row, Settings, duration, peak_megabytes, timed
from wmms_ref import Instance, allocate
from wmms_ref.generate import random_instance


def _pick(instance: Instance) -> object:
    return allocate(instance, method="picking")


def _sort_rows(instance: Instance) -> None:
    for row in instance.costs:
        sorted(row)


def run(settings: Settings) -> Iterator[Row]:
    n, m = (50, 1000) if settings.quick else (200, 5000)
    instance = random_instance(n, m)
    sorting = min(timed(_sort_rows, instance)[0] for _ in range(5))
    picking = min(timed(_pick, instance)[0] for _ in range(5))
    megabytes = peak_megabytes(_pick, instance)
    yield Row(
        f"`picking`, {n} × {m:,}, with its certificate",
        "within 15× `sorted` on every row",
        f"{duration(picking)} against {duration(sorting)}: {picking / sorting:.1f}×",
        picking <= 15 * sorting,
    )
    for shape in (n, 10 * m), (10 * n, m):
        larger = random_instance(*shape)
        time_growth = min(timed(_pick, larger)[0] for _ in range(2)) / picking
        memory_growth = peak_megabytes(_pick, larger) / megabytes
        yield Row(
            f"`picking`, {shape[0]:,} × {shape[1]:,}",
            "at most 13× that time and 11× that memory",
            f"{time_growth:.1f}× the time, {memory_growth:.1f}× the memory (of {megabytes:.1f} MB)",
            time_growth <= 13 and memory_growth <= 11,
        )
