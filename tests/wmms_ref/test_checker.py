import ast
import copy
import json
import random
import shutil
import subprocess
import sys
from contextlib import suppress
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import brute_force
from wmms_ref import Group, GroupedInstance, Instance, allocate, checker, checking, load, shares, sqrt
from wmms_ref.checker import MalformedError
from wmms_ref.files import instance_document
from wmms_ref.greedy import algorithm_1

HAIR = Fraction(1, 10**30)
NUDGES = st.sampled_from([0, 0, HAIR, -HAIR, Fraction(1, 3), -Fraction(1, 3)])


def check(document, **options):
    return checker.check(json.dumps(document), **options)


@pytest.fixture(scope="module")
def team(examples):
    return allocate(load(examples / "team.csv")).certificate()


def test_it_imports_the_standard_library_and_its_own_files_alone():
    files = [Path(checker.__file__), *Path(checking.__file__).parent.glob("*.py")]
    nodes = [node for file in files for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))]
    modules = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    modules += ["." * node.level + (node.module or "") for node in nodes if isinstance(node, ast.ImportFrom)]
    own = {"checking", ".checking", *(f".{file.stem}" for file in files[1:])}
    assert "json" in modules
    assert {module.split(".")[0] for module in set(modules) - own} <= sys.stdlib_module_names


def alone(*arguments, script=checker.__file__, flags=("-I", "-S")):
    return subprocess.run([sys.executable, *flags, script, *arguments], capture_output=True, text=True)


def test_it_runs_with_nothing_installed(team, tmp_path):
    (file := tmp_path / "team.json").write_text(json.dumps(team))
    assert json.loads(alone(file).stdout)["valid"] is True
    assert alone(file, flags=["-S"]).returncode == 0
    script = shutil.copy(checker.__file__, tmp_path)
    assert alone(file, script=script).returncode == 2
    shutil.copytree(Path(checking.__file__).parent, tmp_path / "checking")
    assert alone(file, script=script).returncode == 0


def test_alone_it_exits_with_1_only_for_a_false_claim(team, tmp_path):
    (tmp_path / "false.json").write_text(json.dumps({**team, "bundles": {}}))
    (tmp_path / "cut.json").write_text(json.dumps(team)[:-1])
    assert alone(tmp_path / "false.json").returncode == 1
    for result in alone(tmp_path / "cut.json"), alone(tmp_path / "absent.json"), alone():
        assert (result.returncode, result.stdout, result.stderr.count("\n")) == (2, "", 1)


def test_numbers_longer_than_python_converts(tmp_path):
    big, square = str(10**2400), "1" + "0" * 4800
    entry = {"agent": "a1", "lower": f"1/{square}", "upper": f"{square}/{big}"}
    document = {"weights": [1], "costs": [[big]], "shares": [entry]}
    (tmp_path / "long.json").write_text(json.dumps(document))
    assert alone(tmp_path / "long.json").returncode == 0
    assert check(document).valid is True


@settings(max_examples=120)
@given(brute_force.small_instances(), NUDGES, NUDGES)
def test_a_bound_on_a_share_is_accepted_exactly_when_true(instance, below, above):
    share = brute_force.shares(instance)[0]
    lower, upper = max(0, share - below), max(0, share + above)
    entry = {"agent": "a1", "lower": str(lower), "upper": str(upper)}
    report = check({"instance": instance_document(instance), "shares": [entry]})
    assert report.valid is (lower <= share <= upper)


@settings(max_examples=120)
@given(brute_force.small_instances(), NUDGES, NUDGES, st.booleans(), st.data())
def test_a_claim_about_any_allocation_is_accepted_exactly_when_true(instance, below, above, optimal, data):
    owners = [data.draw(st.integers(0, instance.n - 1)) for _ in instance.chores]
    ratio = brute_force.ratio(instance, owners)
    lower, upper = max(0, ratio - below), max(0, ratio + above)
    document = {
        "instance": instance_document(instance),
        "bundles": {
            agent: [chore for chore, owner in zip(instance.chores, owners, strict=True) if owner == i]
            for i, agent in enumerate(instance.agents)
        },
        "ratio": {"lower": str(lower), "upper": str(upper)},
        "optimal": optimal,
    }
    true = lower <= ratio <= upper and (not optimal or ratio == brute_force.best_ratio(instance))
    assert check(document).valid is true


@settings(max_examples=60)
@given(brute_force.small_instances(), NUDGES, st.lists(st.integers(0, 5), min_size=3, max_size=3))
def test_no_prices_prove_a_false_floor(instance, nudge, prices):
    best = brute_force.best_ratio(instance)
    document = allocate(instance, method="picking").certificate()
    document["best_ratio"] |= {"lower": str(max(0, best + nudge)), "prices": prices[: instance.n]}
    assert check(document).valid is (nudge <= 0)


@pytest.mark.parametrize("seed", range(12))
def test_its_search_agrees_with_the_solver_past_brute_force(seed):
    rng = random.Random(seed)
    weights = [rng.randint(1, 1 + seed % 4) for _ in range(4)]
    instance = Instance(weights, [[rng.randint(1, 10 ** (1 + seed % 7)) for _ in range(11)] for _ in weights])
    share = shares(instance, agent="a1")[0].value
    for nudge in 0, HAIR, -HAIR:
        entry = {"agent": "a1", "lower": str(share + nudge), "upper": str(share + nudge)}
        assert check({"instance": instance_document(instance), "shares": [entry]}).valid is (nudge == 0)


def first_chore(bundles):
    return next(chores for chores in bundles.values() if chores)


EDITS = {
    "moved": (lambda d: d["bundles"]["Chloé"].append(d["bundles"]["Amira"].pop()), "'Amira' pays"),
    "dropped": (lambda d: first_chore(d["bundles"]).pop(), "is given 0 times"),
    "doubled": (lambda d: d["bundles"]["Chloé"].append(d["bundles"]["Amira"][0]), "is given 2 times"),
    "invented": (lambda d: d["bundles"]["Chloé"].append("nap"), "no chore 'nap'"),
    "stranger": (lambda d: d["bundles"].update(Dee=d["bundles"].pop("Chloé")), "no agent 'Dee'"),
    "ratio": (lambda d: d["ratio"].update(lower="4/5", upper="4/5"), "ratio is ≤ 4/5"),
    "own ratio": (lambda d: d["agents"][0]["ratio"].update(upper="1/2"), "'Amira' has a ratio ≤ 1/2"),
    "share up": (lambda d: d["shares"][0].update(lower="19", upper="19"), "share ≥ 19"),
    "share down": (lambda d: d["shares"][0].update(lower="18", upper="18"), "partition for 18"),
    "partition": (lambda d: first_chore(d["shares"][1]["partition"]).pop(), "is given 0 times"),
    "best": (lambda d: d["best_ratio"].update(lower="1/2", upper="1/2"), "some allocation has"),
    "cost": (lambda d: d["instance"]["costs"].__setitem__(0, [99] * 8), "'Amira'"),
}


@pytest.mark.parametrize("edit", EDITS)
def test_an_edit_is_rejected_by_name(team, edit):
    change, reason = EDITS[edit]
    document = copy.deepcopy(team)
    change(document)
    report = check(document)
    assert report.valid is False
    assert reason in report.reason


def test_what_needs_a_search_is_never_confirmed_without_one():
    instance = instance_document(Instance([1, 1], [[4, 4, 4]] * 2))
    document = {"instance": instance, "shares": [{"agent": "a1", "lower": "8", "upper": "8"}]}
    for report in check(document, seconds=0), check(document, stop=lambda: True):
        assert (report.valid, report.confirmed) == (None, ["each share's upper bound"])
    assert check(document).valid is True


def test_square_roots_and_vast_instances_are_left_open(examples):
    report = check(allocate(Instance([1, sqrt(2)], [[1], [1]])).certificate())
    assert (report.valid, report.confirmed) == (None, ["each chore goes to exactly one agent"])
    assert "square roots" in report.reason
    vast = json.loads((examples / "final-inequality-fails.json").read_text())
    assert "too large" in check({**vast, "witness": {"target": "worst-ratio", "best_ratio": 1}}).reason


def test_a_dropped_chore_is_rejected_even_with_square_roots():
    certificate = allocate(Instance([1, sqrt(2)], [[1], [1]])).certificate()
    report = check({**certificate, "bundles": {}})
    assert (report.valid, "'e1' is given 0 times" in report.reason) == (False, True)


def test_null_names_leave_a_file_with_square_roots_open():
    certificate = allocate(Instance([1, sqrt(2)], [[1], [1]])).certificate()
    certificate["instance"]["agents"] = None
    assert check(certificate).valid is None


@pytest.mark.parametrize(
    ("name", "threshold", "item", "valid"),
    [
        ("stuck-at-1.json", 1, 2, True),
        ("stuck-at-3-2.json", "3/2", 48, True),
        ("stuck-at-3-2.json", "3/2", 47, False),
        ("stuck-at-3-2.json", 2, 48, False),
        ("final-inequality-fails.json", 3, 5, False),
    ],
)
def test_stuck_runs(examples, name, threshold, item, valid):
    document = json.loads((examples / name).read_text())
    report = check({**document, "witness": {"target": "theorem-3", "threshold": threshold, "stuck_at": item}})
    assert report.valid is valid
    assert "the instance is canonical" in report.confirmed


@st.composite
def canonical_groups(draw):
    """Each row is the agents' weights, halved at random."""
    shape = draw(st.lists(st.tuples(st.sampled_from([4, 8, 16]), st.integers(1, 3)), min_size=1, max_size=3))
    groups = []
    for weight, copies in shape:
        pieces = [(w, draw(st.sampled_from([1, 2, 4]))) for w, count in shape for _ in range(count)]
        groups.append(Group(weight, copies, sorted(((w // k, k) for w, k in pieces), reverse=True)))
    return GroupedInstance(sorted(groups, key=lambda group: -group.weight))


@given(canonical_groups(), st.sampled_from(["1/3", "1/2", "3/4", "1"]))
def test_its_run_of_algorithm_1_agrees_with_the_solvers(instance, threshold):
    stuck_at = algorithm_1(instance.listed(), threshold=Fraction(threshold)).stuck_at
    witness = {"target": "theorem-3", "threshold": threshold, "stuck_at": stuck_at or instance.m}
    for form in instance, instance.listed():
        assert check({**instance_document(form), "witness": witness}).valid is (stuck_at is not None)


@pytest.mark.parametrize(
    ("weights", "row"),
    [
        ([3, 1], [3, 1]),
        ([2, 2], [1, 2, 1]),
        ([2, 1, 1], [2, 2]),
        ([2, 2], [2, "3/2", "1/2"]),
        ([1, 1], [0, 0]),
    ],
)
def test_a_stuck_run_on_an_instance_that_is_not_canonical(weights, row):
    document = {"weights": weights, "costs": [row] * len(weights)}
    report = check({**document, "witness": {"target": "theorem-3", "threshold": "1/2", "stuck_at": 2}})
    assert "the instance is canonical" in report.refuted


@pytest.mark.parametrize(("ratio", "valid"), [("44/43", True), ("45/43", False), ("1", False)])
def test_a_best_ratio(examples, ratio, valid):
    document = json.loads((examples / "no-mms-allocation.json").read_text())
    assert check({**document, "witness": {"target": "worst-ratio", "best_ratio": ratio}}).valid is valid


@pytest.mark.parametrize(
    ("witness", "command"),
    [
        ({"target": "claim-8"}, "wmms audit claim-8 --instance FILE"),
        ({"target": "claim-8; echo"}, "wmms audit TARGET --instance FILE"),
        ({"target": "worst-ratio", "method": "paper", "ratio": "1"}, "wmms allocate FILE --method paper"),
    ],
)
def test_other_witnesses_are_left_to_a_replay(witness, command):
    report = check({"weights": [1], "costs": [[1]], "witness": {**witness, "margin": "-1"}})
    assert (report.valid, report.confirmed, report.unread) == (None, [], ["margin"])
    assert command in report.reason


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("agent,weight", "not valid JSON"),
        (b"\xff\xfe\xff", "not valid JSON"),
        pytest.param("[" * 100_000, "not valid JSON", id="deep"),
        ("[]", "expected an object"),
        ('{"weights": [1], "costs": [[1]]}', "nothing to verify"),
        ('{"format": 2, "shares": []}', "format 1 only"),
        ('{"bundles": {"a1": [], "a1": []}}', "'a1' is given 2 times"),
        ('{"bundles": {}}', "weights: expected a list, but it is missing"),
        ('{"ratio": {}, "shares": []}', 'no "bundles"'),
        ('{"weights": [1e999999999], "costs": [[1]], "witness": {}}', "weight: expected a number"),
        ('{"weights": [1], "costs": [["1/0"]], "witness": {}}', "expected a number"),
    ],
)
def test_malformed_files(text, message):
    with pytest.raises(MalformedError, match=message):
        checker.check(text)


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def test_junk_in_any_place_gets_a_report_or_a_message():
    certificate = allocate(Instance([2, 1], [[1, 2], [2, "1/2"]]), method="lp").certificate()
    witness = {"target": "theorem-3", "threshold": 1, "stuck_at": 2, "best_ratio": "1"}
    runs = {"groups": [{"weight": 1, "copies": 2, "runs": [[1, 2]]}], "witness": witness}
    types = {"item_types": [["x", 2]], "groups": [{"weight": 1, "costs": [1]}], "witness": witness}
    verdicts = set()
    for document in certificate, runs, types:
        for holder, key in list(places(document)):
            kept = holder[key]
            for holder[key] in None, True, -1, 0, 1.5, "x", "1e99", [], [[]], {}, {"x": 1}:
                with suppress(MalformedError):
                    verdicts.add(check(document).valid)
            holder[key] = kept
    assert verdicts == {True, False, None}
