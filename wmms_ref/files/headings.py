"""What the words of a heading say, and which row is a table's header."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from enum import IntEnum

from wmms_ref.files.cells import Cell

NO_HEADER = "no header found: a row must name the columns 'agent', 'weight', then one for each chore"
HEADER_WITHIN = 100
"""Rows that are not empty."""

_WORD = re.compile(r"[^\W_]+|[#∑]")
_UNIT = re.compile(r"(?<=\S)\s*[(\[][^()\[\]]*[)\]]$")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")


def vocabulary(text: str) -> frozenset[str]:
    return frozenset(text.split())


AGENTS = vocabulary("agent agents name")
PEOPLE = AGENTS | vocabulary(
    "names person people who member employee staff worker player participant student user machine nom nombre"
)
WEIGHTS = vocabulary("weight weights")
_OTHER_WEIGHTS = vocabulary(
    "entitlement entitlements obligation obligations share shares weighting wt gewicht gewichtung poids peso"
)
_QUALIFIERS = PEOPLE | vocabulary("s of the in percent pct relative normalised normalized full first team")


def words(cell: Cell) -> list[str]:
    """A heading's words, whatever their case and punctuation, without a unit in brackets.

    >>> words("TotalCost (h)"), words("agent_ID:")
    (['total', 'cost'], ['agent', 'id'])
    """
    if not isinstance(cell, str) or cell.isdigit():
        return []
    text = unicodedata.normalize("NFKC", cell[:200])
    spaced = _HUMP.sub(" ", text) if len(_HUMP.findall(text)) < len(text) // 4 else text
    return _WORD.findall(_UNIT.sub("", spaced).casefold())


def says(said: Iterable[str], wanted: frozenset[str]) -> bool:
    """Whether one of these words is wanted, and the rest only qualify it, as in "agent's weight"."""
    given = set(said)
    return bool(given & wanted) and given <= wanted | _QUALIFIERS


def names_weights(cell: Cell) -> bool:
    return says(words(cell), WEIGHTS | _OTHER_WEIGHTS)


def column_of(cells: Sequence[Cell], wanted: frozenset[str]) -> int | None:
    """The first column with such a heading. The bare word comes before a qualified one."""
    found = [(len(said), k) for k, said in enumerate(map(words, cells)) if said and says(said, wanted)]
    return min(found)[1] if found else None


def weight_column(cells: Sequence[Cell]) -> int | None:
    found = column_of(cells, WEIGHTS)
    return column_of(cells, _OTHER_WEIGHTS) if found is None else found


class Evidence(IntEnum):
    """How surely a row is a header: which of the agents' and the weights' columns it names."""

    NONE = 0
    ONE = 1
    BOTH = 2


def evidence(cells: Sequence[Cell]) -> Evidence:
    said = [words(cell) for cell in cells if isinstance(cell, str) and cell and not cell[0].isdigit()]
    if sum(map(bool, cells)) < 2:
        return Evidence.NONE
    has_weights = any(says(each, WEIGHTS | _OTHER_WEIGHTS) for each in said)
    has_agents = any(says(each, PEOPLE) for each in said)
    return Evidence(has_weights + has_agents)


def find_header(rows: Iterable[Sequence[Cell]]) -> int | None:
    """The first row that names the agents and the weights, or else the widest that names one of them."""
    best, widest = None, 0
    for index, cells in enumerate(rows):
        if (found := evidence(cells)) is Evidence.BOTH:
            return index
        if found and (width := sum(map(bool, cells))) > widest:
            best, widest = index, width
    return best
