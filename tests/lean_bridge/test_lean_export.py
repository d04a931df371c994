"""The exported project, read back without Lean."""

import json
import re
import tomllib
from dataclasses import replace
from fractions import Fraction
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import proofs
from lean_bridge import attempts, project
from lean_bridge.mirroring import default_target, theorems
from lean_bridge.names import identifier
from lean_bridge.obligations import WITHDRAWN, places
from lean_bridge.printing import Printer
from proofs.catalogue import shipped
from proofs.engine.steps import Step
from proofs.language.exact import evaluate
from proofs.language.formula import Connective, Var, integer, minimum, sqrt, variables
from tests.lean_bridge.lean_meaning import equivalent, of_formula, of_lean
from tests.lean_bridge.lean_project import Project
from tests.lean_bridge.lean_syntax import LeanError, parse, without_comments
from tests.lean_bridge.lean_types import INT, PROP, REAL
from wmms_ref import InputError


@pytest.fixture(scope="module")
def entries(exported):
    former = {f"{id}/repaired" for id in WITHDRAWN}
    every = json.loads(exported["obligations.json"])["obligations"]
    return {entry["id"]: entry for entry in every if entry["id"] not in former}


def step_of(id):
    return (
        shipped().steps[id.removesuffix("/repaired")].repaired
        if id.endswith("/repaired")
        else shipped().steps[id]
    )


def test_each_statement_step_and_repair_is_declared_in_its_file(entries, exported, checked):
    repairs = {f"{id}/repaired" for id, step in shipped().steps.items() if step.repaired}
    assert entries.keys() == {*shipped().statements, *shipped().steps, *repairs}
    assert len({entry["lean"] for entry in entries.values()}) == len(entries)
    for entry in entries.values():
        assert entry["lean"] in (checked.theorems if entry["kind"] == "statement" else checked.values)
        assert f" {entry['lean'].partition('.')[2]} " in exported[entry["file"]]
        assert (f"{entry['lean']}_proof" in checked.theorems) == bool(entry["attempt"])
    assert all(shipped().steps[id].on for id in places())


def test_every_released_id_stays(exported):
    ids = {entry["id"] for entry in json.loads(exported["obligations.json"])["obligations"]}
    assert set((Path(__file__).parent / "released_ids.txt").read_text().split()) <= ids


def test_the_default_target_mirrors_coq_and_has_no_tactic_but_sorry(definitions):
    assert 30 <= len(definitions.theorems) <= 90
    assert all(proof.split() == ["by", "sorry"] for _, _, proof in definitions.theorems.values())
    assert {name for name, each in theorems().items() if not each.coq_file} == {"claim_8_refuted"}
    assert definitions.theorems["Wmms.claim_8_refuted"][1][0] == "not"
    for path, text in default_target().items():
        assert not re.search(r"^(variable|macro|import WmmsSteps)", text, re.MULTILINE), path
        assert text.count("\ntheorem ") == text.count("-/\ntheorem ") == text.count("Place: "), path


def test_nothing_imports_an_attempt_and_each_prints_its_axioms(exported, entries):
    assert not any(re.search(r"^import .*Attempts", text, re.MULTILINE) for text in exported.values())
    attempted = [entry for entry in entries.values() if entry["status"] == "attempted"]
    assert len(attempted) > 120
    for entry in attempted:
        assert f"#print axioms {entry['lean'].partition('.')[2]}_proof" in exported[entry["attempt"]]
    assert tomllib.loads(exported["lakefile.toml"])["defaultTargets"] == ["Wmms"]
    assert {".gitignore", ".github/workflows/lean.yml"} <= exported.keys()


def test_z3_finds_each_part_of_each_printed_step_equal_to_the_audited_one(entries, checked):
    for id in entries.keys() - shipped().statements.keys():
        step, (_, [(_, claim)]) = step_of(id), checked.values[entries[id]["lean"]]
        assert entries[id]["negated"] == (step.erratum is not None)
        claim, links = claim[1] if step.erratum else claim, []
        while claim[:2] in (("bind", "∀"), ("op", "→")):
            links += [claim[3]] if claim[0] == "op" else []
            claim = claim[-1]
        expected, conclusion = list(step.given if step.on else attempts.hypotheses(step)), step.printed
        if isinstance(conclusion, Connective) and conclusion.junction == "->":
            links, claim = links[:-1], ("op", "→", PROP, links[-1], claim)
        types = {identifier(v.name): INT if v.integer else REAL for v in variables(step.formula)}
        assert len(links) == len(expected) or step.on, id
        for term, formula in zip([*links, claim][-len(expected) - 1 :], [*expected, conclusion], strict=True):
            assert equivalent(of_lean(term, types), of_formula(formula)), id


def test_products_are_found_only_for_a_true_claim():
    x, y = Var("x"), Var("y")
    true, false = (
        Step("a/b", "", where="", given=[x >= 1, y >= 1], printed=x * y + c >= x + y) for c in (1, 0)
    )
    assert "mul_nonneg (sub_nonneg_of_le h'1) (sub_nonneg_of_le h'2)" in attempts.proof(true)[-1]
    assert attempts.proof(false) is None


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
    assert Printer().text(Var("λ") < Var("at")) == "u'3bb' < at'"


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("def a : ℝ := b\ndef b : ℝ := 1", "unknown name b"),
        ("def a : ℝ := Real.squareRoot 2", "unknown name"),
        ("def a (at : ℝ) : ℝ := 1", "keyword"),
        ("def a : Prop := 1 / 2 < 1", "has no type"),
        ("def a (n : ℕ) : ℝ := n - 1", "mismatch"),
        ("def a (n : ℕ) : ℝ := (n - 1 : ℝ)", "mismatch"),
        ("def a (I : Instance) (e : ℝ) : ℝ := wmms I e", "mismatch"),
        ("variable (x : ℝ)", "unknown command"),
        ("def a (R : Run) : ℝ := 1", "unknown name Run"),
        ("def wmms : ℝ := 1", "already declared"),
        ("theorem a (x : ℝ) : x = x := by\n  exact no_such_lemma", "unknown name"),
    ],
)
def test_the_checker_of_these_tests_can_fail(line, complaint):
    basic = "Wmms/Definitions/Basic.lean"
    text = f"import Wmms.Definitions.Basic\nnamespace Wmms\n{line}\nend Wmms\n"
    with pytest.raises(LeanError, match=complaint):
        Project({basic: default_target()[basic], "Try.lean": text})


def test_a_refutation_applies_the_step_where_it_is_false(entries, checked):
    for step in (step for step in shipped().steps.values() if step.erratum):
        proof = checked.theorems[entries[step.id]["lean"] + "_proof"][2]
        values = [Fraction(text.replace(" ", "")) for text in re.findall(r"\(([-\d /]+) : [ℝℤ]\)", proof)]
        names = [variable.name for variable in variables(step.formula)]
        assert not evaluate(step.alone, dict(zip(names, values, strict=True))), step.id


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

    assert {f"Wmms.{name}" for name in theorems()} <= set(listed("lean")) <= checked.checker.types.keys()
    assert set(listed("uses")) <= set(listed("label"))
    assert len(set(listed("label"))) == len(listed("label"))
    assert "leanok" not in exported["blueprint/src/statements.tex"]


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
    path = "WmmsSteps/Attempts/Theorem5.lean"
    assert [name for name in part if name.startswith("WmmsSteps/Attempts/")] == [path]
    assert part[path] == exported[path]


def test_an_audit_at_another_threshold_is_refused(full_audit):
    with pytest.raises(InputError, match="threshold 3"):
        project(replace(full_audit, threshold=2))


def test_a_users_steps_are_exported_and_her_text_stays_text(tmp_path):
    (tmp_path / "steps.toml").write_text(
        """[[step]]
id = "theorem -/ é/x"
says = "-/ #eval 1 /-"
integers = ["k"]
given = ["at > 0", "é > 1", "k >= 1"]
claim = "ln(at) < at*é and 2**(k // 2) >= floor(1/2) + k % 1"
""",
        encoding="utf-8",
    )
    files = project(proofs.audit(file=tmp_path / "steps.toml"))
    assert tomllib.loads(files["lakefile.toml"])["defaultTargets"] == ["WmmsSteps"]
    assert len(Project(files).values) == 1
    assert not any(
        "#eval" in without_comments(text) for path, text in files.items() if path.endswith(".lean")
    )
