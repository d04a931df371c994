"""Whole `wmms` processes, beside release 5f94ca7 if a checkout of it is given."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from bench.support import Row, Settings, duration, timed

HERE = Path(__file__).parent.parent
HUGE = HERE / "examples" / "final-inequality-fails.json"
THEOREMS = [f"theorem-{number}" for number in range(1, 7)]


def _seconds(*arguments: str, checkout: Path = HERE) -> float:
    command = [sys.executable, "-m", "wmms_cli", *arguments]
    return timed(lambda: subprocess.run(command, cwd=checkout, capture_output=True, check=True))[0]


def run(settings: Settings) -> Iterator[Row]:
    seconds = _seconds("audit", *(["--cases", "0"] if settings.quick else []))
    yield Row("`wmms audit`, whole process", "under a minute", duration(seconds), seconds < 60)
    seconds = _seconds("trace", str(HUGE))
    yield Row(
        "`wmms trace` on 2·10^18 chores, whole process", "about a second", duration(seconds), seconds < 1.5
    )
    for work, arguments, factor in (
        ("`wmms audit` of the six theorems", ["audit", *THEOREMS], 2),
        ("`wmms explain claim-8`", ["explain", "claim-8"], 5),
    ):
        target = f"{factor}× faster than release 5f94ca7"
        if settings.release is None:
            yield Row(work, target, "not run: give `--release PATH`", None)
            continue
        runs = [[_seconds(*arguments, checkout=c) for c in (HERE, settings.release)] for _ in range(3)]
        ours, theirs = map(median, zip(*runs, strict=True))
        measured = f"{duration(ours)} against {duration(theirs)}: {theirs / ours:.1f}×"
        yield Row(work, target, measured, theirs >= factor * ours)
