"""JSON in which no number is ever rounded."""

import json
import re
from collections import Counter
from collections.abc import Iterable
from functools import cache
from typing import Any

from wmms_ref import limits
from wmms_ref.errors import InputError, TooLargeError
from wmms_ref.files.cells import plain_decimal
from wmms_ref.files.disk import AnyPath, decode, read_bytes
from wmms_ref.files.messages import located
from wmms_ref.numbers import Number, parse_number, shown

_DIGITS_TO_ZEROS = bytes.maketrans(b"123456789", b"000000000")


def read_json(path: AnyPath) -> Any:
    """A JSON file's value. A decimal becomes a `Fraction`, or an `int` if it is whole."""
    with located(path):
        return parse_json(decode(read_bytes(path)))


def parse_json(text: str) -> Any:
    @cache
    def number(token: str) -> Number:
        try:
            return plain_decimal(token) or parse_number(token)
        except InputError as error:
            raise type(error)(f"{_place(text, token)}: {error}") from None

    # The built-in integer reader is far quicker, and safe if no run of digits is past the limit.
    has_long_run = b"0" * (limits.DIGITS + 1) in text.encode().translate(_DIGITS_TO_ZEROS)
    try:
        document = json.loads(
            text,
            parse_int=number if has_long_run else None,
            parse_float=number,
            parse_constant=number,
            object_pairs_hook=_without_repeats,
        )
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise InputError(f"line {error.lineno}, column {error.colno}: not valid JSON ({cause})") from None
    except RecursionError:
        raise _too_deep() from None
    _require_shallow(document)
    return document


def _place(text: str, token: str) -> str:
    """Where a number first stands outside a string."""
    tokens = re.finditer(r'"(?:[^"\\]|\\.)*+"|[-+.\w]+', text)
    start = next((match.start() for match in tokens if match[0].startswith(token)), 0)
    line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
    return f"line {line}, column {column}"


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise InputError(f"the key {shown(key)} is given more than once in one object")
    return mapping


def _too_deep() -> TooLargeError:
    return TooLargeError(f"lists and objects are nested too deeply; the limit is {limits.NESTING:,} levels")


def _children(value: Any) -> Iterable[Any]:
    return value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ()


def _require_shallow(document: Any) -> None:
    level = [document]
    for _ in range(limits.NESTING):
        level = [child for value in level for child in _children(value) if type(child) in (list, dict)]
    if level:
        raise _too_deep()


def json_text(document: Any) -> str:
    """JSON for people to read: a row of costs, or a group, stands on one line."""
    return _laid_out(document, "") + "\n"


def _laid_out(value: Any, indent: str, *, is_row: bool = False) -> str:
    inner = indent + "  "
    if _is_one_line(value, is_row=is_row):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, dict):
        lines = [f"{_laid_out(str(key), inner)}: {_laid_out(child, inner)}" for key, child in value.items()]
    else:
        lines = [_laid_out(child, inner, is_row=True) for child in value]
    opening, closing = "{}" if isinstance(value, dict) else "[]"
    return f"{opening}\n{inner}" + f",\n{inner}".join(lines) + f"\n{indent}{closing}"


def _is_one_line(value: Any, *, is_row: bool) -> bool:
    kinds = set(map(type, _children(value)))
    if isinstance(value, dict):
        return not value or (is_row and dict not in kinds and not any(map(_holds_objects, value.values())))
    return kinds.isdisjoint({dict, list, tuple})


def _holds_objects(value: Any) -> bool:
    return dict in map(type, _children(value))
