"""Runs Coq, or Rocq, on files that import each other, as many at once as their imports allow."""

import re
import shutil
import subprocess
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

from wmms_ref.errors import WmmsError

SECONDS = 600
"""For each file. None takes more than a small part of it."""


class RejectedError(Exception):
    """Coq did not accept a file, or a proof rests on an assumption."""


def find_coq() -> list[str]:
    """The command that compiles a file."""
    for program, *verb in (["coqc"], ["rocq", "compile"]):
        if path := shutil.which(program):
            return [path, *verb]
    raise WmmsError(
        "the kernel check needs Coq 8.16, Coq 8.20 or Rocq 9 with its standard library, and neither coqc nor "
        "rocq is on the PATH. On Debian or Ubuntu, `apt install coq` gives it; "
        "https://rocq-prover.org/install has the other systems. Only --kernel needs it"
    )


def without_comments(source: str) -> str:
    """Comments nest, and hold strings in which a bracket means nothing."""
    kept, depth = [], 0
    for piece in re.split(r'(\(\*|\*\)|"[^"]*")', source):
        depth += piece == "(*"
        kept.append(" " if depth else piece)
        depth -= piece == "*)" and depth > 0
    return "".join(kept)


@dataclass(frozen=True)
class Library:
    """Coq sources by their paths, and the name under which they import each other."""

    name: str
    sources: Mapping[str, str]

    def imports(self, file: str) -> list[str]:
        command = rf"From {self.name} Require (?:Import |Export )?(.*?)\.(?:\s|$)"
        lists = re.findall(command, without_comments(self.sources[file]), re.DOTALL)
        return [f"{module.replace('.', '/')}.v" for modules in lists for module in modules.split()]

    def needed_by(self, files: Iterable[str]) -> dict[str, list[str]]:
        """These files and all that they import, each with its own imports."""
        needed: dict[str, list[str]] = {}
        for file in (queue := list(files)):
            if file not in self.sources:
                raise RejectedError(f"there is no file {file}")
            if file not in needed:
                needed[file] = self.imports(file)
                queue += needed[file]
        return needed

    def with_file(self, file: str, source: str) -> "Library":
        return Library(self.name, {**self.sources, file: source})

    def build(
        self, target: str, folder: Path, *, workers: int = 1, tick: Callable[[], None] = lambda: None
    ) -> str:
        """What Coq prints for the target. A file that it imports is compiled unless the folder has it."""
        order = TopologicalSorter(self.needed_by([target]))
        order.prepare()
        running: dict[Future[str], str] = {}
        pool = ThreadPoolExecutor(workers)
        try:
            while True:
                for file in order.get_ready():
                    running[pool.submit(self._compile, file, folder, again=file == target)] = file
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    printed = future.result()
                    tick()
                    if running[future] == target:
                        return printed
                    order.done(running.pop(future))
        finally:
            pool.shutdown(cancel_futures=True)

    def _compile(self, file: str, folder: Path, *, again: bool) -> str:
        path = folder / file
        if path.with_suffix(".vo").exists() and not again:
            return ""
        path.parent.mkdir(exist_ok=True)
        path.write_text(self.sources[file], encoding="utf-8")
        try:
            done = subprocess.run(
                [*find_coq(), "-q", "-w", "none", "-Q", ".", self.name, file],
                cwd=folder,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                timeout=SECONDS,
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            raise RejectedError(f"Coq did not finish {file}: {error}") from None
        if done.returncode:
            raise RejectedError(f"Coq did not accept {file}: {' '.join(done.stderr.split())[-400:]}")
        return done.stdout
