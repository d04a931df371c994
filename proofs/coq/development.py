"""The proofs for all sizes in `theories/`: what is stated there, and where each is proved.

`Statements/` has `Definition claim_1 : Prop`, and `Proofs/` has `Theorem claim_1_proof`. A longer name like
`claim_1_whole` belongs to the same statement.
"""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from proofs.coq.compiler import Library

FOLDER = Path(__file__).with_name("theories")

SHARE = "share_is_min_max"
"""It says that `wmms` is the paper's share, so it is checked along with any other theorem."""


@dataclass(frozen=True)
class Theorem:
    name: str
    file: str
    """Where it is stated."""
    text: str
    """Its definition, without the comment above it."""
    proved_in: str


@cache
def development() -> Library:
    paths = sorted(FOLDER.glob("*/*.v"))
    return Library("Wmms", {p.relative_to(FOLDER).as_posix(): p.read_text(encoding="utf-8") for p in paths})


def theorems(library: Library) -> dict[str, Theorem]:
    """Each proposition of `Statements/` for which some file offers a proof. Only Coq says if it is one."""
    proofs = {
        name: file
        for file, source in library.sources.items()
        for name in re.findall(r"^Theorem (\w+)_proof\b", source, re.MULTILINE)
    }
    return {
        found[1]: Theorem(found[1], file, found[0], proofs[found[1]])
        for file, source in library.sources.items()
        if file.startswith("Statements/")
        for found in re.finditer(r"^Definition (\w+) : Prop :=.*?\.$", source, re.MULTILINE | re.DOTALL)
        if found[1] in proofs
    }


def owner(name: str, ids: Iterable[str]) -> str:
    """The statement that a theorem belongs to: the longest id that its name starts with, if there is one."""
    return max((id for id in ids if f"{name}_".startswith(f"{id}_".replace("-", "_"))), key=len, default="")


def by_statement(library: Library, ids: Collection[str]) -> dict[str, tuple[Theorem, ...]]:
    """The theorems of each statement whose main one, named as its id, has a proof. That one comes first."""
    found = theorems(library)
    groups = {id: [found[name]] for id in ids if (name := id.replace("-", "_")) in found}
    for name, theorem in found.items():
        if (id := owner(name, ids)) in groups and theorem not in groups[id]:
            groups[id].append(theorem)
    return {id: tuple(group) for id, group in groups.items()}


def question(wanted: Iterable[Theorem]) -> str:
    """A file that holds each proof against its statement, by full names, and prints what they assume."""

    def module(file: str) -> str:
        return file.removesuffix(".v").replace("/", ".")

    checks = {
        f"  let _ : Wmms.{module(t.file)}.{t.name} := Wmms.{module(t.proved_in)}.{t.name}_proof in\n": t
        for t in wanted
    }
    modules = dict.fromkeys(module(file) for t in checks.values() for file in (t.file, t.proved_in))
    return (
        f"From Wmms Require {' '.join(modules)}.\n"
        f"Definition checked :=\n{''.join(checks)}  tt.\nPrint Assumptions checked.\n"
    )
