"""From a file to its claims, and from those to a report and an exit status."""

import json
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from time import monotonic
from typing import Any

from .allocations import allocation_claims
from .bounds import bound_claims
from .claims import Claim, Clock, OpenError, Report, left_open, settle
from .instances import Instance
from .reading import MalformedError, parse, read_count, typed
from .shares import share_claims
from .witnesses import WITNESS_KEYS, witness_claims

SECONDS = 10.0

_CLAIMS_UNDER = {
    "shares": share_claims,
    "bundles": allocation_claims,
    "witness": witness_claims,
    "bound": bound_claims,
}
_KEYS = {*_CLAIMS_UNDER, "format", "instance", "ratio", "best_ratio", "optimal"}
_KEYS |= {"agents", "chores", "weights", "costs", "groups", "item_types"}
_NOTHING = 'there is nothing to verify: the file has no "bundles", "shares", "bound" or "witness"'


@contextmanager
def _numbers_of_any_length() -> Iterator[None]:
    """A ratio can have more digits than Python converts by default."""
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        sys.set_int_max_str_digits(limit)


def check(text: str | bytes, *, seconds: float = SECONDS, stop: Callable[[], bool] = lambda: False) -> Report:
    """Settle what a file claims. Searches end after `seconds` in all, or when `stop()` is true."""
    with _numbers_of_any_length():
        document, end, clock = parse(text), monotonic() + seconds, Clock(stop)
        if not (claims := list(_claims(document, clock))):
            raise MalformedError(_NOTHING)
        unread = [key for key in document if key not in _KEYS]
        report = Report(
            unread=unread + [key for key in document.get("witness", {}) if key not in WITNESS_KEYS]
        )
        settle(claims, clock, end, report)
    return report


def _claims(document: dict[str, Any], clock: Clock) -> Iterator[Claim]:
    written = typed(document.get("instance", document), dict, "instance")
    for part in (document, written):
        if (version := read_count(part.get("format", 1), "format")) != 1:
            raise MalformedError(f"this checker reads format 1 only, not {version}")
    of_bundles = {"ratio", "optimal"} if "bound" in document else {"ratio", "optimal", "best_ratio"}
    if "bundles" not in document and (loose := document.keys() & of_bundles):
        raise MalformedError(f'there is "{min(loose)}", but there are no "bundles"')
    if not (sources := [source for key, source in _CLAIMS_UNDER.items() if key in document]):
        return
    instance = Instance(written, clock)
    for source in sources:
        try:
            yield from source(document, instance)
        except OpenError as why:
            yield left_open("the file's figures hold", str(why))


def main(arguments: Sequence[str]) -> int:
    """The exit status: 0 valid, 1 invalid, 2 malformed, 3 undecided."""
    if len(arguments) != 1:
        print("usage: python -I checker.py FILE", file=sys.stderr)
        return 2
    try:
        report = check(Path(arguments[0]).read_bytes())
    except (OSError, MalformedError) as error:
        print(f"error: {arguments[0]}: {getattr(error, 'strerror', None) or error}", file=sys.stderr)
        return 2
    except Exception as error:  # Python would exit with 1, which here means that a claim is false.
        report = Report(unconfirmed=[f"the file's figures hold: the checker failed with {error!r}"])
    print(json.dumps({"valid": report.valid, "reason": report.reason}))
    return {True: 0, False: 1, None: 3}[report.valid]
