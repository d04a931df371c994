"""What the paper claims, and how each claim is checked."""

from proofs.auditing import audit
from proofs.core.verdicts import Finding, Verdict
from proofs.engine.results import Audit, StatementResult, StepResult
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
    "prove",
    "search",
]
