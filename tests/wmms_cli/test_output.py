import re

import pytest

from wmms_cli.output import console, grid, table


def numbers(text):
    return sorted(re.findall(r"[0-9][0-9/]*", text))


@pytest.mark.parametrize("width", [20, 50, 80])
def test_no_command_breaks_a_number(wmms, examples, tmp_path, monkeypatch, width):
    (tmp_path / "long.csv").write_text(f"agent,weight,x,y\nA,{7**30},{3**90},1\nB,1,{5**20},2")
    for arguments in [
        ("trace", examples / "claim-8-as-defined.json"),
        ("shares", tmp_path / "long.csv"),
        ("allocate", tmp_path / "long.csv"),
    ]:
        monkeypatch.setenv("COLUMNS", "1000")
        whole = numbers(wmms(*arguments).out)
        monkeypatch.setenv("COLUMNS", str(width))
        assert numbers(wmms(*arguments).out) == whole


@pytest.mark.parametrize("make", [grid, lambda: table("a", "b")])
@pytest.mark.parametrize("width", range(24, 36))
def test_words_wrap_and_numbers_stay_whole(capsys, monkeypatch, make, width):
    monkeypatch.setenv("COLUMNS", str(width))
    shown, cells = make(), (f"{10**11}/7", f"some words, then {10**12} and more words")
    shown.add_row(*cells)
    console().print(shown)
    out = capsys.readouterr().out
    assert numbers(out) == numbers(" ".join(cells))
    assert width < 30 or max(map(len, out.splitlines())) <= width
