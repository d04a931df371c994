"""Steps and readings as a user writes them, and the checks that make them fit for the engine."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from proofs.engine.steps import Step
from proofs.language.formula import Connective, Formula, parts, variables
from proofs.language.parser import parse, variable_name
from wmms_ref.errors import InputError
from wmms_ref.files.messages import located, near_miss
from wmms_ref.limits import require_at_most
from wmms_ref.numbers import shown

ID_LENGTH, TEXT_LENGTH, LIST_LENGTH = 100, 2000, 100
KEYS = ("id", "claim", "given", "integers", "uses", "says", "where")
FAMILIES = ("general", "canonical")

Read = Callable[[Any], Iterable[Mapping[str, object]]]


@dataclass(frozen=True, eq=False)
class WrittenReading:
    family: str
    over: str
    read: Read


@dataclass(frozen=True)
class WrittenStep:
    fields: Mapping[str, object]
    line: int | None
    on: WrittenReading | None = None


def reading(family: str = "general", over: str = "each instance") -> Callable[[Read], WrittenReading]:
    """Decorate a function that takes an instance, and yields a dict of exact values for a step's variables.

    The family `"general"` hands it an `Instance`, and `"canonical"` a canonical `GroupedInstance`.
    `over` says in words what the dicts range over, such as `"each agent"`.
    """
    if family not in FAMILIES:
        raise InputError('write @reading("general") or @reading("canonical")')
    return lambda read: WrittenReading(family, _text(over, "over"), read)


def step(
    id: str,
    *,
    claim: str,
    given: Sequence[str] = (),
    integers: Sequence[str] = (),
    uses: Sequence[str] = (),
    says: str = "",
    where: str = "",
    on: WrittenReading | None = None,
) -> WrittenStep:
    """A step for the list `STEPS` of a Python file. Formulas are text, as `prove` takes it.

    With `on`, it is about instances, and is tested at the values that this reading yields.
    """
    if on is not None and not isinstance(on, WrittenReading):
        raise InputError(f"on: expected a function decorated with @reading(...), not {shown(on)}")
    fields = dict(zip(KEYS, (id, claim, given, integers, uses, says, where), strict=True))
    return WrittenStep(fields, inspect.stack(0)[1].lineno, on)


def step_from(fields: Mapping[str, object], where: str) -> Step:
    """The step that these keys describe, as yet without its reading."""
    for key in fields:
        if key not in KEYS:
            hint = near_miss(key, KEYS) or f"; the keys are {', '.join(KEYS)}"
            raise InputError(f"there is no key {shown(key)}{hint}")
    for key in ("id", "claim"):
        if key not in fields:
            raise InputError(f"the key {key!r} is missing")
    id, integers = _id(fields["id"]), [variable_name(name) for name in _texts(fields, "integers")]
    given: list[Formula] = []
    for number, source in enumerate(_texts(fields, "given"), start=1):
        with located(f"given, formula {number}"):
            given.append(parse(source, integers=integers))
    source = _text(fields["claim"], "claim", longest=None)
    with located("claim"):
        claim = parse(source, integers=integers)
    while isinstance(claim, Connective) and claim.junction == "->":
        hypothesis, claim = claim.arguments
        given += parts(hypothesis)
    uses = list(dict.fromkeys(_texts(fields, "uses")))
    names = {variable.name for variable in variables(claim, *given)}
    for name in integers:
        if name not in names:
            raise InputError(f"integers: {shown(name)} is not a variable of this step")
    says, place = (_text(fields.get(key, ""), key) for key in ("says", "where"))
    return Step(id, says, where=place or where, printed=claim, given=given, uses=uses)


def _id(value: object) -> str:
    id = _text(value, "id", longest=ID_LENGTH)
    statement, slash, name = id.partition("/")
    if not statement.strip() or (slash and not name.strip()) or id != value:
        raise InputError(f'id: expected a name such as "lemma-2/first", not {shown(value)}')
    return id


def _text(value: object, key: str, longest: int | None = TEXT_LENGTH) -> str:
    """The text on one line, without the control characters that would drive a terminal."""
    if not isinstance(value, str):
        raise InputError(f"{key}: expected text in quotes, not {shown(value)}")
    if longest is None:
        return value
    require_at_most(len(value), longest, f"{key}: it has {{}} characters")
    return "".join(c if c.isprintable() else "\N{REPLACEMENT CHARACTER}" for c in " ".join(value.split()))


def _texts(fields: Mapping[str, object], key: str) -> list[str]:
    value = fields.get(key, ())
    if isinstance(value, str):
        return value.replace(",", " ").split() if key == "integers" else [value]
    if not isinstance(value, list | tuple):
        raise InputError(f"{key}: expected a list of texts in quotes, not {shown(value)}")
    require_at_most(len(value), LIST_LENGTH, f"{key}: it has {{}} entries")
    return [_text(entry, key, longest=None) for entry in value]
