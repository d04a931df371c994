"""The whole project, as the text of each file."""

from collections.abc import Iterable, Iterator

from lean_bridge.blueprint import blueprint
from lean_bridge.manifest import manifest
from lean_bridge.modules import path_of, root_module, steps_module, witness_module
from lean_bridge.obligations import obligations_of
from lean_bridge.templates import templates
from lean_bridge.witnesses import Witnesses
from proofs import Audit, StatementResult
from proofs.catalogue import shipped
from wmms_ref.errors import InputError
from wmms_ref.greedy import PAPER_THRESHOLD


def project(audit: Audit) -> dict[str, str]:
    """The text of each file of the Lean project, by its relative POSIX path.

    It has the audited statements and those that they use. The same audit always gives the same bytes.
    """
    if audit.instance is not None or audit.threshold != PAPER_THRESHOLD:
        raise InputError("the Lean export is of the paper: audit it with threshold 3 and no chosen instance")
    results = {result.id: result for result in _with_used(audit.statements)}
    witnesses = Witnesses()
    chapters = {
        statement: obligations_of(results[id], witnesses)
        for id, statement in shipped().statements.items()
        if id in results
    }
    generated = {
        "Wmms.lean": root_module(chapters),
        "Wmms/Witnesses.lean": witness_module(witnesses.definitions()),
        **{path_of(statement): steps_module(statement, found) for statement, found in chapters.items()},
        "obligations.json": manifest(chapters),
        "blueprint/src/obligations.tex": blueprint(chapters),
    }
    return dict(sorted({**templates(), **generated}.items()))


def _with_used(results: Iterable[StatementResult]) -> Iterator[StatementResult]:
    for result in results:
        yield result
        yield from _with_used(result.used)
