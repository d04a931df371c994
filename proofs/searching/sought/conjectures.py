"""A user's function as a target. It is only ever run in a worker process, which can be stopped."""

import hashlib
import inspect
import marshal
import numbers
import pickle
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any, cast

from proofs.core.verdicts import Finding, Verdict
from proofs.own_steps.code import described, run_file
from proofs.searching.choosing.spaces import Space
from proofs.searching.choosing.target import Examined, Outcome
from wmms_ref import InputError, Surd
from wmms_ref.files.disk import read_bytes
from wmms_ref.files.messages import located, near_miss
from wmms_ref.grouped import AnyInstance
from wmms_ref.numbers import plain, shown

Function = Callable[[Any], object]


class ConjectureError(InputError):
    """A conjecture raised, or gave an answer that cannot be used. `instance` is what it was given."""

    instance: AnyInstance | None = None


@dataclass(frozen=True)
class Code:
    """A function in a form that can travel to another process or machine."""

    name: str
    content: bytes
    """The source of its file, or the function pickled if it has no `path`."""
    fingerprint: str
    path: str | None = None

    @classmethod
    def from_file(cls, target: str) -> "Code":
        file, _, function = target.rpartition(":")
        if not file.lower().endswith(".py") or not function.isidentifier():
            raise InputError(f"{shown(target)}: name a conjecture as FILE.py:FUNCTION")
        with located(file):
            source = read_bytes(file)
        path = Path(file).resolve()
        return cls(f"{path.name}:{function}", source, hashlib.sha256(source).hexdigest(), str(path))

    @classmethod
    def from_function(cls, function: Function) -> "Code":
        import cloudpickle

        name, module = getattr(function, "__qualname__", type(function).__name__), inspect.getmodule(function)
        # By value, because another machine may not have the module.
        by_value = module is not None and module.__name__ not in cloudpickle.list_registry_pickle_by_value()
        try:
            if by_value:
                cloudpickle.register_pickle_by_value(module)
            content = cloudpickle.dumps(function)
        except Exception as error:
            raise InputError(f"the conjecture {name} cannot be sent to a worker: {error}") from None
        finally:
            if by_value:
                cloudpickle.unregister_pickle_by_value(module)
        try:
            text = inspect.getsource(function).encode()
        except (OSError, TypeError):
            text = marshal.dumps(function.__code__, 2) if inspect.isfunction(function) else content
        return cls(name, content, hashlib.sha256(text).hexdigest())

    def load(self) -> Function:
        try:
            if self.path is None:
                return cast("Function", pickle.loads(self.content))
            names = run_file(self.content, self.path)
        except BaseException as error:
            raise InputError(f"{self.name} cannot be loaded: {described(error, self.path)}") from None
        file, _, name = self.name.rpartition(":")
        function = names.get(name)
        if not callable(function):
            known = [key for key, value in names.items() if inspect.isfunction(value)]
            raise InputError(f"{file} has no function {shown(name)}{near_miss(name, known)}")
        return cast("Function", function)


class Conjecture:
    def __init__(self, code: Code, spaces: Sequence[Space[Any]]) -> None:
        self._code, self.spaces = code, spaces

    @cached_property
    def function(self) -> Function:
        return self._code.load()

    def judge(self, instance: AnyInstance) -> Outcome:
        function = self.function
        try:
            answer = function(instance)
        except BaseException as error:
            raise ConjectureError(f"raised {described(error, self._code.path)}") from None
        if answer is None:
            return Outcome(met=False)
        if type(answer).__name__ in ("bool", "bool_"):  # NumPy's too.
            return Outcome(True, not answer)
        if isinstance(answer, numbers.Rational):
            answer = plain(Fraction(int(answer.numerator), int(answer.denominator)))
        if isinstance(answer, int | Fraction | Surd):
            return Outcome(True, answer < 0, answer)
        if isinstance(answer, numbers.Real):
            raise ConjectureError(
                f"returned the float {answer}, which is not exact; divide with fractions.Fraction(a, b)"
            )
        raise ConjectureError(f"returned {shown(answer)}, not True, False, None or an exact margin")

    def examine(self, instance: AnyInstance) -> Examined:
        outcome = self.judge(instance)
        said = (
            f"its margin is {outcome.margin}" if outcome.margin is not None else f"it is {not outcome.fails}"
        )
        return Examined(instance, Finding(Verdict.REFUTED if outcome.fails else Verdict.TESTED, said))
