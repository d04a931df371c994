"""Running a user's Python file, and saying where in it something went wrong."""

import sys
import traceback
from pathlib import Path
from types import ModuleType

from wmms_ref.errors import InputError


def run_file(source: bytes, path: str) -> dict[str, object]:
    """The names that the file defines. It can import the modules beside it."""
    module = sys.modules["wmms_user_file"] = ModuleType("wmms_user_file")
    module.__file__ = path
    if (folder := str(Path(path).parent)) not in sys.path:
        sys.path.insert(0, folder)
    exec(compile(source, path, "exec", dont_inherit=True), vars(module))
    return vars(module)


def described(error: BaseException, path: str | None) -> str:
    """The error, with the line of the user's code from which it came."""
    frames = traceback.extract_tb(error.__traceback__)[1:]
    own = [frame for frame in frames if frame.filename == (path or frames[0].filename)]
    place = f" (line {own[-1].lineno})" if own else ""
    kind = "" if isinstance(error, InputError) else type(error).__name__
    return ": ".join(filter(None, [kind, str(error)])) + place
