"""Bytes from and to the disk, and text from bytes."""

import codecs
import os
import re
import shutil
from pathlib import Path

from wmms_ref import limits
from wmms_ref.errors import InputError, TooLargeError

AnyPath = str | os.PathLike[str]

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
# Western names do not have four accents in a row; Cyrillic, Greek or Chinese ones would seem to.
_OTHER_CODE_PAGE = re.compile(rb"[\xa1-\xff]{4}")


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error)


def read_bytes(path: AnyPath) -> bytes:
    """A whole file or pipe, unless it is past the size limit."""
    try:
        with Path(path).open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > limits.FILE_BYTES
            data = b"" if too_large else file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot be read: {_cause(error)}") from None
    if too_large or len(data) > limits.FILE_BYTES:
        raise TooLargeError(f"the file is too large; the limit is {limits.FILE_BYTES:,} bytes")
    return data


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark: every other byte of its digits and separators is zero.
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > len(data[:4096]) // 16:
        return "UTF-16-BE" if even > odd else "UTF-16-LE"
    # Accents in Windows-1252 almost never form a UTF-8 sequence, and in UTF-8 they always do.
    if data.isascii() or not data.decode("UTF-8", "ignore").isascii() or _OTHER_CODE_PAGE.search(data):
        return "UTF-8"
    return "Windows-1252"


def decode(data: bytes, notes: list[str] | None = None) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with every line ending in a line feed."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = len(re.findall("\r\n?|\n", data[: error.start].decode(encoding, "replace"))) + 1
        raise InputError(f"line {line} is not {encoding} text; save the file as UTF-8") from None
    if "\0" in text:
        raise InputError("this is not a text file; save it as CSV, JSON or xlsx")
    if notes is not None and encoding == "Windows-1252":
        notes.append("the text is not UTF-8, and is taken as Windows-1252")
    # DOS programs end a file with Ctrl-Z.
    text = text.lstrip("\ufeff").removesuffix("\x1a")
    if not text.strip():
        raise InputError("the file is empty")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def write_atomically(path: AnyPath, content: str | bytes) -> None:
    """Write all of `content`, or leave the file as it was. Text is written as UTF-8."""
    try:
        data = content.encode() if isinstance(content, str) else content
        if Path(path).exists() and not Path(path).is_file():
            Path(path).write_bytes(data)  # A pipe or a device must not be replaced by a file.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be written: {_cause(error)}") from None


def _replace(target: Path, data: bytes) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError("it is read-only")
    draft = target.with_name(f".wmms-{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
