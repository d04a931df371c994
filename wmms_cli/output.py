"""What every command shares: exit statuses, JSON, the terminal and progress bars."""

import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from enum import IntEnum
from typing import Annotated

import typer
from rich import box
from rich.console import Console
from rich.table import Table

FORMAT = 1

JsonFlag = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]


class Exit(IntEnum):
    DONE = 0
    AGAINST = 1
    BAD_INPUT = 2
    UNDECIDED = 3


def print_json(document: Mapping[str, object]) -> None:
    print(json.dumps({"format": FORMAT, **document}, indent=2, ensure_ascii=False))


def console(*, stderr: bool = False) -> Console:
    """A console on which users' text stays text: no markup, emoji codes or highlighting."""
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False)


def table(*headers: str) -> Table:
    """A table in the house style. Long cells fold, so that no digit is ever cut off."""
    result = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for header in headers:
        result.add_column(header, overflow="fold")
    return result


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
            progress.update(task, completed=done, total=total)
            if not errors.is_terminal and total and 4 * done // total > quarters_shown:
                quarters_shown = 4 * done // total
                errors.print(f"{title}: {100 * done // total}%")

        yield advance
