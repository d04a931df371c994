"""What is claimed: statements, the steps of their proofs, and how a step's variables are read off a case."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from enum import StrEnum
from functools import cached_property
from typing import Any

from proofs.engine.families import Family
from proofs.language.exact import Values
from proofs.language.formula import Formula, all_of, implies, substitute, variables

Read = Callable[[Any], Iterable[Values]]
"""It is handed a case, of whatever kind the audit's `Sampling` makes."""


@dataclass(frozen=True, eq=False)
class Reading:
    """Reads a step's variables off the real constructions, once for each agent, group or prefix."""

    family: Family
    over: str
    """What it ranges over within a case, in words. It is shown beside the verdict."""
    read: Read
    sampled: bool = False
    """Whether it reads only a sample of what a case has, so that even the small cases bound nothing."""


def reading(family: Family, over: str, *, sampled: bool = False) -> Callable[[Read], Reading]:
    return lambda read: Reading(family, over, read, sampled)


class Severity(StrEnum):
    """From the gravest down."""

    GAP = "gap"
    """The proof needs a new argument."""
    CHANGE = "change"
    """A definition, hypothesis or construction must change, and we know how."""
    SLIP = "slip"
    """An index, a constant or a strict sign. Nothing that follows is affected."""


@dataclass(frozen=True)
class Erratum:
    """One cause for which steps are false as printed. The audit does not take it on trust."""

    id: str
    says: str
    _: KW_ONLY
    severity: Severity
    where: str
    why: str
    remedy: str
    consequence: str
    shown_by: str | None = None
    """The step whose witness shows it best, if that is not its first."""


@dataclass(frozen=True, eq=False)
class Step:
    """One claim, as printed: if `given` and `facts` hold, so does `printed`.

    With `on`, it is about instances and is evaluated on cases. Otherwise it is about numbers and goes to the
    solvers. `tied_to` then tests it on real runs too, where `facts` must be true wherever `given` is.
    """

    id: str
    says: str
    _: KW_ONLY
    where: str
    printed: Formula
    given: Sequence[Formula] = ()
    facts: Sequence[Formula] = ()
    on: Reading | None = None
    tied_to: Reading | None = None
    up_to: str | None = None
    """The size to which the formula is limited, if a proof of it does not cover all sizes."""
    cited: str | None = None
    """The source from which the paper takes it."""
    ours: bool = False
    """Whether we made the formula: the source states no such equation or inequality."""
    read_as: str | None = None
    """A misprint that the formula mends, because only one thing can be meant."""
    erratum: Erratum | None = None
    repair: Formula | None = None
    """The least change that makes a step with an erratum true, if one is known."""
    repair_given: Sequence[Formula] | None = None
    """The repair's hypotheses, if they are not `given`."""
    fair: Callable[[Any], Iterable[Any]] | None = None
    """The cases that may refute it in place of one on which it fails. By default, that case itself."""
    uses: Sequence[str] = ()
    """The ids of steps whose formulas join the hypotheses. Variables are matched by name."""
    used: tuple["Step", ...] = ()
    """Those steps. A catalogue fills them in."""

    @property
    def alone(self) -> Formula:
        """The step as one formula, without the steps that it uses."""
        own = (*self.given, *self.facts)
        return implies(all_of(own), self.printed) if own else self.printed

    @cached_property
    def premises(self) -> tuple[Formula, ...]:
        """The formulas of the used steps. A step that is read off cases is tested without them."""
        formulas = [step.alone for step in self.used] if self.on is None else []
        mentioned = variables(self.alone, *formulas) if formulas else []
        whole = {variable.name: variable for variable in mentioned if variable.integer}
        narrowed = {variable: whole[variable.name] for variable in mentioned if variable.name in whole}
        return tuple(substitute(formula, narrowed) for formula in formulas)

    @property
    def hypotheses(self) -> tuple[Formula, ...]:
        return (*self.given, *self.facts, *self.premises)

    @property
    def formula(self) -> Formula:
        """The whole step as one formula."""
        return implies(all_of(self.hypotheses), self.printed) if self.hypotheses else self.printed

    @property
    def reading(self) -> Reading | None:
        return self.on or self.tied_to

    @cached_property
    def repaired(self) -> "Step | None":
        """The step with its repair, and with the repairs of the steps that it uses, where there are any."""
        used = tuple(step.repaired or step for step in self.used)
        if self.erratum is None:
            return replace(self, used=used) if self.on is None and used != self.used else None
        if self.repair is None:
            return None
        given = self.given if self.repair_given is None else self.repair_given
        # A repair accuses nobody, so any case may refute it.
        return replace(self, printed=self.repair, given=given, erratum=None, used=used, ours=True, fair=None)


@dataclass(frozen=True, eq=False)
class Statement:
    """A theorem, lemma or claim. Its verdict comes from `forms` alone, never from the steps of its proof."""

    id: str
    says: str
    _: KW_ONLY
    where: str
    forms: Sequence[Step]
    """The statement itself, in one or more formulas that must all hold. With none, it is just its steps."""
    proof: Sequence[Step] = ()
    uses: Sequence[str] = ()
    """The statements on which its proof rests."""
    unchecked: str | None = None
    """Any part of it that no formula here expresses."""
    replaced_by: str | None = None
    """A statement with another proof of the same result."""
    name: str | None = None
    """For a result that is not the paper's, whose statements go by their numbers."""

    @property
    def in_paper(self) -> bool:
        return self.name is None

    @property
    def title(self) -> str:
        return self.name or self.id.replace("-", " ").capitalize()

    @property
    def steps(self) -> tuple[Step, ...]:
        return (*self.forms, *self.proof)
