"""Reading a user's formula. The text is split into tokens and parsed; it is never evaluated as code."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from functools import reduce
from typing import NamedTuple, NoReturn, cast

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
    iff,
    implies,
    sqrt,
)
from proofs.language.linear import is_whole, known, linear, with_roundings_named
from proofs.language.text import BINDING
from proofs.language.tokens import Token, fail, is_typeset, tokens
from wmms_ref import limits
from wmms_ref.numbers import exact_rational, shown

_RELATIONS = ("<", "<=", "==", "!=", ">=", ">")
_FUNCTIONS = ("min", "max", "abs", "sqrt", "floor", "ceil", "ln", "log2", "exp")
_BRACKETS = {"(": ")", "{": "}", "[": "]"}
_ENCLOSING = {"|": ("|", "abs"), "⌊": ("⌋", "floor"), "⌈": ("⌉", "ceil")}
_INFIX = BINDING | dict.fromkeys(_RELATIONS, BINDING["compare"]) | {"<->": BINDING["->"], "not": 0}

_LONGEST_RUN = 48
"""Terms of a sum or a product that are kept in a row. More are put in a balanced tree, which is shallow."""


class _Size(NamedTuple):
    node: Node
    height: int
    degree: int
    """The product of the exponents along the worst path."""
    parts: int


def parse(source: str, *, integers: Collection[str] = ()) -> Formula:
    """The formula that the text spells. Variables are real, but for those named in `integers`."""
    limits.require_at_most(len(source), limits.FORMULA_LENGTH, "the formula has {} characters")
    parser = _Parser(source, integers)
    formula = parser.formula(0, depth=0)
    if parser.next.kind != "end":
        parser.fail(f"{shown(parser.next.text)} is not expected here")
    return formula


def variable_name(spelling: str) -> str:
    r"""The name of the variable that is written so: `n_1` for `n_{1}`."""
    found = list(tokens(spelling)) if is_typeset(spelling) else []
    return found[0].text if len(found) == 1 else spelling


class _Parser:
    """Precedence climbing. Each node is measured, to refuse what no solver could take."""

    def __init__(self, source: str, integers: Collection[str]) -> None:
        self.integers, self.typeset = set(map(variable_name, integers)), is_typeset(source)
        read = list(tokens(source.rstrip(" \n$.,") if self.typeset else source))
        self.tokens = [Token("end", "", len(source) + 1), *reversed(read)]
        self.sizes: dict[int, _Size] = {}
        self.open_bars = 0
        self.plain_names = {
            token.text
            for token, after in zip(read, [*read[1:], self.tokens[0]], strict=False)
            if token.kind in ("name", "word") and after.text != "(" and token.text not in _FUNCTIONS
        }
        if "\\" in source:
            self._refuse_run_together([token for token in read if token.kind == "name"])

    def _refuse_run_together(self, names: Sequence[Token]) -> None:
        """In LaTeX `aw_1` is a product, and `opt` may be meant as a name. Where both could be, we ask."""
        for token in {token.text: token for token in names if token.text not in _FUNCTIONS}.values():
            for cut in range(1, min(len(token.text), 20)):
                head, tail = token.text[:cut], token.text[cut:]
                is_spelt_out = token.text.endswith("_prime") or "_plus_" in token.text
                if (
                    head[-1] != "_"
                    and tail[0].isalpha()
                    and {head, tail} & self.plain_names
                    and not is_spelt_out
                ):
                    self.fail(
                        f"write {head} {tail} for a product, or \\mathit{{{token.text}}} for a name",
                        token,
                    )

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def fail(self, message: str, at: Token | None = None) -> NoReturn:
        fail(message, (at or self.next).column)

    def accept(self, text: str) -> bool:
        return self.next.text == text and bool(self.tokens.pop())

    def formula(self, level: int, depth: int) -> Formula:
        start = self.next
        return self._as_formula(self._expression(level, depth), start)

    def _term(self, level: int, depth: int) -> Term:
        start = self.next
        return self._as_term(self._expression(level, depth), start)

    def _as_formula(self, node: Node, start: Token) -> Formula:
        if not isinstance(node, Formula):
            self.fail("this is a number, where a comparison such as x > 0 is needed", start)
        return node

    def _as_term(self, node: Node, start: Token) -> Term:
        if not isinstance(node, Term):
            self.fail("this is a comparison, where a number is needed", start)
        return node

    def _starts_a_factor(self) -> bool:
        opens = self.next.text in (*_BRACKETS, "⌊", "⌈", "frac", "√") or (self.next.text, self.open_bars) == (
            "|",
            0,
        )
        return opens or self.next.kind in ("name", "word", "number")

    def _binding(self) -> int:
        """That of the next operator. In typeset text, two factors side by side have one between them."""
        if not self._starts_a_factor():
            return _INFIX.get(self.next.text, 0)
        if not self.typeset or self.next.kind == "number":
            self.fail(f"{shown(self.next.text)} is not expected here; write * between factors")
        return BINDING["*"]

    def _expression(self, level: int, depth: int) -> Node:
        """Everything that binds more tightly than `level`."""
        limits.require_at_most(depth, limits.FORMULA_DEPTH, "the formula is nested {} levels deep")
        start, depth = self.next, depth + 1
        node = self._operand(depth)
        while self._measure(node) and (binding := self._binding()) > level:
            if self.next.text in _RELATIONS:
                node = self._chain(self._as_term(node, start), depth)
            elif binding in (BINDING["+"], BINDING["*"]):
                node = self._run(self._as_term(node, start), binding, depth)
            elif (operator := self.tokens.pop()).text == "**":
                node = self._power(self._as_term(node, start), self._term(binding - 1, depth), operator)
            elif operator.text in ("and", "or"):
                join = all_of if operator.text == "and" else any_of
                node = join([self._as_formula(node, start), self.formula(binding, depth)])
            else:
                connect = implies if operator.text == "->" else iff
                node = connect(self._as_formula(node, start), self.formula(binding - 1, depth))
        return node

    def _run(self, node: Term, binding: int, depth: int) -> Term:
        """Sums, or products, from left to right."""
        operator = ""
        while self._binding() == binding:
            if self._starts_a_factor() and operator in ("/", "//", "%"):
                self.fail("this factor could be above or below the line; use brackets")
            operator = "*" if self._starts_a_factor() else self.tokens.pop().text
            node = Apply(cast("Operation", operator), (node, self._term(binding, depth)))
        return _shallow(node, ("+", "-") if binding == BINDING["+"] else ("*",))

    def _chain(self, left: Term, depth: int) -> Formula:
        links = []
        while self.next.text in _RELATIONS:
            relation = cast("Relation", self.tokens.pop().text)
            links.append(Compare(relation, left, left := self._term(BINDING["compare"], depth)))
        return all_of(links)

    def _operand(self, depth: int) -> Node:
        limits.require_at_most(depth, limits.FORMULA_DEPTH + 1, "the formula is nested {} levels deep")
        if self.next.kind == "end":
            self.fail("the formula ends too soon")
        token = self.tokens.pop()
        if token.kind == "number":
            value = Fraction(exact_rational(token.text, f"formula, column {token.column}"))
            return Num(value, "" if value.denominator == 1 else token.text)
        if token.kind != "symbol":
            return self._named(token, depth)
        if token.text in ("+", "-"):
            operand = self._term(BINDING["neg"], depth)
            return -operand if token.text == "-" else operand
        if token.text == "not":
            return ~self.formula(BINDING["not"], depth)
        if token.text == "frac":
            return self._piece(depth, one_digit=True) / self._piece(depth, one_digit=True)
        if token.text == "√":
            if self.next.text == "[":
                self.fail("the only root is the square root")
            return sqrt(self._piece(depth))
        if token.text not in _BRACKETS and token.text not in _ENCLOSING:
            self.fail(f"{shown(token.text)} is not expected here", token)
        closing, function = _ENCLOSING.get(token.text) or (_BRACKETS[token.text], "")
        outside, self.open_bars = self.open_bars, token.text == "|"
        inner = self._expression(0, depth)
        self._close(token, closing)
        self.open_bars = outside
        return Apply(cast("Operation", function), (self._as_term(inner, token),)) if function else inner

    def _piece(self, depth: int, *, one_digit: bool = False) -> Term:
        r"""An argument of a LaTeX command. In `\frac12` each digit is one."""
        start = self.next
        if one_digit and start.text.isdigit() and len(start.text) > 1:
            self.tokens[-1] = Token("number", start.text[1:], start.column + 1)
            return Num(Fraction(start.text[0]))
        return self._as_term(self._operand(depth + 1), start)

    def _named(self, name: Token, depth: int) -> Term:
        is_bracketed = self.next.text == "("
        # Those that came later are still variables where no argument follows.
        if name.text in _FUNCTIONS[:4] or (name.text in _FUNCTIONS and self._starts_a_factor()):
            return self._call(name, depth)
        if name.text == "log" and self._starts_a_factor():
            self.fail("'log' does not say its base; write ln or log2", name)
        if name.text.startswith("log_") and name.kind == "word":
            self.fail("the only logarithms are ln and log2; divide one by another", name)
        if is_bracketed and not (self.typeset and name.text in self.plain_names):
            self.fail(
                f"{shown(name.text)} is not one of {', '.join(_FUNCTIONS)}; for a product write *", name
            )
        return Var(name.text, integer=name.text in self.integers)

    def _call(self, name: Token, depth: int) -> Term:
        opening = self.next
        if opening.text in _BRACKETS and self.tokens.pop():
            outside, self.open_bars = self.open_bars, 0
            arguments = [self._term(0, depth)]
            while self.accept(","):
                arguments.append(self._term(0, depth))
            self._close(opening, _BRACKETS[opening.text])
            self.open_bars = outside
        elif self.typeset:
            arguments = [self._term(BINDING["*"], depth)]
            if self._starts_a_factor() and self.next.text not in _FUNCTIONS:
                self.fail(f"this factor could be inside or outside {name.text}; use brackets")
        else:
            self.fail(f"{name.text} needs its arguments in brackets")
        single = name.text not in ("min", "max")
        if single != (len(arguments) == 1):
            self.fail(f"{name.text} takes {'one argument' if single else 'two or more arguments'}", name)
        return Apply(cast("Operation", name.text), tuple(arguments))

    def _close(self, opening: Token, closing: str) -> None:
        if not self.accept(closing):
            self.fail(f"expected {closing!r} to close the bracket in column {opening.column}")

    def _power(self, base: Term, exponent: Term, operator: Token) -> Term:
        if (constant := known(exponent)) is not None and constant.denominator == 2:
            return sqrt(base) ** constant.numerator
        if not is_whole(linear(with_roundings_named(exponent))):
            self.fail(
                "an exponent must be a whole number, a half, or linear in floors and in variables named by "
                "--int; for another power write exp(x) or exp(x*ln(b))",
                operator,
            )
        return base**exponent

    def _measure(self, node: Node, level: int = 0) -> _Size:
        limits.require_at_most(level, limits.FORMULA_DEPTH, "the formula is nested {} levels deep")
        if id(node) not in self.sizes:
            below = [self._measure(child, level + 1) for child in children(node)]
            height = 1 + max((size.height for size in below), default=0)
            degree = max((size.degree for size in below), default=1)
            parts = 1 + sum(size.parts for size in below)
            if isinstance(node, Apply) and node.operation == "**":
                form = linear(with_roundings_named(node.arguments[1])) or {}
                degree *= max(1, int(sum(map(abs, form.values()))))
            limits.require_at_most(height, limits.FORMULA_DEPTH, "the formula is nested {} levels deep")
            limits.require_at_most(degree, limits.FORMULA_POWER, "the formula raises a term to the power {}")
            limits.require_at_most(parts, 4 * limits.FORMULA_LENGTH, "written out, the formula has {} parts")
            self.sizes[id(node)] = _Size(node, height, degree, parts)
        return self.sizes[id(node)]


def _shallow(node: Term, operations: Sequence[str]) -> Term:
    """The same sum or product, regrouped if it is too long for one row."""
    row, first = 0, node
    while isinstance(first, Apply) and first.operation in operations:
        row, first = row + 1, first.arguments[0]
    if row < _LONGEST_RUN:
        return node
    terms: list[tuple[bool, Term]] = []
    waiting = [(False, node)]
    while waiting:
        is_subtracted, part = waiting.pop()
        if isinstance(part, Apply) and part.operation in operations:
            left, right = part.arguments
            waiting += [(is_subtracted != (part.operation == "-"), right), (is_subtracted, left)]
        else:
            terms.append((is_subtracted, part))

    def joined(left: tuple[bool, Term], right: tuple[bool, Term]) -> tuple[bool, Term]:
        operation = operations[0] if left[0] == right[0] else "-"
        return left[0], Apply(cast("Operation", operation), (left[1], right[1]))

    while len(terms) > 1:
        terms = [reduce(joined, terms[start : start + 8]) for start in range(0, len(terms), 8)]
    return terms[0][1]
