"""Series and DataFrames, read by their labels. Their attributes identify them, so pandas is not needed."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from wmms_ref.errors import InputError
from wmms_ref.numbers import shown


class _Labelled(NamedTuple):
    labels: tuple[str, ...]
    values: Sequence[Any]
    is_numbered: bool


def _labelled(table: Any) -> _Labelled | None:
    if isinstance(table, _Labelled):
        return table
    if not hasattr(table, "iloc"):
        return None
    if not hasattr(table, "columns"):
        return _along(table.index, table.tolist())
    # Column by column, because a row of integers and floats would be all floats.
    columns = [table.iloc[:, j].tolist() for j in range(len(table.columns))]
    row = _along(table.columns, ())
    return _along(table.index, [row._replace(values=[c[i] for c in columns]) for i in range(len(table))])


def _along(index: Any, values: Sequence[Any]) -> _Labelled:
    labels = index.tolist()
    return _Labelled(tuple(map(str, labels)), values, all(type(label) is int for label in labels))


def by_label(tables: Sequence[Any], names: Sequence[str] | None, kind: str) -> Sequence[Any]:
    """`tables`, which all run over the agents or all over the chores, with dicts for Series and DataFrames.

    One becomes a list if its labels are only row numbers, or if the caller's `names` replace them all.
    """
    found = {k: labelled for k, table in enumerate(tables) if (labelled := _labelled(table))}
    if not found:
        return tables
    keyed = [table for table in tables if isinstance(table, Mapping)]
    named = [each.labels for each in found.values() if not each.is_numbered]
    known = set(map(str, names or next(iter([*keyed, *named]), ())))
    orders = {each.labels for each in found.values()}

    def is_by_position(each: _Labelled) -> bool:
        if known:
            return (each.is_numbered or names is not None) and known.isdisjoint(each.labels)
        counts_up = each.labels == tuple(map(str, range(len(each.labels))))
        return len(orders) == 1 and (counts_up or len(set(each.labels)) < len(each.labels))

    by_position = {k for k, each in found.items() if is_by_position(each)}
    if len({found[k].labels for k in by_position}) > 1:
        raise InputError(f"the {kind}s are labelled in two ways, and not by their names; use one index")
    result = list(tables)
    for k, each in found.items():
        result[k] = each.values if k in by_position else _as_dict(each, kind)
    return result


def _as_dict(each: _Labelled, kind: str) -> dict[str, Any]:
    by_name: dict[str, Any] = {}
    for label, value in zip(each.labels, each.values, strict=True):
        if label in by_name:
            raise InputError(f"two {kind}s are labelled {shown(label)}")
        by_name[label] = value
    return by_name
