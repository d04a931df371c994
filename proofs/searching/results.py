"""What a search reports."""

from dataclasses import dataclass, field
from pathlib import Path

from proofs.core.verdicts import Finding, Verdict
from wmms_ref.errors import InputError
from wmms_ref.files import instance_document, json_text, write_atomically
from wmms_ref.files.disk import AnyPath
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import Number


@dataclass(frozen=True)
class SearchResult:
    target: str
    verdict: Verdict
    reason: str
    cases: int = 0
    met: int = 0
    """How many of the cases met the hypotheses."""
    witness: AnyInstance | None = None
    """The counterexample or, for `worst-ratio`, the worst instance found."""
    closest: AnyInstance | None = None
    """Without a witness, the case that came nearest to being one."""
    hung_on: AnyInstance | None = None
    finding: Finding | None = None
    """What happens on the witness or the closest case, or what the solvers found."""
    ratio: Number | None = None
    """For `worst-ratio`, the ratio on the witness."""
    shrunk: bool = False
    """Whether the shrinking of the witness ran to its end."""
    _claims: dict[str, object] | None = field(default=None, repr=False)

    def document(self) -> dict[str, object] | None:
        """The witness as an instance file that says what it shows."""
        if self.witness is None:
            return None
        return {**instance_document(self.witness), "witness": self._claims}

    def save(self, path: AnyPath) -> None:
        """Write the witness to a `.json` file, for `wmms verify`, `trace` and `audit --instance`."""
        if (document := self.document()) is None:
            raise InputError(f"the search for {self.target} has no witness to save")
        write_atomically(witness_path(path), json_text(document))


def witness_path(path: AnyPath) -> Path:
    if Path(path).suffix.lower() != ".json":
        raise InputError(f"{path}: the file's name must end in .json")
    return Path(path)
