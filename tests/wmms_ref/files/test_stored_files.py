"""The files in format_1/ must open in every release. Add to them, but never edit one."""

import re
from fractions import Fraction
from pathlib import Path

import pytest

from wmms_ref import Group, GroupedInstance, Instance, load, save, sqrt

STORED = Path(__file__).parent / "format_1"
HALF, THIRD, TENTH, MANY = Fraction(1, 2), Fraction(1, 3), Fraction(1, 10), 2**272 + 1
NAMED = Instance([3, THIRD], [[3, 0], [5 * HALF, TENTH]], agents=["Zoë", "Bo"], chores=["mop", "=cook"])
BARE = Instance([3, 1], [[3, 1], [5 * HALF, TENTH]])

WRITTEN_BY_SAVE = {
    "listed.json": NAMED,
    "listed.csv": NAMED,
    "roots.json": Instance([(1 + sqrt(3)) / 2, 1], [[sqrt(3), 1], [2 - sqrt(3), 0]]),
    "grouped.json": GroupedInstance([Group(4, 1, [(4, 1), (HALF, 16)]), Group(2, 8, [(4, 1), (2, 8)])]),
    "item-types.json": GroupedInstance(
        [Group(4, 1, [(2, 3), (0, MANY)]), Group(THIRD, MANY, [(4, 1), (1, 2), (HALF, MANY)])],
        item_types=[("large", 1), ("medium", 2), ("small", MANY)],
    ),
}
MEANINGS = {**WRITTEN_BY_SAVE, "bare.json": BARE, "by-name.json": NAMED, "certificate.json": BARE}


@pytest.mark.parametrize("name", MEANINGS)
def test_a_stored_file_keeps_its_meaning(name):
    assert load(STORED / name) == MEANINGS[name]


@pytest.mark.parametrize("name", WRITTEN_BY_SAVE)
def test_save_writes_format_1(name, tmp_path):
    save(WRITTEN_BY_SAVE[name], tmp_path / name)
    assert (tmp_path / name).read_bytes() == (STORED / name).read_bytes()


def test_the_samples_in_the_manual_load(examples, read):
    page = (examples.parent / "docs" / "formats.md").read_text(encoding="utf-8")
    samples = re.findall(r"```(csv|json)\n(.*?)```", page, re.DOTALL)
    assert [read(text, f"in.{suffix}").n for suffix, text in samples] == [2, 2, 2, 9, 9]
