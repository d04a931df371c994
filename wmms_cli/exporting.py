"""Writing an export into a folder without losing anything that the user has put or changed there."""

import json
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from wmms_cli.output import FORMAT
from wmms_ref.errors import InputError

_NAMED_IN_A_MESSAGE = 5


def check_folder(folder: Path) -> None:
    """Refuse a folder that cannot be made, because a file stands where it or a parent would."""
    try:
        nearest = next(place for place in (folder, *folder.parents) if place.exists() or place.is_symlink())
        if not nearest.is_dir():
            raise InputError(f"{nearest}: this is not a folder")
    except OSError as error:
        raise _unwritable(folder, error) from None


def write_export(folder: Path, kind: str, files: Mapping[str, str], *, force: bool = False) -> None:
    """Write the files, and remove those of an earlier export that are unchanged and no longer part of it.

    A record of digests tells an earlier export's file from one of the user's. All is checked first.
    """
    contents = {name: text.encode() for name, text in files.items()}
    digests = {name: sha256(data).hexdigest() for name, data in contents.items()}
    record = f".wmms-{kind}.json"
    contents[record] = json.dumps({"format": FORMAT, "sha256": digests}, indent=1).encode() + b"\n"
    try:
        for name in contents:
            check_folder((folder / name).parent)
            if (folder / name).is_dir():
                raise InputError(f"{folder / name}: a folder is in the way of this file; nothing was written")
        earlier = _recorded(folder / record)
        changed = [n for n in files if _digest(folder / n) not in (None, digests[n], earlier.get(n))]
        if changed and not force:
            raise InputError(_refusal(folder, changed))
        outdated = [
            path
            for name, digest in earlier.items()
            if name not in contents and _is_inside(path := folder / name, folder) and _digest(path) == digest
        ]
        _install(folder, contents, outdated)
    except OSError as error:
        raise _unwritable(folder, error) from None


def _install(folder: Path, contents: Mapping[str, bytes], outdated: list[Path]) -> None:
    """Nothing is replaced until everything is on the disk. The record comes last, so a rerun can finish."""
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".wmms-", dir=folder) as staging:
        drafts = {name: Path(staging, str(number)) for number, name in enumerate(contents)}
        for name, draft in drafts.items():
            draft.write_bytes(contents[name])
        for name in drafts:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
        for path in outdated:
            path.unlink()
        for name, draft in drafts.items():
            draft.replace(folder / name)


def _recorded(record: Path) -> dict[str, str]:
    """A record that is missing or damaged vouches for no file."""
    try:
        digests = json.loads(record.read_bytes())["sha256"]
        return {name: digest for name, digest in digests.items() if digest and isinstance(digest, str)}
    except (FileNotFoundError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return {}


def _digest(path: Path) -> str | None:
    """None if nothing is there. A link or a device is never ours, and matches no digest."""
    if path.is_symlink() or (path.exists() and not path.is_file()):
        return ""
    return sha256(path.read_bytes()).hexdigest() if path.exists() else None


def _is_inside(path: Path, folder: Path) -> bool:
    return "\0" not in str(path) and path.resolve().is_relative_to(folder.resolve())


def _refusal(folder: Path, changed: list[str]) -> str:
    names = ", ".join(changed[:_NAMED_IN_A_MESSAGE])
    more = f" and {len(changed) - _NAMED_IN_A_MESSAGE} more" if len(changed) > _NAMED_IN_A_MESSAGE else ""
    return (
        f"{folder}: the export would overwrite your version of {names}{more}; nothing was written. "
        "Choose another folder, or add --force"
    )


def _unwritable(folder: Path, error: OSError) -> InputError:
    return InputError(f"{folder}: cannot be written: {error.strerror or error}")
