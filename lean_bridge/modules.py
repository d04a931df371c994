"""The generated Lean files."""

import textwrap
from collections.abc import Iterable, Sequence

from lean_bridge.names import module_name
from lean_bridge.obligations import Obligation
from proofs.steps import Statement

_WIDTH = 100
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
    return "\n\n".join([head, _comment("/-!", [title, _NOT_COMPILED]), *blocks]) + "\n"


def _theorem(obligation: Obligation) -> str:
    verdict = obligation.finding.verdict
    paragraphs = [
        f"`{obligation.id}` ({obligation.where}).",
        f"{'False as printed: ' if obligation.negated else ''}{obligation.says}",
        *obligation.notes,
        f"Audit: {verdict} ({obligation.evidence}).",
    ]
    first, *others = obligation.binders or [""]
    head = "\n".join([_wrapped(f"theorem {obligation.name} {first}", 0), *(_wrapped(b, 4) for b in others)])
    proof = (_wrapped(line, 2) for line in obligation.proof or ["sorry"])
    return "\n".join(
        [_comment("/--", paragraphs), f"{head} :", f"{_wrapped(obligation.claim, 4)} := by", *proof]
    )


def _wrapped(line: str, indent: int) -> str:
    """A continuation is indented further than any tactic on the line starts."""
    depth = indent + len(line) - len(line.lstrip(" ·")) + 4
    # A break inside a `by` would end its block, and one inside a literal is hard to read.
    head, by, tactic = line.partition(" by ") if "(by " not in line else line.partition("(by ")
    glued = head.replace(" : ℝ)", "\0:\0ℝ)").replace(" : ℤ)", "\0:\0ℤ)").replace(" : ℕ)", "\0:\0ℕ)")
    filled = textwrap.fill(
        glued + (by + tactic).replace(" ", "\0"),
        _WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * depth,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return filled.replace("\0", " ")


def _comment(opening: str, paragraphs: Sequence[str]) -> str:
    """Lean's comments nest, so neither mark may stand in the text."""
    safe = (paragraph.replace("-/", "- /").replace("/-", "/ -") for paragraph in paragraphs)
    text = "\n".join(textwrap.fill(paragraph, _WIDTH - 4, break_on_hyphens=False) for paragraph in safe)
    return f"{opening} {text} -/"
