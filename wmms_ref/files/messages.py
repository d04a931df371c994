"""Wording that every reader shares."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from wmms_ref.errors import InputError

AS_UTILITIES = "every value is 0 or less, so they are taken as utilities, and the costs are their negatives"


@contextmanager
def located(place: object) -> Iterator[None]:
    """Start the message of any `InputError` raised inside with `place`."""
    try:
        yield
    except InputError as error:
        raise type(error)(f"{place}: {error}") from None


def near_miss(word: str, known: Iterable[str]) -> str:
    """A hint to end a message with, or nothing if no known word is close."""
    close = get_close_matches(word[:100].strip().lower(), list(known), n=1)
    return f"; did you mean {close[0]!r}?" if close else ""
