"""The command table, and the one place where an error becomes a message and an exit status."""

import io
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from wmms_cli.output import Exit, notes_on_stderr
from wmms_ref.errors import WmmsError

COMMANDS = (
    "audit",
    "explain",
    "prove",
    "search",
    "trace",
    "shares",
    "allocate",
    "bound",
    "verify",
    "generate",
    "export",
)
"""Each is a module of `wmms_cli.commands` whose `command` is a function or a `typer.Typer`."""


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"wmms-ref {version('wmms-ref')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the release.")
    ] = False,
) -> None:
    """Check the claims of "Constant Weighted Maximin Share Approximations for Chores" (Li, Wang, Xing).

    Example: wmms audit
    """


def build_app(names: Sequence[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(callback=_root, no_args_is_help=True, add_completion=False, rich_markup_mode=None)
    for name in names:
        module = import_module(f"wmms_cli.commands.{name}")
        if isinstance(module.command, typer.Typer):
            app.add_typer(module.command, name=name)
        else:
            settings, summary = getattr(module, "SETTINGS", None), module.command.__doc__.partition("\n")[0]
            app.command(name, context_settings=settings, short_help=summary)(module.command)
    return app


def main(arguments: Sequence[str] | None = None) -> None:
    """Run one command and exit with its status."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    # Input is capped by our own limits, but an exact result can be longer than Python's default allows.
    sys.set_int_max_str_digits(0)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Loading only the command asked for keeps the quick ones quick.
    names = arguments[:1] if arguments and arguments[0] in COMMANDS else COMMANDS
    try:
        with notes_on_stderr():
            build_app(names)(arguments, prog_name="wmms")
    except WmmsError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(Exit.BAD_INPUT)
