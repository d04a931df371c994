"""The default target: the bare declarations of `mirror/`, with the words of their namesakes in Coq."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from lean_bridge.layout import comment, module
from lean_bridge.names import import_name
from lean_bridge.templates import folder
from proofs.catalogue import shipped
from proofs.coq import development
from proofs.readings.families import stored_witness

_NAME = re.compile(r"^(?:def|structure|theorem) (\S+)", re.MULTILINE)
_COQ_ENTRY = re.compile(
    r"(?:\(\*\* (?!\*)((?:(?!\*\)\n).)*)\*\)\n)?^(?:Definition|Fixpoint|Record) (\S+)",
    re.MULTILINE | re.DOTALL,
)


@dataclass(frozen=True)
class Mirrored:
    """A theorem of the default target."""

    name: str
    path: str
    says: str
    coq_file: str | None
    """The file of the Coq development that proves it."""


def _declarations(part: str) -> Iterator[tuple[str, str, str]]:
    """The path, the name and the text of each."""
    for path, text in folder("mirror").items():
        for block in text.strip().split("\n\n") if path.startswith(part) else ():
            yield f"Wmms/{path}", _NAME.findall(block)[0], block


@cache
def _coq_comments() -> dict[str, str]:
    sources = development.development().sources
    entries = (_COQ_ENTRY.findall(text) for file, text in sources.items() if not file.startswith("Proofs"))
    words = {name: " ".join(said.split()) for found in entries for said, name in found if said}
    return {name: re.sub(r"(?<!\()\[([a-z]\w+[^],+]*)\]", r"`\1`", said) for name, said in words.items()}


@cache
def theorems() -> dict[str, Mirrored]:
    in_coq, found = development.theorems(development.development()), {}
    for path, name, _ in _declarations("Statements"):
        says = _coq_comments()[name.removesuffix("_refuted")]
        found[name] = Mirrored(name, path, says, in_coq[name].proved_in if name in in_coq else None)
    return found


@cache
def _homes() -> dict[str, str]:
    return {name: path for path, name, _ in _declarations("Definitions")}


def imports_for(code: str, own: str = "") -> list[str]:
    """The modules that define what this code names, or else Mathlib."""
    paths = {_homes().get(word) for word in re.findall(r"[\w']+", re.sub(r"/-.*?-/", "", code))} - {None, own}
    return sorted(import_name(str(path)) for path in paths) or ["Mathlib"]


def default_target() -> dict[str, str]:
    blocks: dict[str, list[str]] = {}
    for path, name, text in _declarations("Definitions"):
        words = (
            None if text.startswith("/--") else _coq_comments().get(name) or _coq_comments().get(name.lower())
        )
        blocks.setdefault(path, []).append(f"{comment('/--', [words])}\n{text}" if words else text)
    for path, name, text in _declarations("Statements"):
        blocks.setdefault(path, []).append(f"{comment('/--', list(_docstring(name)))}\n{text} := by\n  sorry")
    bare = folder("mirror")
    files = {
        path: module(imports_for(bare[path.removeprefix("Wmms/")], path), _title(path), "Wmms", inside)
        for path, inside in blocks.items()
    }
    roots = list(map(import_name, files))
    return files | {"Wmms.lean": module(roots, "The definitions, and the theorems to prove.")}


def _title(path: str) -> str:
    source = development.development().sources[path.removeprefix("Wmms/").replace(".lean", ".v")]
    return " ".join(source.removeprefix("(** * ").partition("*)")[0].replace("\n\n", ". ", 1).split())


def _docstring(name: str) -> Iterator[str]:
    theorem, statements = theorems()[name], shipped().statements
    yield theorem.says
    owner = development.owner(name, statements)
    yield f"Place: {statements[owner].where}." if owner else "Place: Section 2."
    if theorem.coq_file:
        yield f"Coq proves it as `{name}_proof`, in `proofs/coq/theories/{theorem.coq_file}` of wmms-ref."
    else:
        yield from _witness_of_claim_8()


def _witness_of_claim_8() -> Iterator[str]:
    instance = stored_witness("claim-8-statement")
    yield (
        "Coq does not prove this; `docs/errata_check.py` of wmms-ref recomputes it. Divide the numbers "
        "below by the total weight, play all rounds but the last, and take all groups for p, and i = p - 2. "
        "Each agent cuts her costs, in order, into bundles of exactly the weights. Ties do not matter."
    )
    for group in instance.groups:
        costs = ", ".join(f"{count} × {cost}" for cost, count in group.runs)
        yield f"{group.copies} of weight {group.weight}, with items × cost: {costs}."
