"""What the top of the report says. Every list here is worked out from the audit."""

from dataclasses import dataclass, replace
from functools import cached_property

from proofs import Audit, StatementResult, StepResult, Verdict
from proofs.coq.development import Theorem
from proofs.coq.pins import pinned
from proofs.engine.results import ProofStatus
from wmms_ref.greedy import PAPER_THRESHOLD

MEANINGS = {
    Verdict.PROVED: "True for all values and sizes, by the prover that is named.",
    Verdict.BOUNDED: "True in every case up to a stated size. That is evidence, not a proof.",
    Verdict.TESTED: "True in each case tried that met its hypotheses. That is evidence, not a proof.",
    Verdict.CITED: "The paper takes it from other work. It is not proved here.",
    Verdict.UNDECIDED: "No prover answered, or no case met its hypotheses. That is not a pass.",
    Verdict.REFUTED: "False at a witness, which was evaluated in exact arithmetic.",
}


@dataclass(frozen=True)
class Summary:
    asked: Audit

    @cached_property
    def results(self) -> dict[str, StatementResult]:
        """The statements asked for and those that their proofs use or give way to, in the usual order."""
        found = {result.id: result for result in self.asked.statements}
        waiting = list(found.values())
        while waiting:
            result = waiting.pop()
            new = {r.id: r for r in (*result.used, result.replacement) if r and r.id not in found}
            found |= new
            waiting += new.values()
        return {id: found[id] for id in self.asked.catalogue.statements if id in found}

    @cached_property
    def audit(self) -> Audit:
        return replace(self.asked, statements=tuple(self.results.values()))

    @property
    def is_partial(self) -> bool:
        return len(self.results) < len(self.asked.catalogue.statements)

    @property
    def is_altered(self) -> bool:
        """Whether Algorithm 1 ran with a threshold other than the paper's."""
        return self.audit.threshold != PAPER_THRESHOLD

    @property
    def paper(self) -> list[StatementResult]:
        return [result for result in self.audit.statements if result.statement.in_paper]

    @property
    def beyond(self) -> list[StatementResult]:
        return [result for result in self.audit.statements if not result.statement.in_paper]

    @property
    def paper_steps(self) -> list[StepResult]:
        return [step for result in self.paper for step in result.steps]

    @property
    def holding(self) -> list[StatementResult]:
        return [result for result in self.paper if result.as_printed.holds]

    @property
    def theorems(self) -> list[StatementResult]:
        """The theorems that hold."""
        return [result for result in self.holding if result.id.startswith("theorem")]

    @property
    def false_statements(self) -> list[StatementResult]:
        return [result for result in self.audit.statements if result.as_printed is Verdict.REFUTED]

    @property
    def false_steps(self) -> list[StepResult]:
        return [step for step in self.audit.steps() if step.as_printed is Verdict.REFUTED]

    @property
    def broken_proofs(self) -> list[StatementResult]:
        """Statements that are not refuted, but whose proofs rest on a false step with no repair."""
        standing = (result for result in self.audit.statements if result.as_printed is not Verdict.REFUTED)
        return [
            result for result in standing if result.proof is ProofStatus.BROKEN and not result.proof_repaired
        ]

    @property
    def unseen_errors(self) -> list[StepResult]:
        """Steps known to be false that this run, on its instance or at its threshold, does not refute."""
        expected = (step for step in self.audit.steps() if step.step.erratum)
        return [step for step in expected if step.as_printed is not Verdict.REFUTED]

    @cached_property
    def in_coq(self) -> dict[str, tuple[Theorem, ...]]:
        return pinned(self.audit)

    @property
    def kernel_unasked(self) -> bool:
        """Whether Coq has a proof of a statement that was asked for, and did not get to check it."""
        return any(result.id in self.in_coq and result.kernel is None for result in self.asked.statements)
