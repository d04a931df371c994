"""What a formula takes for granted: that its divisors are not zero, and that its hypotheses can hold.

Solvers give x/0 some value, and anything follows from a contradiction, so both are checked apart.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from proofs.language.formula import (
    Apply,
    Compare,
    Connective,
    Formula,
    If,
    Node,
    Sum,
    all_of,
    children,
    implies,
    term,
    walk,
)
from proofs.language.linear import known
from proofs.language.text import text

Guards = tuple[Formula, ...]


@dataclass(frozen=True)
class Requirement:
    """`condition` must hold wherever the `guards` do. Otherwise `danger` says what goes wrong."""

    guards: Guards
    condition: Formula
    danger: str

    @property
    def formula(self) -> Formula:
        return implies(all_of(self.guards), self.condition) if self.guards else self.condition


def requirements(node: Node, guards: Guards = ()) -> Iterator[Requirement]:
    """Everything that must hold for the node to have a value.

    A part is guarded by the parts to its left. In a conjunction, those that need nothing guard all the rest.
    """
    match node:
        case Connective("and", conjuncts):
            for conjunct in sorted(conjuncts, key=_needs_anything):
                yield from requirements(conjunct, guards)
                guards += (conjunct,)
        case Connective("or", disjuncts):
            for disjunct in disjuncts:
                yield from requirements(disjunct, guards)
                guards += (~disjunct,)
        case Connective("->", (hypothesis, conclusion)):
            yield from requirements(hypothesis, guards)
            yield from requirements(conclusion, (*guards, hypothesis))
        case If(condition, then, otherwise):
            yield from requirements(condition, guards)
            yield from requirements(then, (*guards, condition))
            yield from requirements(otherwise, (*guards, ~condition))
        case Sum(body, index, low, high):
            yield from requirements(body, (*guards, index >= low, index <= high))
        case _:
            for child in children(node):
                yield from requirements(child, guards)
            yield from _own_requirement(node, guards)


def _needs_anything(node: Node) -> bool:
    return any(any(_own_requirement(part, ())) for part in walk(node))


def _own_requirement(node: Node, guards: Guards) -> Iterator[Requirement]:
    match node:
        case Apply("/" | "//" | "%", (_, divisor)) if not known(divisor):
            yield Requirement(
                guards, Compare("!=", divisor, term(0)), f"the divisor {text(divisor)} can be zero"
            )
        case Apply("sqrt", (square,)) if (known(square) or -1) < 0:
            yield Requirement(guards, square >= 0, f"{text(square)} can be negative under its root")
        case Apply("ln" | "log2", (inner,)) if (known(inner) or 0) <= 0:
            yield Requirement(guards, inner > 0, f"{text(inner)} can be zero or negative in its logarithm")
        case Apply("**", (base, exponent)) if (known(base) or 0) <= 0:
            power = known(exponent)
            if power is None:
                danger = f"the base {text(base)} of a variable power can be zero or negative"
                yield Requirement(guards, base > 0, danger)
            elif power < 0:
                yield from _own_requirement(1 / base, guards)


def antecedents(claim: Formula, guards: Guards) -> Iterator[Guards]:
    """Each set of hypotheses under which the claim asserts something, but those that a larger set covers."""
    nested = list(_nested_antecedents(claim, guards))
    yield from nested or ([guards] if guards else [])


def _nested_antecedents(claim: Formula, guards: Guards) -> Iterator[Guards]:
    match claim:
        case Connective("->", (hypothesis, conclusion)):
            yield from antecedents(conclusion, (*guards, hypothesis))
        case Connective(_, formulas):
            for formula in formulas:
                yield from _nested_antecedents(formula, guards)
