"""Inputs that name a texture, or a student's fragment shader."""

import os
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from glraster.base.errors import InputError, choose
from glraster.base.reading import read_text
from glraster.demo.inputs import Input
from glraster.meshes.materials import stand_in
from glraster.meshes.textures import TEXTURES, checker, read_texture
from glraster.trace.sentences import say

OWN = "of-the-mesh"


class Loaded(NamedTuple):
    source: str
    content: Any = None
    warning: str = ""


class TextureInput(Input):
    """A preset, a picture's file, or the mesh's own."""

    options = (OWN, *TEXTURES)

    def parse(self, text: str) -> Loaded:
        path = Path(text).expanduser()
        if text.lower() in self.options or not (
            path.suffix or path.name != text or os.path.exists(path)
        ):
            name = choose(text, self.options, say("texture"))
            return Loaded(name, TEXTURES[name]() if name != OWN else None)
        if not os.path.exists(path):
            missing = InputError(say("there is no file {path}", path=path))
            return Loaded(text, checker(), stand_in(missing))
        return Loaded(text, _texture(path, path.absolute(), path.stat().st_mtime_ns))

    def text(self, value: Loaded) -> str:
        return value.source

    def remark(self, value: Loaded) -> str:
        return value.warning


@lru_cache(maxsize=1)
def _texture(path: Path, *version: object) -> Any:
    return read_texture(path)


class SourceInput(Input):
    """A file of code, or `none`. The window reads it again when it is saved."""

    watched = True

    def __init__(self, name: str) -> None:
        super().__init__(name, "none", tucked=True)

    def parse(self, text: str) -> Loaded:
        if text.strip().lower() in ("", "none"):
            return Loaded("none")
        return Loaded(text, read_text(Path(text).expanduser(), say("a shader"), 1))

    def text(self, value: Loaded) -> str:
        return value.source
