"""The exported project, read back without Lean."""

import json
import re
import tomllib
from dataclasses import replace
from fractions import Fraction
from graphlib import TopologicalSorter

import pytest
import z3

import proofs
from lean_bridge import project
from lean_bridge.printing import Printer
from lean_bridge.sites import site_of
from lean_bridge.templates import templates
from proofs.catalogue import shipped
from proofs.engine.steps import Reading
from proofs.language.exact import evaluate
from proofs.language.formula import Tends, Var, integer, minimum, sqrt, variables
from tests.lean_bridge.lean_meaning import equivalent, of_formula, of_lean
from tests.lean_bridge.lean_project import Project
from tests.lean_bridge.lean_syntax import LeanError, parse, without_comments
from tests.lean_bridge.lean_types import INT, PROP, REAL
from tests.lean_bridge.lean_values import Evaluator, Record
from wmms_ref import InputError
from wmms_ref.grouped import as_grouped


@pytest.fixture(scope="module")
def entries(exported):
    return {entry["id"]: entry for entry in json.loads(exported["obligations.json"])["obligations"]}


def step_of(id):
    return (
        shipped().steps[id.removesuffix("/repaired")].repaired
        if id.endswith("/repaired")
        else shipped().steps[id]
    )


def test_every_variable_of_every_reading_has_a_meaning():
    steps = [
        found for step in shipped().steps.values() for found in (step, step.repaired) if found and found.on
    ]
    assert all(site_of(step).variables for step in steps)


def test_a_new_variable_or_reading_is_caught():
    step = shipped().steps["claim-1/statement"]
    with pytest.raises(LookupError, match="WeightGroup needs `def other : ℝ`"):
        site_of(replace(step, printed=Var("other") > 0))
    with pytest.raises(LookupError, match="needs `def w_r : ℤ`"):
        site_of(replace(step, printed=integer("w_r") > 0))
    with pytest.raises(LookupError, match="no structure"):
        site_of(replace(step, on=Reading(step.on.family, "other", step.on.read)))


def test_each_statement_step_and_repair_is_one_theorem(entries, checked):
    repairs = {f"{id}/repaired" for id, step in shipped().steps.items() if step.repaired}
    assert entries.keys() == {*shipped().statements, *shipped().steps, *repairs}
    assert len({entry["lean"] for entry in entries.values()} & checked.theorems.keys()) == len(entries)
    assert [entries[id]["in_paper"] for id in shipped().statements] == [True] * 29 + [False] * 5


def test_a_statement_asserts_its_proposition_and_claim_8_is_denied(entries, checked):
    for id in shipped().statements:
        proposition = ("const", "Wmms." + id.title().replace("-", ""))
        claim = checked.theorems[entries[id]["lean"]][1]
        assert claim == (("not", proposition) if id == "claim-8" else proposition)
        assert proposition[1] in checked.values


def read_back(checked, entry):
    """The formula that a theorem asserts, or that it denies."""
    scope, claim, _ = checked.theorems[entry["lean"]]
    types = checked.checker.types | scope
    if entry["negated"]:
        assert not scope
        if claim[:2] == ("bind", "∃"):
            claim = claim[-1][-1]
        negation, claim = claim
        assert negation == "not"
        while claim[:2] == ("bind", "∀"):
            types[claim[2]], claim = claim[3], claim[-1]
    given = [of_lean(kind, types) for name, kind in scope.items() if name.startswith("given")]
    return z3.Implies(z3.And(given), of_lean(claim, types))


def test_z3_finds_each_printed_step_equal_to_the_audited_one(entries, checked):
    for id in entries.keys() - shipped().statements.keys():
        step = step_of(id)
        assert entries[id]["negated"] == (step.erratum is not None)
        assert equivalent(read_back(checked, entries[id]), of_formula(step.formula)), id
        # Two true formulas are always equivalent, so the parts are compared too.
        if not step.erratum:
            scope, claim, _ = checked.theorems[entries[id]["lean"]]
            printed = [*(kind for name, kind in scope.items() if name.startswith("given")), claim]
            for term, formula in zip(printed, [*step.hypotheses, step.printed], strict=True):
                assert equivalent(of_lean(term, checked.checker.types | scope), of_formula(formula)), id


a, b, k = Var("a"), Var("b"), integer("k")


def meaning(definitions, text):
    scope = {"a": REAL, "b": REAL, "k": INT}
    return of_lean(definitions.checker.known(definitions.checker.check(parse(text), scope, PROP)[0]), scope)


@pytest.mark.parametrize(
    "formula",
    [
        a - (b - 1) > a / (b * 2),
        -(a**2) < (-a) ** 2 - Fraction(-1, 2),
        (a**2) ** 3 > 2 ** (-k) * b ** (k - (k - 1)),
        ~((a > 0) | (b > 0)) & (minimum(a, b, 1) < sqrt(a + b) * abs(-a)),
    ],
)
def test_brackets(definitions, formula):
    assert equivalent(meaning(definitions, Printer().text(formula)), of_formula(formula))


def test_the_read_back_sees_a_lost_bracket(definitions):
    assert not equivalent(meaning(definitions, "a - b - (1 : ℝ) > a"), of_formula(a - (b - 1) > a))


def test_a_keyword_is_not_used_as_a_name():
    assert Printer().text(Var("λ") < Var("at")) == "λ' < at'"


def test_each_literal_in_a_generated_claim_has_its_type(exported):
    for path in exported.keys() - templates().keys():
        if path.endswith(".lean"):
            code = re.sub(r"set_option.*", "", without_comments(exported[path]))
            assert not re.findall(r"(?<![\w.])\d+", re.sub(r"\(-?\d+( / \d+)? : [ℕℤℝ]\)", "", code)), path


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("def a : ℝ := b\ndef b : ℝ := 1", "unknown name b"),
        ("def a : ℝ := Real.squareRoot 2", "unknown name"),
        ("def a (at : ℝ) : ℝ := 1", "keyword"),
        ("def a : Prop := 1 / 2 < 1", "has no type"),
        ("def a (n : ℕ) : ℝ := n - 1", "mismatch"),
        ("def a (n : ℕ) : ℝ := (n - 1 : ℝ)", "mismatch"),
        ("def a (n m : ℕ) (I : Instance n m) (e : Fin m) : ℝ := I.wmms e", "mismatch"),
        ("def a (R : Run) : ℝ := 1", "unknown name Run"),
        ("def maxOf : ℝ := 1", "already declared"),
        ("theorem a (x : ℝ) : x = x := by\n  exact no_such_lemma", "unknown name"),
    ],
)
def test_the_checker_of_these_tests_can_fail(line, complaint):
    basic = "Wmms/Definitions/Basic.lean"
    text = f"import Wmms.Definitions.Basic\nnamespace Wmms\n{line}\nend Wmms\n"
    with pytest.raises(LeanError, match=complaint):
        Project({basic: templates()[basic], "Try.lean": text})


def test_sorry_is_the_whole_proof_of_the_open_obligations_and_of_nothing_else(exported, entries, checked):
    code = "\n".join(without_comments(text) for path, text in exported.items() if path.endswith(".lean"))
    unproved = {name for name, (_, _, proof) in checked.theorems.items() if proof.split() == ["by", "sorry"]}
    assert unproved == {entry["lean"] for entry in entries.values() if entry["status"] == "open"}
    assert code.count("sorry") == len(unproved)
    assert not re.search(r"\b(True|axiom|opaque|admit|native_decide)\b", code)


def test_scalar_steps_have_proofs_with_induction_where_the_audit_used_it(entries, checked):
    for id in entries.keys() - shipped().statements.keys():
        assert (entries[id]["status"] == "attempted") == (step_of(id).on is None), id
        proof = checked.theorems[entries[id]["lean"]][2]
        assert ("induction_from" in proof) == ("induction" in entries[id]["evidence"]["reason"]), id


def test_the_proof_of_a_limit_is_of_that_limit(entries, checked):
    limits = [entries[id]["lean"] for id, step in shipped().steps.items() if isinstance(step.printed, Tends)]
    for name in limits:
        assert equivalent(*(of_lean(checked.theorems[each][1], {}) for each in (name, f"{name}_proof")))
    assert limits


def test_a_scalar_step_is_false_at_the_values_in_its_refutation(entries, checked):
    refuted = [step for step in shipped().steps.values() if step.erratum and not step.on]
    for step in refuted:
        _, claim, proof = checked.theorems[entries[step.id]["lean"]]
        claim, values = claim[1], {}
        for literal in re.findall(r"\(([-\d /]+) : [ℝℤ]\)", proof):
            values[claim[2]], claim = Fraction(literal.replace(" ", "")), claim[-1]
        assert values.keys() == {variable.name for variable in variables(step.formula)}
        assert not evaluate(step.formula, values)
    assert refuted


def test_a_table_is_the_witness(full_audit, checked):
    lean = Evaluator(checked, {})
    claim = checked.theorems["Wmms.claim_7_gamma_total_refuted"][1]
    table = lean(claim[-1][3][2][1].removeprefix("Wmms."))
    instance = as_grouped(full_audit["claim-7/gamma-total"].finding.instance).listed()
    whole = sum(instance.weights)

    def scaled(unit):
        return Record(
            weight=lambda a: Fraction(instance.weights[a], whole),
            cost=lambda a: lambda e: Fraction(instance.costs[a][e], unit),
        )

    assert lean("Instance.Is", instance.n, instance.m, scaled(whole), table)
    assert not lean("Instance.Is", instance.n, instance.m, scaled(1), table)


def test_dependencies_have_no_cycle_and_nothing_asserted_rests_on_a_false_step(entries):
    order = TopologicalSorter({id: entry["dependencies"] for id, entry in entries.items()}).static_order()
    assert set(order) == entries.keys()
    for entry in entries.values():
        assert all(entries[id]["negated"] == entry["negated"] for id in entry["dependencies"])
        assert all(entries[id]["negated"] for id in entry["broken_by"])
    assert "claim-8/y-covers-z" in entries["theorem-3"]["broken_by"]


def test_the_blueprint_names_what_exists_and_claims_no_proof(exported, entries, checked):
    text = "\n".join(text for path, text in exported.items() if path.endswith(".tex"))

    def listed(command):
        return [name for names in re.findall(rf"\\{command}\{{(.*?)\}}", text) for name in names.split(", ")]

    assert (
        {entry["lean"] for entry in entries.values()} <= set(listed("lean")) <= checked.checker.types.keys()
    )
    assert set(listed("uses")) <= set(listed("label"))
    assert len(set(listed("label"))) == len(listed("label"))
    assert "leanok" not in text


def test_it_says_that_it_is_not_compiled(exported):
    assert "not compiled" in exported["README.md"]
    assert all("Not compiled" in text for path, text in exported.items() if path.endswith(".lean"))
    assert json.loads(exported["obligations.json"])["compiled"] is False


def test_mathlib_is_pinned_to_a_commit(exported):
    [mathlib] = tomllib.loads(exported["lakefile.toml"])["require"]
    assert re.fullmatch("[0-9a-f]{40}", mathlib["rev"])
    assert f"tag {exported['lean-toolchain'].strip().partition(':')[2]}," in exported["lakefile.toml"]


def test_part_of_the_audit_gives_the_same_bytes_for_that_part(exported):
    part = project(proofs.audit("theorem-5", cases=0))
    path = "Wmms/Steps/Theorem5.lean"
    assert [name for name in part if name.startswith("Wmms/Steps/")] == [path]
    assert part[path] == exported[path]


def test_an_audit_at_another_threshold_is_refused(full_audit):
    with pytest.raises(InputError, match="threshold 3"):
        project(replace(full_audit, threshold=2))
