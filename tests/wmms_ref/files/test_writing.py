import csv
import io
import json
import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wmms_ref import Group, GroupedInstance, InputError, Instance, load, save, sqrt
from wmms_ref.files import csv_text, instance_document, instance_from_document, write_atomically

rationals = st.integers(0, 10**30) | st.fractions(0, 2000, max_denominator=1000)
costs = rationals | st.builds(lambda a, b: a + b * sqrt(5), rationals, rationals)
weights = costs.filter(bool)
names = st.text("=+-@'\",;|{ \t\n.1aë竞", min_size=1, max_size=5).filter(lambda name: name == name.strip())


def exactly(size, values, **options):
    return st.lists(values, min_size=size, max_size=size, **options)


@st.composite
def listed_instances(draw):
    n, m = draw(st.integers(1, 3)), draw(st.integers(0, 3))
    return Instance(
        draw(exactly(n, weights)),
        draw(exactly(n, exactly(m, costs))),
        agents=draw(exactly(n, names, unique=True)),
        chores=draw(exactly(m, names, unique=True)),
    )


@st.composite
def grouped_instances(draw):
    types = draw(st.dictionaries(names, st.integers(0, 2**300), max_size=3))
    rows = draw(st.lists(exactly(len(types), costs), min_size=1, max_size=3))
    groups = [
        Group(draw(weights), draw(st.integers(1, 2**300)), zip(row, types.values(), strict=True))
        for row in rows
    ]
    return GroupedInstance(groups, item_types=types.items() if draw(st.booleans()) else ())


@given(listed_instances(), st.sampled_from(["out.json", "out.CSV"]))
def test_a_listed_instance_is_read_back(tmp_path, instance, name):
    save(instance, tmp_path / name)
    assert load(tmp_path / name) == instance


@given(grouped_instances())
def test_a_grouped_instance_is_read_back(tmp_path, instance):
    save(instance, tmp_path / "out.json")
    assert load(tmp_path / "out.json") == instance
    assert instance_from_document(json.loads(json.dumps(instance_document(instance)))) == instance


def test_csv_lists_a_grouped_instance(tmp_path):
    save(GroupedInstance([Group(1, 2, [(3, 2)])]), tmp_path / "out.csv")
    assert load(tmp_path / "out.csv") == Instance([1, 1], [[3, 3], [3, 3]])


def test_no_name_becomes_a_formula():
    text = csv_text([["=SUM(A1)", "+1", "-1", "@x", "\t=1", "'=1", "'tis", "<script>", -1]])
    expected = ["'=SUM(A1)", "'+1", "'-1", "'@x", "'\t=1", "''=1", "'tis", "<script>", "-1"]
    assert list(csv.reader(io.StringIO(text))) == [expected]


@pytest.mark.parametrize(
    ("instance", "name", "cause"),
    [
        (Instance([1], [[1]]), "out.xlsx", "must end in .json or .csv"),
        (Instance([1], [[1]], agents=[" A"]), "out.csv", "save it as JSON: the name ' A'"),
        (Instance([1], [[1]], chores=["total"]), "out.csv", "save it as JSON"),
        (Instance([1], [[1]], agents=["\x1b"]), "out.json", "control character"),
        (Instance([1], [[10**5000]]), "out.json", "too long for a file"),
        (Instance([1], [[sqrt(2) / 10**5000]]), "out.csv", "too long for a file"),
        (GroupedInstance([Group(1, 2**272, [(1, 1)])]), "out.csv", r"about 2\^272 agents"),
        (Instance([1], [[1]]), "missing/out.json", "out.json: cannot be written"),
    ],
    ids=range(8),
)
def test_what_could_not_be_read_back_is_not_written(tmp_path, instance, name, cause):
    with pytest.raises(InputError, match=cause):
        save(instance, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "out.txt"
    write_atomically(path, b"old")
    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(InputError, match=r"out\.txt: cannot be written: No space left"):
        write_atomically(path, "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions and links")
def test_a_write_follows_a_link_and_keeps_permissions(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.touch(0o600)
    link.symlink_to(target)
    write_atomically(link, "new")
    assert (link.is_symlink(), target.read_text(), target.stat().st_mode & 0o777) == (True, "new", 0o600)


@pytest.mark.parametrize("name", ["missing.csv", "."])
def test_an_unreadable_path_is_named(tmp_path, name):
    with pytest.raises(InputError, match="cannot be read") as caught:
        load(tmp_path / name)
    assert str(caught.value).startswith(str(tmp_path / name))
