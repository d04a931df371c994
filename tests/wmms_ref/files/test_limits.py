import re

import pytest

from wmms_ref import TooLargeError, limits


def document(cost, about="0"):
    return f'{{"about": {about}, "weights": [1],\n"costs": [[{cost}]]}}'


def test_the_manual_lists_every_limit(examples):
    page = (examples.parent / "docs" / "limits.md").read_text(encoding="utf-8")
    listed = dict(re.findall(r"^\| `(\w+)` \| ([\d,]+) \|", page, re.MULTILINE))
    assert listed == {name: f"{value:,}" for name, value in vars(limits).items() if name.isupper()}


@pytest.mark.parametrize(
    "cost",
    ["1e999999999", f"1e-{limits.EXPONENT + 1}", "1" * (limits.DIGITS + 1), "0." + "1" * limits.DIGITS],
    ids=lambda cost: cost[:12],
)
def test_a_number_past_a_limit(refusal, cost):
    assert refusal(document(cost), "in.json", error=TooLargeError).startswith("line 2, column 12: ")
    assert refusal(f"agent,weight,x\nA,1,{cost}", error=TooLargeError).startswith("cell C2 ")


def test_a_number_at_a_limit(read):
    assert read(document("9" * limits.DIGITS), "in.json").costs == ((10**limits.DIGITS - 1,),)
    assert read(document(f"1e{limits.EXPONENT}"), "in.json").costs == ((10**limits.EXPONENT,),)


def test_nesting(read, refusal):
    def nested(levels):
        return document(1, about="[" * (levels - 1) + "]" * (levels - 1))

    assert read(nested(limits.NESTING), "in.json").m == 1
    for levels in (limits.NESTING + 1, 100_000):
        assert "nested too deeply" in refusal(nested(levels), "in.json", error=TooLargeError)


def test_file_size(read, refusal, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", len(document(1)))
    assert read(document(1), "in.json").m == 1
    assert "the file is too large" in refusal(document(10), "in.json", error=TooLargeError)


def test_table_size(refusal, monkeypatch):
    monkeypatch.setattr(limits, "CELLS", 5)
    assert "the limit is 5" in refusal("agent,weight,x\nA,1,1\nB,1,1", error=TooLargeError)
