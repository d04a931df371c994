"""Lowered formulas as an SMT-LIB script. Z3, cvc5 and the export all get this same text."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import count

from proofs.language.formula import Apply, Compare, Connective, Formula, If, Node, Num, Var, variables

_NAMES = {"==": "=", "!=": "distinct", "->": "=>", "neg": "-"}


def symbol(variable: Var) -> str:
    """A name that is plain ASCII, and can be no keyword or built-in."""
    return "v." + variable.name.encode("ascii", "backslashreplace").decode().replace("\\", "!")


def script(assertions: Sequence[Formula], *, integers: bool) -> str:
    """Declarations and assertions. Without `integers`, an integer variable may take any real value."""
    declared = variables(*assertions)
    whole = {variable for variable in declared if integers and variable.integer}
    printer = _Printer(whole)
    lines = [f"(set-logic {'QF_NIRA' if whole else 'QF_NRA'})"]
    lines += [f"(declare-const {symbol(v)} {'Int' if v in whole else 'Real'})" for v in declared]
    lines += [f"(assert {printer.show(assertion)})" for assertion in assertions]
    return "\n".join(lines) + "\n"


class _Printer:
    def __init__(self, whole: set[Var]) -> None:
        self.whole = whole
        self.fresh = (f"t{number}" for number in count(1))

    def show(self, node: Node) -> str:
        match node:
            case Num(value):
                return _number(value)
            case Var():
                return f"(to_real {symbol(node)})" if node in self.whole else symbol(node)
            case Apply("**", (base, Num(power))):
                name = next(self.fresh)
                return f"(let (({name} {self.show(base)})) (* {' '.join([name] * int(power))}))"
            case Apply("abs", (inner,)):
                name = next(self.fresh)
                return f"(let (({name} {self.show(inner)})) (ite (< {name} 0.0) (- {name}) {name}))"
            case Apply("min" | "max" as operation, arguments):
                return self._extreme("<=" if operation == "min" else ">=", arguments)
            case If(condition, then, otherwise):
                return self._call("ite", (condition, then, otherwise))
            case Compare(relation, left, right):
                return self._call(relation, (left, right))
            case Apply(name, arguments) | Connective(name, arguments):
                return self._call(name, arguments)
        raise TypeError(f"{node!r} must be lowered first")

    def _call(self, name: str, arguments: Sequence[Node]) -> str:
        return f"({_NAMES.get(name, name)} {' '.join(map(self.show, arguments))})"

    def _extreme(self, relation: str, arguments: Sequence[Node]) -> str:
        if len(arguments) == 1:
            return self.show(arguments[0])
        a, b, middle = next(self.fresh), next(self.fresh), len(arguments) // 2
        left, right = self._extreme(relation, arguments[:middle]), self._extreme(relation, arguments[middle:])
        return f"(let (({a} {left}) ({b} {right})) (ite ({relation} {a} {b}) {a} {b}))"


def _number(value: Fraction) -> str:
    if value < 0:
        return f"(- {_number(-value)})"
    return f"{value}.0" if value.denominator == 1 else f"(/ {value.numerator}.0 {value.denominator}.0)"
