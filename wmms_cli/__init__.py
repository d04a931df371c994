"""The `wmms` command."""

from wmms_cli.app import main

__all__ = ["main"]
