"""Terms that are plainly linear, or plainly constant."""

from fractions import Fraction
from itertools import count

from proofs.language.formula import Apply, Node, Num, Term, Var, integer, rebuilt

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


def with_roundings_named(node: Term) -> Term:
    """The term with a new integer variable for each floor or ceiling, which shows whether it is whole."""
    numbers = count()

    def named(part: Node) -> Node:
        is_rounded = isinstance(part, Apply) and part.operation in ("floor", "ceil", "//")
        return integer(f"floor.{next(numbers)}") if is_rounded else rebuilt(part, named)

    return rebuilt(0 + node, named)


def known(node: Term) -> Fraction | None:
    """The value of a term that is plainly a rational constant."""
    form = linear(node)
    return form[None] if form and len(form) == 1 else None


def is_whole(form: Linear | None) -> bool:
    """Whether a linear form takes only whole values."""
    return form is not None and all(c.denominator == 1 and (not v or v.integer) for v, c in form.items())
