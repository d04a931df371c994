"""From a file of steps to a catalogue."""

import re
import sys
import tomllib
from collections import defaultdict
from contextlib import redirect_stdout
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from proofs.engine.catalogue import Catalogue, StepError
from proofs.engine.steps import Statement, Step
from proofs.language.formula import variables
from proofs.own_steps.code import described, run_file
from proofs.own_steps.readings import guarded
from proofs.own_steps.written import WrittenStep, step_from
from wmms_ref.errors import InputError
from wmms_ref.files.disk import AnyPath, decode, read_bytes
from wmms_ref.files.messages import located
from wmms_ref.limits import require_at_most
from wmms_ref.numbers import shown

FILE_BYTES, STEP_COUNT = 1_000_000, 1000

_HEADER = re.compile(r"\s*\[\[\s*step\s*\]\]")


@dataclass(frozen=True)
class StepsFile:
    """The file's bytes, which can travel to another process or machine."""

    name: str
    """As the user gave it."""
    path: str
    content: bytes

    @classmethod
    def read(cls, file: AnyPath) -> "StepsFile":
        with located(file):
            if Path(file).suffix.lower() not in (".toml", ".py"):
                raise InputError("the name of a file of steps must end in .toml or .py")
            content = read_bytes(file)
            require_at_most(len(content), FILE_BYTES, "the file has {} bytes")
        return cls(str(file), str(Path(file).resolve()), content)

    def catalogue(self) -> Catalogue:
        return _catalogue(self)


@lru_cache(maxsize=1)
def _catalogue(file: StepsFile) -> Catalogue:
    with located(file.name):
        written = _from_python(file) if file.name.lower().endswith(".py") else _from_toml(file)
        require_at_most(len(written), STEP_COUNT, "the file has {} steps")
        places = [_place(each, number) for number, each in enumerate(written, start=1)]
        steps = []
        for each, place in zip(written, places, strict=True):
            with located(place):
                where = Path(file.name).name + (f", line {each.line}" if each.line else "")
                steps.append(step_from(each.fields, where))
        steps = _with_readings(steps, written, file.path)
        try:
            return Catalogue(_statements(steps), file=file.name, reload=file.catalogue)
        except StepError as error:
            raise InputError(f"{places[steps.index(error.step)]}: {error}") from None


def _place(written: WrittenStep, number: int) -> str:
    id = written.fields.get("id")
    return f"step {shown(id) if isinstance(id, str) else number}" + f" (line {written.line})" * bool(
        written.line
    )


def _from_toml(file: StepsFile) -> list[WrittenStep]:
    text = decode(file.content)
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        hint = "; put LaTeX in 'single quotes'" if "Unescaped" in str(error) or "hex" in str(error) else ""
        raise InputError(f"this is not TOML: {error}{hint}") from None
    for key in document.keys() - {"step"}:
        raise InputError(f"there is no key {shown(key)} at the top; begin each step with [[step]]")
    tables = document.get("step")
    if not tables or not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise InputError("no steps were found; begin each with a line [[step]]")
    lines = [number for number, line in enumerate(text.split("\n"), start=1) if _HEADER.match(line)]
    # The TOML reader keeps no positions, so the lines are trusted only if there is one for each step.
    return [
        WrittenStep(table, lines[k] if len(lines) == len(tables) else None) for k, table in enumerate(tables)
    ]


def _from_python(file: StepsFile) -> list[WrittenStep]:
    try:
        with redirect_stdout(sys.stderr):
            steps = run_file(file.content, file.path).get("STEPS")
    except (Exception, SystemExit) as error:
        raise InputError(described(error, file.path)) from None
    if not steps or not isinstance(steps, list | tuple) or not all(isinstance(s, WrittenStep) for s in steps):
        raise InputError("it must define STEPS, a list of proofs.step(...)")
    return list(steps)


def _with_readings(steps: list[Step], written: list[WrittenStep], path: str) -> list[Step]:
    formulas = defaultdict(list)
    for step, each in zip(steps, written, strict=True):
        formulas[each.on].append(step.alone)
    readings = {on: guarded(on, variables(*read), path) if on else None for on, read in formulas.items()}
    return [replace(step, on=readings[each.on]) for step, each in zip(steps, written, strict=True)]


def _statements(steps: list[Step]) -> list[Statement]:
    """A statement is the steps whose ids begin alike."""
    grouped = defaultdict(list)
    for step in steps:
        grouped[step.id.partition("/")[0]].append(step)
    return [
        Statement(id, "", where=proof[0].where, forms=(), proof=proof, name=id)
        for id, proof in grouped.items()
    ]
