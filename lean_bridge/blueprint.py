"""The leanblueprint source, for the default target. Nothing is marked as formalised: nothing is compiled."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import PurePosixPath

from lean_bridge.mirroring import Mirrored, theorems
from lean_bridge.names import theorem_name
from proofs.catalogue import shipped

_ESCAPES = str.maketrans(
    {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "`": ""}
    | {mark: f"\\{mark}" for mark in "{}_#$%&"}
)
_DEFINITIONS = {
    "Greedy": "def:run",
    "Delegates": "def:delegates",
    "Reduction": "def:reduction",
    "LowerBound": "def:hard",
    "TwoAgents": "def:curve",
}
"""The labels in `content.tex`."""


def blueprint() -> str:
    blocks = []
    for chapter, inside in groupby(theorems().values(), lambda theorem: PurePosixPath(theorem.path).stem):
        blocks += [rf"\chapter{{{chapter}}}", *("\n".join(_node(theorem, chapter)) for theorem in inside)]
    return "\n\n".join(blocks) + "\n"


def _node(theorem: Mirrored, chapter: str) -> Iterator[str]:
    yield rf"\begin{{theorem}}[{theorem.name.translate(_ESCAPES)}]"
    yield rf"  \label{{{theorem.name}}}"
    yield rf"  \lean{{Wmms.{theorem.name}}}"
    yield rf"  \uses{{{_DEFINITIONS.get(chapter, 'def:share')}}}"
    yield f"  {theorem.says.translate(_ESCAPES)}"
    yield r"\end{theorem}"
    yield r"\begin{proof}"
    if uses := _uses(theorem.name):
        yield rf"  \uses{{{', '.join(uses)}}}"
    yield f"  See {theorem.coq_file} in the Coq development." if theorem.coq_file else "  See its docstring."
    yield r"\end{proof}"


def _uses(name: str) -> list[str]:
    """What the proof that works rests on, which for a broken one is its replacement."""
    statement = shipped().statements.get(name.replace("_", "-"))
    used = () if statement is None else [statement.replaced_by] if statement.replaced_by else statement.uses
    return [other for other in map(theorem_name, used) if other in theorems()]
