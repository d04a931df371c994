"""What is claimed: statements, the steps of their proofs, and how a step's variables are read off a case."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, replace

from proofs.language.exact import Values
from proofs.language.formula import Formula, all_of, implies
from proofs.readings.cases import Case, Family

Read = Callable[[Case], Iterable[Values]]


@dataclass(frozen=True, eq=False)
class Reading:
    """Reads a step's variables off the real constructions, once for each agent, group or prefix."""

    family: Family
    over: str
    """What it ranges over within a case, in words. It is shown beside the verdict."""
    read: Read


def reading(family: Family, over: str) -> Callable[[Read], Reading]:
    return lambda read: Reading(family, over, read)


@dataclass(frozen=True)
class Erratum:
    """What we know about a step that is false as printed. The audit does not take this on trust."""

    why: str
    consequence: str
    repair: Formula | None = None
    """The least change that makes it true, or None if none is known."""
    also_given: Sequence[Formula] = ()
    """Hypotheses that the repair adds."""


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
    erratum: Erratum | None = None

    @property
    def hypotheses(self) -> tuple[Formula, ...]:
        return (*self.given, *self.facts)

    @property
    def formula(self) -> Formula:
        """The whole step as one formula."""
        return implies(all_of(self.hypotheses), self.printed) if self.hypotheses else self.printed

    @property
    def reading(self) -> Reading | None:
        return self.on or self.tied_to

    @property
    def repaired(self) -> "Step | None":
        """The step with its repair, where it has one."""
        if self.erratum is None or self.erratum.repair is None:
            return None
        given = (*self.given, *self.erratum.also_given)
        return replace(self, printed=self.erratum.repair, given=given, erratum=None)


@dataclass(frozen=True, eq=False)
class Statement:
    """A theorem, lemma or claim. Its verdict comes from `forms` alone, never from the steps of its proof."""

    id: str
    says: str
    _: KW_ONLY
    where: str
    forms: Sequence[Step]
    """The statement itself, in one or more formulas that must all hold."""
    proof: Sequence[Step] = ()
    uses: Sequence[str] = ()
    """The statements on which its proof rests."""
    unchecked: str | None = None
    """Any part of it that no formula here expresses."""
    replaced_by: str | None = None
    """A statement with another proof of the same result."""
    name: str | None = None
    """For a result of ours. The paper's go by their numbers."""

    @property
    def in_paper(self) -> bool:
        return self.name is None

    @property
    def title(self) -> str:
        return self.name or self.id.replace("-", " ").capitalize()

    @property
    def steps(self) -> tuple[Step, ...]:
        return (*self.forms, *self.proof)
