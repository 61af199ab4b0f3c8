"""Where a command takes a demo, it takes a student's program too."""

import os
from pathlib import Path

from glraster.programs.suffixes import SUFFIXES
from glraster.running import catalog


def find(name_or_path: str) -> catalog.Entry:
    """A Python file that imports glraster is a demo."""
    path = Path(name_or_path)
    if path.suffix.lower() in SUFFIXES and os.path.isfile(path) and not _is_a_demo(path):
        from glraster.checker.watching import demo_of

        return demo_of(path.resolve())
    return catalog.find(name_or_path)


def _is_a_demo(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            text = file.read(1 << 20).replace(b"`glraster", b"")  # a starter names the command
    except OSError:
        return True  # the catalog has the message
    return path.suffix.lower() == ".py" and b"glraster" in text
