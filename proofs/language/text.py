"""A formula as text, in the syntax that `wmms prove` reads. Sums, cases and limits are only printed."""

from proofs.language.formula import Apply, Compare, Connective, Element, If, Node, Num, Sum, Tends, Var

BINDING = {
    "->": 1,
    "or": 2,
    "and": 3,
    "not": 4,
    "compare": 5,
    "+": 6,
    "-": 6,
    "*": 7,
    "/": 7,
    "//": 7,
    "%": 7,
    "neg": 8,
    "**": 9,
}
"""How tightly each operator holds its arguments. `->` and `**` group to the right, the others to the left."""

ATOMIC = 10


def binding(node: Node) -> int:
    match node:
        case Num(_, decimal) if decimal:
            return ATOMIC
        case Num(value) if value.denominator != 1:
            return BINDING["/"]
        case Num(value) if value < 0:
            return BINDING["neg"]
        case Apply(operator, _) | Connective(operator, _):
            return BINDING.get(operator, ATOMIC)
        case Compare():
            return BINDING["compare"]
    return ATOMIC


def text(node: Node, at_least: int = 0) -> str:
    """The node, in brackets if it binds less tightly than `at_least`.

    >>> x = Var("x")
    >>> text((x + 1) ** 2 >= 4 * x)
    '(x + 1)**2 >= 4*x'
    """
    shown = _bare(node, binding(node))
    return f"({shown})" if binding(node) < at_least else shown


def _bare(node: Node, level: int) -> str:
    match node:
        case Num(value, decimal):
            return decimal or str(value)
        case Var(name):
            return name
        case Apply("+" | "-" | "//" | "%" as operation, (left, right)):
            return f"{text(left, level)} {operation} {text(right, level + 1)}"
        case Apply("*" | "/" as operation, (left, right)):
            return f"{text(left, level)}{operation}{text(right, level + 1)}"
        case Apply("**", (base, exponent)):
            return f"{text(base, level + 1)}**{text(exponent, level)}"
        case Apply("neg", (inner,)):
            return f"-{text(inner, level + 1)}"
        case Apply(function, arguments):
            return f"{function}({', '.join(map(text, arguments))})"
        case If(condition, then, otherwise):
            return f"if({text(condition)}, {text(then)}, {text(otherwise)})"
        case Sum(body, index, low, high):
            return f"sum({text(body)}, {index.name} = {text(low)} .. {text(high)})"
        case Element(name, position):
            return f"{name}[{text(position)}]"
        case Compare(relation, left, right):
            return f"{text(left)} {relation} {text(right)}"
        case Connective("not", (negated,)):
            return f"not {text(negated, ATOMIC)}"
        case Connective("->", (hypothesis, conclusion)):
            return f"{text(hypothesis, level + 1)} -> {text(conclusion, level)}"
        case Connective(junction, formulas):
            return f" {junction} ".join(text(formula, level + 1) for formula in formulas)
        case Tends(body, variable, point, limit):
            where = text(point) if point else "infinity"
            return f"limit({text(body)}, {variable.name} to {where}) == {text(limit)}"
    raise TypeError(f"{node!r} is not a term or a formula")
