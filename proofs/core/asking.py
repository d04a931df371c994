"""One round of questions about a formula, each with the same allowance of time."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from math import inf
from time import monotonic
from typing import TypeVar

from proofs.core.examples import find_example
from proofs.core.isolation import NoAnswerError, isolated
from proofs.core.lowering import Lowering, index_variables, lowered
from proofs.core.refining import facts_against
from proofs.core.smtlib import script
from proofs.core.solvers import ask_cvc5, ask_z3
from proofs.core.verdicts import Query
from proofs.language.exact import Values
from proofs.language.formula import Formula, eq, substitute, variables
from wmms_ref.deadline import Deadline

T = TypeVar("T")

_SECOND_OPINION, _UNHURRIED = 0.5, 4
"""Seconds for cvc5, once Z3 has the expected answer: under a time limit, and with none."""


class Asker:
    def __init__(self, seconds: float, deadline: Deadline) -> None:
        self.seconds, self.deadline = seconds, deadline
        self.asked: list[Query] = []
        self.cut_short = False
        """Whether more time might have told more."""

    def run(self, function: Callable[..., T], *arguments: object, at_least: float = 0) -> T | None:
        """Work that may take any time, done where it can be stopped."""
        with self._timed():
            try:
                return isolated(
                    function, *arguments, seconds=max(self.seconds, at_least), deadline=self.deadline
                )
            except NoAnswerError:
                self.cut_short = True
                return None

    def valid(self, purpose: str, formula: Formula, *, integers: bool = False) -> Query | None:
        """The query that shows the formula always true, if a solver finds it so."""
        lowering = Lowering([~formula])
        if integers and not any(variable.integer for variable in variables(*lowering.assertions)):
            return None
        facts = self.run(facts_against, ~formula, integers, self.seconds) if lowering.curve else []
        if facts is None:
            return None
        query = self._ask(purpose, (*facts, *lowering.assertions), "unsat", integers=integers)
        return query if query.confirmed_by else None

    def impossible(self, formulas: Sequence[Formula]) -> bool:
        """Z3's word alone, over the reals. It may guide a proof, but is no part of one."""
        with self._timed():
            return (
                ask_z3(script(lowered(formulas), integers=False), self.seconds, self.deadline).answer
                == "unsat"
            )

    def example(self, formulas: Sequence[Formula], *, small: bool) -> Values | None:
        return self.run(find_example, formulas, small, self.seconds)

    def replay(self, purpose: str, formulas: Sequence[Formula], values: Values) -> list[Query]:
        """The query with which a solver confirms an example, unless that takes intervals."""
        indices = {k: values[k.name] for k in index_variables(*formulas)}
        rest = Lowering(substitute(formula, indices) for formula in formulas)
        if rest.is_irrational:
            return []
        rational = [v for v in variables(*rest.assertions) if isinstance(values.get(v.name), int | Fraction)]
        pinned = [eq(variable, values[variable.name]) for variable in rational]
        return [self._ask(purpose, (*pinned, *rest.assertions), "sat", integers=False)]

    def _ask(self, purpose: str, assertions: tuple[Formula, ...], expected: str, *, integers: bool) -> Query:
        source = script(assertions, integers=integers)
        with self._timed():
            answers = {"Z3": ask_z3(source, self.seconds, self.deadline).answer}
        if answers["Z3"] == expected:
            seconds = _UNHURRIED if self.deadline.remaining() == inf else _SECOND_OPINION
            answers["cvc5"] = ask_cvc5(source, seconds, self.deadline.part(1 / 2))
        elif answers["Z3"] != "sat":  # An attempt at a proof that Z3 defeats is no evidence for anything.
            with self._timed():
                answers["cvc5"] = ask_cvc5(source, self.seconds, self.deadline)
        self.asked.append(Query(purpose, assertions, source, expected, answers))
        return self.asked[-1]

    @contextmanager
    def _timed(self) -> Iterator[None]:
        start = monotonic()
        yield
        # A search for an example gives each of its queries a quarter of its time.
        self.cut_short |= monotonic() - start > self.seconds / 5 or self.deadline.expired()
