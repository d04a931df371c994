"""A parser for the part of Lean that the export uses, with Lean's precedences. It shares nothing with it."""

import re
from dataclasses import dataclass, field

NAME = r"(?!λ)[A-Za-zα-ωℕℤℝ_][\w'₀]*(?:\.[\w'₀]+)*"
_TOKEN = re.compile(rf"{NAME}|(?<=\))\.[\w.]+|\d+|:=|=>|\S")
_INFIX = {"↔": (20, 21, 21), "→": (25, 26, 25), "∨": (30, 31, 30), "∧": (35, 36, 35)}
_INFIX |= dict.fromkeys("<≤=≠≥>∈∉", (50, 51, 51)) | {"^": (80, 81, 80)}
_INFIX |= dict.fromkeys("+-", (65, 65, 66)) | dict.fromkeys("*/%", (70, 70, 71))
"""The level of the result, and the least levels of the left and right sides."""


class LeanError(Exception):
    pass


def without_comments(text):
    kept, depth = [], 0
    for piece in re.split(r"(/-|-/)", text):
        depth += piece == "/-"
        if depth == 0:
            kept.append(piece)
        depth -= piece == "-/"
        if depth < 0:
            raise LeanError("a comment closes twice")
    if depth:
        raise LeanError("a comment is not closed")
    return "".join(kept)


class Parser:
    """Terms are tuples. A binder is `(name, ":" or "∈" or "implicit", its type or set)`."""

    def __init__(self, text):
        self.tokens = [*_TOKEN.findall(text), "end of text"]
        self.at = 0

    @property
    def next(self):
        return self.tokens[self.at]

    def take(self, expected=None):
        token = self.next
        if expected not in (None, token):
            raise LeanError(f"expected {expected}, found {token}")
        self.at += 1
        return token

    def skip(self, token):
        return self.next == token and self.take()

    def whole(self):
        result = self.term()
        self.take("end of text")
        return result

    def term(self, least=0):
        left, level = self._leading()
        while self.next in _INFIX and _INFIX[self.next][0] >= least and level >= _INFIX[self.next][1]:
            level, _, right = _INFIX[self.next]
            left = ("op", self.take(), left, self.term(right))
        return left

    def binders(self):
        found = []
        while self.next in ("(", "{"):
            closing, names = {"(": ")", "{": "}"}[self.take()], []
            while not self.skip(":"):
                names.append(self.take())
            kind = self.term()
            found += [(name, ":" if closing == ")" else "implicit", kind) for name in names]
            self.take(closing)
        return found

    def _leading(self):
        if self.next in ("∀", "∃", "∑", "fun"):
            kind = self.take()
            binders = self.binders() or [(self.take(), self.take(), self.term())]
            self.take("=>" if kind == "fun" else ",")
            body = self.term(67 if kind == "∑" else 0)
            for binder in reversed(binders):
                body = ("bind", kind, binder, body)
            return body, 1024
        if self.skip("if"):
            test, _, then, _ = self.term(), self.take("then"), self.term(), self.take("else")
            return ("if", test, then, self.term()), 1024
        if self.skip("¬"):
            return ("not", self.term(40)), 1024
        if self.skip("-"):
            return ("neg", self.term(75)), 75
        head, arguments = self._atom(), []
        while self.next in ("(", "∅") or self._at_word():
            arguments.append(self._atom())
        return ("app", head, tuple(arguments)) if arguments else head, 1024

    def _at_word(self):
        return re.fullmatch(rf"{NAME}|\d+", self.next) and self.next not in ("then", "else", "if", "fun")

    def _atom(self):
        if self._at_word():
            word = self.take()
            return ("num", int(word)) if word.isdigit() else ("name", word)
        opening = self.take()
        if opening == "∅":
            return ("empty",)
        if opening != "(":
            raise LeanError(f"unexpected {opening}")
        inner = self.term()
        if self.skip(":"):
            inner = ("as", inner, self.term())
        self.take(")")
        for name in self.take().split(".")[1:] if self.next.startswith(".") else ():
            inner = ("field", inner, name)
        return inner


def parse(text):
    return Parser(text).whole()


@dataclass
class Command:
    keyword: str
    name: str
    text: str
    binders: list = field(default_factory=list)
    type: tuple | None = None
    body: str = ""
    """What follows the signature, from `:=`, `where` or the first `|` on."""


def commands(text):
    """Each starts at the beginning of a line."""
    for block in re.split(r"\n(?=\S)", without_comments(text).strip()):
        keyword, _, rest = block.strip().partition(" ")
        if keyword in ("def", "theorem", "axiom", "structure"):
            signature = re.split(r":=| where\b|\n  \|", rest)[0]
            parser = Parser(signature)
            name, binders = parser.take(), parser.binders()
            kind = parser.term() if parser.skip(":") else None
            parser.take("end of text")
            yield Command(keyword, name, block, binders, kind, rest[len(signature) :])
        else:
            yield Command(keyword, rest, block)
