"""The statements and steps that are audited together, each by its id."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

from proofs.engine.steps import Severity, Statement, Step
from proofs.language.formula import variables
from wmms_ref.errors import InputError
from wmms_ref.files.messages import near_miss
from wmms_ref.numbers import shown


class StepError(InputError):
    """A step that does not fit with the others."""

    def __init__(self, step: Step, cause: str) -> None:
        super().__init__(cause)
        self.step = step


class Catalogue:
    def __init__(
        self,
        statements: Sequence[Statement] = (),
        *,
        file: str | None = None,
        reload: Callable[[], "Catalogue"] | None = None,
    ) -> None:
        self.file = file
        """The user's file from which it was read, as she named it."""
        self.reload = reload
        """Readings are functions and cannot be sent to a worker process. This can, and makes them anew."""
        self.steps = _linked([step for statement in statements for step in statement.steps])
        self.statements = {
            statement.id: replace(
                statement,
                forms=[self.steps[step.id] for step in statement.forms],
                proof=[self.steps[step.id] for step in statement.proof],
            )
            for statement in statements
        }
        causes = dict.fromkeys(step.erratum for step in self.steps.values() if step.erratum)
        ranked = sorted(causes, key=lambda erratum: list(Severity).index(erratum.severity))
        self.errata = {erratum.id: erratum for erratum in ranked}
        """The gravest first, and then in the order of their steps."""

    def find(self, id: str) -> Statement | Step:
        """The statement or step with this id. `Claim 8` will do for `claim-8`."""
        key = "-".join(id.lower().replace("_", " ").split())
        for spelling in (id, key):
            if found := self.statements.get(spelling) or self.steps.get(spelling):
                return found
        known = [*self.statements, *self.steps]
        near = get_close_matches(key, known, n=4) or [other for other in known if key and key in other][:4]
        hint = f"did you mean {', '.join(near)}?" if near else "`wmms audit --steps` lists them all"
        raise InputError(f"there is no statement or step {shown(id)}; {hint}")

    def statement_of(self, found: Statement | Step) -> Statement:
        return self.statements[found.id.partition("/")[0]]

    def select(self, ids: Iterable[str]) -> list[Statement]:
        """The statements that these ids name, or all of them. A step's id brings in its whole statement."""
        wanted = {self.statement_of(self.find(id)) for id in ids}
        return [statement for statement in self.statements.values() if statement in wanted or not wanted]

    def with_dependencies(self, statements: Iterable[Statement]) -> list[Statement]:
        needed, waiting = set(), list(statements)
        while waiting:
            if (statement := waiting.pop()) not in needed:
                needed.add(statement)
                waiting += [self.statements[id] for id in (*statement.uses, statement.replaced_by) if id]
        return [statement for statement in self.statements.values() if statement in needed]

    def slug(self, step: Step) -> str:
        """A step's id for the names of files and lemmas, in the form `a-1/b`. A plain id stays as it is.

        Its first part is never a lone word, which a prover might reserve.
        """
        return self._slugs[step.id]

    @cached_property
    def _slugs(self) -> dict[str, str]:
        slugs: dict[str, str] = {}
        taken: set[str] = set()

        def unused(wanted: str) -> str:
            slug, number = wanted, 1
            # An export ends a refutation's name in "refuted".
            while {slug, f"{slug}-refuted"} & taken:
                slug = f"{wanted}-{(number := number + 1)}"
            taken.update((slug, f"{slug}-refuted"))
            return slug

        for statement in self.statements.values():
            words = _words(statement.id)
            plain = words if "-" in words and words[0].isalpha() else f"steps-{words}".rstrip("-")
            first = unused(plain)
            for step in statement.steps:
                slugs[step.id] = unused(f"{first}/{_words(step.id.partition('/')[2]) or 'step'}")
        return slugs


def _words(text: str) -> str:
    return "-".join(re.findall(r"[a-z0-9]+", text.lower()))


def _linked(steps: Sequence[Step]) -> dict[str, Step]:
    """The steps by id, each holding the steps that its `uses` names."""
    by_id: dict[str, Step] = {}
    for step in steps:
        if by_id.setdefault(step.id, step) is not step:
            raise StepError(step, "an earlier step has the same id")
    for step in steps:
        for id in step.uses:
            if id not in by_id:
                raise StepError(step, f"uses: there is no step {shown(id)}{near_miss(id, by_id)}")
    try:
        order = list(TopologicalSorter({step.id: step.uses for step in steps}).static_order())
    except CycleError as error:
        circle = error.args[1][::-1]
        raise StepError(
            by_id[circle[0]], f"uses: the steps go in a circle: {' uses '.join(circle)}"
        ) from None
    for step in map(by_id.__getitem__, order):
        if step.uses:
            used = tuple(by_id[id] for id in step.uses)
            _require_same_kinds(step, used)
            by_id[step.id] = replace(step, used=used)
    return by_id


def _require_same_kinds(step: Step, used: Sequence[Step]) -> None:
    """What is known only for whole m says nothing about a real m."""
    real = {variable.name for variable in variables(step.alone) if not variable.integer}
    for other in used if step.on is None else ():
        for variable in variables(other.alone):
            if variable.integer and variable.name in real:
                raise StepError(
                    step,
                    f"{variable.name} is an integer in {other.id}, so it must be one here too",
                )
