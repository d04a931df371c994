import json
import random
import signal
import subprocess
import sys
from fractions import Fraction

import pytest

from wmms_ref import load
from wmms_ref.files import instance_from_document
from wmms_ref.share.makespan import Makespan


@pytest.fixture
def too_hard(tmp_path):
    r = random.Random(0)
    path = tmp_path / "hard.json"
    costs = [[r.randint(1, 10**18) for _ in range(90)] for _ in range(7)]
    path.write_text(json.dumps({"weights": list(range(1, 8)), "costs": costs}))
    return path


def test_json_holds_the_instance_and_partitions_that_attain_the_shares(wmms, examples):
    team = load(examples / "team.csv")
    outcome = wmms("shares", examples / "team.csv", "--json")
    assert (outcome.status, outcome.err, outcome.json["format"]) == (0, "", 1)
    assert instance_from_document(outcome.json["instance"]) == team
    entries = outcome.json["shares"]
    assert [(e["lower"], e["upper"]) for e in entries] == [(x, x) for x in ("55/3", "54/5", "36/5")]
    for i, entry in enumerate(entries):
        assert (entry["agent"], *entry["partition"]) == (team.agents[i], *team.agents)
        bundles = [list(map(team.chores.index, bundle)) for bundle in entry["partition"].values()]
        assert sorted(chore for bundle in bundles for chore in bundle) == list(range(team.m))
        highest = max(team.cost(i, bundle) / w for bundle, w in zip(bundles, team.weights, strict=True))
        assert team.weights[i] * highest == Fraction(entry["upper"])


def test_table_for_one_agent(wmms, examples):
    team = load(examples / "team.csv")
    out = wmms("shares", examples / "team.csv", "--agent", team.agents[1]).out
    assert "54/5" in out
    assert "55/3" not in out
    assert all(chore in out for chore in team.chores)


@pytest.mark.parametrize(
    ("options", "message"),
    [(["--agent", "nobody"], "no agent named"), (["--time-limit", "-1"], "time limit")],
)
def test_bad_options(wmms, examples, options, message):
    outcome = wmms("shares", examples / "team.csv", *options)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


def test_bounds_are_called_bounds(wmms, too_hard):
    outcome = wmms("shares", too_hard, "--time-limit", "0.05")
    assert outcome.status == 0
    assert outcome.out.count("between") == 7
    assert "Time ran out: only bounds are known for 7 of 7 shares" in outcome.err


def test_ctrl_c_prints_the_best_so_far(wmms, too_hard, monkeypatch):
    narrow = Makespan.narrow

    def interrupted(search, deadline):
        signal.raise_signal(signal.SIGINT)
        narrow(search, deadline)

    monkeypatch.setattr(Makespan, "narrow", interrupted)
    outcome = wmms("shares", too_hard, "--json")
    assert "Interrupted" in outcome.err
    assert [1 < Fraction(e["upper"]) / Fraction(e["lower"]) < 1.1 for e in outcome.json["shares"]] == [
        True
    ] * 7


def test_no_solver_is_imported(examples):
    command = [sys.executable, "-X", "importtime", "-m", "wmms_cli", "shares", examples / "team.csv"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in log.splitlines()}
    assert "wmms_ref" in imported
    assert not imported & {"cvc5", "highspy", "hypothesis", "networkx", "numpy", "openpyxl", "sympy", "z3"}
