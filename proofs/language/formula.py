"""One typed language of exact terms and formulas. Every back end and every export reads these objects.

Python's operators build them. `==` compares structure, so an equation is written `eq(a, b)`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from typing import Literal, TypeVar, cast

Operation = (
    Literal["+", "-", "*", "/", "**", "neg", "min", "max", "abs", "sqrt"]
    | Literal["//", "%", "floor", "ceil", "ln", "log2", "exp"]
)
Relation = Literal["<", "<=", "==", "!=", ">=", ">"]
Junction = Literal["and", "or", "not", "->"]


class Term:
    """A real number. An integer variable is a real number that happens to be whole."""

    def __add__(self, other: Like) -> Term:
        return _apply("+", self, other)

    def __radd__(self, other: Like) -> Term:
        return _apply("+", other, self)

    def __sub__(self, other: Like) -> Term:
        return _apply("-", self, other)

    def __rsub__(self, other: Like) -> Term:
        return _apply("-", other, self)

    def __mul__(self, other: Like) -> Term:
        return _apply("*", self, other)

    def __rmul__(self, other: Like) -> Term:
        return _apply("*", other, self)

    def __truediv__(self, other: Like) -> Term:
        return _apply("/", self, other)

    def __rtruediv__(self, other: Like) -> Term:
        return _apply("/", other, self)

    def __pow__(self, other: Like) -> Term:
        return _apply("**", self, other)

    def __rpow__(self, other: Like) -> Term:
        return _apply("**", other, self)

    def __neg__(self) -> Term:
        return _apply("neg", self)

    def __abs__(self) -> Term:
        return _apply("abs", self)

    def __lt__(self, other: Like) -> Compare:
        return Compare("<", self, term(other))

    def __le__(self, other: Like) -> Compare:
        return Compare("<=", self, term(other))

    def __gt__(self, other: Like) -> Compare:
        return Compare(">", self, term(other))

    def __ge__(self, other: Like) -> Compare:
        return Compare(">=", self, term(other))


Like = Term | int | Fraction


@dataclass(frozen=True)
class Num(Term):
    value: Fraction
    decimal: str = field(default="", compare=False)
    """How a user wrote it, if that was as a decimal."""


@dataclass(frozen=True)
class Var(Term):
    name: str
    means: str = field(default="", compare=False)
    integer: bool = False


@dataclass(frozen=True)
class Apply(Term):
    """`min` and `max` take two or more arguments. An exponent is linear in integer variables and floors."""

    operation: Operation
    arguments: tuple[Term, ...]


@dataclass(frozen=True)
class If(Term):
    condition: Formula
    then: Term
    otherwise: Term


@dataclass(frozen=True)
class Sum(Term):
    """The sum of `body` as `index` runs from `low` to `high`. It is 0 when the range is empty."""

    body: Term
    index: Var
    low: Term
    high: Term


@dataclass(frozen=True)
class Element(Term):
    """A member of an arbitrary real sequence. At a known position 3 it is the variable `name_3`."""

    name: str
    position: Term


class Formula:
    def __and__(self, other: Formula) -> Formula:
        return all_of([self, other])

    def __or__(self, other: Formula) -> Formula:
        return any_of([self, other])

    def __invert__(self) -> Formula:
        return Connective("not", (self,))

    def __bool__(self) -> bool:
        # Otherwise `a < b < c` would silently drop its first half.
        raise TypeError("a formula has no truth value: use &, | and ~")


@dataclass(frozen=True)
class Compare(Formula):
    relation: Relation
    left: Term
    right: Term


@dataclass(frozen=True)
class Connective(Formula):
    """`and` and `or` take any number of arguments, `->` takes two and `not` one."""

    junction: Junction
    arguments: tuple[Formula, ...]


@dataclass(frozen=True)
class Tends(Formula):
    """`body` tends to `limit` as `variable` falls to `point`, or grows without bound if that is None."""

    body: Term
    variable: Var
    point: Term | None
    limit: Term


Node = Term | Formula
N = TypeVar("N", Term, Formula, Node)
"""A rewrite keeps a node's kind. The casts that say so are redundant only where N is `Node`."""


def term(value: Like) -> Term:
    if isinstance(value, Term):
        return value
    if not isinstance(value, int | Fraction):
        raise TypeError(f"{value!r} is not exact")
    return Num(Fraction(value))


def _apply(operation: Operation, *arguments: Like) -> Term:
    return Apply(operation, tuple(map(term, arguments)))


def integer(name: str, means: str = "") -> Var:
    return Var(name, means, integer=True)


def sqrt(value: Like) -> Term:
    return _apply("sqrt", value)


def minimum(*values: Like) -> Term:
    return _apply("min", *values) if len(values) > 1 else term(values[0])


def maximum(*values: Like) -> Term:
    return _apply("max", *values) if len(values) > 1 else term(values[0])


def added(values: Iterable[Like]) -> Term:
    terms = [term(value) for value in values]
    return reduce(Term.__add__, terms) if terms else term(0)


def eq(left: Like, right: Like) -> Compare:
    return Compare("==", term(left), term(right))


def _joined(junction: Junction, formulas: Iterable[Formula]) -> Formula:
    flat = tuple(part for formula in formulas for part in parts(formula, junction))
    return flat[0] if len(flat) == 1 else Connective(junction, flat)


def all_of(formulas: Iterable[Formula]) -> Formula:
    return _joined("and", formulas)


def any_of(formulas: Iterable[Formula]) -> Formula:
    return _joined("or", formulas)


def implies(hypothesis: Formula, conclusion: Formula) -> Formula:
    return Connective("->", (hypothesis, conclusion))


def iff(left: Formula, right: Formula) -> Formula:
    return implies(left, right) & implies(right, left)


def parts(formula: Formula, junction: Junction = "and") -> tuple[Formula, ...]:
    """The conjuncts, or the disjuncts, of a formula."""
    return (
        formula.arguments if isinstance(formula, Connective) and formula.junction == junction else (formula,)
    )


def spelled_out(node: Apply) -> Term:
    """A `//`, `%` or `log2` by its definition, for a notation that lacks it."""
    match node:
        case Apply("//", (a, b)):
            return _apply("floor", a / b)
        case Apply("%", (a, b)):
            return a - b * _apply("//", a, b)
        case Apply("log2", (inner,)):
            return _apply("ln", inner) / _apply("ln", 2)
    raise TypeError(f"{node.operation} is not defined by other operations")


def rebuilt(node: N, change: Callable[[Node], Node]) -> N:
    """The node, with `change` applied to each of its direct children."""
    inner = cast("Callable[[Term], Term]", change)
    logical = cast("Callable[[Formula], Formula]", change)
    result: Node = node
    match result:
        case Apply(operation, arguments):
            result = Apply(operation, tuple(map(inner, arguments)))
        case If(condition, then, otherwise):
            result = If(logical(condition), inner(then), inner(otherwise))
        case Sum(body, index, low, high):
            result = Sum(inner(body), index, inner(low), inner(high))
        case Element(name, position):
            result = Element(name, inner(position))
        case Compare(relation, left, right):
            result = Compare(relation, inner(left), inner(right))
        case Connective(junction, formulas):
            result = Connective(junction, tuple(map(logical, formulas)))
        case Tends(body, variable, point, limit):
            result = Tends(inner(body), variable, point and inner(point), inner(limit))
    return cast("N", result)  # type: ignore[redundant-cast]


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Apply(_, arguments) | Connective(_, arguments):
            return arguments
        case If(condition, then, otherwise):
            return condition, then, otherwise
        case Sum(body, _, low, high):
            return body, low, high
        case Element(_, position):
            return (position,)
        case Compare(_, left, right):
            return left, right
        case Tends(body, _, point, limit):
            return (body, point, limit) if point else (body, limit)
    return ()


def walk(node: Node) -> Iterator[Node]:
    """The node and everything inside it, in reading order."""
    waiting = [node]
    while waiting:
        current = waiting.pop()
        yield current
        waiting += reversed(children(current))


def variables(*nodes: Node) -> list[Var]:
    """The free variables, in order of appearance. A sum's index or a limit's variable is never also free."""
    inside = [part for node in nodes for part in walk(node)]
    bound = {p.index for p in inside if isinstance(p, Sum)} | {
        p.variable for p in inside if isinstance(p, Tends)
    }
    return list(dict.fromkeys(part for part in inside if isinstance(part, Var) and part not in bound))


def substitute(node: N, values: Mapping[Var, Like]) -> N:
    def change(part: Node) -> Node:
        if isinstance(part, Var):
            return term(values.get(part, part))
        return rebuilt(part, change)

    return cast("N", change(node))  # type: ignore[redundant-cast]
