"""What a campaign asks, as plain data that can be sent to a worker, and the batches into which it is cut."""

from dataclasses import asdict, dataclass, replace
from hashlib import sha256
from typing import Any

from proofs.catalogue import shipped
from proofs.engine.catalogue import Catalogue
from proofs.engine.steps import Statement, Step
from proofs.own_steps import StepsFile
from proofs.searching.choosing.canonical import Canonical
from proofs.searching.choosing.listed import Grouped, Listed
from proofs.searching.choosing.spaces import Size, Space
from proofs.searching.choosing.target import Target
from proofs.searching.sought.claims import Claims, is_searchable
from proofs.searching.sought.conjectures import Code, Conjecture
from proofs.searching.sought.worst_ratio import WorstRatio
from wmms_ref.files import instance_document
from wmms_ref.greedy import PAPER_THRESHOLD
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Rational

WORST_RATIO = "worst-ratio"
FAMILIES = ("general", "ido", "canonical", "grouped")

_SMALL_CASES, _HYPOTHESIS_CASES, _EXHAUSTIVE_CASES = 40, 50, 1000
_HYPOTHESIS_EVERY = 16


@dataclass(frozen=True)
class Question:
    """Everything on which the cases and their outcomes depend."""

    target: str
    seed: int = 0
    engine: str = "auto"
    size: Size = Size()  # noqa: RUF009 - It is immutable.
    threshold: Rational = PAPER_THRESHOLD
    repaired: bool = False
    method: str = "optimal"
    family: str = "general"
    code: Code | None = None
    start: AnyInstance | None = None
    file: StepsFile | None = None

    @property
    def catalogue(self) -> Catalogue:
        return self.file.catalogue() if self.file else shipped()

    def steps(self) -> list[Step]:
        """The formulas of a statement or step from the catalogue."""
        found = self.catalogue.find(self.target)
        steps = (found.forms or found.proof) if isinstance(found, Statement) else [found]
        return [(self.repaired and step.repaired) or step for step in steps]

    def aim(self) -> Target:
        if self.code:
            return Conjecture(self.code, [self._family()])
        if self.target == WORST_RATIO:
            return WorstRatio(self.method, self.size, cut_weights=self.engine in ("auto", "climb"))
        return Claims(list(filter(is_searchable, self.steps())), self.threshold, self.size)

    def _family(self) -> Space[Any]:
        if self.family in ("general", "ido"):
            return Listed(self.size, ordered=self.family == "ido")
        return Canonical(self.size) if self.family == "canonical" else Grouped(self.size)

    def claims(self) -> dict[str, object]:
        """What every witness to this question says of itself."""
        about: dict[str, object] = {"target": self.target}
        if not self.code and self.target != WORST_RATIO:
            about["threshold"] = str(self.threshold)
        return {**about, "repaired": True} if self.repaired else about

    def document(self) -> dict[str, object]:
        """What a campaign's directory keeps, to know the same question again."""
        return {
            "target": self.target,
            "seed": self.seed,
            "engine": self.engine,
            **{key: limit for key, limit in asdict(self.size).items() if key != "exactly"},
            "threshold": str(self.threshold),
            "repaired": self.repaired,
            "method": self.method,
            "family": self.family,
            "code": self.code and self.code.fingerprint,
            "instance": self.start and instance_document(self.start),
            **({"file": sha256(self.file.content).hexdigest()} if self.file else {}),
        }


@dataclass(frozen=True)
class Plan:
    """One batch's share of the work."""

    engine: str
    """One of the three, or `small`: the very smallest instances, and then a climb if they run out."""
    space: Space[Any]
    cases: int
    turn: int
    """How many earlier batches had this space."""


def plan(question: Question, target: Target, batch: int) -> Plan:
    """It depends on nothing that was found, so batches can be run in any order, and anywhere."""
    turn, lane = divmod(batch, len(target.spaces))
    space, engine = target.spaces[lane], question.engine
    if engine == "auto":
        engine = "small" if turn == 0 else "hypothesis" if turn % _HYPOTHESIS_EVERY == 3 else "climb"
    cases = {"small": _SMALL_CASES, "hypothesis": _HYPOTHESIS_CASES, "exhaustive": _EXHAUSTIVE_CASES}
    return Plan(engine, space, cases.get(engine, space.climb_cases), turn)


def smallest_part(space: Space[Any]) -> Space[Any]:
    """The space with limits so low that listing it can begin at once."""
    size = space.size
    agents = size.agents if size.exactly else size.agents and min(size.agents, 3)
    return replace(space, size=replace(size, agents=agents, largest=size.largest and min(size.largest, 4)))
