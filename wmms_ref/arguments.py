"""What every public function does with its arguments."""

import inspect
import numbers
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import wraps
from types import UnionType
from typing import Any, ParamSpec, TypeVar, Union, get_args, get_origin, get_type_hints

from wmms_ref.errors import InputError, WmmsError
from wmms_ref.numbers import shown
from wmms_ref.surd import builtin_fraction

P = ParamSpec("P")
T = TypeVar("T")

_ADVICE = {"Instance": "; wmms_ref.Instance(weights, costs) and wmms_ref.load(path) make one"}


def checked(function: Callable[P, T]) -> Callable[P, T]:
    """Hand `function` Python's own numbers, and if it fails on an argument of the wrong type, say which.

    Types are compared only after a failure, so whatever works is accepted, and a good call stays quick.
    """

    @wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> T:
        try:
            return function(*map(_builtin, args), **{key: _builtin(value) for key, value in kwargs.items()})
        except WmmsError:
            raise
        except Exception:
            if complaint := _complaint(function, args, kwargs):
                raise InputError(complaint) from None
            raise

    return call


def _builtin(value: Any) -> Any:
    if type(value) in (int, bool) or not isinstance(value, numbers.Rational):
        return value
    return int(value) if isinstance(value, numbers.Integral) else builtin_fraction(value)


def _complaint(function: Callable[..., object], args: Iterable[Any], kwargs: dict[str, Any]) -> str | None:
    hints = get_type_hints(function)
    given = dict(zip(inspect.signature(function).parameters, args, strict=False)) | kwargs
    for name, value in given.items():
        if name in hints and not _fits(value, hints[name]):
            kinds = [_name(kind) for kind in _choices(hints[name])]
            advice = _ADVICE.get(kinds[0], "")
            if hasattr(value, "listed") and kinds == ["Instance"]:
                advice = "; its listed() is one"
            return f"{function.__name__}: {name} must be {' or '.join(kinds)}, not {shown(value)}{advice}"
    return None


def _choices(hint: Any) -> tuple[Any, ...]:
    return get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)


def _name(kind: Any) -> str:
    inner = get_args(kind)[:1] if get_origin(kind) else ()
    return str(kind.__name__).removesuffix("Type") + "".join(
        f"[{_name(_choices(each)[0])}]" for each in inner
    )


def _fits(value: Any, hint: Any) -> bool:
    if len(choices := _choices(hint)) > 1:
        return any(_fits(value, choice) for choice in choices)
    kind, inner = get_origin(hint) or hint, get_args(hint)
    if kind is Any or not isinstance(kind, type):
        return True
    if not isinstance(_builtin(value), (int, float, Fraction) if kind is float else kind):
        return False
    is_uniform = len(inner) == 1 or inner[1:] == (...,)
    return not (is_uniform and isinstance(value, list | tuple | str)) or all(
        _fits(x, inner[0]) for x in value
    )
