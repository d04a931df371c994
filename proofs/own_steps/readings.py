"""A user's reading, guarded: whatever it yields or raises becomes exact values or one clear message."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import redirect_stdout

from proofs.engine.families import OutOfReachError
from proofs.engine.steps import Reading
from proofs.engine.trials import size_in_words
from proofs.language.exact import Values
from proofs.language.formula import Var
from proofs.own_steps.code import described
from proofs.own_steps.written import WrittenReading
from proofs.readings.cases import Case
from proofs.readings.families import CANONICAL, GENERAL
from wmms_ref.errors import InputError, TooLargeError
from wmms_ref.files.messages import located
from wmms_ref.numbers import exact, shown


def guarded(written: WrittenReading, needed: Sequence[Var], path: str) -> Reading:
    canonical = written.family == "canonical"

    def read(case: Case) -> list[Values]:
        instance = case.trace.run.instance if canonical else case.listed
        name = getattr(written.read, "__name__", "?")
        place = f"{path}: the reading {name}, on an instance with {size_in_words(instance)}"
        try:
            with redirect_stdout(sys.stderr):
                answer = written.read(instance)
                rows = [answer] if isinstance(answer, Mapping) else list(answer or ())
        except (OutOfReachError, TooLargeError):
            raise
        except (Exception, SystemExit) as error:
            raise InputError(f"{place}: {described(error, path)}") from None
        with located(place):
            return [_values(row, needed) for row in rows]

    return Reading(CANONICAL if canonical else GENERAL, written.over, read)


def _values(row: object, needed: Sequence[Var]) -> Values:
    if not isinstance(row, Mapping):
        raise InputError(f"expected a dict of values, not {shown(row)}")
    values = {}
    for variable in needed:
        if variable.name not in row:
            raise InputError(f"it gives no value for {variable.name}")
        values[variable.name] = value = exact(row[variable.name], variable.name)
        if variable.integer and not isinstance(value, int):
            raise InputError(f"{variable.name} is among the integers, but has the value {value}")
    return values
