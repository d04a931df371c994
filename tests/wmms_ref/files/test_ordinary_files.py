"""Files as people save them. The clean table has weights 2 and 1, and shares 5 and 7/2."""

from pathlib import Path

import pytest

from wmms_ref import load

FOLDER = Path(__file__).with_name("ordinary")


@pytest.mark.parametrize(
    ("name", "shares", "note"),
    [
        ("total-column", ["5", "7/2"], "'Total cost' is skipped"),
        ("id-column", ["5", "7/2"], "'id' is skipped"),
        ("average-row", ["5", "7/2"], "'Average' is skipped"),
        ("pandas-row-numbers", ["5", "7/2"], "only numbers the agents"),
        ("r-row-numbers", ["5", "7/2"], "only numbers the agents"),
        ("pandas-index", ["5", "7/2"], "taken as the agents' names"),
        ("entitlement", ["5", "7/2"], "taken as the weights"),
        ("no-weights", ["4", "5"], "taken as equal"),
        ("negative", ["5", "7/2"], "utilities"),
    ],
)
def test_each_gives_the_right_shares_and_says_what_it_assumed(wmms, name, shares, note):
    outcome = wmms("shares", FOLDER / f"{name}.csv", "--json")
    assert [(each["lower"], each["upper"]) for each in outcome.json["shares"]] == [(s, s) for s in shares]
    assert note in outcome.err


def test_a_formula_that_was_never_calculated_is_refused(wmms):
    outcome = wmms("shares", FOLDER / "uncalculated.xlsx")
    assert outcome.status == 2
    assert "cell C2" in outcome.err


def test_a_chore_that_merely_equals_the_sum_of_the_others_stays(tmp_path):
    (tmp_path / "in.csv").write_text("agent,weight,dust,iron,shop\nIda,2,1,2,3\nJoe,1,2,2,4\n")
    assert load(tmp_path / "in.csv").chores == ("dust", "iron", "shop")
