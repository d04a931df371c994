"""A whole `wmms shares` process on a small file."""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from bench.support import Row, Settings, duration, timed

SOLVERS = {"cvc5", "highspy", "networkx", "numpy", "ortools", "sympy", "z3"}
TEAM = Path(__file__).parent.parent / "examples" / "team.csv"


def run(settings: Settings) -> Iterator[Row]:
    with TemporaryDirectory() as cache:
        # An installed package has its bytecode ready, whatever this checkout has.
        environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}

        def launch(*flags: str) -> str:
            command = [sys.executable, *flags, "-m", "wmms_cli", "shares", str(TEAM)]
            return subprocess.run(command, env=environment, capture_output=True, check=True).stderr.decode()

        log = launch("-X", "importtime")
        seconds = median(timed(launch)[0] for _ in settings.seeds(11))
    solvers = SOLVERS & {line.rpartition("|")[2].strip() for line in log.splitlines()}
    yield Row(
        "`wmms shares examples/team.csv`, whole process",
        "under 0.4 s, no solver imported",
        f"median {duration(seconds)}; solvers imported: {', '.join(sorted(solvers)) or 'none'}",
        seconds < 0.4 and not solvers,
    )
