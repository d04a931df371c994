"""Whole `wmms audit` and `wmms trace` processes."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from bench.support import Row, Settings, duration, timed

HUGE = Path(__file__).parent.parent / "examples" / "final-inequality-fails.json"


def _seconds(*arguments: str) -> float:
    command = [sys.executable, "-m", "wmms_cli", *arguments]
    return timed(lambda: subprocess.run(command, capture_output=True, check=True))[0]


def run(settings: Settings) -> Iterator[Row]:
    seconds = _seconds("audit", *(["--cases", "0"] if settings.quick else []))
    yield Row("`wmms audit`, whole process", "under a minute", duration(seconds), seconds < 60)
    seconds = _seconds("trace", str(HUGE))
    yield Row(
        "`wmms trace` on 2·10^18 chores, whole process", "about a second", duration(seconds), seconds < 1.5
    )
