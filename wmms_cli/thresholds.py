"""Algorithm 1's exit threshold as an option. A saved witness brings its own."""

from pathlib import Path
from typing import Annotated

import typer

from wmms_ref.files import read_json
from wmms_ref.greedy import PAPER_THRESHOLD, exact_threshold
from wmms_ref.numbers import Rational

Threshold = Annotated[
    str | None,
    typer.Option(
        metavar="T", help="An agent leaves Algorithm 1 at T times her weight: 3, or as a witness says."
    ),
]


def threshold_for(file: Path | None, option: str | None) -> Rational:
    if option is not None:
        return exact_threshold(option)
    document = read_json(file) if file and file.suffix.lower() == ".json" else None
    witness = document.get("witness") if isinstance(document, dict) else None
    saved = witness.get("threshold") if isinstance(witness, dict) else None
    return PAPER_THRESHOLD if saved is None else exact_threshold(saved)
