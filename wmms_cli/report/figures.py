"""Figures as files and as inline SVG. The same figure always gives the same bytes."""

import io
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from matplotlib import style
from matplotlib.figure import Figure

from wmms_cli.report.drawings import draw_windows
from wmms_ref.errors import InputError
from wmms_ref.files import write_atomically
from wmms_ref.trace import Trace

Drawing = Callable[[Figure], None]

_STYLE: dict[str, Any] = {
    "font.family": "STIXGeneral",  # It comes with Matplotlib, so every machine has it.
    "font.size": 12,
    "mathtext.fontset": "stix",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "legend.fontsize": 11,
    "svg.hashsalt": "wmms",
}
_NO_DATES: dict[str, dict[str, None]] = {
    "svg": dict.fromkeys(("Date", "Creator", "Format", "Type")),
    "png": {"Software": None},
    "pdf": dict.fromkeys(("CreationDate", "Creator", "Producer")),
}


def save_windows(record: Trace, path: Path) -> None:
    """Draw the life windows of a run, in the format that the file's suffix names."""
    kind = path.suffix.lower().removeprefix(".")
    if kind not in _NO_DATES:
        raise InputError(f"{path}: a plot's file name must end in .svg, .png or .pdf")
    write_atomically(path, _rendered(partial(draw_windows, record=record), kind))


def inline_svg(draw: Drawing, name: str) -> str:
    """An `<svg>` element whose ids start with `name`, so that several can share a page."""
    document = _rendered(draw, "svg").decode()
    element = document[document.index("<svg") :]
    # In a page, Matplotlib's rule for `*` would reach everything. The style sheet has it for figures alone.
    element = re.sub(r"<style.*?</style>| xmlns(:\w+)?=\"[^\"]*\"", "", element, flags=re.DOTALL)
    return re.sub(r'( id="|href="#|url\(#)', rf"\1{name}-", element)


def _rendered(draw: Drawing, kind: str) -> bytes:
    with style.context(["default", _STYLE]):
        figure, file = Figure(figsize=(8, 3.6), layout="constrained"), io.BytesIO()
        draw(figure)
        figure.savefig(file, format=kind, dpi=160, metadata=_NO_DATES[kind])
    return file.getvalue()
