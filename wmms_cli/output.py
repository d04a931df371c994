"""What every command shares: exit statuses, JSON, the terminal and progress bars."""

import json
import sys
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from enum import IntEnum
from typing import Annotated, Any

import typer
from rich import box
from rich.cells import cell_len
from rich.console import Console, ConsoleOptions, RenderResult
from rich.segment import Segment
from rich.table import Table
from rich.text import Text

from wmms_ref.errors import InputWarning

FORMAT = 1

_GAP = 3
"""Characters between two columns."""

JsonFlag = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]


class Exit(IntEnum):
    DONE = 0
    AGAINST = 1
    BAD_INPUT = 2
    UNDECIDED = 3


def print_json(document: Mapping[str, object]) -> None:
    print(json.dumps({"format": FORMAT, **document}, indent=2, ensure_ascii=False))


class _Console(Console):
    def print(self, *objects: Any, **options: Any) -> None:
        """A line too long for the screen is left to the terminal, rather than cut or folded in a number."""
        texts = [str(each) for each in objects if isinstance(each, str | Text)]
        if texts and len(texts) == len(objects) and max(map(_longest_word, texts)) > self.width:
            options.setdefault("soft_wrap", True)
        super().print(*objects, **{"crop": False, **options})


def console(*, stderr: bool = False) -> Console:
    """A console on which users' text stays text: no markup, emoji codes or highlighting."""
    return _Console(stderr=stderr, markup=False, emoji=False, highlight=False)


def _longest_word(text: str) -> int:
    return max(map(cell_len, text.split()), default=0)


class WholeTable(Table):
    """A table whose cells wrap between words only, so that no number is ever broken or cut.

    Where the screen is too narrow for that, each row is listed under the headers' names.
    """

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        columns = [[str(cell) for cell in (column.header, *column.cells)] for column in self.columns]
        least = [max(map(_longest_word, cells)) for cells in columns]
        widths = [max(cell_len(line) for cell in cells for line in cell.split("\n")) for cells in columns]
        room = options.max_width - _GAP * (len(columns) - 1)
        if sum(least) > room:
            yield from self._listed(columns)
            return
        widths = [min(width, room) for width in widths]
        while sum(widths) > room:
            widths[
                max((k for k, width in enumerate(widths) if width > least[k]), key=widths.__getitem__)
            ] -= 1
        for column, width in zip(self.columns, widths, strict=True):
            column.width = width
        yield from super().__rich_console__(console, options)

    def _listed(self, columns: list[list[str]]) -> Iterator[Segment]:
        headers, *rows = zip(*columns, strict=True)
        for row in rows:
            if any(headers):
                cells = [
                    f"{name}: {cell}" if name else cell
                    for name, cell in zip(headers, row, strict=True)
                    if cell
                ]
                yield Segment("\n  ".join(cell.replace("\n", "\n    ") for cell in cells) + "\n")
            else:
                yield Segment("  ".join(row) + "\n")


def table(*headers: str) -> Table:
    """A table in the house style."""
    return WholeTable(*headers, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)


def grid() -> Table:
    """Labels beside their values, with no header."""
    result = WholeTable("", "", box=None, show_header=False, pad_edge=False)
    result.columns[0].style = "dim"
    return result


@contextmanager
def notes_on_stderr() -> Iterator[None]:
    """Inside this block, what a reader skips or assumes is said in one plain line each."""
    with warnings.catch_warnings(action="always", category=InputWarning):
        show_others = warnings.showwarning

        def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
            if issubclass(category, InputWarning):
                print(f"note: {message}", file=sys.stderr)
            else:
                show_others(message, category, *place, **more)

        warnings.showwarning = show
        yield


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None]]:
    """Yield `advance(done, total)`: a bar on a terminal, and a line at each quarter in a log."""
    from rich.progress import Progress

    errors = console(stderr=True)
    with Progress(console=errors, transient=True, disable=not errors.is_terminal) as progress:
        task = progress.add_task(title, total=None)
        quarters_shown = 0

        def advance(done: int, total: int) -> None:
            nonlocal quarters_shown
            if done == 1:  # A second stage, such as Coq's, starts afresh.
                quarters_shown = 0
            progress.update(task, completed=done, total=total)
            if not errors.is_terminal and total and 4 * done // total > quarters_shown:
                quarters_shown = 4 * done // total
                errors.print(f"{title}: {100 * done // total}%")

        yield advance
