"""Textures: a few made by code, and any picture that Pillow reads."""

import warnings
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from glraster.base.errors import InputError
from glraster.base.files import unreadable
from glraster.base.language import say
from glraster.meshes.models import COLOURS
from glraster.pipeline.material import WHITE, Texture

LARGEST = 4096  # texels a side


def _squares(side: int, each: int, colours: Any) -> Texture:
    j, i = np.indices((side, side)) // each
    return Texture(
        np.rint(
            255 * np.array(colours)[(i + j * (len(colours) // 2 * 2 - 1)) % len(colours)]
        ).astype(np.uint8)
    )


@cache
def checker() -> Texture:
    return _squares(128, 16, [(0.12, 0.2, 0.35), (0.95, 0.9, 0.75)])


@cache
def tiny() -> Texture:
    """Four texels a side, so that each can be seen."""
    return _squares(4, 1, COLOURS)


@cache
def letter() -> Texture:
    """An F, which shows every flip."""
    art = "........ .#####.. .#...... .####... .#...... .#...... .#...... ........"
    lit = np.array([[sign == "#" for sign in row] for row in reversed(art.split())])
    return Texture(np.where(lit[..., None], (200, 60, 20), (190, 220, 245)).astype(np.uint8))


TEXTURES: dict[str, Callable[[], Texture]] = {
    "checker": checker,
    "tiny": tiny,
    "letter": letter,
    "none": lambda: WHITE,
}


def read_texture(path: Path) -> Texture:
    """Its size is checked before it is decoded."""
    from PIL import Image, UnidentifiedImageError

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(path) as image:
            return from_image(image, str(path))
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise _too_large(str(path)) from None
    except (UnidentifiedImageError, ValueError, SyntaxError):
        raise InputError(say("{file} is no picture that Pillow can read", file=str(path))) from None
    except OSError as error:
        raise unreadable(path, error) from None


def from_image(image: Any, name: str) -> Texture:
    if max(image.size) > LARGEST:
        raise _too_large(name)
    if image.mode.startswith("I"):  # 16 bits, which Pillow would clip
        image = image.convert("I").point(lambda value: value / 257)
    return Texture(np.ascontiguousarray(np.array(image.convert("RGB"))[::-1]))


def _too_large(name: str) -> InputError:
    return InputError(
        say("{file} is past the limit of {most} texels a side", file=name, most=LARGEST)
    )
