"""Verdicts, and the evidence that stands behind each one."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from proofs.language.exact import Value, Values, culprit, evaluate
from proofs.language.formula import Formula
from proofs.language.text import text
from wmms_ref.grouped import AnyInstance


class Verdict(StrEnum):
    """From the strongest to the weakest. `docs/verdicts.md` says what each one means."""

    PROVED = "proved"
    BOUNDED = "bounded"
    TESTED = "tested"
    CITED = "cited"
    UNDECIDED = "undecided"
    REFUTED = "refuted"

    @property
    def holds(self) -> bool:
        return self not in (Verdict.UNDECIDED, Verdict.REFUTED)


def weakest(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=list(Verdict).index)


@dataclass(frozen=True)
class Sides:
    """The comparison that fails, and the exact value of each side."""

    comparison: str
    left: Value
    right: Value

    @classmethod
    def of(cls, claim: Formula, values: Values) -> "Sides":
        failing = culprit(claim, values)
        return cls(text(failing), evaluate(failing.left, values), evaluate(failing.right, values))

    def __str__(self) -> str:
        return f"in {self.comparison}, the left side is {self.left} and the right side is {self.right}"


@dataclass(frozen=True)
class Query:
    """One question to the solvers. A proof needs `unsat`; `sat` shows an example or a counterexample."""

    purpose: str
    """`claim`, `defined`, `hypotheses` or `counterexample`; `range`, `base` and `step` in an induction;
    or `confined` and `cases` in a proof by cases."""
    assertions: tuple[Formula, ...]
    """In plain real arithmetic, as the solvers got them."""
    script: str
    expected: str
    answers: Mapping[str, str]
    """What each solver said."""

    @property
    def confirmed_by(self) -> tuple[str, ...]:
        return tuple(solver for solver, answer in self.answers.items() if answer == self.expected)

    @property
    def disputed(self) -> bool:
        return {"sat", "unsat"} <= set(self.answers.values())


@dataclass(frozen=True)
class Coverage:
    """How many cases were tried, and how many of them met the hypotheses."""

    cases: int
    met: int
    each_hypothesis: Mapping[str, int]
    """For each hypothesis, the cases that met it together with those before it."""
    over: str
    """What the step was read off in each case."""


@dataclass(frozen=True)
class Finding:
    """A verdict on one formula, and how it is known."""

    verdict: Verdict
    reason: str
    provers: tuple[str, ...] = ()
    witness: Values | None = None
    """Values of the variables at which the formula is false, or has no value."""
    sides: Sides | None = None
    instance: AnyInstance | None = None
    """The instance from which the witness was read, if it was read from one."""
    coverage: Coverage | None = None
    queries: tuple[Query, ...] = field(default=(), repr=False)

    def with_coverage(self, coverage: Coverage | None) -> "Finding":
        return replace(self, coverage=coverage)
