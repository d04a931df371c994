import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from latex2mathml.converter import convert

from proofs.catalogue import shipped
from proofs.language.exact import UndefinedError, evaluate
from proofs.language.formula import (
    Element,
    If,
    Sum,
    Tends,
    Var,
    all_of,
    eq,
    implies,
    integer,
    maximum,
    sqrt,
    term,
)
from proofs.language.latex import latex
from proofs.language.parser import parse

x, y, n, cost = Var("x"), Var("y"), integer("n"), Var("cost")


@pytest.mark.parametrize(
    ("node", "expected"),
    [
        (x - (y - 1), "x - (y - 1)"),
        (x * -y, r"x \cdot (-y)"),
        (term(2) * 3, r"2 \cdot 3"),
        (2 * term(Fraction(1, 2)), r"2 \cdot \frac{1}{2}"),
        (3 * x * y, "3 x y"),
        (n * cost, r"n \cdot \textrm{cost}"),
        ((x / y) ** 2, r"{\left(\frac{x}{y}\right)}^{2}"),
        (term(-1) ** n, "{(-1)}^{n}"),
        (maximum(abs(x), sqrt(y)), r"\max(\left| x \right|, \sqrt{y})"),
        (Element("beta", n + 1), r"\beta_{n + 1}"),
        (Var("x_1_next"), r"x_{1,\textrm{next}}"),
        (Var("_x"), r"\textrm{\_x}"),
        (Var(r"\input{x}"), r"\textrm{?input?x?}"),
        (Sum(x + 1, n, term(1), y) * 2, r"\left(\sum_{n = 1}^{y} (x + 1)\right) \cdot 2"),
        (If(x < 0, y, x), r"\begin{cases} y & \textrm{if } x < 0 \\ x & \textrm{otherwise} \end{cases}"),
        (Tends(x, n, None, y), r"\lim_{n \to \infty} x = y"),
        (Tends(x, y, term(0), x), r"\lim_{y \downarrow 0} x = x"),
        ((x < 0) & (y < 0) | ~eq(x, y), r"(x < 0 \;\land\; y < 0) \;\lor\; \neg (x = y)"),
        (implies(all_of([]), x >= 0), r"\top \;\Rightarrow\; x \ge 0"),
    ],
)
def test_known_renderings(node, expected):
    assert latex(node) == expected


TERMS = st.recursive(
    st.sampled_from([x, y, term(2), term(-3), term(Fraction(5, 7)), term(Fraction(-1, 2))]),
    lambda inner: st.tuples(inner, inner).flatmap(
        lambda p: st.sampled_from([p[0] + p[1], p[0] - p[1], p[0] * p[1], p[0] / p[1], -p[0], p[0] ** 2])
    ),
    max_leaves=8,
)


def as_read(source):
    """What a reader sees, in the syntax of `wmms prove`. Braces are invisible, so they group nothing."""
    source = source.replace(r"\left", "").replace(r"\right", "").replace(r"\cdot", "*")
    while "{" in source:
        source = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", source)
        source = re.sub(r"\{([^{}]*)\}\^\{2\}", r"\1**2", source)
    return re.sub(r"(?<=[\w)]) (?=[\w(])", "*", source)


@settings(max_examples=200)
@given(TERMS)
def test_a_term_reads_back_with_the_same_value(node):
    values = {"x": Fraction(11, 3), "y": Fraction(-13, 5)}
    try:
        expected = evaluate(node, values)
    except UndefinedError:
        return
    assert evaluate(parse(f"{as_read(latex(node))} == {expected}"), values)


def test_every_step_converts_to_mathml_with_no_command_left_over():
    for step in shipped().steps.values():
        assert "\\" not in convert(latex(step.formula)), step.id
