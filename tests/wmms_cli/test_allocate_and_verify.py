import json
import random
import shutil
import signal
from fractions import Fraction

import pytest

from wmms_ref.methods import local_search


@pytest.fixture
def large(tmp_path):
    rng = random.Random(0)
    weights = [rng.randint(1, 10) for _ in range(26)]
    costs = [[rng.randint(1, 1000) for _ in range(400)] for _ in weights]
    (tmp_path / "large.json").write_text(json.dumps({"weights": weights, "costs": costs}))
    return tmp_path / "large.json"


def test_the_table_says_what_is_exact(wmms, examples, large):
    out = wmms("allocate", examples / "team.csv").out
    assert all(text in out for text in ("Chloé", "55/3", "share: 5/6.", "Proved optimal", "is exact"))
    out = wmms("allocate", large, "--method", "picking").out
    assert all(text in out for text in (" to ", "Not proved optimal", "proved bounds"))


@pytest.mark.parametrize("method", ["auto", "optimal", "paper", "lp", "picking", "two-agent"])
def test_each_certificate_verifies(wmms, examples, tmp_path, method):
    file, out = examples / "printed-lp-infeasible.json", tmp_path / "out.json"
    done = wmms("allocate", file, "--method", method, "--epsilon", "1/20", "--out", out, "--json")
    assert (done.status, done.json["format"], done.json["method"]) == (0, 1, method)
    assert done.json == json.loads(out.read_text(encoding="utf-8"))
    verified = wmms("verify", out, "--json")
    assert (verified.status, verified.json["valid"]) == (0, True)


@pytest.mark.parametrize("name", ["team.csv", "two-delegates.json"])
def test_shares_verify(wmms, examples, tmp_path, name):
    (tmp_path / "shares.json").write_text(wmms("shares", examples / name, "--json").out, encoding="utf-16")
    done = wmms("verify", tmp_path / "shares.json")
    assert done.status == 0
    assert "each share's lower bound" in done.out


def test_verify_exit_statuses(wmms, examples, tmp_path):
    document, file = wmms("allocate", examples / "team.csv", "--json").json, tmp_path / "file.json"
    file.write_text(json.dumps(document))
    undecided = wmms("verify", file, "--time-limit", 0, "--json")
    assert (undecided.status, undecided.json["valid"]) == (3, None)
    file.write_text(json.dumps({**document, "ratio": {"lower": "1/2", "upper": "1/2"}}))
    invalid = wmms("verify", file)
    assert invalid.status == 1
    assert "Invalid: it is false that the largest ratio is ≤ 1/2" in invalid.out
    for bad in examples / "team.csv", tmp_path / "missing.json":
        refused = wmms("verify", bad)
        assert (refused.status, refused.out) == (2, "")
        assert bad.name in refused.err


def test_ctrl_c_prints_the_best_so_far(wmms, large, monkeypatch):
    monkeypatch.setattr(local_search.LocalSearch, "_relieve", lambda *_: signal.raise_signal(signal.SIGINT))
    done = wmms("allocate", large, "--time-limit", 60, "--json")
    assert done.status == 0
    assert "Interrupted" in done.err
    assert Fraction(done.json["ratio"]["upper"]) <= 4


def test_a_method_that_is_cut_short_says_so(wmms, large):
    done = wmms("allocate", large, "--method", "optimal", "--time-limit", 0, "--json")
    assert (done.status, done.json["optimal"], done.json["finished"]) == (0, False, False)
    assert "Time ran out" in done.err


@pytest.mark.parametrize(
    ("out", "message"),
    [("team.csv", "own file"), ("rota.txt", ".json or .csv"), ("no/rota.csv", "no folder")],
)
def test_a_bad_out_is_refused_and_nothing_is_lost(wmms, examples, tmp_path, out, message):
    shutil.copy(examples / "team.csv", tmp_path)
    done = wmms("allocate", tmp_path / "team.csv", "--out", tmp_path / out)
    assert (done.status, done.out) == (2, "")
    assert message in done.err
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [(examples / "team.csv").read_bytes()]
