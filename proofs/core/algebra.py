"""SymPy, for identities, sums and limits. Expressions are built node by node, never from text."""

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from proofs.language.formula import Apply, Compare, Element, Formula, Num, Sum, Tends, Term, Var, walk

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "sqrt": lambda square: square ** Fraction(1, 2),
}


def to_sympy(node: Term) -> Any:
    import sympy

    match node:
        case Num(value):
            return sympy.Rational(value.numerator, value.denominator)
        case Var(name, _, integer):
            return sympy.Symbol(name, integer=True) if integer else sympy.Symbol(name, real=True)
        case Apply(operation, arguments):
            return _FUNCTIONS[operation](*map(to_sympy, arguments))
        case Sum(body, index, low, high):
            return sympy.summation(to_sympy(body), tuple(map(to_sympy, (index, low, high))))
        case Element(name, position):
            return sympy.Function(name)(to_sympy(position))
    raise TypeError(f"{node!r} has no SymPy form")


def is_equation(claim: Formula) -> bool:
    """Whether it is an equation that SymPy can be given."""
    return (
        isinstance(claim, Compare)
        and claim.relation == "=="
        and all(
            isinstance(part, Num | Var | Sum) or (isinstance(part, Apply) and part.operation in _FUNCTIONS)
            for part in walk(claim.left - claim.right)
        )
    )


def is_identity(equation: Compare) -> bool:
    """Whether SymPy shows the sides to be the same wherever both are defined."""
    import sympy

    return bool(sympy.expand(sympy.numer(sympy.together(to_sympy(equation.left - equation.right)))) == 0)


def limit_of(claim: Tends) -> tuple[str, bool | None]:
    """The limit as text, and whether it is the claimed one; None if SymPy cannot tell."""
    import sympy

    variable = to_sympy(claim.variable)
    point = sympy.oo if claim.point is None else to_sympy(claim.point)
    found = sympy.limit(to_sympy(claim.body), variable, point)
    if found.is_infinite:
        return str(found), False
    if not found.is_algebraic:
        return str(found), None
    # The minimal polynomial of 0 is x, and of nothing else: no approximation decides this.
    return str(found), bool(sympy.minimal_polynomial(found - to_sympy(claim.limit), variable) == variable)
