"""Formulas as MathML, and our own sentences with their subscripts lowered."""

import re
from decimal import Decimal
from fractions import Fraction
from functools import cache
from html import escape

from latex2mathml.converter import convert
from markupsafe import Markup

from proofs.core.verdicts import Sides
from proofs.engine.steps import Step
from proofs.language.exact import Value
from proofs.language.formula import Compare, Formula, Node, parts, variables, walk
from proofs.language.latex import latex, symbol
from proofs.language.text import text

_SCRIPT = re.compile(r"([_^])(?:\{((?:[^{}]|\{[^{}]*\})*)\}|\(([^()]*)\)|([0-9]+|[^\W_]))")
_LETTER = re.compile(r"(?<![A-Za-z’])(?<!Appendix )(?:[b-zB-Z](?![A-Za-z])|[aA](?=<su))")
"""A letter that stands alone is a variable, unless it is the article."""


@cache
def _mathml(source: str) -> Markup:
    inner = re.sub(r"^<math[^>]*>|</math>$", "", convert(source))
    # A browser takes <mtext> for mere spacing, and would set no space around a relation between two words.
    inner = inner.replace("mtext>", "mi>")
    return Markup('<math displaystyle="true">{}</math>').format(Markup(inner))


def math(node: Node) -> Markup:
    return _mathml(latex(node))


def variable(name: str) -> Markup:
    return _mathml(symbol(name))


def conjuncts(*formulas: Formula) -> list[Markup]:
    """The formulas cut at each "and", so that a long one can run over several lines."""
    return [math(part) for formula in formulas for part in parts(formula)]


def comparison(sides: Sides, step: Step) -> Markup:
    """The comparison that a witness breaks, typeset if it stands in the step as such."""
    found = (n for n in walk(step.formula) if isinstance(n, Compare) and text(n) == sides.comparison)
    return next(map(math, found), Markup("<code>{}</code>").format(sides.comparison))


def prose(sentence: str) -> Markup:
    """A sentence of the catalogue, which writes subscripts as LaTeX does.

    >>> print(prose("w_{r_1} < 2^p"))
    <i>w</i><sub><i>r</i><sub>1</sub></sub> &lt; 2<sup><i>p</i></sup>
    """
    curled = re.sub(r"'(?=s\b)|(?<=[a-z]s)'", "’", sentence).replace("'", "′")
    return Markup(_LETTER.sub(r"<i>\g<0></i>", _scripts(escape(curled, quote=False))))


def _scripts(html: str) -> str:
    def moved(match: re.Match[str]) -> str:
        tag = "sub" if match[1] == "_" else "sup"
        return f"<{tag}>{_scripts(match[2] or match[3] or match[4] or '')}</{tag}>"

    return _SCRIPT.sub(moved, html)


def number(value: Value) -> str:
    """The exact value. A long integer is grouped, and a long fraction gets its first digits too.

    >>> number(Fraction(1234567, 1000))
    '1234567/1000 ≈ 1234.57'
    """
    if isinstance(value, int | Fraction) and value.denominator == 1 and abs(value.numerator) >= 10**5:
        return f"{value.numerator:,}"
    if isinstance(value, Fraction) and len(str(value)) > 9:
        return f"{value} ≈ {Decimal(value.numerator) / value.denominator:.6g}"
    return str(value)


def integers(step: Step) -> list[Markup]:
    """The variables that range over whole numbers only."""
    return [math(found) for found in variables(step.formula) if found.integer]
