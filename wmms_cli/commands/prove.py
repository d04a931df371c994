"""`wmms prove`: a user's own step."""

from typing import Annotated

import typer

from proofs import Verdict, prove
from wmms_cli.audit_view import finding_lines, show_lines
from wmms_cli.findings import finding_document
from wmms_cli.output import Exit, JsonFlag, print_json

SETTINGS = {"ignore_unknown_options": True}
"""So that a formula may start with a minus sign."""


def command(
    formula: Annotated[str, typer.Argument(metavar="FORMULA", help="In quotes.")],
    integers: Annotated[
        list[str] | None,
        typer.Option("--int", metavar="NAMES", help="Variables that are whole, such as k,n."),
    ] = None,
    time_limit: Annotated[float, typer.Option(metavar="S", help="Stop after S seconds.")] = 10,
    as_json: JsonFlag = False,
) -> None:
    """Prove or refute a formula for all real values of its variables.

    It takes + - * / ** ^, chains of < <= == != >= >, and, or, not, ->, // and %; min, max, abs, sqrt,
    floor, ceil, ln, log2 and exp; and the same in LaTeX. Decimals are exact.
    The exit status is 0 if proved, 1 if refuted and 3 if undecided.

    Example: wmms prove "0 < e < 1 and k > 4/e**2 -> k > 4"
    """
    finding = prove(formula, integers=",".join(integers or ()), time_limit=time_limit)
    if as_json:
        print_json({"verdict": finding.verdict, **finding_document(finding)})
    else:
        show_lines(finding.verdict, finding_lines(finding))
    raise typer.Exit(
        {Verdict.PROVED: Exit.DONE, Verdict.REFUTED: Exit.AGAINST}.get(finding.verdict, Exit.UNDECIDED)
    )
