"""What the paper claims, and how each claim is checked."""

from importlib import import_module
from typing import TYPE_CHECKING

from proofs.auditing import Audit, audit
from proofs.coq.export import project as coq_project
from proofs.core.verdicts import Finding, Verdict
from proofs.engine.results import StatementResult, StepResult
from proofs.engine.smt2 import project as smt2_project
from proofs.own_steps import reading, step
from proofs.proving import prove

if TYPE_CHECKING:
    from proofs.searching.results import SearchResult
    from proofs.searching.running import search
    from proofs.searching.sought.conjectures import ConjectureError
else:

    def __getattr__(name):
        """The search is loaded when it is first used, since every audit and worker would wait for it."""
        modules = {"SearchResult": "results", "search": "running", "ConjectureError": "sought.conjectures"}
        if name not in modules:
            raise AttributeError(f"module 'proofs' has no attribute {name!r}")
        return getattr(import_module(f"proofs.searching.{modules[name]}"), name)


__all__ = [
    "Audit",
    "ConjectureError",
    "Finding",
    "SearchResult",
    "StatementResult",
    "StepResult",
    "Verdict",
    "audit",
    "coq_project",
    "prove",
    "reading",
    "search",
    "smt2_project",
    "step",
]
