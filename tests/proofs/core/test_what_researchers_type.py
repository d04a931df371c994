import math
from fractions import Fraction

import pytest

from proofs import Verdict, prove
from proofs.core.exponentials import Point, _near, _orders, _products, _series, _tangents
from proofs.language.exact import UnsettledError, evaluate
from proofs.language.formula import Apply, eq, term
from proofs.language.parser import parse

ROOTS = " + ".join(f"sqrt({prime})" for prime in (2, 3, 5, 7, 11, 13, 17))
SQUARES = " + ".join(f"x{i}**2" for i in range(200))


def proving(formula, **options):
    return prove(formula, integers=[name for name in "kmn" if name in names_in(formula)], **options)


def names_in(formula):
    return "".join(c if c.isalpha() else " " for c in formula).split()


@pytest.mark.parametrize(
    "formula",
    [
        "a > 0 and b > 0 and c > 0 -> a/(b+c) + b/(a+c) + c/(a+b) >= 3/2",
        "1 <= k <= 3 -> 2^k <= 8",
        "n > m -> n >= m + 1",
        "k > 0 -> 3**k > 2**k",
        f"{ROOTS} > 19",
        "sqrt(2)*sqrt(3)*sqrt(5) == sqrt(30)",
        "k == 40 -> 2**k > 10**12",
        "x == 2 and y == sqrt(x) + sqrt(3) -> ln(y) > 1",
        "x + y == 5 and x - y == 1 -> ln(x) + exp(y) > 8",
        pytest.param(f"{SQUARES} >= 0", id="squares"),
        "x > 0 -> ln(x) <= x - 1",
        "x > 0 -> ln(1 + x) >= x/(1 + x)",
        "x > 0 and y > 0 -> ln(x*y) == ln(x) + ln(y)",
        "0 <= x <= 1 -> 1 + x <= exp(x) <= 1 + x + x^2",
        "0 < x < y -> log2(x) < log2(y)",
        "n >= 1 -> 2**floor(log2(n)) <= n",
        "2.718281828 < exp(1) < 2.718281829",
        "floor(x) <= x <= ceil(x) < x + 1",
        "n//2 + (n + 1)//2 == n and (n % 2 == 0 or n % 2 == 1)",
        "-7 // 2 == -4 and -7 % 2 == 1 and 7 % -2 == -1",
    ],
)
def test_true_formulas_are_proved(formula):
    assert proving(formula, time_limit=60).verdict is Verdict.PROVED


@pytest.mark.parametrize(
    ("formula", "is_witness"),
    [
        ("k >= 1 -> 2**k < 10**30", lambda k: k == 100),
        ("1 <= k <= 4 -> 2^k <= 8", lambda k: k == 4),
        ("k == 39 -> 2**k > 10**12", lambda k: k == 39),
        (f"{ROOTS} < 19", lambda: True),
        ("exp(1) < 2.718281828459045", lambda: True),
        pytest.param(f"{SQUARES} > 0", lambda **xs: not any(xs.values()), id="squares"),
        ("exp(x) >= 1 + x + x^2", lambda x: math.exp(x) < 1 + x + x * x),
        ("x >= 1 -> ln(x) < 30", lambda x: math.log(x) > 30),
        ("ceil(x) + ceil(y) == ceil(x + y)", lambda x, y: math.ceil(x) + math.ceil(y) > math.ceil(x + y)),
    ],
)
def test_false_formulas_are_refuted(formula, is_witness):
    finding = proving(formula, time_limit=60)
    assert finding.verdict is Verdict.REFUTED
    assert is_witness(**finding.witness)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("ln(x) <= x", "x can be zero or negative in its logarithm"),
        ("0*log2(0) == 0", "in its logarithm"),
        ("x % y == x - y*(x // y)", "the divisor y can be zero"),
        ("k == 1/2 -> 2**k == 1", "the hypotheses cannot hold"),
        ("k >= 1 and m >= 1 -> 2**k != 3**m", "only some facts about variable powers"),
    ],
)
def test_an_undecided_formula_has_its_true_reason(formula, reason):
    finding = proving(formula, time_limit=60)
    assert finding.verdict is Verdict.UNDECIDED
    assert reason in finding.reason
    assert "in time" not in finding.reason


def test_a_refutation_that_sets_e_names_the_constant():
    assert "exp(1)" in prove("e < 3").reason


@pytest.mark.parametrize(
    ("typeset", "plain"),
    [
        (
            r"w_{1} > 0 \land x^{2} \leq 1 \implies \frac{x}{w_1} \geq 0",
            "w_1 > 0 and x**2 <= 1 -> x/w_1 >= 0",
        ),
        (r"\lfloor x \rfloor \cdot 2 \leq \sqrt{y}", "floor(x)*2 <= sqrt(y)"),
        ("x² ⩽ w₁ ∧ x > 0 && y > 0", "x**2 <= w_1 and x > 0 and y > 0"),
    ],
)
def test_typeset_formulas_mean_the_same(typeset, plain):
    assert parse(typeset) == parse(plain)


def test_every_fact_about_the_curve_is_true_on_the_curve():
    places = [term(Fraction(u)) for u in ("-3", "-1/7", "0", "2/5", "3")]
    points = [Point(u, Apply("exp", (u,)), eq(0, 0)) for u in places]
    kinds = [_orders(points), _products(points), _tangents(points), _series(points), _near(points, {}, 1)]
    truths = []
    for _, fact in (each for kind in kinds for each in kind):
        try:
            truths.append(evaluate(fact, {}))
        except UnsettledError:  # Intervals cannot confirm exp(3)·exp(−3) = 1.
            continue
    assert len(truths) > 100
    assert all(truths)
