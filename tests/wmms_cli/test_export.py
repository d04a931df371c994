import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from proofs.coq import export as coq
from proofs.engine import smt2
from wmms_cli.commands import export
from wmms_cli.exporting import write_export
from wmms_ref import InputError

OLD = {"README.md": "old", "a/one.v": "1", "a/gone.v": "g"}
NEW = {"README.md": "new", "a/one.v": "1", "b/two.v": "α\n"}


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def visible(folder):
    return {name: data.decode() for name, data in contents(folder).items() if not name.startswith(".wmms")}


@pytest.fixture
def earlier(tmp_path):
    write_export(tmp_path, "coq", OLD)
    return tmp_path


def test_unchanged_files_of_an_earlier_export_are_replaced_or_removed(earlier):
    (earlier / "notes.txt").write_text("mine")
    write_export(earlier, "coq", NEW)
    assert visible(earlier) == {**NEW, "notes.txt": "mine"}


@pytest.mark.parametrize("name", ["README.md", "a/one.v", "b/two.v"])
def test_a_users_version_stops_everything_unless_forced(earlier, name):
    (earlier / name).parent.mkdir(exist_ok=True)
    (earlier / name).write_text("mine")
    before = contents(earlier)
    with pytest.raises(InputError, match=f"your version of {name}; nothing was written.*--force"):
        write_export(earlier, "coq", NEW)
    assert contents(earlier) == before
    write_export(earlier, "coq", NEW, force=True)
    assert visible(earlier) == NEW


def test_a_changed_file_that_left_the_export_is_kept_even_with_force(earlier):
    (earlier / "a/gone.v").write_text("mine")
    write_export(earlier, "coq", NEW, force=True)
    assert visible(earlier) == {**NEW, "a/gone.v": "mine"}


def test_another_kind_of_export_leaves_the_first_alone(earlier):
    write_export(earlier, "smt2", {"q.smt2": "q"})
    assert visible(earlier) == {**OLD, "q.smt2": "q"}
    with pytest.raises(InputError, match=r"README\.md"):
        write_export(earlier, "lean", {"README.md": "lean"})


@pytest.mark.parametrize("record", ["", "[]", '{"sha256": 3}', '{"sha256": {"README.md": null}}'])
def test_a_damaged_record_vouches_for_nothing(earlier, record):
    (earlier / ".wmms-coq.json").write_text(record)
    with pytest.raises(InputError, match=r"README\.md"):
        write_export(earlier, "coq", NEW)
    write_export(earlier, "coq", OLD)
    assert visible(earlier) == OLD


def test_a_record_cannot_remove_a_file_outside_the_folder(tmp_path):
    write_export(tmp_path / "out", "coq", OLD)
    (tmp_path / "outside").write_text("old")
    record = tmp_path / "out/.wmms-coq.json"
    record.write_text(record.read_text().replace("README.md", "../outside"))
    write_export(tmp_path / "out", "coq", {"x": "x"})
    assert (tmp_path / "outside").exists()


@pytest.mark.parametrize(
    "obstacle", [lambda f: (f / "b").touch(), lambda f: (f / "b/two.v").mkdir(parents=True)]
)
def test_an_obstacle_is_found_before_anything_is_written(earlier, obstacle):
    obstacle(earlier)
    before = contents(earlier)
    with pytest.raises(InputError, match="folder"):
        write_export(earlier, "coq", NEW, force=True)
    assert contents(earlier) == before


def test_a_full_disk_leaves_the_earlier_export_whole(earlier, monkeypatch):
    before, write = contents(earlier), Path.write_bytes

    def nearly_full(path, data):
        if data == NEW["b/two.v"].encode():
            raise OSError(28, "No space left on device")
        write(path, data)

    monkeypatch.setattr(Path, "write_bytes", nearly_full)
    with pytest.raises(InputError, match="cannot be written: No space left"):
        write_export(earlier, "coq", NEW)
    assert contents(earlier) == before


@pytest.mark.parametrize("kind", ["lean", "coq", "smt2"])
def test_the_command_lists_what_it_wrote_and_protects_changes(wmms, tmp_path, monkeypatch, full_audit, kind):
    monkeypatch.setattr(export, "run_audit", lambda *_, **__: full_audit)
    done = wmms("export", kind, tmp_path, "--json")
    written = contents(tmp_path)
    assert done.status == 0
    assert sorted(done.json["files"]) == sorted(visible(tmp_path)) != []

    (tmp_path / done.json["files"][0]).write_text("mine")
    refused = wmms("export", kind, tmp_path)
    assert (refused.status, refused.out) == (2, "")
    assert "--force" in refused.err
    assert wmms("export", kind, tmp_path, "--force").status == 0
    assert contents(tmp_path) == written


def test_a_file_for_a_folder_is_refused_before_the_audit(wmms, tmp_path, monkeypatch):
    monkeypatch.delattr(export, "run_audit")
    (tmp_path / "file").touch()
    done = wmms("export", "coq", tmp_path / "file" / "inside")
    assert (done.status, done.err) == (2, f"error: {tmp_path / 'file'}: this is not a folder\n")


def test_another_process_gives_the_same_text(full_audit):
    ids = ["theorem-5", "property-2"]
    script = (
        "import json, proofs; from proofs.coq import export as coq; from proofs.engine import smt2;"
        f"audit = proofs.audit({ids}, cases=0); print(json.dumps([coq.project(audit), smt2.project(audit)]))"
    )
    environment = {**os.environ, "PYTHONHASHSEED": "1"}
    printed = subprocess.check_output([sys.executable, "-c", script], env=environment, timeout=300)
    part = replace(full_audit, statements=tuple(s for s in full_audit.statements if s.id in ids))
    assert json.loads(printed) == [coq.project(part), smt2.project(part)]
