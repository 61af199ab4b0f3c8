"""From an instruction file to its pictures."""

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from glraster.base.errors import choose
from glraster.base.files import make_folder
from glraster.base.language import say
from glraster.base.memory import no_collecting
from glraster.base.pictures import FORMATS, write_picture
from glraster.drawing import parser
from glraster.drawing.document import Document, FileError, Remark
from glraster.drawing.items import Item
from glraster.drawing.painting import blank, paint
from glraster.drawing.replay import Replay

_AT_ONCE = 2_500  # items, between two reports of progress


class Rendering(NamedTuple):
    paths: list[Path]
    warnings: list[str]


@no_collecting()
def render_file(
    path: str | os.PathLike[str],
    outdir: str | os.PathLike[str],
    *,
    format: str = "bmp",
    y_up: bool = False,
    dialect: int | None = None,
    strict: bool = False,
    progress: Callable[[int, int], object] = lambda done, total: None,
) -> Rendering:
    """Write a picture into `outdir` for each saveCanvas. The whole file is checked first."""
    suffix, folder = choose(format, FORMATS, say("format")), Path(outdir)
    document, remarks = parser.read(Path(path), dialect)
    checked = Replay(document, y_up).after()
    warnings = _warnings(document, remarks + checked.remarks, strict)
    targets = {
        name: _target(folder, name, suffix, document, line) for name, line in checked.saved.items()
    }
    for target in targets.values():
        make_folder(target.parent)

    total = sum(c.draws or c.verb == "saveCanvas" for _, _, c in document.commands())
    replay, done = Replay(document, y_up), 0
    image, painted = blank((1, 1)), list[Item]()
    for command in replay.run():
        if command.verb == "saveCanvas":
            items = list(replay.items.values())
            if image.shape[1::-1] != replay.size or items[: len(painted)] != painted:
                image, painted = blank(replay.size), []
            for first in range(len(painted), len(items), _AT_ONCE):
                paint(image, some := items[first : first + _AT_ONCE])
                progress(done := min(done + len(some), total), total)
            painted = items
            write_picture(targets[command.name], image, y_up)
            progress(done := min(done + 1, total), total)
    return Rendering(list(targets.values()), warnings)


def _warnings(document: Document, remarks: list[Remark], strict: bool) -> list[str]:
    remarks = sorted(remarks, key=lambda remark: remark.line)
    for remark in remarks:
        if strict and not remark.advice:
            raise FileError(
                document.source,
                remark.line,
                say("{text} (an error under --strict)", text=remark.text),
            )
    return [
        say(
            "{source}, line {line}: {text}",
            source=document.source,
            line=remark.line,
            text=remark.text,
        )
        for remark in remarks
    ]


def _target(folder: Path, name: str, suffix: str, document: Document, line: int) -> Path:
    if sys.getfilesystemencoding() == "ascii":  # a bare C locale: names are UTF-8 all the same
        name = os.fsdecode(name.encode())
    target = folder / (name.replace("\\", "/") + f".{suffix}")
    if not Path(os.path.realpath(target)).is_relative_to(os.path.realpath(folder)):
        raise FileError(
            document.source,
            line,
            say("a link leads {target} out of the output folder", target=target),
        )
    if os.path.isdir(target):
        raise FileError(
            document.source, line, say("{target} is a folder; use another name", target=target)
        )
    return target
