"""The result of an audit."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from proofs.core.verdicts import Finding, Verdict, weakest
from proofs.engine.steps import Statement, Step
from wmms_ref.greedy import PAPER_THRESHOLD
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Rational


@dataclass(frozen=True)
class StepResult:
    step: Step
    finding: Finding
    """On the step as printed."""
    repair: Finding | None = None
    """On its repair, where it is refuted and a repair is known."""

    @property
    def id(self) -> str:
        return self.step.id

    @property
    def as_printed(self) -> Verdict:
        return self.finding.verdict

    @property
    def repaired(self) -> Verdict | None:
        return self.repair.verdict if self.repair else None

    @property
    def stands(self) -> bool:
        """Whether it holds, as printed or as repaired."""
        return (self.repaired or self.as_printed).holds


class ProofStatus(StrEnum):
    INTACT = "intact"
    """No step of it, nor of a proof that it uses, is refuted or undecided."""
    BROKEN = "broken"
    UNDECIDED = "undecided"


@dataclass(frozen=True)
class StatementResult:
    statement: Statement
    forms: tuple[StepResult, ...]
    proof_steps: tuple[StepResult, ...]
    used: tuple["StatementResult", ...]
    replacement: "StatementResult | None" = None
    """The statement whose proof can take the place of this one's."""
    kernel: Finding | None = None
    """What a proof kernel made of the statement, if one was asked."""

    @property
    def id(self) -> str:
        return self.statement.id

    @property
    def steps(self) -> tuple[StepResult, ...]:
        return (*self.forms, *self.proof_steps)

    @property
    def finding(self) -> Finding:
        """The weakest finding among its forms. A kernel's proof raises it, but hides no counterexample."""
        verdict = weakest(form.as_printed for form in self.forms)
        if self.kernel and self.kernel.verdict is Verdict.PROVED and verdict is not Verdict.REFUTED:
            return self.kernel
        return next(form.finding for form in self.forms if form.as_printed is verdict)

    @property
    def as_printed(self) -> Verdict:
        return self.finding.verdict

    @property
    def repaired(self) -> Verdict | None:
        if self.as_printed is not Verdict.REFUTED or not all(form.stands for form in self.forms):
            return None
        return weakest(form.repaired or form.as_printed for form in self.forms)

    def relied_on(self) -> list[StepResult]:
        """The steps of its proof, and everything in the statements that the proof uses."""
        inherited = [step for used in self.used for step in (*used.forms, *used.relied_on())]
        return list({step.id: step for step in (*self.proof_steps, *inherited)}.values())

    @property
    def broken_by(self) -> list[StepResult]:
        return [step for step in self.relied_on() if step.as_printed is Verdict.REFUTED]

    @property
    def proof(self) -> ProofStatus:
        if self.broken_by:
            return ProofStatus.BROKEN
        holds = all(step.as_printed.holds for step in self.relied_on())
        return ProofStatus.INTACT if holds else ProofStatus.UNDECIDED

    @property
    def proof_repaired(self) -> bool:
        """Whether the proof is broken, and with the repairs every step of it holds.

        A step that is known to be false beyond repair counts against it, even if this run missed the error.
        """
        steps = self.relied_on()
        beyond_repair = any(result.step.erratum and not result.step.repaired for result in steps)
        return bool(self.broken_by) and not beyond_repair and all(result.stands for result in steps)

    @property
    def proof_replaced(self) -> bool:
        """Whether the proof is broken, and both the statement and another proof of it hold."""
        other = self.replacement
        if other is None or self.proof is not ProofStatus.BROKEN:
            return False
        return self.as_printed.holds and other.as_printed.holds and other.proof is ProofStatus.INTACT


@dataclass(frozen=True)
class Audit:
    statements: tuple[StatementResult, ...]
    cases: int
    seed: int
    threshold: Rational
    instance: AnyInstance | None

    def __getitem__(self, id: str) -> StatementResult | StepResult:
        results: list[StatementResult | StepResult] = [*self.statements, *self.steps()]
        return {result.id: result for result in results}[id]

    def steps(self) -> Iterator[StepResult]:
        return (step for statement in self.statements for step in statement.steps)

    def _relied_on(self) -> list[StepResult]:
        """Its own steps, and those of the statements that it uses."""
        used = (step for statement in self.statements for step in statement.relied_on())
        return list({step.id: step for step in (*self.steps(), *used)}.values())

    @property
    def surprises(self) -> list[StepResult]:
        """The steps whose verdict is not the documented one.

        A documented error need not show on one chosen instance, or at another threshold.
        """
        complete = self.instance is None and self.threshold == PAPER_THRESHOLD

        def surprising(result: StepResult) -> bool:
            if result.step.erratum is None:
                return result.as_printed is Verdict.REFUTED
            return result.repaired is Verdict.REFUTED or (complete and result.as_printed.holds)

        return [result for result in self._relied_on() if surprising(result)]

    @property
    def kernel_failure(self) -> str | None:
        """Why the kernel proved nothing, if it was asked and did not."""
        findings = (result.kernel for result in self.statements if result.kernel)
        return next((finding.reason for finding in findings if not finding.verdict.holds), None)

    @property
    def undecided(self) -> list[StepResult]:
        return [
            result
            for result in self._relied_on()
            if Verdict.UNDECIDED in (result.as_printed, result.repaired)
        ]
