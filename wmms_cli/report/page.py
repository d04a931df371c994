"""The report: one HTML file that needs nothing else."""

import os
import re
import tempfile
from base64 import b64encode
from functools import cache, partial
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from proofs import Audit, Verdict
from proofs.engine.results import with_used
from wmms_cli import findings
from wmms_cli.report import drawings, graph, typeset
from wmms_cli.report.figures import Drawing, inline_svg
from wmms_cli.report.summary import MEANINGS, Summary
from wmms_cli.worksheet import worksheets
from wmms_ref.errors import InputError
from wmms_ref.files import instance_document, json_text, write_atomically
from wmms_ref.generate import with_delegates
from wmms_ref.hard import LowerBound
from wmms_ref.trace import trace

INDEX = "index.html"


def require_usable(directory: Path) -> None:
    """Refuse a place where the report could not be written. Nothing is created."""
    index = directory / INDEX
    try:
        nearest = next(path for path in (index, *index.parents) if _is_there(path))
        if nearest == index and not (index.is_file() and os.access(index, os.W_OK)):
            raise InputError(f"--report: {index} is in the way, and cannot be replaced")
        folder = directory if nearest == index else nearest
        if not folder.is_dir():
            raise InputError(f"--report: {folder} is not a directory")
        tempfile.TemporaryFile(dir=folder).close()
    except (OSError, ValueError) as error:
        raise _unwritable(directory, error) from None


def _is_there(path: Path) -> bool:
    try:
        path.lstat()
    except (FileNotFoundError, NotADirectoryError):
        return path == path.parent
    return True


def _unwritable(directory: Path, error: Exception) -> InputError:
    return InputError(f"--report: {directory} cannot be written: {getattr(error, 'strerror', None) or error}")


def write_report(audit: Audit, directory: Path) -> Path:
    """Write the page into `directory`, and return its path."""
    html = page(audit)
    try:
        directory.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _unwritable(directory, error) from None
    write_atomically(directory / INDEX, html)
    return directory / INDEX


def page(audit: Audit) -> str:
    summary, environment = Summary(audit), _environment(own_steps=bool(audit.catalogue.file))
    script = environment.get_template("filter.js").render()
    instance_flag = ["--instance FILE"] if audit.instance else []
    shared = {
        "summary": summary,
        "audit": summary.audit,
        "replay": partial(findings.replay_command, audit=audit, extra=instance_flag),
        "sheets": partial(worksheets, threshold=audit.threshold),
        "version": version("wmms-ref"),
    }
    if audit.catalogue.file:
        return environment.get_template("own_steps.html").render(shared, with_used=with_used)
    return environment.get_template("page.html").render(
        shared,
        diagrams=graph.diagrams(summary),
        figures=_figures(),
        script=Markup(script),
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
    )


@cache
def _figures() -> dict[str, Markup]:
    figures: dict[str, Drawing] = {
        "windows": partial(drawings.draw_windows, record=trace(with_delegates(4))),
        "costs": partial(drawings.draw_costs, hard=LowerBound(4), i=3),
        "curve": drawings.draw_curve,
    }
    return {name: Markup(inline_svg(draw, name)) for name, draw in figures.items()}


@cache
def _environment(*, own_steps: bool) -> Environment:
    environment = Environment(
        loader=PackageLoader("wmms_cli.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        Verdict=Verdict,
        MEANINGS=MEANINGS,
        findings=findings,
        graph=graph,
        typeset=typeset,
    )
    environment.filters.update(
        prose=escape if own_steps else typeset.prose,
        tally=lambda results: re.sub(r"(?<=\d) ", "\N{NO-BREAK SPACE}", findings.tally(results)),
        number=typeset.number,
        grouped="{:,}".format,
        as_file=lambda instance: json_text(instance_document(instance)).strip(),
    )
    return environment
