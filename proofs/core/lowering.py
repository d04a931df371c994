"""From the full language to quantifier-free real arithmetic, which is what the solvers read.

Roots become variables that are pinned down exactly. A power b**k, a sum or a sequence element that depends
on an integer variable becomes a variable about which only true facts are stated. So a lowered formula that
has no solution shows that the original has none, but a solution counts only once it has been evaluated.
"""

from collections.abc import Iterable
from fractions import Fraction
from functools import reduce
from typing import cast

from proofs.language.formula import (
    Apply,
    Element,
    Formula,
    N,
    Node,
    Num,
    Sum,
    Term,
    Var,
    added,
    eq,
    implies,
    rebuilt,
    substitute,
    term,
    variables,
    walk,
)

Linear = dict[Var | None, Fraction]
"""The coefficient of each variable, and under None the constant."""


def linear(node: Term) -> Linear | None:
    """The term as a linear form, or None if it is not plainly one."""
    match node:
        case Num(value):
            return {None: value}
        case Var():
            return {node: Fraction(1), None: Fraction(0)}
        case Apply("neg", (inner,)):
            return linear(0 - inner)
        case Apply("+" | "-" | "*" | "/" | "**" as operation, (left, right)):
            a, b = linear(left), linear(right)
            return _combined(operation, a, b) if a and b else None
    return None


def _combined(operation: str, a: Linear, b: Linear) -> Linear | None:
    if operation in "+-":
        sign = 1 if operation == "+" else -1
        return {key: a.get(key, Fraction(0)) + sign * b.get(key, 0) for key in a | b}
    if operation == "*" and len(a) == 1:
        a, b = b, a
    if len(b) > 1:
        return None
    if operation == "**":
        return {None: a[None] ** int(b[None])} if len(a) == 1 and b[None] >= 0 and b[None] % 1 == 0 else None
    if operation == "/" and not b[None]:
        return None
    return {key: value * b[None] if operation == "*" else value / b[None] for key, value in a.items()}


def known(node: Term) -> Fraction | None:
    """The value of a term that is plainly a rational constant."""
    form = linear(node)
    return form[None] if form and len(form) == 1 else None


def is_whole(form: Linear | None) -> bool:
    """Whether a linear form takes only whole values."""
    return form is not None and all(c.denominator == 1 and (not v or v.integer) for v, c in form.items())


def index_variables(*nodes: Node) -> list[Var]:
    """The free integer variables in exponents, in the range of a sum or in a sequence's position."""
    places: list[Term] = []
    for part in (part for node in nodes for part in walk(node)):
        match part:
            case Apply("**", (_, place)) | Element(_, place):
                places.append(place)
            case Sum(_, _, low, high):
                places += [low, high]
    if not all(is_whole(linear(place)) for place in places):
        raise TypeError("an exponent, a range or a position must be linear in integer variables")
    inside = variables(*places)
    return [variable for variable in variables(*nodes) if variable in inside]


def unrolled(node: N) -> N:
    """The node with each sum of known range written out, and each known element named."""

    def change(part: Node) -> Node:
        match part:
            case Sum(body, index, low, high) if None not in (ends := (known(low), known(high))):
                first, last = (int(end or 0) for end in ends)
                return added(unrolled(substitute(body, {index: i})) for i in range(first, last + 1))
            case Element(name, position) if (at := known(position)) is not None:
                return Var(f"{name}_{at}")
        return rebuilt(part, change)

    return cast("N", change(node))  # type: ignore[redundant-cast]


def lowered(formulas: Iterable[Formula]) -> tuple[Formula, ...]:
    """The formulas in plain real arithmetic, after the facts about the variables that this introduced."""
    lowering = _Lowering()
    results = [cast("Formula", lowering.lower(unrolled(formula))) for formula in formulas]
    return (*lowering.facts, *results)


class _Lowering:
    def __init__(self) -> None:
        self.atoms: dict[object, Var] = {}
        self.facts: list[Formula] = []

    def lower(self, node: Node) -> Node:
        match node:
            case Sum():
                return self._atom(node, "sum")
            case Element(name, position):
                form = linear(position)
                return self._atom((name, frozenset(form.items()) if form else position), name)
            case Apply("sqrt", (inner,)):
                return self._root(cast("Term", self.lower(inner)))
            case Apply("**", (base, exponent)):
                return self._power(cast("Term", self.lower(base)), exponent)
            case Apply("/", (numerator, divisor)):
                return self._quotient(cast("Term", self.lower(numerator)), cast("Term", self.lower(divisor)))
        return rebuilt(node, self.lower)

    def _atom(self, key: object, kind: str) -> Var:
        # No user's variable has a dot in its name.
        return self.atoms.setdefault(key, Var(f"{kind}.{len(self.atoms) + 1}"))

    def _quotient(self, numerator: Term, divisor: Term) -> Term:
        if known(divisor):
            return numerator / divisor
        if ("inverse", divisor) not in self.atoms:
            inverse = self._atom(("inverse", divisor), "inverse")
            self.facts.append(eq(divisor, 0) | eq(inverse * divisor, 1))
        return numerator * self.atoms["inverse", divisor]

    def _root(self, square: Term) -> Term:
        if ("root", square) not in self.atoms:
            root = self._atom(("root", square), "root")
            self.facts.append(implies(square >= 0, (root >= 0) & eq(root * root, square)))
        return self.atoms["root", square]

    def _power(self, base: Term, exponent: Term) -> Term:
        """b**(2k − 1) is (b**k)²/b, so a shifted exponent shares its variable with the unshifted one."""
        form = linear(exponent)
        if form is None or not is_whole(form):
            raise TypeError("an exponent must be linear in integer variables")
        factors = [(self._symbolic_power(base, key) if key else base, int(c)) for key, c in form.items()]
        above = [_repeated(factor, count) for factor, count in factors if count > 0]
        below = [_repeated(factor, -count) for factor, count in factors if count < 0]
        return reduce(self._quotient, below, reduce(Term.__mul__, above) if above else term(1))

    def _symbolic_power(self, base: Term, k: Var) -> Term:
        if (base, k) not in self.atoms:
            power = self._atom((base, k), "power")
            self.facts += [
                implies(base > 0, power > 0),
                implies((base >= 1) & (k <= 0), power <= 1),
                implies((base >= 1) & (k >= 0), power >= 1),
                implies((base >= 1) & (k >= 1), power >= base),
            ]
        return self.atoms[base, k]


def _repeated(factor: Term, count: int) -> Term:
    return factor if count == 1 else factor**count
