"""The generated Lean files."""

from collections.abc import Iterable, Sequence

from lean_bridge.layout import comment, wrapped
from lean_bridge.names import module_name
from lean_bridge.obligations import Obligation
from proofs.engine.steps import Statement

_NOT_COMPILED = "Not compiled: see README.md."
_IMPORTS = ("Wmms.Limits", "Wmms.Readings", "Wmms.Statements", "Wmms.Witnesses")
_OPTIONS = "set_option maxHeartbeats 1000000\nset_option linter.unusedVariables false"


def path_of(statement: Statement) -> str:
    return f"Wmms/Steps/{module_name(statement.id)}.lean"


def root_module(statements: Iterable[Statement]) -> str:
    imports = [f"Wmms.Steps.{module_name(statement.id)}" for statement in statements]
    return _file(imports, "Every statement and step.", [])


def witness_module(definitions: Sequence[str]) -> str:
    return _file(["Wmms.Definitions"], "The instances on which steps are false.", _scoped(definitions))


def steps_module(statement: Statement, obligations: Sequence[Obligation]) -> str:
    title = f"{statement.title} ({statement.where}): its steps, and then the statement."
    return _file(_IMPORTS, title, [_OPTIONS, *_scoped([_theorem(each) for each in obligations])])


def _scoped(blocks: Sequence[str]) -> list[str]:
    return ["noncomputable section", "namespace Wmms", *blocks, "end Wmms"]


def _file(imports: Iterable[str], title: str, blocks: Sequence[str]) -> str:
    head = "\n".join(f"import {name}" for name in imports)
    return "\n\n".join([head, comment("/-!", [title, _NOT_COMPILED]), *blocks]) + "\n"


def _theorem(obligation: Obligation) -> str:
    verdict = obligation.finding.verdict
    paragraphs = [
        f"`{obligation.id}` ({obligation.where}).",
        f"{'False as printed: ' if obligation.negated else ''}{obligation.says}",
        *obligation.notes,
        f"Audit: {verdict} ({obligation.evidence}).",
    ]
    first, *others = obligation.binders or [""]
    head = "\n".join(
        [wrapped(f"theorem {obligation.name} {first}".rstrip(), 0), *(wrapped(b, 4) for b in others)]
    )
    proof = (wrapped(line, 2) for line in obligation.proof or ["sorry"])
    return "\n".join(
        [comment("/--", paragraphs), f"{head} :", f"{wrapped(obligation.claim, 4)} := by", *proof]
    )
