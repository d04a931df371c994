from fractions import Fraction

import pytest

from tests import brute_force
from wmms_ref import load
from wmms_ref.files import instance_from_document

CONJECTURES = """
import os

def cheap(instance):
    print("this is not the result")
    return 500 - max(map(max, instance.costs))

def never(instance):
    return None

def holds(instance):
    return instance.n + instance.m

def inexact(instance):
    return instance.m / 1

def raises(instance):
    return instance.costs[1][0] >= 0

def hangs(instance):
    return instance.n < 2 or sum(range(10**15)) > 0

def crashes(instance):
    return instance.n < 2 or os._exit(7)
"""


@pytest.fixture
def search(wmms, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.py").write_text(CONJECTURES)
    (tmp_path / "broken.py").write_text("import no_such_module\n")
    return lambda *arguments: wmms("search", *arguments, "--workers", 1)


def test_a_stuck_run_is_saved_and_replayed(search, wmms):
    found = search("theorem-3", "--threshold", 1, "--save", "stuck.json", "--json")
    assert (found.status, found.json["verdict"]) == (1, "refuted")
    assert instance_from_document(found.json["witness"]) == load("stuck.json")
    assert (load("stuck.json").n, load("stuck.json").m) == (2, 3)
    assert wmms("verify", "stuck.json", "--json").json["valid"] is True
    assert (
        wmms("trace", "stuck.json", "--json").json["stuck_at"] == found.json["witness"]["witness"]["stuck_at"]
    )
    [audited] = wmms("audit", "theorem-3", "--instance", "stuck.json", "--json").json["statements"]
    assert audited["as_printed"] == "refuted"


def test_a_false_step_is_refuted_and_its_repair_is_not(search, wmms):
    found = search("theorem-2/feasible", "--out", "campaign", "--json")
    assert found.status == 1 and found.json["sides"]
    replayed = wmms("audit", "theorem-2/feasible", "--instance", "campaign/witness.json", "--json")
    steps = {step["id"]: step for step in replayed.json["statements"][0]["steps"]}
    assert steps["theorem-2/feasible"]["sides"] == found.json["sides"]
    repaired = search("theorem-2/feasible", "--repaired", "--instance", "campaign/witness.json", "--cases", 9)
    assert repaired.status == 0 and "tested" in repaired.out


def test_with_nothing_found_there_is_a_closest_miss(search):
    found = search("theorem-3", "--threshold", 2, "--cases", 300, "--json")
    assert (found.status, found.json["verdict"], found.json["witness"]) == (0, "tested", None)
    assert found.json["cases"] == found.json["met"] == 300
    assert "have paid" in found.json["closest"]["reason"]


def test_the_worst_ratio_is_shown_beside_the_bounds(search, wmms):
    found = search("worst-ratio", "--agents", 2, "--cases", 400, "--save", "worst.json", "--json")
    assert found.status == 0
    assert 1 < Fraction(found.json["ratio"]) == brute_force.best_ratio(load("worst.json"))
    assert found.json["known"]["upper"]["value"] == "1/2 + 1/2*sqrt(3)"
    assert wmms("verify", "worst.json", "--json").json["valid"] is True


def test_a_methods_worst_instance_replays(search, wmms):
    found = search("worst-ratio", "--method", "picking", "--cases", 400, "--save", "worst.json")
    ratio = wmms("allocate", "worst.json", "--method", "picking", "--json").json["ratio"]["upper"]
    assert f"the method picking has ratio {ratio}," in found.out and Fraction(ratio) > 1


@pytest.mark.parametrize(
    ("target", "status", "verdict"),
    [
        ("theorem-5/case-2", 0, "proved"),
        ("claim-13/first-estimate", 1, "refuted"),
        ("theorem-5", 0, "bounded"),
    ],
)
def test_a_target_with_no_instances_to_choose(search, target, status, verdict):
    found = search(target, "--json")
    assert (found.status, found.json["verdict"]) == (status, verdict)


@pytest.mark.parametrize("engine", ["climb", "hypothesis"])
def test_a_conjecture_is_refuted_and_shrunk(search, engine, tmp_path):
    found = search("mine.py:cheap", "--engine", engine, "--json")
    assert (found.status, found.json["witness"]["costs"]) == (1, [[501]])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["broken.py", "mine.py"]


def test_an_exhaustive_search_is_bounded_only_when_it_ends(search):
    arguments = ["mine.py:holds", "--engine", "exhaustive", "--largest", 2, "--json"]
    whole, part = search(*arguments).json, search(*arguments, "--cases", 383).json
    assert (whole["verdict"], whole["cases"]) == ("bounded", 2 * 3 + 2 * 9 + 4 * 9 + 4 * 81)
    assert (part["verdict"], part["closest"]["reason"]) == ("tested", "its margin is 2")


def test_hypotheses_that_are_never_met_leave_it_undecided(search):
    found = search("mine.py:never", "--family", "grouped", "--cases", 50, "--json")
    assert (found.status, found.json["verdict"], found.json["met"]) == (3, "undecided", 0)


def test_a_conjecture_that_hangs_in_c_code_is_reported_with_its_instance(search):
    found = search("mine.py:hangs", "--case-seconds", 1, "--out", "campaign", "--json")
    assert (found.status, found.json["verdict"]) == (3, "undecided")
    assert instance_from_document(found.json["hung_on"]) == load("campaign/hung.json")
    assert load("campaign/hung.json").n == 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["mine.py:raises"], 'IndexError: tuple index out of range (line 18)\non the instance {"format": 1'),
        (["mine.py:inexact"], "returned the float 1.0, which is not exact"),
        (
            ["mine.py:crashes"],
            'ended its process with status 7\non the instance {"format": 1, "agents": ["a1", "a2',
        ),
        (["mine.py:hold"], "mine.py has no function 'hold'; did you mean 'holds'?"),
        (["broken.py:f"], "cannot be loaded: ModuleNotFoundError"),
        (["absent.py:f"], "absent.py: cannot be read"),
        (["mine.py"], "name a conjecture as FILE.py:FUNCTION"),
        (["claim-88"], "did you mean claim-8"),
        (["claim-8", "--method", "paper"], "the option method does not apply"),
        (["claim-8", "--repaired"], "claim-8 has no repair"),
        (["claim-8", "--engine", "z"], "there is no engine 'z'"),
        (["claim-8", "--threshold", "0"], "threshold"),
        (["claim-8", "--cases", "0"], "cases"),
        (["claim-8", "--seconds", "nan"], "a number of seconds"),
        (["claim-8", "--save", "x.csv"], "must end in .json"),
        (["claim-8", "--save", "absent/x.json"], "there is no directory"),
        (["claim-8", "--out", "mine.py"], "cannot be made a directory"),
        (["worst-ratio", "--agents", "11"], "the limit is 10"),
        (["worst-ratio", "--agents", "3", "--method", "two-agent"], "exactly two agents"),
    ],
)
def test_bad_input_gets_one_message(search, arguments, message):
    refused = search(*arguments)
    assert (refused.status, refused.out) == (2, "")
    assert message in refused.err and "Traceback" not in refused.err
