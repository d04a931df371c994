"""What the paper claims, and how each claim is checked."""

from proofs.auditing import Audit, audit
from proofs.coq.export import project as coq_project
from proofs.core.verdicts import Finding, Verdict
from proofs.engine.results import StatementResult, StepResult
from proofs.engine.smt2 import project as smt2_project
from proofs.own_steps import reading, step
from proofs.proving import prove
from proofs.searching.results import SearchResult
from proofs.searching.running import search
from proofs.searching.sought.conjectures import ConjectureError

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
