from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from proofs import Verdict, prove
from proofs.core import asking
from proofs.core.deciding import decide
from proofs.core.solvers import Outcome
from proofs.language.exact import UndefinedError, evaluate
from proofs.language.formula import Apply, Compare, Sum, Tends, Var, eq, implies, integer, term
from proofs.language.parser import parse
from proofs.language.text import text
from wmms_ref import InputError, TooLargeError, sqrt

x, k, j = Var("x"), integer("k"), integer("j")


@pytest.mark.parametrize(
    ("formula", "integers"),
    [
        ("0 < e < 1 and k > 4/e**2 -> k > 4", ""),
        ("0 < e < 1 and k > 4/e^2 -> k >= 5", "k"),
        ("0.1 + 0.2 == 0.3", ""),
        ("k == 1 -> k/2 == 0.5", "k"),
        ("k >= 4 -> 2**k >= k**2", "k"),
        ("-x**2 <= 0 and 2**-1 == 1/2 and 2**3**2 == 512 and 1 - 2 - 3 == -4", ""),
        ("abs(x) == max(x, -x) and min(x, 1, 2) <= 1", ""),
        ("x >= 0 -> sqrt(x)**2 == x and x**0.5 == sqrt(x)", ""),
        ("1/x > 2 and x > 0 -> x < 1/2", ""),
        ("x == 0 or x/x == 1", ""),
        ("not (x < 0 and x > 0)", ""),
        ("x > 0 -> y > x -> y != 0", ""),
        ("α > 0 → α + 1/α ≥ 2", ""),
        ("pi + lambda + let == let + lambda + pi", ""),
    ],
)
def test_true_formulas_are_proved(formula, integers):
    finding = prove(formula, integers=integers)
    assert finding.verdict is Verdict.PROVED
    assert finding.provers[:2] == ("Z3", "cvc5")


@pytest.mark.parametrize(
    ("formula", "integers", "witness"),
    [
        ("x**2 >= x", "", {"x": Fraction(1, 2)}),
        ("k >= 0 -> 2**k >= k**2", "k", {"k": 3}),
        ("x > 0 -> x*x != 2", "", {"x": sqrt(2)}),
        ("k*k != 1369 or k < 0", "k", {"k": 37}),
        ("sqrt(2) + sqrt(3) < 3.14", "", {}),
        ("1/3 == 0.3333333333333333", "", {}),
    ],
)
def test_false_formulas_are_refuted(formula, integers, witness):
    finding = prove(formula, integers=integers)
    assert (finding.verdict, finding.witness) == (Verdict.REFUTED, witness)


def test_a_witness_may_be_any_algebraic_number():
    finding = prove("x**3 != 2")
    assert str(finding.witness["x"]) == "the root of x**3 - 2 near 1.259921049"
    assert str(finding.sides.left) == "2"


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("x/x == 1", "the divisor x can be zero"),
        ("1/x == 1/x", "the divisor x can be zero"),
        ("0*(1/0) == 0", "the divisor 0 can be zero"),
        ("x**-1 * x == 1", "the divisor x can be zero"),
        ("1/x > 0 -> x > 0", "the divisor x can be zero"),
        ("sqrt(x) >= 0", "x can be negative under its root"),
        ("x > 1 and x < 0 -> x == 7", "the hypotheses cannot hold"),
        ("x > 1 -> (x < 0 -> x == 7)", "the hypotheses cannot hold"),
        ("x == x and (x*x < 0 -> x == 7)", "the hypotheses cannot hold"),
        ("not not (x > 0 and x < 0 -> 1 == 2)", "the hypotheses cannot hold"),
        ("0 < k < 1 -> k == 7", "the hypotheses cannot hold"),
    ],
)
def test_undefined_and_vacuous_formulas_are_never_proved(formula, reason):
    finding = prove(formula, integers="k" if "k" in formula else "")
    assert finding.verdict is Verdict.UNDECIDED
    assert reason in finding.reason


def test_solvers_that_disagree_decide_nothing(monkeypatch):
    monkeypatch.setattr(asking, "ask_cvc5", lambda *_: "sat")
    finding = prove("x*x >= 0")
    assert finding.verdict is Verdict.UNDECIDED
    assert "disagree" in finding.reason


def test_unknown_is_no_pass(monkeypatch):
    monkeypatch.setattr(asking, "ask_cvc5", lambda *_: "unknown")
    monkeypatch.setattr(asking, "ask_z3", lambda *_: Outcome("unknown"))
    assert prove("x*x >= 0").verdict is Verdict.UNDECIDED


def test_induction_needs_its_base_and_its_step():
    total = Sum(j, j, term(1), k)
    assert "induction on k from 0" in decide(eq(total, k * (k + 1) / 2), [k >= 0]).reason
    assert decide(eq(total, k * (k + 1) / 2 + 1), [k >= 0]).verdict is Verdict.REFUTED
    assert decide(total <= 20 * k, [k >= 0]).verdict is not Verdict.PROVED
    assert decide(eq(total, k * (k + 1) / 2), [k >= -2]).witness == {"k": -2}


def test_a_sum_cannot_run_to_a_real_bound():
    with pytest.raises(TypeError):
        decide(eq(Sum(term(1), j, term(1), x), x), [x >= 0])


def test_limits():
    assert decide(Tends((2 * x + 1) / x, x, None, term(2))).verdict is Verdict.PROVED
    assert decide(Tends(0 * Apply("sqrt", (-x,)), x, term(0), term(0))).verdict is Verdict.UNDECIDED
    assert decide(Tends(1 / x, x, term(0), term(0))).verdict is Verdict.REFUTED


def test_a_formula_has_no_truth_value_and_takes_no_float():
    with pytest.raises(TypeError):
        _ = 0 < x < 1
    with pytest.raises(TypeError):
        _ = x + 0.5


terms = st.recursive(
    st.sampled_from([k, j, *map(term, (0, 1, 2, 3))]),
    lambda inner: (
        st.builds(
            Apply, st.sampled_from(["+", "-", "*", "/", "//", "%", "min", "max"]), st.tuples(inner, inner)
        )
        | st.builds(Apply, st.sampled_from(["neg", "abs", "floor", "ceil"]), st.tuples(inner))
        | inner.map(lambda base: base**2)
    ),
    max_leaves=4,
)
formulas = st.recursive(
    st.builds(Compare, st.sampled_from(["<", "<=", "==", "!=", ">=", ">"]), terms, terms),
    lambda inner: (
        st.builds(lambda a, b: a & b, inner, inner)
        | st.builds(lambda a, b: a | b, inner, inner)
        | st.builds(implies, inner, inner)
        | inner.map(lambda a: ~a)
    ),
    max_leaves=3,
)


@given(formulas)
def test_printing_and_parsing_are_inverse(formula):
    assert parse(text(formula), integers=["k", "j"]) == formula


@settings(max_examples=60)
@given(formulas)
def test_verdicts_agree_with_trying_every_value(formula):
    def value(a, b):
        try:
            return evaluate(formula, {"k": a, "j": b})
        except UndefinedError:
            return None

    values = {value(a, b) for a, b in product(range(-1, 3), repeat=2)}
    finding = decide(formula, [k >= -1, k <= 2, j >= -1, j <= 2])
    if finding.verdict is Verdict.UNDECIDED:
        assert "divisor" in finding.reason or "cannot hold" in finding.reason
    else:
        assert values == {True} if finding.verdict is Verdict.PROVED else False in values


PIECES = [*"xk12()+-*/^<,. %{}_²₁∧⩽=|", "**", "//", "->", "and", "not", "min", "ln", "exp(", "1e9", "&&"]
PIECES += [r"\frac", r"\sqrt", r"\leq", r"\cdot", r"\lfloor", r"\rfloor", r"\left(", r"\right)"]


@settings(max_examples=1000)
@given(
    st.text()
    | st.lists(st.sampled_from(PIECES)).map("".join)
    | st.lists(st.sampled_from(PIECES), max_size=6).map(lambda pieces: "x" + "".join(pieces) + "1 < k")
)
def test_any_text_gives_a_formula_or_our_own_error(source):
    try:
        formula = parse(source, integers=["k"])
    except InputError as error:
        assert "formula" in str(error)
    else:
        assert parse(text(formula), integers=["k"]) == formula


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("", "column 1: the formula ends too soon"),
        ("x = 1", "column 3: '=' has no meaning here; write =="),
        ("2x > 1", "column 2: 'x' is not expected here; write \\*"),
        ("x + 1", "column 1: this is a number"),
        ("(x > 1) + 1 > 0", "column 1: this is a comparison"),
        ("(x > 1", "close the bracket in column 1"),
        ("log(x) > 0", "ln"),
        ("2**x > 0", "named by --int"),
        ("__import__('os') > 0", "column 12"),
    ],
)
def test_a_mistake_is_named_with_its_column(source, message):
    with pytest.raises(InputError, match=message):
        parse(source)


@pytest.mark.parametrize(
    "source",
    [
        "(" * 2000 + "x" + ")" * 2000 + " > 0",
        "-" * 5000 + "x > 0",
        "x > 1e999999999",
        "x**9**9**9 > 0",
        "x**(9**999)**999 > 0",
        "((x**100)**100)**100 > 0",
        "x > 0 and " * 2000 + "x > 0",
    ],
    ids=range(7),
)
def test_formulas_past_a_limit_are_refused(source):
    with pytest.raises(TooLargeError):
        parse(source)


@pytest.mark.parametrize(
    ("arguments", "status", "verdict", "witness"),
    [
        (["-x**2 <= 0"], 0, "proved", None),
        (["k*k >= k", "--int", "k"], 0, "proved", None),
        (["k*k >= k"], 1, "refuted", {"k": "1/2"}),
        (["x/x == 1"], 3, "undecided", {"x": "0"}),
    ],
)
def test_the_command(wmms, arguments, status, verdict, witness):
    outcome = wmms("prove", *arguments, "--json")
    assert (outcome.status, outcome.json["verdict"], outcome.json["witness"]) == (status, verdict, witness)
    assert wmms("prove", *arguments).out.startswith(verdict)


def test_a_misspelt_integer_is_refused(wmms):
    outcome = wmms("prove", "k > 0", "--int", "n")
    assert outcome.status == 2
    assert "'n' is named as an integer" in outcome.err
