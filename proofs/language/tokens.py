"""A formula's text as tokens. Plain text, Unicode and LaTeX spell the same few."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NoReturn

from wmms_ref.errors import InputError
from wmms_ref.numbers import shown

_SPELLINGS = {
    spelling: meaning
    for meaning, spellings in {
        "**": "^",
        "*": r"· × ⋅ ∗ \cdot \times \ast",
        "/": r"÷ ∕ \div",
        "-": "− –",
        "%": r"\bmod \mod \%",
        "<": r"\lt",
        ">": r"\gt",
        "<=": r"≤ ⩽ ≦ \le \leq \leqslant \leqq",
        ">=": r"≥ ⩾ ≧ \ge \geq \geqslant \geqq",
        "!=": r"≠ \ne \neq",
        "and": r"&& ∧ \land \wedge",
        "or": r"|| ∨ \lor \vee",
        "not": r"! ¬ \neg \lnot",
        "->": r"=> → ⇒ ⟹ ⟶ \to \implies \rightarrow \Rightarrow \Longrightarrow \longrightarrow",
        "<->": r"<=> ↔ ⇔ ⟺ \iff \leftrightarrow \Leftrightarrow \Longleftrightarrow",
        "|": r"\lvert \rvert \vert",
        "⌊": r"\lfloor",
        "⌋": r"\rfloor",
        "⌈": r"\lceil",
        "⌉": r"\rceil",
        "{": r"\{ \lbrace",
        "}": r"\} \rbrace",
        "frac": r"\frac \dfrac \tfrac",
        "√": r"\sqrt",
    }.items()
    for spelling in spellings.split()
}
_GREEK = (
    "alpha|beta|[Gg]amma|[Dd]elta|epsilon|zeta|eta|[Tt]heta|iota|kappa|[Ll]ambda|mu|nu|[Xx]i|[Pp]i|rho"
    "|[Ss]igma|tau|upsilon|[Pp]hi|chi|[Pp]si|[Oo]mega|ell"
)
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "₀₁₂₃₄₅₆₇₈₉"
_DIGITS = str.maketrans(_RAISED + _LOWERED, "0123456789-0123456789")
_LETTER = rf"[^\W{_RAISED}{_LOWERED}]"
_SPACE = re.compile(
    r"(?:\s|\$|&(?!&)|~|\\[\\,;:! ()\[\]]"
    r"|\\(?:left|right|[Bb]igg?[lr]?|q?quad|displaystyle|nonumber)(?![a-zA-Z]))*"
)
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
    rf"|(?P<raised>⁻?[{_RAISED[:-1]}]+)"
    rf"|\\(?:var)?(?P<greek>{_GREEK})(?![a-zA-Z])"
    r"|\\(?P<function>min|max|ln|log|exp)(?![a-zA-Z])"
    rf"|\\(?:text|math)(?:rm|it|sf|tt|bf|cal)?\s*\{{\s*(?P<word>{_LETTER}+)\s*\}}"
    rf"|(?P<name>{_LETTER}+(?<!_)|{_LETTER}+(?![{{\\]))"
    r"|(?P<symbol>\*\*|//|<[-=]>|[-=]>|[<>=!]=|&&|\|\||\\[a-zA-Z]+|\\.|.)",
    re.DOTALL,
)
_SUFFIX = re.compile(
    rf"(?P<prime>['′])|_?(?P<lowered>[{_LOWERED}]+)|(?P<group>_\{{)|_(?P<one>{_LETTER}+|\\[a-zA-Z]+)"
)
_SYMBOLS = {*_SPELLINGS.values(), *"+-()[],", "//", "=="}


@dataclass(frozen=True)
class Token:
    kind: str
    """`number`, `symbol`, `end`, `name`, or `word` for a name that LaTeX marks as one piece."""
    text: str
    column: int


def fail(message: str, column: int) -> NoReturn:
    raise InputError(f"formula, column {column}: {message}")


def is_typeset(source: str) -> bool:
    """Whether it is written as mathematics is printed, with `=` for an equation and `2x` for a product."""
    return not source.isascii() or any(mark in source for mark in "\\{$")


def tokens(source: str) -> Iterator[Token]:
    typeset, at = is_typeset(source), 0
    while found := _TOKEN.match(source, _SPACE.match(source, at).end()):  # type: ignore[union-attr]
        kind, column, at = found.lastgroup or "", found.start() + 1, found.end()
        text = found[kind]
        if kind == "raised":
            yield Token("symbol", "**", column)
            yield from (Token(t.kind, t.text, column) for t in tokens(text.translate(_DIGITS)))
        elif kind == "symbol":
            text = "==" if text == "=" and typeset else _SPELLINGS.get(text, text)
            if text not in _SYMBOLS:
                hint = "; write == for an equation and -> for an implication" if text == "=" else ""
                fail(f"{shown(text)} has no meaning here{hint}", column)
            yield Token(kind, text, column)
        elif kind == "number":
            yield Token(kind, text, column)
        else:
            text, at = _name(source, text, at)
            if not text.isidentifier():
                fail(f"{shown(text)} has no meaning here", column)
            is_logical = text in ("and", "or", "not")
            text = "log2" if text == "log_2" else text
            yield Token("symbol" if is_logical else "name" if kind == "name" else "word", text, column)


def _name(source: str, head: str, at: int) -> tuple[str, int]:
    """The name with its primes and subscripts, and where it ends. `w'_{i+1}` is `w_i_plus_1_prime`."""
    primes = 0
    while found := _SUFFIX.match(source, at):
        at = found.end()
        if found["prime"]:
            primes += 1
        elif found["group"]:
            subscript, at = _subscript(source, at)
            head += subscript
        else:
            head += f"_{found[found.lastgroup or 0].translate(_DIGITS).lstrip(chr(92))}"
    return head + "_prime" * primes, at


def _subscript(source: str, start: int) -> tuple[str, int]:
    """What stands in braces. Inner braces around a sum leave a mark, so `r_{j+1}` and `r_j+1` differ."""
    depth = 1
    for end in range(start, len(source)):
        if not (depth := depth + (source[end] == "{") - (source[end] == "}")):
            break
    else:
        fail("expected '}' to close this subscript", start)
    inside = re.sub(r"\\(?:text|math)[a-z]*|\\|\s", "", source[start:end])
    inside = re.sub(r"\{(\w*)\}", r"\1", inside)
    words = {"+": "_plus_", "-": "_minus_", ",": "_", "'": "_prime", "{": "_", "}": "__"}
    return "_" + "".join(words.get(each, each) for each in inside), end + 1
