"""The whole project, as the text of each file."""

from collections.abc import Iterable, Iterator

from lean_bridge.blueprint import blueprint
from lean_bridge.manifest import manifest
from lean_bridge.mirroring import default_target
from lean_bridge.modules import LIBRARY, steps_modules
from lean_bridge.obligations import obligations_of
from lean_bridge.templates import folder
from proofs import Audit, StatementResult
from wmms_ref.errors import InputError
from wmms_ref.greedy import PAPER_THRESHOLD

_OWN_README = """\
# Your steps in Lean 4

**This project is not compiled.** Each step is a proposition in `WmmsSteps/`, and has an attempt, or `sorry`,
in `WmmsSteps/Attempts/`. `obligations.json` gives each one's name.

    lake update && lake exe cache get && lake build
"""


def project(audit: Audit) -> dict[str, str]:
    """The text of each file of the Lean project, by its relative POSIX path.

    It has the steps of the audited statements, and of those they use. One audit always gives the same bytes.
    """
    catalogue, own = audit.catalogue, bool(audit.catalogue.file)
    if not own and (audit.instance is not None or audit.threshold != PAPER_THRESHOLD):
        raise InputError("the Lean export is of the paper: audit it with threshold 3 and no chosen instance")
    results = {result.id: result for result in _with_used(audit.statements)}
    chapters = {
        statement: obligations_of(results[id], catalogue)
        for id, statement in catalogue.statements.items()
        if id in results
    }
    files = {**folder("template"), "obligations.json": manifest(chapters)}
    for statement, obligations in chapters.items():
        files |= steps_modules(statement.title, [each for each in obligations if each.step])
    if own:
        files = {path: text for path, text in files.items() if not path.startswith("blueprint")}
        lakefile = files["lakefile.toml"].replace('[[lean_lib]]\nname = "Wmms"\n\n', "")
        files |= {"README.md": _OWN_README, "lakefile.toml": lakefile.replace('["Wmms"]', f'["{LIBRARY}"]')}
    else:
        files |= default_target() | {"blueprint/src/statements.tex": blueprint()}
    return dict(sorted(files.items()))


def _with_used(results: Iterable[StatementResult]) -> Iterator[StatementResult]:
    for result in results:
        yield result
        yield from _with_used(result.used)
