"""The files that are written by hand."""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable


@cache
def folder(name: str) -> Mapping[str, str]:
    """The text of each file, by its path. A name that must start with a dot is stored with `dot-`."""
    return dict(_texts(files("lean_bridge") / name, ""))


def _texts(parent: Traversable, prefix: str) -> Iterator[tuple[str, str]]:
    for entry in sorted(parent.iterdir(), key=lambda entry: entry.name):
        path = prefix + entry.name.replace("dot-", ".")
        if entry.is_dir():
            yield from _texts(entry, f"{path}/")
        elif not entry.name.startswith("."):
            yield path, entry.read_text(encoding="utf-8")
