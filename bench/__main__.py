"""Run the benchmarks and print a Markdown table. The exit status is 1 if a target was missed."""

import os
import pkgutil
import platform
import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from bench.support import Settings

NAMES = sorted(
    module.name
    for module in pkgutil.iter_modules([str(Path(__file__).parent)])
    if not module.ispkg and not module.name.startswith("_")
)


def main(
    pcmax: Annotated[
        Path | None, typer.Option(exists=True, dir_okay=False, help="P||Cmax instances, as JSON lines.")
    ] = None,
    pcmax_hard: Annotated[
        Path | None, typer.Option(exists=True, dir_okay=False, help="Hard ones, in the same form.")
    ] = None,
    release: Annotated[
        Path | None, typer.Option(exists=True, file_okay=False, help="A checkout of release 5f94ca7.")
    ] = None,
    only: Annotated[list[str] | None, typer.Option(metavar="NAME", help=f"Of: {', '.join(NAMES)}.")] = None,
    quick: Annotated[bool, typer.Option("--quick", help="Fewer cases: a check, not a measurement.")] = False,
) -> None:
    """Measure wmms-ref against its targets, with its peers in the same run.

    Example: python -m bench --only shares --quick
    """
    if unknown := sorted(set(only or ()) - set(NAMES)):
        raise typer.BadParameter(f"there is no benchmark {unknown[0]!r}; there are {', '.join(NAMES)}")
    if not all(map(find_spec, ("ortools", "prtpy", "psutil"))):
        print(
            "error: the benchmarks need more packages; install them with: pip install '.[bench]'",
            file=sys.stderr,
        )
        raise typer.Exit(2)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| work | target | measured | met |\n|---|---|---|---|", flush=True)
    missed = False
    for name in only or NAMES:
        module = import_module(f"bench.{name}")
        if only or getattr(module, "BY_DEFAULT", True):
            for row in module.run(Settings(quick, pcmax, pcmax_hard, release)):
                print(row.markdown(), flush=True)
                missed |= row.met is False
    raise typer.Exit(int(missed))


if __name__ == "__main__":
    typer.run(main)
