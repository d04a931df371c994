"""From the full language to quantifier-free real arithmetic, which is what the solvers read.

Roots and floors become variables that are pinned down exactly. A logarithm, an exponential, or a power b**k,
a sum or a sequence element that depends on an integer variable, becomes a variable about which only true
facts are stated. So a lowered formula that has no solution shows that the original has none, but a solution
counts only once it has been evaluated.
"""

from collections.abc import Iterable
from fractions import Fraction
from functools import reduce
from math import isqrt
from typing import cast

from proofs.core.exponentials import Point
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
    all_of,
    eq,
    implies,
    rebuilt,
    substitute,
    term,
    variables,
    walk,
)
from proofs.language.linear import is_whole, known, linear, with_roundings_named


def index_variables(*nodes: Node) -> list[Var]:
    """The free integer variables in exponents, in the range of a sum or in a sequence's position."""
    places: list[Term] = []
    for part in (part for node in nodes for part in walk(node)):
        match part:
            case Apply("**", (_, place)) | Element(_, place):
                places.append(place)
            case Sum(_, _, low, high):
                places += [low, high]
    if not all(is_whole(linear(with_roundings_named(place))) for place in places):
        raise TypeError("an exponent, a range or a position must be linear in integer variables")
    inside = variables(*places)
    return [variable for variable in variables(*nodes) if variable in inside and variable.integer]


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
    return Lowering(formulas).assertions


class Lowering:
    def __init__(self, formulas: Iterable[Formula]) -> None:
        self.atoms: dict[object, Var] = {}
        self.facts: list[Formula] = []
        self.curve: list[Point] = []
        """What `exponentials` can say more about."""
        self.roots: dict[Var, Term] = {}
        self._powers: list[tuple[Term, Var, Var]] = []
        results = [cast("Formula", self.lower(unrolled(formula))) for formula in formulas]
        for base, k, power in self._powers if self.curve else ():
            self.curve.append(Point(k * self._logarithm(base), power, base > 0))
        self.facts += _enclosures(self.roots) if self.is_irrational else ()
        self.assertions = (*self.facts, *results)

    @property
    def is_irrational(self) -> bool:
        """Whether it has what solvers are slow with or cannot take, and intervals settle at once."""
        return bool(self.curve) or len(self.roots) > 2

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
            case Apply("floor" | "ceil" | "//" | "%" as operation, arguments):
                return self._rounding(operation, *(cast("Term", self.lower(each)) for each in arguments))
            case Apply("ln" | "log2" | "exp" as operation, (inner,)):
                return self._on_the_curve(operation, inner)
        return rebuilt(node, self.lower)

    def _atom(self, key: object, kind: str, *, integer: bool = False) -> Var:
        # No user's variable has a dot in its name.
        return self.atoms.setdefault(key, Var(f"{kind}.{len(self.atoms) + 1}", integer=integer))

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
            self.roots[root] = square
            self.facts.append(implies(square >= 0, (root >= 0) & eq(root * root, square)))
        return self.atoms["root", square]

    def _rounding(self, operation: str, x: Term, divisor: Term | None = None) -> Term:
        if operation == "ceil":
            return -self._rounding("floor", -x)
        if (key := (operation, x, divisor)) in self.atoms:
            return self.atoms[key]
        atom = self._atom(key, "remainder" if operation == "%" else "floor", integer=operation != "%")
        if divisor is None:
            self.facts.append((atom <= x) & (x < atom + 1))
        elif operation == "%":
            self.facts.append(eq(atom, x - divisor * self._rounding("//", x, divisor)))
        else:
            rest = x - divisor * atom
            self.facts.append(implies(divisor > 0, (rest >= 0) & (rest < divisor)))
            self.facts.append(implies(divisor < 0, (rest <= 0) & (rest > divisor)))
        return atom

    def _on_the_curve(self, operation: str, inner: Term) -> Term:
        x = cast("Term", self.lower(inner))
        if (operation, x) in self.atoms:
            return self.atoms[operation, x]
        atom = self._atom((operation, x), operation)
        if operation == "exp":
            self.curve.append(Point(x, atom, eq(0, 0)))
            return atom
        if operation == "ln":
            self.curve.append(Point(atom, x, x > 0))
        else:
            self.curve.append(Point(atom * self._logarithm(term(2)), x, x > 0, doublings=atom))
        if (factors := _factors(inner)) != [(inner, 1)]:
            positive = all_of(cast("Formula", self.lower(factor > 0)) for factor, _ in factors)
            parts = added(times * self._on_the_curve(operation, factor) for factor, times in factors)
            self.facts.append(implies(positive, eq(atom, parts)))
        return atom

    def _logarithm(self, x: Term) -> Term:
        return self._on_the_curve("ln", x)

    def _power(self, base: Term, exponent: Term) -> Term:
        """b**(2k − 1) is (b**k)²/b, so a shifted exponent shares its variable with the unshifted one."""
        form = linear(cast("Term", self.lower(exponent)) if known(exponent) is None else exponent)
        if form is None or not is_whole(form):
            raise TypeError("an exponent must be linear in integer variables")
        factors = [(self._symbolic_power(base, key) if key else base, int(c)) for key, c in form.items()]
        above = [_repeated(factor, count) for factor, count in factors if count > 0]
        below = [_repeated(factor, -count) for factor, count in factors if count < 0]
        return reduce(self._quotient, below, reduce(Term.__mul__, above) if above else term(1))

    def _symbolic_power(self, base: Term, k: Var) -> Term:
        if (base, k) not in self.atoms:
            power = self._atom((base, k), "power")
            self._powers.append((base, k, power))
            self.facts += [
                implies(base > 0, power > 0),
                implies((base >= 1) & (k <= 0), power <= 1),
                implies((base >= 1) & (k >= 0), power >= 1),
                implies((base >= 1) & (k >= 1), power >= base),
            ]
        return self.atoms[base, k]


def _factors(node: Term) -> list[tuple[Term, int | Fraction]]:
    """Terms and exponents whose product is the node, wherever those terms are positive."""
    match node:
        case Apply("*" | "/" as operation, (left, right)):
            return [*_factors(left), *((f, n if operation == "*" else -n) for f, n in _factors(right))]
        case Apply("**", (base, Num(power))):
            return [(factor, times * power) for factor, times in _factors(base)]
        case Apply("sqrt", (square,)):
            return [(factor, Fraction(times, 2)) for factor, times in _factors(square)]
    return [(node, 1)]


def _enclosures(roots: dict[Var, Term]) -> list[Formula]:
    """Each root of a constant, to twelve places."""
    squares = {root: value for root, square in roots.items() if (value := known(square) or 0) > 0}
    lows = {root: Fraction(isqrt(int(value * 10**24)), 10**12) for root, value in squares.items()}
    return [(root >= low) & (root <= low + Fraction(1, 10**12)) for root, low in lows.items()]


def _repeated(factor: Term, count: int) -> Term:
    return factor if count == 1 else factor**count
