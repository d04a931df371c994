"""Check the JSON from `wmms allocate`, `wmms shares` or `wmms bound`, or a saved witness.

To trust a certificate, read the folder `checking`. With that beside it, this file runs with nothing
installed: `python -I checker.py FILE`.
"""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING or __package__:
    from .checking import SECONDS, MalformedError, Report, check, main
else:
    # Last on the path, or our numbers.py would hide the standard library's.
    here = Path(__file__).resolve().parent
    sys.path[:] = [*(entry for entry in sys.path if Path(entry).resolve() != here), str(here)]
    try:
        from checking import SECONDS, MalformedError, Report, check, main
    except ImportError:
        print(f"error: copy the folder wmms_ref/checking to {here} too", file=sys.stderr)
        sys.exit(2)

__all__ = ["SECONDS", "MalformedError", "Report", "check"]

if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
