"""The leanblueprint source. Nothing in it is marked as formalised, because nothing has been compiled."""

import re
from collections.abc import Iterator, Mapping, Sequence

from lean_bridge.names import module_name
from lean_bridge.obligations import Obligation
from lean_bridge.sites import site_of
from lean_bridge.templates import templates
from proofs.engine.steps import Statement, Step
from proofs.language.formula import parts, variables
from proofs.language.latex import latex

_ESCAPES = str.maketrans(
    {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
    | {mark: f"\\{mark}" for mark in "{}_#$%&"}
)

_DEFINITIONS = {
    "def:delegates": "Delegation|proxySum",
    "def:run": "Run|GreedyWorks",
    "def:reduction": "Reduction|roundWeights",
    "def:hard": "Hard",
    "def:curve": "curve|hardPair",
    "def:canonical": "Canonical",
    "def:share": "wmms|IsFair|bestRatio|ratio",
    "def:instance": "Instance",
}
"""The labels in `content.tex`, each with the Lean names that show a use of it."""


def blueprint(chapters: Mapping[Statement, Sequence[Obligation]]) -> str:
    blocks = []
    for statement, (*steps, whole) in chapters.items():
        blocks.append(rf"\chapter{{{_text(statement.title)}}}")
        blocks += ["\n".join(_node(obligation)) for obligation in (whole, *steps)]
    return "\n\n".join(blocks) + "\n"


def _node(obligation: Obligation) -> Iterator[str]:
    environment = "theorem" if obligation.kind == "statement" else "lemma"
    yield rf"\begin{{{environment}}}[{_text(obligation.id)}]"
    yield rf"  \label{{{_label(obligation.id)}}}"
    yield rf"  \lean{{Wmms.{obligation.name}}}"
    if definitions := _definitions_in(obligation):
        yield rf"  \uses{{{', '.join(definitions)}}}"
    if obligation.negated:
        yield r"  \textbf{The following is false.}"
    yield f"  {_text(obligation.says)} ({_text(obligation.where)}.)"
    if obligation.step:
        yield from _formula(obligation.step)
    yield rf"\end{{{environment}}}"
    yield r"\begin{proof}"
    if obligation.uses:
        yield rf"  \uses{{{', '.join(map(_label, obligation.uses))}}}"
    yield from (f"  {_text(note)}" for note in obligation.notes)
    if obligation.broken_by and not obligation.negated:
        yield f"  The printed proof rests on false steps: {_text(', '.join(obligation.broken_by))}."
    yield f"  Audit: {obligation.finding.verdict} ({_text(obligation.evidence)})."
    yield f"  In Lean: {obligation.status}, not compiled."
    yield r"\end{proof}"


def _definitions_in(obligation: Obligation) -> list[str]:
    if obligation.step:
        lean = " ".join(site_of(obligation.step).fields.values()) if obligation.step.on else ""
    else:
        _, _, onwards = templates()["Wmms/Statements.lean"].partition(f"def {module_name(obligation.id)} :")
        lean = onwards.partition("\n\n")[0]
    return [label for label, names in _DEFINITIONS.items() if re.search(rf"\b({names})\b", lean)]


def _formula(step: Step) -> Iterator[str]:
    claim = " and ".join(f"${latex(part)}$" for part in parts(step.printed))
    given = ", ".join(f"${latex(hypothesis)}$" for hypothesis in step.hypotheses)
    yield ""
    yield f"  If {given}, then {claim}." if given else f"  {claim}."
    meanings = [f"${latex(v)}$: {_text(v.means)}" for v in variables(step.formula) if v.means]
    if meanings:
        yield f"  Here {'; '.join(meanings)}."


def _label(id: str) -> str:
    return id.replace("/", ":")


def _text(words: str) -> str:
    return words.translate(_ESCAPES)
