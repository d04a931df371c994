"""What the paper claims, and how each claim is checked."""

from proofs.auditing import audit
from proofs.proving import prove
from proofs.results import Audit, StatementResult, StepResult
from proofs.verdicts import Finding, Verdict

__all__ = ["Audit", "Finding", "StatementResult", "StepResult", "Verdict", "audit", "prove"]
