"""A formula as a Coq proposition over R, with integer variables in Z. Nothing is lowered or simplified.

`sum`, `tends_from_above` and `tends_at_infinity` are defined in `proofs/coq/support/Language.v`.
"""

import re
from collections.abc import Iterable
from fractions import Fraction

from proofs.language.exact import Value, Values
from proofs.language.formula import (
    Apply,
    Compare,
    Connective,
    Element,
    Formula,
    If,
    Node,
    Num,
    Sum,
    Tends,
    Term,
    Var,
    spelled_out,
    sqrt,
    substitute,
    term,
    variables,
    walk,
)
from proofs.language.text import text
from wmms_ref.errors import InputError
from wmms_ref.surd import Surd

# Coq's own levels: the lower, the tighter.
_ATOM, _CALL, _POWER, _NEGATIVE, _PRODUCT, _SUM, _COMPARE, _NOT, _ANY = 0, 10, 30, 35, 40, 50, 70, 75, 200
_JUNCTIONS = {"and": ("/\\", 80), "or": ("\\/", 85), "->": ("->", 99)}
_RELATIONS = {"==": "=", "!=": "<>"}
_DECISIONS = {"<": "Rlt_dec", "<=": "Rle_dec", ">": "Rgt_dec", ">=": "Rge_dec", "==": "Req_EM_T"}
_FUNCTIONS = {"min": "Rmin", "max": "Rmax", "abs": "Rabs", "sqrt": "sqrt", "ln": "ln", "exp": "exp"}
_RESERVED = re.compile(
    "_|as|at|by|cofix|else|end|exists2?|fix|for|forall|fun|if|in|let|match|mod|return|then|using|where|with"
    "|Axiom|CoFixpoint|Definition|Fixpoint|Hypothesis|Parameter|Prop|SProp|Set|Theorem|Type|Variable"
    "|R|Z|IZR|Int_part|powerRZ|sum|tends_from_above|tends_at_infinity|"
    + "|".join([*_DECISIONS.values(), *_FUNCTIONS.values()])
)


class NoCoqFormError(InputError):
    """A term or a value that this back end cannot write."""


def identifier(name: str) -> str:
    """A name that is no keyword and hides nothing. Different names stay different, as none has a prime."""
    plain = re.sub("^[0-9]|[^A-Za-z0-9_]", lambda odd: f"u'{ord(odd[0]):x}'", name)
    return plain + "'" if _RESERVED.fullmatch(plain) else plain


def comment(words: str) -> str:
    """Coq's comments nest, and it reads strings inside them."""
    return "(* " + words.replace("(*", "( *").replace("*)", "* )").replace('"', "'") + " *)"


def proposition(formula: Formula) -> str:
    """The formula for all values of its variables, with a line for each hypothesis.

    >>> from proofs.language.formula import implies, integer
    >>> k = integer("k")
    >>> print(proposition(implies(k >= 1, 2**k > 1)))
    forall (k : Z),
    IZR k >= 1 ->
    powerRZ 2 k > 1
    """
    binders = [f"({identifier(name)} : Z -> R)" for name in sequences(formula)]
    binders += [f"({identifier(v.name)} : {_type(v)})" for v in variables(formula)]
    return (f"forall {' '.join(binders)},\n" if binders else "") + _lines(formula)


def failure(formula: Formula, values: Values) -> str:
    """That the formula is false at these values."""
    if sequences(formula):
        raise NoCoqFormError("a witness gives only some members of a sequence")
    bindings = (
        f"let {identifier(v.name)} : {_type(v)} := {constant(v, values)} in\n" for v in variables(formula)
    )
    return f"{''.join(bindings)}~ ({_show(formula)})"


def constant(variable: Var, values: Values) -> str:
    """The variable's value, as an argument."""
    value = _exact(values[variable.name])
    return _index(value) if variable.integer else _show(value, _ATOM)


def sequences(formula: Formula) -> list[str]:
    return list(dict.fromkeys(part.name for part in walk(formula) if isinstance(part, Element)))


def _exact(value: Value) -> Term:
    if isinstance(value, Surd):
        return value.a + value.b * sqrt(value.d)
    if isinstance(value, int | Fraction):
        return term(value)
    raise NoCoqFormError(f"{value} is not of the form a + b*sqrt(d)")


def _type(variable: Var) -> str:
    return "Z" if variable.integer else "R"


def _lines(formula: Formula) -> str:
    match formula:
        case Connective("->", (Connective("and", hypotheses), conclusion)) if hypotheses:
            return "".join(f"{_show(part, 98)} ->\n" for part in hypotheses) + _lines(conclusion)
        case Connective("->", (hypothesis, conclusion)):
            return f"{_show(hypothesis, 98)} ->\n{_lines(conclusion)}"
        case Connective("and", conjuncts) if conjuncts:
            return " /\\\n".join(_show(part, 79) for part in conjuncts)
    return _show(formula)


def _show(node: Node, at_most: int = _ANY, *, whole: bool = False) -> str:
    shown, level = _in_integers(node) if whole else _in_reals(node)
    return f"({shown})" if level > at_most else shown


def _index(node: Term) -> str:
    """An exponent, a position or an end of a range, which is a term of Z."""
    shown = _show(node, _ATOM, whole=True)
    return shown if isinstance(node, Var) else f"{shown}%Z"


def _in_integers(node: Node) -> tuple[str, int]:
    match node:
        case Var(name, integer=True):
            return identifier(name), _ATOM
        case Num(value) if value.denominator == 1:
            return _number(value)
        case Apply("+" | "-" | "*" | "neg"):
            return _arithmetic(node, whole=True)
        case Apply("floor" | "ceil" | "//" | "%"):
            return _call("Int_part", [node]), _CALL
    raise NoCoqFormError(f"{text(node)} is not plainly an integer")


def _number(value: Fraction) -> tuple[str, int]:
    if value.denominator != 1:
        return f"{value.numerator} / {value.denominator}", _PRODUCT
    return str(value), _NEGATIVE if value < 0 else _ATOM


def _arithmetic(node: Apply, *, whole: bool) -> tuple[str, int]:
    if node.operation == "neg":
        return f"- {_show(node.arguments[0], _CALL, whole=whole)}", _NEGATIVE
    left, right = node.arguments
    level = _SUM if node.operation in "+-" else _PRODUCT
    return f"{_show(left, level, whole=whole)} {node.operation} {_show(right, level - 1, whole=whole)}", level


def _call(function: str, arguments: Iterable[Node]) -> str:
    return " ".join([function, *(_show(argument, _ATOM) for argument in arguments)])


def _function(variable: Var, body: Term) -> str:
    return f"(fun {identifier(variable.name)} : {_type(variable)} => {_show(body)})"


def _in_reals(node: Node) -> tuple[str, int]:
    match node:
        case Num(value):
            return _number(value)
        case Var(name, integer=integer):
            return (f"IZR {identifier(name)}", _CALL) if integer else (identifier(name), _ATOM)
        case Apply("+" | "-" | "*" | "/" | "neg"):
            return _arithmetic(node, whole=False)
        case Apply("**", (base, Num(power))) if power >= 0 and power.denominator == 1:
            return f"{_show(base, _CALL)} ^ {power}", _POWER
        case Apply("**", (base, exponent)):
            return f"powerRZ {_show(base, _ATOM)} {_index(exponent)}", _CALL
        case Apply("min" | "max" as extreme, (first, *rest)) if len(rest) > 1:
            return _call(_FUNCTIONS[extreme], [first, Apply(extreme, tuple(rest))]), _CALL
        case Apply("floor", (x,)):
            return f"IZR ({_call('Int_part', [x])})", _CALL
        case Apply("ceil", (x,)):
            return _in_reals(-Apply("floor", (-x,)))
        case Apply("//" | "%" | "log2"):
            return _in_reals(spelled_out(node))
        case Apply(function, arguments):
            return _call(_FUNCTIONS[function], arguments), _CALL
        case If(Compare(relation, left, right), then, otherwise) if relation in _DECISIONS:
            test = _call(_DECISIONS[relation], [left, right])
            return f"(if {test} then {_show(then)} else {_show(otherwise)})", _ATOM
        case Sum(body, index, low, high):
            return f"sum {_index(low)} {_index(high)} {_function(index, body)}", _CALL
        case Element(name, position):
            return f"{identifier(name)} {_index(position)}", _CALL
        case Compare(relation, left, right):
            return f"{_show(left, _SUM)} {_RELATIONS.get(relation, relation)} {_show(right, _SUM)}", _COMPARE
        case Connective("not", (negated,)):
            return f"~ {_show(negated, _ATOM)}", _NOT
        case Connective(junction, formulas) if formulas:
            symbol, level = _JUNCTIONS[junction]
            return f" {symbol} ".join(_show(formula, level - 1) for formula in formulas), level
        case Tends(body, variable, point, limit):
            # What holds along the reals holds along the integers.
            real = Var(variable.name)
            curve = _function(real, substitute(body, {variable: real}))
            if point is None:
                return _call(f"tends_at_infinity {curve}", [limit]), _CALL
            return _call(f"tends_from_above {curve}", [point, limit]), _CALL
    raise NoCoqFormError(f"{node!r} has no Coq form")
