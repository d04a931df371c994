"""The options that `audit` and `explain` share, and the run that they describe."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from proofs import Audit, audit
from wmms_cli.output import progress_bar
from wmms_cli.thresholds import threshold_for
from wmms_ref import load

InstanceFile = Annotated[
    Path | None,
    typer.Option("--instance", metavar="FILE", help="Use this instance in place of generated ones."),
]
Cases = Annotated[
    int, typer.Option(metavar="N", help="Seeded cases of each kind, on top of all the small ones.")
]
Seed = Annotated[int, typer.Option(metavar="S", help="The same seed gives the same result.")]
StepsFile = Annotated[
    Path | None,
    typer.Option(
        "--file", metavar="FILE", help="Your own steps, in TOML or Python, in place of the paper's."
    ),
]
Kernel = Annotated[bool, typer.Option("--kernel", help="Have Coq check what it can. It needs coqc or rocq.")]


def run_audit(
    ids: Sequence[str],
    file: Path | None,
    cases: int,
    seed: int,
    threshold: str | None,
    *,
    steps_file: Path | None = None,
    kernel: bool = False,
) -> Audit:
    instance = load(file) if file else None
    with progress_bar("Auditing") as advance:
        return audit(
            ids,
            file=steps_file,
            instance=instance,
            cases=cases,
            seed=seed,
            threshold=threshold_for(file, threshold),
            kernel=kernel,
            workers=min(os.cpu_count() or 1, 4),
            progress=advance,
        )
