"""A formula as LaTeX in math mode. It needs only amsmath."""

import re

from proofs.language.formula import (
    Apply,
    Compare,
    Connective,
    Element,
    If,
    Node,
    Num,
    Sum,
    Tends,
    Var,
    children,
    walk,
)
from proofs.language.text import ATOMIC, BINDING, binding

RELATIONS = {"<": "<", "<=": r"\le", "==": "=", "!=": r"\ne", ">=": r"\ge", ">": ">"}
_JUNCTIONS = {"and": r"\land", "or": r"\lor"}
_GREEK = re.compile("alpha|beta|[Gg]amma|[Dd]elta|epsilon|[Tt]heta|[Ll]ambda|mu|rho|[Ss]igma|tau|[Pp]hi")


def latex(node: Node) -> str:
    r"""The node, with no more brackets than its meaning needs.

    >>> print(latex((Var("w_1") + 1) / 2 <= 3 * Var("alpha")))
    \frac{w_{1} + 1}{2} \le 3 \alpha
    """
    level = _binding(node)
    match node:
        case Num(value) if value.denominator == 1:
            return str(value)
        case Num(value):
            return rf"{'-' * (value < 0)}\frac{{{abs(value.numerator)}}}{{{value.denominator}}}"
        case Var(name):
            return symbol(name)
        case Apply("+" | "-" as operation, (left, right)):
            return f"{_within(left, level)} {operation} {_following(right, level + 1)}"
        case Apply("*", (left, right)):
            dot = "" if _juxtaposed(left, right) else r"\cdot "
            return f"{_within(left, level)} {dot}{_following(right, level + 1)}"
        case Apply("/", (top, bottom)):
            return rf"\frac{{{latex(top)}}}{{{latex(bottom)}}}"
        case Apply("**", (base, exponent)):
            return f"{{{_within(base, ATOMIC)}}}^{{{latex(exponent)}}}"
        case Apply("neg", (inner,)):
            return f"-{_within(inner, level + 1)}"
        case Apply("sqrt", (inner,)):
            return rf"\sqrt{{{latex(inner)}}}"
        case Apply("abs", (inner,)):
            return rf"\left| {latex(inner)} \right|"
        case Apply("floor" | "ceil" as way, (inner,)):
            return rf"\left\l{way} {latex(inner)} \right\r{way}"
        case Apply("//", (top, bottom)):
            return latex(Apply("floor", (top / bottom,)))
        case Apply("%", (left, right)):
            return rf"{_within(left, level + 1)} \bmod {_following(right, ATOMIC)}"
        case Apply("log2", (inner,)):
            return rf"\log_{{2}}{_bracketed(latex(inner), node)}"
        case Apply(function, arguments):
            return f"\\{function}{_bracketed(', '.join(map(latex, arguments)), node)}"
        case If():
            return rf"\begin{{cases}} {_cases(node)} \end{{cases}}"
        case Sum(body, index, low, high):
            return rf"\sum_{{{latex(index)} = {latex(low)}}}^{{{latex(high)}}} {_within(body, BINDING['*'])}"
        case Element(name, position):
            return symbol(name, latex(position))
        case Compare(relation, left, right):
            return f"{latex(left)} {RELATIONS[relation]} {latex(right)}"
        case Connective("not", (negated,)):
            return rf"\neg {_within(negated, ATOMIC)}"
        case Connective("->", (hypothesis, conclusion)):
            return rf"{_within(hypothesis, level + 1)} \;\Rightarrow\; {_within(conclusion, level + 1)}"
        case Connective(junction, ()):
            return r"\top" if junction == "and" else r"\bot"
        case Connective(junction, formulas):
            # Few readers agree on whether "and" binds more tightly than "or", so neither does.
            return rf" \;{_JUNCTIONS[junction]}\; ".join(_within(part, BINDING["not"]) for part in formulas)
        case Tends(body, variable, point, limit):
            where = rf"\downarrow {latex(point)}" if point else r"\to \infty"
            return rf"\lim_{{{latex(variable)} {where}}} {_within(body, BINDING['*'])} = {latex(limit)}"
    raise TypeError(f"{node!r} is not a term or a formula")


def symbol(name: str, *positions: str) -> str:
    r"""A variable's name. What follows an underscore is a subscript, and a word is upright.

    >>> print(symbol("cost_i"))
    \textrm{cost}_{i}
    """
    head, *subscripts = (_word(part) for part in name.split("_"))
    if not all((head, *subscripts)):
        head, subscripts = _word(name), []
    lowered = ",".join((*subscripts, *positions))
    return f"{head}_{{{lowered}}}" if lowered else head


def _word(word: str) -> str:
    if re.fullmatch("[A-Za-z]|[0-9]*", word):
        return word
    if _GREEK.fullmatch(word):
        return r"\varepsilon" if word == "epsilon" else f"\\{word}"
    # A name must never become a command.
    harmless = re.sub(r"[^\w.]", "?", word).replace("_", r"\_")
    return rf"\textrm{{{harmless}}}"


def _binding(node: Node) -> int:
    match node:
        case Num(value) if value < 0:
            return BINDING["neg"]
        case Num(value) if value.denominator != 1:
            return BINDING["**"]
        case Apply("/", _):
            return BINDING["**"]  # A stacked fraction needs brackets only under an exponent.
        case Sum() | If() | Apply("%", _):
            return BINDING["+"]
        case Tends():
            return BINDING["compare"]
    return binding(node)


def _within(node: Node, at_least: int) -> str:
    return _bracketed(latex(node), node) if _binding(node) < at_least else latex(node)


def _following(node: Node, at_least: int) -> str:
    """A term after an operator, where a leading minus sign needs brackets too."""
    shown = _within(node, at_least)
    return _bracketed(shown, node) if shown.startswith("-") else shown


def _bracketed(shown: str, node: Node) -> str:
    return rf"\left({shown}\right)" if any(map(_is_tall, walk(node))) else f"({shown})"


def _is_tall(node: Node) -> bool:
    match node:
        case Num(value):
            return value.denominator != 1
        case Apply("/" | "//", _) | Sum() | If() | Tends():
            return True
    return False


def _juxtaposed(left: Node, right: Node) -> bool:
    """Whether a product is clear without a dot, as `3 w` is, and `2 3` or `f (x + 1)` is not."""
    if _binding(right) <= BINDING["*"]:
        return isinstance(left, Num)
    if isinstance(left, Apply) and left.operation == "*":
        return _juxtaposed(children(left)[1], right)
    return _is_letter(right) and (isinstance(left, Num) or _is_letter(left))


def _is_letter(node: Node) -> bool:
    match node:
        case Var(name) | Element(name, _):
            return bool(re.match(rf"([A-Za-z]|{_GREEK.pattern})(_|$)", name))
        case Apply("**", (base, _)):
            return _is_letter(base)
    return False


def _cases(node: Node) -> str:
    if not isinstance(node, If):
        return rf"{latex(node)} & \textrm{{otherwise}}"
    return rf"{latex(node.then)} & \textrm{{if }} {latex(node.condition)} \\ {_cases(node.otherwise)}"
