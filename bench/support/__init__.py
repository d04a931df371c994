"""What the benchmarks share: their settings, their result, and the instruments."""

import gc
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Settings:
    quick: bool = False
    pcmax: Path | None = None
    pcmax_hard: Path | None = None
    release: Path | None = None

    def seeds(self, count: int) -> range:
        return range(min(count, 3) if self.quick else count)


@dataclass(frozen=True)
class Row:
    """One line of the table. `met` is `None` if there was no target, or nothing was run."""

    work: str
    target: str
    measured: str
    met: bool | None

    def markdown(self) -> str:
        met = {True: "yes", False: "**no**", None: "–"}[self.met]
        return f"| {self.work} | {self.target} | {self.measured} | {met} |"


def timed(function: Callable[..., T], /, *arguments: object, **options: object) -> tuple[float, T]:
    """Wall seconds for one call, and its result."""
    start = perf_counter()
    result = function(*arguments, **options)
    return perf_counter() - start, result


def peak_megabytes(function: Callable[..., object], /, *arguments: object, **options: object) -> float:
    """The most that one call allocates at once. Tracing is slow, so never time this call."""
    gc.collect()
    tracemalloc.start()
    try:
        function(*arguments, **options)
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.1 else f"{seconds * 1000:.3g} ms"
