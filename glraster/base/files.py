"""Finding the files that ship with glraster, and writing a user's files whole or not at all."""

import os
import shutil
import sys
from pathlib import Path

from glraster.base.errors import InputError
from glraster.base.language import say


def shipped(folder: str) -> Path:
    """`demos` or `shaders`: inside the package once installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / f"_{folder}"
    return installed if installed.is_dir() else package.parent / folder


def state_folder() -> Path:
    """$GLRASTER_STATE, or the system's usual place."""
    if chosen := os.environ.get("GLRASTER_STATE"):
        return Path(chosen)
    usual = "Library/Application Support" if sys.platform == "darwin" else ".local/state"
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_STATE_HOME")
    return Path(base or Path.home() / usual) / "glraster"


def write_whole(path: Path, data: bytes) -> None:
    """Write beside `path`, then rename, so that a failure leaves the old file as it was."""
    target = Path(os.path.realpath(path))
    if os.path.exists(target) and not (os.path.isfile(target) and os.access(target, os.W_OK)):
        raise InputError(
            say("cannot write {path}: it is read-only, or not a plain file", path=path)
        )
    draft = target.parent / f".glraster-{os.urandom(6).hex()}.tmp"
    try:
        try:
            with draft.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.is_file():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except FileNotFoundError:
        raise _no_folder(path) from None
    except OSError as error:
        raise InputError(
            say("cannot write {path}: {reason}", path=path, reason=reason(error))
        ) from None


def require_folder_of(path: Path) -> None:
    """For refusing before long work, what `write_whole` would refuse after it."""
    if not os.path.isdir(path.parent):
        raise _no_folder(path)


def _no_folder(path: Path) -> InputError:
    return InputError(
        say("cannot write {path}: there is no folder {folder}", path=path, folder=path.parent)
    )


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise InputError(say("{path} is a file, not a folder", path=path)) from None
    except OSError as error:
        raise InputError(
            say("cannot make the folder {path}: {reason}", path=path, reason=reason(error))
        ) from None


def unreadable(path: Path, error: OSError) -> InputError:
    return InputError(say("cannot read {path}: {why}", path=path, why=reason(error)))


def reason(error: OSError) -> str:
    return (error.strerror or str(error)).lower()


def unused_name(folder: Path, stem: str, suffix: str) -> Path:
    """`stem.png`, or `stem-2.png` and so on if that is taken."""
    path, number = folder / f"{stem}{suffix}", 1
    while path.exists():
        number += 1
        path = folder / f"{stem}-{number}{suffix}"
    return path
