"""An instance as a JSON value, and back."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import Any

from wmms_ref import limits
from wmms_ref.errors import InputError, TooLargeError
from wmms_ref.files.cells import percentage, require_one_unit, require_printable
from wmms_ref.files.messages import AS_UTILITIES, located, near_miss
from wmms_ref.grouped import AnyInstance, Group, GroupedInstance
from wmms_ref.instance import Instance
from wmms_ref.numbers import Number, are_utilities, exact, exact_cost, exact_count, plain, shown
from wmms_ref.share.integers import as_whole

FORMAT = 1

_NOTES = ("format", "about", "witness")
_TOO_MANY_DIGITS = 10**limits.DIGITS


def instance_document(instance: AnyInstance) -> dict[str, Any]:
    """The instance as a value for `json.dumps`. A number that is not an integer becomes a string."""
    if isinstance(instance, GroupedInstance):
        return {"format": FORMAT, **_grouped_document(instance)}
    _require_printable_names(instance)
    return {
        "format": FORMAT,
        "agents": list(instance.agents),
        "chores": list(instance.chores),
        "weights": [_written(weight) for weight in instance.weights],
        "costs": [_written_row(row) for row in instance.costs],
    }


def _grouped_document(instance: GroupedInstance) -> dict[str, Any]:
    ends = list(accumulate(count for _, count in instance.item_types))
    groups: list[dict[str, Any]] = []
    for group in instance.groups:
        entry: dict[str, Any] = {"weight": _written(group.weight), "copies": _written(group.copies)}
        if ends:
            entry["costs"] = [_written(group.runs.at(end)) for end in ends]
        else:
            entry["runs"] = [[_written(cost), _written(count)] for cost, count in group.runs]
        groups.append(entry)
    item_types = [[name, _written(count)] for name, count in instance.item_types]
    return {"item_types": item_types, "groups": groups} if item_types else {"groups": groups}


def _written_row(row: Sequence[Number]) -> Sequence[object]:
    if (whole := as_whole(row)) and max(whole) < _TOO_MANY_DIGITS:
        return list(whole)
    return [_written(cost) for cost in row]


def _written(number: Number) -> int | str:
    """A number for a file, unless it is so long that the file could not be read again."""
    if not isinstance(number, int):
        number = plain(number)
    if isinstance(number, int):
        if number < _TOO_MANY_DIGITS:
            return number
    else:
        try:
            if len(text := str(number)) <= limits.DIGITS:
                return text
        except ValueError:  # Python's own limit on digits.
            pass
    raise TooLargeError(f"a number is too long for a file; the limit is {limits.DIGITS:,} characters")


def instance_from_document(document: Any, notes: list[str] | None = None) -> AnyInstance:
    """The instance that a JSON value describes, or that it holds under "instance".

    With a list for `notes` that say so, missing weights are taken as equal and utilities as costs.
    """
    _require_known_format(document)
    if "instance" not in document:
        return _instance(document if notes is None else _as_meant(document, notes))
    with located("instance"):
        _require_known_format(document["instance"])
        return _instance(document["instance"])


def _as_meant(document: Mapping[str, Any], notes: list[str]) -> Mapping[str, Any]:
    costs = document.get("costs")
    if not isinstance(costs, list | dict):
        return document
    if "weights" not in document:
        document = {**document, "weights": _mapped(lambda _: 1, costs)}
        notes.append('there are no "weights", so they are taken as equal')
    rows = list(_values(costs))
    with suppress(InputError):  # `Instance` names the place of a bad number.
        if all(isinstance(row, list | dict) for row in rows) and are_utilities(
            exact(value, "") for row in rows for value in _values(row)
        ):
            notes.append(AS_UTILITIES)
            return {**document, "costs": _mapped(lambda row: _mapped(lambda x: -exact(x, ""), row), costs)}
    return document


def _values(table: Any) -> Iterable[Any]:
    return table.values() if isinstance(table, dict) else iter(table)


def _mapped(change: Callable[[Any], Any], table: Any) -> Any:
    changed = map(change, _values(table))
    return dict(zip(table, changed, strict=True)) if isinstance(table, dict) else list(changed)


def _require_known_format(document: Any) -> None:
    if not isinstance(document, Mapping):
        raise InputError(f'expected {{"weights": …, "costs": …}} or {{"groups": …}}, not {shown(document)}')
    version = exact_count(document.get("format", 1), "format", least=1)
    if version > FORMAT:
        raise InputError(
            f"this is format {shown(version)}, and this release reads up to format {FORMAT}; upgrade wmms-ref"
        )


def _require_keys(mapping: Any, required: Sequence[str], optional: Sequence[str]) -> None:
    if not isinstance(mapping, Mapping):
        raise InputError(f"expected an object with the keys {', '.join(required)}, not {shown(mapping)}")
    known = (*required, *optional)
    for key in mapping:
        if key not in known:
            hint = near_miss(str(key), known) or f"; the keys here are {', '.join(known)}"
            raise InputError(f"unknown key {shown(key)}{hint}")
    for key in required:
        if key not in mapping:
            raise InputError(f"the key {key!r} is missing")


def _list(value: Any, place: str) -> Sequence[Any]:
    if not isinstance(value, list | tuple):
        raise InputError(f"{place}: expected a list, not {shown(value)}")
    return value


def _instance(document: Mapping[str, Any]) -> AnyInstance:
    is_listed = "weights" in document or "costs" in document
    if not is_listed and any(near_miss(str(key), ["groups", "item_types"]) for key in document):
        return _grouped(document)
    _require_keys(document, ["weights", "costs"], ["agents", "chores", *_NOTES])
    weights = document["weights"]
    if isinstance(weights, Mapping):
        weights = dict(zip(weights, _weights(list(weights.values())), strict=True))
    else:
        weights = _weights(_list(weights, "weights"))
    names = {key: _list(document[key], key) for key in ("agents", "chores") if document.get(key) is not None}
    instance = Instance(weights, document["costs"], **names)
    _require_printable_names(instance)
    return instance


def _require_printable_names(instance: Instance) -> None:
    for name in (*instance.agents, *instance.chores):
        require_printable(name)


def _weights(weights: Sequence[Any]) -> list[Any]:
    """The weights, with percentages such as "30%" turned into numbers."""
    require_one_unit(weights, lambda index: f"weight {index + 1}")
    return [percentage(weight, f"weight {number}") for number, weight in enumerate(weights, start=1)]


def _grouped(document: Mapping[str, Any]) -> GroupedInstance:
    _require_keys(document, ["groups"], ["item_types", *_NOTES])
    item_types = []
    for number, entry in enumerate(_list(document.get("item_types", []), "item_types"), start=1):
        with located(f"item type {number}"):
            item_types.append(_item_type(entry))
    entries = _list(document["groups"], "groups")
    for number, entry in enumerate(entries, start=1):
        with located(f"group {number}"):
            _require_group_keys(entry, has_types=bool(item_types))
    weights = _weights([entry["weight"] for entry in entries])
    groups = []
    for number, (weight, entry) in enumerate(zip(weights, entries, strict=True), start=1):
        with located(f"group {number}"):
            groups.append(Group(weight, entry.get("copies", 1), _runs(entry, item_types)))
    return GroupedInstance(groups, item_types=item_types)


def _item_type(entry: Any) -> tuple[str, int]:
    if not isinstance(entry, list | tuple) or len(entry) != 2:
        raise InputError(f"expected [name, count], not {shown(entry)}")
    name, count = entry
    if not isinstance(name, str) or not name.strip():
        raise InputError(f"a name must be text and not blank, not {shown(name)}")
    require_printable(name)
    return name, exact_count(count, "count")


def _require_group_keys(entry: Any, *, has_types: bool) -> None:
    if isinstance(entry, Mapping) and ("runs" if has_types else "costs") in entry:
        raise InputError('a group gives "costs" if the file has "item_types", and "runs" if it has none')
    _require_keys(entry, ["weight", "costs" if has_types else "runs"], ["copies"])


def _runs(entry: Mapping[str, Any], item_types: Sequence[tuple[str, int]]) -> Sequence[Any]:
    if not item_types:
        return _list(entry["runs"], "runs")
    costs = _list(entry["costs"], "costs")
    if len(costs) != len(item_types):
        raise InputError(f"costs: expected {len(item_types)}, one for each item type, not {len(costs)}")
    return [
        (exact_cost(cost, f"cost of item type {shown(name)}"), count)
        for cost, (name, count) in zip(costs, item_types, strict=True)
    ]
