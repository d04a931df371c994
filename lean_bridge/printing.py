"""A formula as Lean text.

Everything is real but exponents, positions and the ends of a sum, which are integers. Each literal carries
its type, because `1 / 2` and `a - b` mean something else in ℕ.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from lean_bridge.names import identifier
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
    Term,
    Var,
    spelled_out,
    variables,
    walk,
)
from proofs.language.linear import known
from proofs.language.text import text
from wmms_ref.errors import InputError

REAL, WHOLE = "ℝ", "ℤ"
IMPLIES, OR, AND, COMPARE, PLUS, TIMES, POWER, APPLIED, ATOMIC = 25, 30, 35, 50, 65, 70, 80, 1000, 1024
"""Lean's own precedences."""

_RELATIONS = {"<": "<", "<=": "≤", "==": "=", "!=": "≠", ">=": "≥", ">": ">"}
_JUNCTIONS = {"->": ("→", IMPLIES), "or": ("∨", OR), "and": ("∧", AND)}
_FUNCTIONS = {"abs": "abs", "sqrt": "Real.sqrt", "ln": "Real.log", "exp": "Real.exp"}


@dataclass(frozen=True)
class Printer:
    """Prints in ℝ, or in ℤ.

    >>> k = Var("k", integer=True)
    >>> print(Printer().text(2 ** (k - 1) > k / 2))
    (2 : ℝ) ^ (k - (1 : ℤ)) > (k : ℝ) / (2 : ℝ)
    """

    numbers: str = REAL

    def text(self, node: Node, at_least: int = 0) -> str:
        """The node, in brackets if it binds less tightly than `at_least`."""
        shown, level = self._bare(node)
        return f"({shown})" if level < at_least else shown

    def whole(self, node: Node, at_least: int = 0) -> str:
        """The same in ℤ."""
        return replace(self, numbers=WHOLE).text(node, at_least)

    def _bare(self, node: Node) -> tuple[str, int]:
        match node:
            case Num(value):
                return self._literal(value), ATOMIC
            case Var():
                return self._variable(node), ATOMIC
            case Apply("+" | "-" | "*" as symbol, (left, right)):
                level = TIMES if symbol == "*" else PLUS
                return f"{self.text(left, level)} {symbol} {self.text(right, level + 1)}", level
            case Apply("neg", (inner,)):
                return f"(-{self.text(inner, ATOMIC)})", ATOMIC
            case Apply("floor" | "ceil" as name, (inner,)):
                whole = f"Int.{name} {Printer().text(inner, ATOMIC)}"
                return (
                    (whole, APPLIED) if self.numbers == WHOLE else (f"(({whole} : {WHOLE}) : {REAL})", ATOMIC)
                )
            case Apply("//" | "%"):
                return self._bare(spelled_out(node))
            case Compare(relation, left, right):
                return f"{self.text(left, PLUS)} {_RELATIONS[relation]} {self.text(right, PLUS)}", COMPARE
            case Connective("not", (negated,)):
                return f"(¬ {self.text(negated, ATOMIC)})", ATOMIC
            case Connective(junction, ()):
                return "True" if junction == "and" else "False", ATOMIC
            case Connective(junction, formulas):
                sign, level = _JUNCTIONS[junction]
                return f" {sign} ".join(self.text(formula, level + 1) for formula in formulas), level
        if self.numbers == WHOLE:
            raise InputError(f"the Lean export cannot write {text(node)} as an integer")
        return self._real(node)

    def _real(self, node: Node) -> tuple[str, int]:
        match node:
            case Apply("/", (left, right)):
                return f"{self.text(left, TIMES)} / {self.text(right, TIMES + 1)}", TIMES
            case Apply("**", (base, exponent)):
                return f"{self.text(base, ATOMIC)} ^ {self._exponent(exponent)}", POWER
            case Apply("min" | "max" as name, (first, *others)):
                rest = Apply(name, tuple(others)) if len(others) > 1 else others[0]
                return f"{name} {self.text(first, ATOMIC)} {self.text(rest, ATOMIC)}", APPLIED
            case Apply("log2"):
                return self._bare(spelled_out(node))
            case Apply(name, (inner,)):
                return f"{_FUNCTIONS[name]} {self.text(inner, ATOMIC)}", APPLIED
            case If(condition, then, otherwise):
                return (
                    f"(if {self.text(condition)} then {self.text(then)} else {self.text(otherwise)})",
                    ATOMIC,
                )
            case Element(name, position):
                return f"{identifier(name)} {self.whole(position, ATOMIC)}", APPLIED
            case Sum(body, index, low, high):
                ends = f"{self.whole(low, ATOMIC)} {self.whole(high, ATOMIC)}"
                summand = self.text(body, TIMES)
                return f"(∑ {identifier(index.name)} ∈ Finset.Icc {ends}, {summand})", ATOMIC
            case Tends(body, variable, point, limit):
                function = f"fun {_binder(variable)} => {self.text(body)}"
                at = self.text(point, ATOMIC) if point else None
                source = f"(nhdsWithin {at} (Set.Ioi {at}))" if at else "Filter.atTop"
                return f"Filter.Tendsto ({function}) {source} (nhds {self.text(limit, ATOMIC)})", APPLIED
        raise TypeError(f"{node!r} is not a term or a formula")

    def _literal(self, value: Fraction) -> str:
        if self.numbers == WHOLE and value.denominator != 1:
            raise InputError(f"the Lean export cannot write {value} as an integer")
        return f"({str(value).replace('/', ' / ')} : {self.numbers})"

    def _variable(self, variable: Var) -> str:
        name = identifier(variable.name)
        if self.numbers == WHOLE and not variable.integer:
            raise TypeError(f"{variable.name} need not be an integer")
        return f"({name} : {REAL})" if variable.integer and self.numbers == REAL else name

    def _exponent(self, exponent: Term) -> str:
        value = known(exponent)
        if value is not None and value >= 0 and value.denominator == 1:
            return f"({value} : ℕ)"
        return self.whole(exponent, ATOMIC)


def type_of(variable: Var) -> str:
    return WHOLE if variable.integer else REAL


def _binder(variable: Var) -> str:
    return f"({identifier(variable.name)} : {type_of(variable)})"


def literals(node: Node, values: Mapping[str, object]) -> dict[Var, str]:
    """The value of each of its variables that has a rational one, in that variable's type."""
    return {
        variable: Printer(type_of(variable)).text(Num(Fraction(value)))
        for variable in variables(node)
        if isinstance(value := values.get(variable.name), int | Fraction)
    }


def free_names(nodes: Iterable[Node]) -> dict[str, str]:
    """The type of each free variable and of each sequence, in order of appearance."""
    nodes = list(nodes)
    sequences = (part.name for node in nodes for part in walk(node) if isinstance(part, Element))
    return {identifier(variable.name): type_of(variable) for variable in variables(*nodes)} | {
        identifier(name): f"{WHOLE} → {REAL}" for name in sequences
    }
