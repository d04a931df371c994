"""`load` and `save`: which reader or writer a file needs."""

import re
import warnings
from pathlib import Path

from wmms_ref import limits
from wmms_ref.arguments import checked
from wmms_ref.errors import InputError, InputWarning
from wmms_ref.files.delimited import csv_text, instance_from_text
from wmms_ref.files.disk import AnyPath, decode, read_bytes, write_atomically
from wmms_ref.files.documents import instance_document, instance_from_document
from wmms_ref.files.exact_json import json_text, parse_json
from wmms_ref.files.messages import located
from wmms_ref.files.tables import rows_of
from wmms_ref.grouped import AnyInstance
from wmms_ref.instance import Instance
from wmms_ref.numbers import shown

_ZIP = b"PK\x03\x04"
_OLD_OR_LOCKED_WORKBOOK = b"\xd0\xcf\x11\xe0"
_LIKE_JSON = re.compile(r'\s*\{\s*"')


@checked
def load(path: AnyPath) -> AnyInstance:
    """Read an instance from a JSON, CSV, TSV or xlsx file, or from a certificate that holds one.

    A file that cannot be read, or that could be read in two ways, raises `InputError`. Whatever is skipped
    or assumed is told in an `InputWarning`.
    """
    notes: list[str] = []
    with located(path):
        instance = instance_from_bytes(read_bytes(path), notes, suffix=Path(path).suffix.lower())
    for note in notes:
        warnings.warn(f"{path}: {note}", InputWarning, stacklevel=3)
    return instance


def instance_from_bytes(data: bytes, notes: list[str], *, suffix: str) -> AnyInstance:
    """The content decides the format, because a pipe has no suffix and an export may have a wrong one."""
    if data.startswith(_ZIP):
        from wmms_ref.files.workbooks import instance_from_workbook

        return instance_from_workbook(data, notes)
    if data.startswith(_OLD_OR_LOCKED_WORKBOOK):
        raise InputError("this is an xls workbook, or one with a password; save it as plain xlsx or CSV")
    text = decode(data, notes)
    if suffix == ".json" or _LIKE_JSON.match(text):
        return instance_from_document(parse_json(text), notes)
    return instance_from_text(text, notes)


@checked
def save(instance: AnyInstance, path: AnyPath) -> None:
    """Write an instance as JSON or CSV, by the path's suffix. CSV lists a grouped instance in full."""
    suffix = Path(path).suffix.lower()
    with located(path):
        if suffix not in (".json", ".csv"):
            raise InputError("the file's name must end in .json or .csv")
        data = _json_bytes(instance) if suffix == ".json" else _csv_bytes(instance.listed())
        limits.require_at_most(len(data), limits.FILE_BYTES, "the file would have {} bytes")
    write_atomically(path, data)


def _json_bytes(instance: AnyInstance) -> bytes:
    return json_text(instance_document(instance)).encode()


def _csv_bytes(instance: Instance) -> bytes:
    instance_document(instance)  # It refuses the numbers and names that no file can hold.
    text = csv_text(rows_of(instance))
    with located("CSV cannot hold this instance, so save it as JSON"):
        notes: list[str] = []
        again = instance_from_text(text, notes)
        if (again.n, again.m) != (instance.n, instance.m):
            raise InputError(next(note for note in notes if "skipped" in note))
        for name, read in zip(instance.agents + instance.chores, again.agents + again.chores, strict=True):
            if name != read:
                raise InputError(f"the name {shown(name)} would be read as {shown(read)}")
    # Without a byte-order mark, Excel takes UTF-8 for the local code page.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")
