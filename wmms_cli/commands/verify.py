"""`wmms verify`: check a certificate or a witness with code that the solvers do not share."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from wmms_cli.output import Exit, JsonFlag, console, print_json
from wmms_ref import InputError, checker
from wmms_ref.deadline import Deadline, ctrl_c_ends_search
from wmms_ref.files.disk import read_bytes
from wmms_ref.files.messages import located

_MOST_LINES_SHOWN = 10


def command(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="JSON from allocate, shares or bound, or a saved witness.")
    ],
    time_limit: Annotated[
        float, typer.Option(metavar="S", help="Seconds for the claims that need a search.")
    ] = checker.SECONDS,
    as_json: JsonFlag = False,
) -> None:
    """Check every figure in a file from the instance that it holds.

    Exit status: 0 if all are confirmed, 1 if one is false, 3 if one could not be settled.

    Example: wmms allocate examples/team.csv --out rota.json && wmms verify rota.json
    """
    deadline = Deadline(time_limit)
    with located(file), ctrl_c_ends_search():
        try:
            report = checker.check(read_bytes(file), seconds=time_limit, stop=deadline.expired)
        except checker.MalformedError as error:
            raise InputError(str(error)) from None
    if as_json:
        print_json({"valid": report.valid, "reason": report.reason, **asdict(report)})
    else:
        _show(report)
    raise typer.Exit({True: Exit.DONE, False: Exit.AGAINST, None: Exit.UNDECIDED}[report.valid])


def _show(report: checker.Report) -> None:
    lines = []
    for heading, claims in (
        ("Confirmed", report.confirmed),
        ("False", report.refuted),
        ("Not confirmed", report.unconfirmed),
    ):
        if claims:
            lines += [f"{heading}:", *(f"  {claim}" for claim in claims[:_MOST_LINES_SHOWN])]
        if len(claims) > _MOST_LINES_SHOWN:
            lines.append(f"  and {len(claims) - _MOST_LINES_SHOWN} more; --json lists them all")
    if report.unread:
        lines.append(f"Not checked: {', '.join(map(repr, report.unread))}")
    verdict = {True: "Valid", False: "Invalid", None: "Undecided"}[report.valid]
    console().print("\n".join([*lines, f"{verdict}: {report.reason}."]), soft_wrap=True)
