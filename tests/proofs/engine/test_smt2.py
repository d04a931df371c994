import re
from dataclasses import replace
from itertools import product

import cvc5
import pytest
import z3

from proofs import audit
from proofs.engine import smt2
from wmms_cli.exporting import write_export

CVC5_STRATEGIES = [{}, {"nl-ext": "none"}, {"nl-ext": "full", "nl-cov": "false", "nl-ext-tplanes": "true"}]


def replay_with_z3(path):
    context = z3.Context()
    return z3.Z3_eval_smtlib2_string(context.ref(), without_status(path)).strip()


def replay_with_cvc5(path):
    """Each strategy stalls or gives up on a few queries, so each first gets a short turn."""
    for milliseconds, strategy in product(["500", "30000"], CVC5_STRATEGIES):
        solver = cvc5.Solver(cvc5.TermManager())
        for option, value in {**strategy, "tlimit-per": milliseconds}.items():
            solver.setOption(option, value)
        parser = cvc5.InputParser(solver)
        parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, without_status(path), path.name)
        answer = ""
        while not (command := parser.nextCommand()).isNull():
            answer += command.invoke(solver, parser.getSymbolManager())
        if not answer.startswith("unknown"):
            break
    return answer.strip()


def without_status(path):
    return re.sub(r"\(set-info :status \w+\)", "", path.read_text(encoding="utf-8"))


def status(text):
    (stated,) = re.findall(r"^\(set-info :status (\w+)\)$", text, re.MULTILINE)
    return stated


@pytest.fixture(scope="module")
def exported(full_audit, tmp_path_factory):
    folder = tmp_path_factory.mktemp("smt2")
    write_export(folder, "smt2", smt2.project(full_audit))
    return sorted(folder.rglob("*.smt2"))


def test_there_is_a_file_for_each_query(full_audit, exported):
    findings = [finding for step in full_audit.steps() for finding in (step.finding, step.repair) if finding]
    assert len(exported) == sum(len(finding.queries) for finding in findings) > 500


@pytest.mark.parametrize("replay", [replay_with_z3, replay_with_cvc5])
def test_each_solver_gives_each_file_its_stated_status(exported, replay):
    stated = {path: status(path.read_text(encoding="utf-8")) for path in exported}
    assert set(stated.values()) == {"sat", "unsat"}
    assert {path: replay(path) for path in exported} == stated


def test_a_file_says_which_step_it_is_and_what_it_shows(full_audit):
    files = smt2.project(full_audit)
    (false,) = (text for name, text in files.items() if re.match(r"claim-8/logarithm\.\d-counter", name))
    (true,) = (text for name, text in files.items() if re.match(r"claim-8/logarithm\.repaired.*claim", name))
    assert false.startswith("; claim-8/logarithm (")
    assert (status(false), status(true)) == ("sat", "unsat")
    assert "its conclusion fails" in false and "its negation has no solution" in true


def test_a_query_that_no_solver_answered_claims_no_status_and_words_stay_in_comments():
    checked = audit("property-1", cases=0)
    (statement,) = checked.statements
    (form,) = statement.forms
    unanswered = replace(form.finding.queries[0], answers={"Z3": "unknown", "cvc5": "unknown"})
    form = replace(
        form,
        step=replace(form.step, says="two\n(assert false)\rlines"),
        finding=replace(form.finding, queries=(unanswered,)),
    )
    statement = replace(statement, forms=(form,), proof_steps=())
    (text,) = smt2.project(replace(checked, statements=(statement,))).values()
    assert status(text) == "unknown"
    assert [line[0] for line in text.splitlines() if "lines" in line or "false" in line] == [";"]
