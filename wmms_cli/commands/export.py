"""`wmms export`: the audit's formulas for Lean, Coq or any SMT solver."""

from collections.abc import Callable, Mapping
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from proofs import Audit, coq_project, smt2_project
from wmms_cli.audit_options import StepsFile, run_audit
from wmms_cli.exporting import check_folder, write_export
from wmms_cli.output import Exit, JsonFlag, console, print_json


class Kind(StrEnum):
    LEAN = "lean"
    COQ = "coq"
    SMT2 = "smt2"


def _lean_project(audit: Audit) -> Mapping[str, str]:
    from lean_bridge import project

    return project(audit)


_PROJECTS: dict[Kind, Callable[[Audit], Mapping[str, str]]] = {
    Kind.LEAN: _lean_project,
    Kind.COQ: coq_project,
    Kind.SMT2: smt2_project,
}
_NEXT = {
    Kind.LEAN: "The project is not compiled; its README.md says how to build it.",
    Kind.COQ: "Its README.md says how to compile it, and lists any lemma that is only stated.",
    Kind.SMT2: "Each is a query with its expected status, for any SMT solver.",
}


def command(
    kind: Annotated[Kind, typer.Argument(metavar="lean|coq|smt2", help="What to write.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where. It is made if it does not exist.")],
    file: StepsFile = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite files that you have changed.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Write the audit's formulas as a Lean 4 project, Coq lemmas or SMT-LIB queries.

    It runs the audit first, and needs neither Lean nor Coq.

    Example: wmms export coq steps-in-coq
    """
    check_folder(folder)
    audit = run_audit([], None, cases=0, seed=0, threshold=None, steps_file=file)
    files = _PROJECTS[kind](audit)
    write_export(folder, kind, files, force=force)
    if as_json:
        print_json({"kind": kind, "directory": str(folder), "files": list(files)})
    else:
        console().print(f"Wrote {len(files)} files to {folder}. {_NEXT[kind]}", soft_wrap=True)
    if audit.undecided:
        names = ", ".join(result.id for result in audit.undecided)
        console(stderr=True).print(
            f"The audit left these undecided, so the export lacks their proofs: {names}"
        )
        raise typer.Exit(Exit.UNDECIDED)
