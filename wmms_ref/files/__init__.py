"""Instance files: JSON, CSV, TSV and xlsx. `docs/formats.md` describes them for users."""

from wmms_ref.files.delimited import csv_text
from wmms_ref.files.disk import write_atomically
from wmms_ref.files.documents import instance_document, instance_from_document
from wmms_ref.files.exact_json import json_text, read_json
from wmms_ref.files.formats import load, save

__all__ = [
    "csv_text",
    "instance_document",
    "instance_from_document",
    "json_text",
    "load",
    "read_json",
    "save",
    "write_atomically",
]
