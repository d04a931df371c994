"""`wmms bound`: a certified lower bound on the best ratio."""

from math import floor
from pathlib import Path
from typing import Annotated

import typer

from wmms_cli.output import JsonFlag, console, print_json
from wmms_ref import InputError, load, ratio_bound
from wmms_ref.allocation import decimal
from wmms_ref.bounding.bound import SECONDS
from wmms_ref.deadline import ctrl_c_ends_search
from wmms_ref.files import json_text, write_atomically


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An instance, grouped or listed.")],
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the certificate here, as JSON.")
    ] = None,
    time_limit: Annotated[
        float, typer.Option(metavar="S", help="Settle for less after S seconds.")
    ] = SECONDS,
    as_json: JsonFlag = False,
) -> None:
    """Bound the best ratio from below, without listing the agents.

    Example: wmms bound examples/eight-types.json --out bound.json && wmms verify bound.json
    """
    if out is not None and out.suffix.lower() != ".json":
        raise InputError(f"{out}: the file's name must end in .json")
    instance = load(file)
    with ctrl_c_ends_search():
        found = ratio_bound(instance, time_limit=time_limit)
    if out is not None:
        write_atomically(out, json_text(found.certificate()))
    if as_json:
        print_json(found.certificate())
    else:
        console().print(
            f"No allocation has a ratio below {found.lower}, or about {decimal(found.lower, 6, floor)}."
        )
