"""Reading a user's formula. The text is split into tokens and parsed; it is never evaluated as code."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from fractions import Fraction
from typing import NoReturn, cast

from proofs.core.lowering import is_whole, known, linear
from proofs.language.formula import (
    Apply,
    Compare,
    Formula,
    Node,
    Num,
    Operation,
    Relation,
    Term,
    Var,
    all_of,
    any_of,
    children,
    implies,
    sqrt,
)
from proofs.language.text import BINDING
from wmms_ref import limits
from wmms_ref.errors import InputError
from wmms_ref.numbers import exact_rational, shown

_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)|(?P<name>[^\W\d]\w*)"
    r"|(?P<symbol>\*\*|->|[<>=!]=|[-+*/^<>(),≤≥≠→−·×])|(?P<other>\S)"
)
_SPELLINGS = {"^": "**", "≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "−": "-", "·": "*", "×": "*"}
_RELATIONS = ("<", "<=", "==", "!=", ">=", ">")
_FUNCTIONS = ("min", "max", "abs", "sqrt")
_INFIX = {**dict.fromkeys(_RELATIONS, BINDING["compare"]), **BINDING, "not": 0, "neg": 0, "compare": 0}


@dataclass(frozen=True)
class _Token:
    kind: str
    text: str
    column: int


def parse(source: str, *, integers: Collection[str] = ()) -> Formula:
    """The formula that the text spells. Variables are real, but for those named in `integers`."""
    limits.require_at_most(len(source), limits.FORMULA_LENGTH, "the formula has {} characters")
    parser = _Parser(source, integers)
    formula = parser.formula(0, depth=0)
    if parser.next.kind != "end":
        parser.fail(f"{shown(parser.next.text)} is not expected here")
    return formula


class _Parser:
    """Precedence climbing. Each node's height and degree are tracked, to refuse what no solver could take."""

    def __init__(self, source: str, integers: Collection[str]) -> None:
        self.integers = integers
        self.tokens = [_Token("end", "", len(source) + 1)]
        self.sizes: dict[int, tuple[Node, int, int]] = {}
        for match in reversed(list(_TOKEN.finditer(source))):
            self.tokens.append(
                _Token(match.lastgroup or "", _SPELLINGS.get(match[0], match[0]), match.start() + 1)
            )
        for token in reversed(self.tokens):
            if token.kind == "other" or (token.kind == "name" and not token.text.isidentifier()):
                hint = "; write == for an equation and -> for an implication" if token.text == "=" else ""
                self.fail(f"{shown(token.text)} has no meaning here{hint}", token)

    @property
    def next(self) -> _Token:
        return self.tokens[-1]

    def fail(self, message: str, at: _Token | None = None) -> NoReturn:
        raise InputError(f"formula, column {(at or self.next).column}: {message}")

    def accept(self, text: str) -> bool:
        return self.next.text == text and bool(self.tokens.pop())

    def formula(self, level: int, depth: int) -> Formula:
        start = self.next
        return self._as_formula(self._expression(level, depth), start)

    def _term(self, level: int, depth: int) -> Term:
        start = self.next
        return self._as_term(self._expression(level, depth), start)

    def _as_formula(self, node: Node, start: _Token) -> Formula:
        if not isinstance(node, Formula):
            self.fail("this is a number, where a comparison such as x > 0 is needed", start)
        return node

    def _as_term(self, node: Node, start: _Token) -> Term:
        if not isinstance(node, Term):
            self.fail("this is a comparison, where a number is needed", start)
        return node

    def _expression(self, level: int, depth: int) -> Node:
        """Everything that binds more tightly than `level`."""
        limits.require_at_most(depth, limits.FORMULA_DEPTH, "the formula is nested {} levels deep")
        start = self.next
        node = self._operand(depth + 1)
        if self.next.text == "(" or (self.next.kind in ("name", "number") and self.next.text not in BINDING):
            self.fail(f"{shown(self.next.text)} is not expected here; write * between factors")
        while self._measure(node) and (binding := _INFIX.get(self.next.text, 0)) > level:
            if self.next.text in _RELATIONS:
                node = self._chain(self._as_term(node, start), depth + 1)
                continue
            operator = self.tokens.pop()
            if operator.text == "->":
                node = implies(self._as_formula(node, start), self.formula(binding - 1, depth + 1))
            elif operator.text in ("and", "or"):
                join = all_of if operator.text == "and" else any_of
                node = join([self._as_formula(node, start), self.formula(binding, depth + 1)])
            elif operator.text == "**":
                node = self._power(self._as_term(node, start), self._term(binding - 1, depth + 1), operator)
            else:
                operands = self._as_term(node, start), self._term(binding, depth + 1)
                node = Apply(cast("Operation", operator.text), operands)
        return node

    def _chain(self, left: Term, depth: int) -> Formula:
        links = []
        while self.next.text in _RELATIONS:
            relation = cast("Relation", self.tokens.pop().text)
            links.append(Compare(relation, left, left := self._term(BINDING["compare"], depth)))
        return all_of(links)

    def _operand(self, depth: int) -> Node:
        if self.next.kind == "end":
            self.fail("the formula ends too soon")
        token = self.tokens.pop()
        if token.kind == "number":
            return Num(Fraction(exact_rational(token.text, f"formula, column {token.column}")))
        if token.text in "+-":
            operand = self._term(BINDING["neg"], depth)
            return -operand if token.text == "-" else operand
        if token.text == "not":
            return ~self.formula(BINDING["not"], depth)
        if token.text == "(":
            inner = self._expression(0, depth)
            self._close(token)
            return inner
        if token.kind != "name" or token.text in ("and", "or"):
            self.fail(f"{shown(token.text)} is not expected here", token)
        if token.text in _FUNCTIONS or self.next.text == "(":
            return self._call(token, depth)
        return Var(token.text, integer=token.text in self.integers)

    def _call(self, name: _Token, depth: int) -> Term:
        opening = self.next
        if name.text not in _FUNCTIONS:
            self.fail(
                f"{shown(name.text)} is not one of {', '.join(_FUNCTIONS)}; for a product write *", name
            )
        if not self.accept("("):
            self.fail(f"{name.text} needs its arguments in brackets")
        arguments = [self._term(0, depth)]
        while self.accept(","):
            arguments.append(self._term(0, depth))
        self._close(opening)
        single = name.text in ("abs", "sqrt")
        if single != (len(arguments) == 1):
            self.fail(f"{name.text} takes {'one argument' if single else 'two or more arguments'}", name)
        return Apply(cast("Operation", name.text), tuple(arguments))

    def _close(self, opening: _Token) -> None:
        if not self.accept(")"):
            self.fail(f"expected ')' to close the bracket in column {opening.column}")

    def _power(self, base: Term, exponent: Term, operator: _Token) -> Term:
        if (constant := known(exponent)) is not None and constant.denominator == 2:
            return sqrt(base) ** constant.numerator
        if not is_whole(linear(exponent)):
            self.fail(
                "an exponent must be a whole number, a half, or linear in variables named by --int", operator
            )
        return base**exponent

    def _measure(self, node: Node) -> tuple[Node, int, int]:
        """The node, its height, and the product of the exponents along its worst path."""
        if id(node) not in self.sizes:
            below = [self._measure(child) for child in children(node)]
            height = 1 + max((size[1] for size in below), default=0)
            degree = max((size[2] for size in below), default=1)
            if isinstance(node, Apply) and node.operation == "**":
                degree *= max(1, int(sum(map(abs, (linear(node.arguments[1]) or {}).values()))))
            limits.require_at_most(height, limits.FORMULA_DEPTH, "the formula is nested {} levels deep")
            limits.require_at_most(degree, limits.FORMULA_POWER, "the formula raises a term to the power {}")
            self.sizes[id(node)] = node, height, degree
        return self.sizes[id(node)]
