"""The one error hierarchy. Every message is written for the user and names the place and the cause."""


class WmmsError(Exception):
    """Base of every error that wmms-ref raises on purpose."""


class InputError(WmmsError, ValueError):
    """A file, a number, a formula or an argument cannot be used."""


class InputWarning(UserWarning):
    """A file was read, but something in it was skipped or assumed."""


class TooLargeError(InputError):
    """The input is past a stated limit. The message gives its size and the limit."""
