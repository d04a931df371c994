"""Line breaks that leave the meaning of Lean text as it is."""

import re
import textwrap
from collections.abc import Iterator, Sequence

WIDTH = 100
_UNBROKEN = re.compile(r"\([-\d /]+ : [ℕℤℝ]\)|\([\w.]+ : [ℕℤℝ]\)|\(by [^()]*\)| := by$|linarith only \[")
"""A break inside a `by` could end its block, and one inside a literal is hard to read."""

_BREAK_AFTER = (":=", ",", "→", "∨", "∧", "< ≤ = ≥ >", "+ -", "* /")


def wrapped(line: str, indent: int) -> str:
    """A continuation is indented further than any tactic on the line starts."""
    deeper = " " * (indent + len(line) - len(line.lstrip(" ·")) + 4)
    lines, rest = [], " " * indent + line
    while len(rest) > WIDTH and (places := list(_places(rest))):
        *_, at = min(places)
        lines.append(rest[:-at])
        rest = deeper + rest[-at + 1 :]
    return "\n".join([*lines, rest])


def _places(line: str) -> Iterator[tuple[int, int, int]]:
    """Each space late in the first line: its depth in brackets, how tightly it binds, and minus its index."""
    glued, depth = _UNBROKEN.sub(lambda found: found[0].replace(" ", "_"), line), 0
    for index, mark in enumerate(glued[: WIDTH + 1]):
        depth += (mark in "([") - (mark in ")]")
        if mark == " " and index > WIDTH // 2 and glued[:index].strip(" ·"):
            ranks = (
                rank
                for rank, signs in enumerate(_BREAK_AFTER)
                if line.endswith(tuple(signs.split()), 0, index)
            )
            yield depth, next(ranks, len(_BREAK_AFTER)), -index


def comment(opening: str, paragraphs: Sequence[str]) -> str:
    """Lean's comments nest, so neither of their marks may stand in the text.

    >>> print(comment("/--", ["a -/ b"]))
    /-- a - / b -/
    """
    safe = (paragraph.replace("-/", "- /").replace("/-", "/ -") for paragraph in paragraphs)
    text = "\n".join(textwrap.fill(paragraph, WIDTH - 4, break_on_hyphens=False) for paragraph in safe)
    return f"{opening} {text} -/"


def module(imports: Sequence[str], title: str, namespace: str = "", blocks: Sequence[str] = ()) -> str:
    parts = [
        "\n".join(f"import {name}" for name in imports),
        comment("/-!", [title, "Not compiled: see README.md."]),
    ]
    if namespace:
        parts += ["set_option linter.unusedVariables false", "noncomputable section", "open scoped Classical"]
        parts += [f"namespace {namespace}", *blocks, f"end {namespace}"]
    return "\n\n".join(parts) + "\n"
