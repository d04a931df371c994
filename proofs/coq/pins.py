"""Ties each of the audit's statements to its Coq theorems, so that a change on either side is noticed.

`pins.txt` has two digests for each: one of the audit's wording and formulas, and one of the Coq statements
with every definition that they import. After changing either, compare the two by eye, and then run

    python -m proofs.coq.pins
"""

from hashlib import sha256
from pathlib import Path

from proofs.catalogue import shipped
from proofs.coq import development
from proofs.coq.compiler import without_comments
from proofs.coq.development import Theorem
from proofs.engine.results import Results
from proofs.engine.steps import Statement
from proofs.language.text import text
from wmms_ref.greedy import PAPER_THRESHOLD

FILE = Path(__file__).with_name("pins.txt")

ON_THE_PAPERS_RUN = {"theorem-3", "lemma-1", "beyond-threshold-3", *(f"claim-{n}" for n in range(2, 9))}
"""Coq states these for threshold 3, so it says nothing of them in an audit with another."""


def offered(audit: Results) -> dict[str, tuple[Theorem, ...]]:
    """The Coq theorems that bear the name of each audited statement."""
    if audit.catalogue.file:
        return {}
    named = development.by_statement(development.development(), audit.catalogue.statements)
    skipped = () if getattr(audit, "threshold", PAPER_THRESHOLD) == PAPER_THRESHOLD else ON_THE_PAPERS_RUN
    return {s.id: named[s.id] for s in audit.statements if s.id in named and s.id not in skipped}


def pinned(audit: Results) -> dict[str, tuple[Theorem, ...]]:
    """Those that are as they were when last compared. This runs no Coq, and is no verdict."""
    stored = set(FILE.read_text(encoding="utf-8").splitlines())
    return {
        id: theorems
        for id, theorems in offered(audit).items()
        if _pin(audit.catalogue.statements[id], theorems) in stored
    }


def current() -> str:
    """What the file of pins would hold if it were written now."""
    statements = shipped().statements
    named = development.by_statement(development.development(), statements)
    return "".join(f"{_pin(statements[id], theorems)}\n" for id, theorems in named.items())


def _pin(statement: Statement, theorems: tuple[Theorem, ...]) -> str:
    library = development.development()
    ours = [statement.says, *(text(form.formula) for form in statement.forms)]
    files = sorted(library.needed_by(theorem.file for theorem in theorems))
    theirs = [*(t.name for t in theorems), *(without_comments(library.sources[file]) for file in files)]
    return f"{statement.id} {_digest(ours)} {_digest(theirs)}"


def _digest(texts: list[str]) -> str:
    """Spaces and line ends do not count."""
    return sha256("\n".join(" ".join(each.split()) for each in texts).encode()).hexdigest()[:16]


if __name__ == "__main__":
    FILE.write_text(current(), encoding="utf-8")
