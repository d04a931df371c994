from itertools import combinations_with_replacement, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wmms_ref import Instance, generate
from wmms_ref.canonical import why_not_canonical
from wmms_ref.trace import trace

seeds = st.integers(0, 10**6)


@given(st.integers(1, 12), seeds)
def test_there_are_exactly_t_delegates(t, seed):
    record = trace(generate.with_delegates(t, seed=seed))
    assert record.form.violation is None
    assert len(record.delegates) == t


@given(st.integers(1, 6), seeds)
def test_random_and_perturbed_instances_are_canonical(groups, seed):
    instance = generate.random_canonical(groups, seed=seed)
    assert why_not_canonical(instance, up_to_scale=True) is None
    assert why_not_canonical(generate.perturbed(instance, seed=seed), up_to_scale=True) is None


def test_the_exhaustive_family_misses_nothing():
    def padded(rows):
        return tuple(tuple(row) + (0,) * (6 - len(row)) for row in rows)

    lists = [c for size in range(1, 7) for c in combinations_with_replacement([4, 2, 1], size) if sum(c) <= 6]
    expected = {
        (weights, padded(rows))
        for weights in lists
        if len(weights) <= 3
        for rows in product([row for row in lists if sum(row) == sum(weights)], repeat=len(weights))
        if 1 in weights + sum(rows, ())
        and why_not_canonical(Instance(weights, padded(rows)), up_to_scale=True) is None
    }
    found = [(i.listed().weights, padded(i.listed().costs)) for i in generate.all_canonical(3, 6)]
    assert sorted(found) == sorted(expected)


@pytest.mark.parametrize(
    "family",
    [
        "lower-bound --k 2",
        "n-agents --n 3",
        "two-agent --alpha 1+sqrt(3)",
        "delegates --t 2",
        "canonical",
        "random --agents 2",
    ],
)
def test_what_generate_writes_the_other_commands_read(wmms, tmp_path, family):
    file = tmp_path / "instance.json"
    file.write_text(wmms("generate", *family.split(), "--seed", 4).out)
    assert file.read_text() == wmms("generate", *family.split(), "--seed", 4, "--json").out
    assert wmms("trace", file, "--json").json["stuck_at"] is None
    assert "items are allocated" in wmms("trace", file).out
    assert all(share["lower"] == share["upper"] for share in wmms("shares", file, "--json").json["shares"])


def test_an_instance_too_large_to_list_is_traced_but_refused_elsewhere(wmms, tmp_path):
    file = tmp_path / "hard.json"
    wmms("generate", "lower-bound", "--epsilon", "1/2", "--out", file)
    assert wmms("trace", file, "--json").json["stuck_at"] is None
    refusal = wmms("shares", file)
    assert refusal.status == 2
    assert "about 2^272 agents; the limit is" in refusal.err


@pytest.mark.parametrize(
    "family",
    ["lower-bound", "lower-bound --k 9999", "n-agents --n 1", "two-agent --alpha 0.5", "delegates --t 0"],
)
def test_bad_parameters_are_refused(wmms, family):
    outcome = wmms("generate", *family.split())
    assert (outcome.status, outcome.out) == (2, "")
    assert outcome.err.startswith("error: ")
