"""What the paper claims, and how each claim is checked."""

from proofs.auditing import audit
from proofs.proving import prove
from proofs.results import Audit, StatementResult, StepResult
from proofs.searching.conjectures import ConjectureError
from proofs.searching.results import SearchResult
from proofs.searching.running import search
from proofs.verdicts import Finding, Verdict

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
