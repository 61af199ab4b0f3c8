"""A surface that keeps what is drawn on it, to be written out as SVG or PDF."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from PIL import ImageFont

from glraster.demo.space import Outside
from glraster.fast import mesh as fast
from glraster.gl.advice import no_imgui
from glraster.gl.layer import EMPTY, SQUARE, Layer
from glraster.pipeline.mesh import Mesh
from glraster.pipeline.scene import Scene
from glraster.viewer.graphics.grid import draw_shape
from glraster.viewer.graphics.orbit import Orbit
from glraster.viewer.graphics.palette import Colour, Palette
from glraster.viewer.graphics.surface import ASCENT, FONT_SIZE, MOST_WIRED, Style, Surface
from glraster.viewer.graphics.view import Rect, Spot, View

_FACES = {"plain": "Roboto-Regular", "bold": "Roboto-Bold", "italic": "Roboto-RegularItalic"}
_MOST_COLOURS = 64  # in a layer that is drawn as rectangles; more make it an image


class Text(NamedTuple):
    at: Spot  # the left end of its baseline
    text: str
    size: float  # the font's
    ink: Colour
    style: Style


class Line(NamedTuple):
    spots: Sequence[Spot]
    ink: Colour
    width: float
    opacity: float
    dash: float


class Polygon(NamedTuple):
    spots: Sequence[Spot]
    ink: Colour
    opacity: float


class Disc(NamedTuple):
    at: Spot
    radius: float
    ink: Colour


class Runs(NamedTuple):
    """Pixels of one colour, as column, row and length. Rows count down from the corner."""

    corner: Spot
    cell: float
    runs: Sequence[tuple[int, int, int]]
    ink: Colour


class Image(NamedTuple):
    rect: Rect
    rgba: Any  # rows from the top down


class Clip(NamedTuple):
    rect: Rect
    parts: list["Part"]


Part = Text | Line | Polygon | Disc | Runs | Image | Clip


def font_file(style: Style) -> Path:
    """The window's own fonts, found without loading imgui."""
    spec = find_spec("imgui_bundle")
    if not (spec and spec.origin):
        raise no_imgui()
    return Path(spec.origin).parent / "assets/fonts/Roboto" / f"{_FACES[style]}.ttf"


@cache
def _font(style: Style) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_file(style), 100, layout_engine=ImageFont.Layout.BASIC)


class Sheet(Surface):
    def __init__(self, palette: Palette, em: float) -> None:
        self._palette, self._em = palette, em
        self.size: Spot = (0, 0)
        self.parts: list[Part] = []

    @property
    def palette(self) -> Palette:
        return self._palette

    @property
    def em(self) -> float:
        return self._em

    def measure(self, text: str, size: float, style: Style = "plain") -> float:
        """A Chinese character is taken to be square."""
        narrow = "".join(c for c in text if c < "\u2e80")
        return (_font(style).getlength(narrow) / 100 + len(text) - len(narrow)) * size * FONT_SIZE

    def text(self, at: Spot, text: str, size: float, ink: Colour, style: Style = "plain") -> None:
        text = "".join(c if c.isprintable() else " " for c in text)
        self.parts.append(Text((at[0], at[1] + size * ASCENT), text, size * FONT_SIZE, ink, style))

    def line(
        self, spots: Sequence[Spot], ink: Colour, width: float, opacity: float = 1, dash: float = 0
    ) -> None:
        self.parts.append(Line(spots, ink, width, opacity, dash))

    def polygon(self, spots: Sequence[Spot], ink: Colour, opacity: float = 1) -> None:
        self.parts.append(Polygon(spots, ink, opacity))

    def disc(self, at: Spot, radius: float, ink: Colour) -> None:
        self.parts.append(Disc(at, radius, ink))

    @contextmanager
    def clipped(self, rect: Rect) -> Iterator[None]:
        outer, self.parts = self.parts, []
        try:
            yield
        finally:
            outer.append(Clip(rect, self.parts))
            self.parts = outer

    def cells(
        self, name: str, view: View, layers: Sequence[Layer], palette: Palette, rules: float
    ) -> None:
        (left, top), (right, bottom) = view.to_grid(view.rect.start), view.to_grid(view.rect.end)
        left, top = int(np.floor(left + 0.5)), int(np.floor(top + 0.5))
        columns, rows = int(right + 0.5 - left) + 1, int(top + 0.5 - bottom) + 1
        corner = view.to_screen((left - 0.5, top + 0.5))
        with self.clipped(view.rect):
            for xy, paint, _ in layers:
                places = (xy - (left, top)) * (1, -1)
                seen = np.all((places >= 0) & (places < (columns, rows)), axis=1)
                self._layer(places[seen], paint[seen], corner, view.zoom, palette)
            if rules:
                self._rule(view, corner, columns, rows, palette.rule, rules)

    def _layer(self, places: Any, paint: Any, corner: Spot, cell: float, palette: Palette) -> None:
        _, last = np.unique(
            (places[::-1, 1].astype(np.int64) << 32) + places[::-1, 0], return_index=True
        )
        places, paint = places[::-1][last], paint[::-1][last]  # each once, row by row
        kinds, kind_of = np.unique(paint.view(np.uint32), return_inverse=True)
        if len(kinds) > _MOST_COLOURS and cell < 8:
            low, size = places.min(0), np.ptp(places, axis=0) + 1
            rgba = np.zeros((size[1], size[0], 4), np.uint8)
            rgba[tuple((places - low).T[::-1])] = paint | np.array([0, 0, 0, 255], np.uint8)
            self.parts.append(Image(Rect(*(corner + low * cell), *(size * cell)), rgba))
            return
        for i, (red, green, blue, shape) in enumerate(kinds[:, None].view(np.uint8).tolist()):
            ink = palette.paper if shape == EMPTY else (red, green, blue)
            xs, ys = places[kind_of.ravel() == i].T
            if shape in (EMPTY, SQUARE) or cell < 7:
                starts = np.flatnonzero(
                    (np.diff(xs, prepend=-9) != 1) | (np.diff(ys, prepend=-9) != 0)
                )
                runs = zip(
                    xs[starts].tolist(),
                    ys[starts].tolist(),
                    np.diff(starts, append=len(xs)).tolist(),
                )
                self.parts.append(Runs(corner, cell, list(runs), ink))
            else:
                for x, y in zip(xs.tolist(), ys.tolist()):
                    at = (corner[0] + (x + 0.5) * cell, corner[1] + (y + 0.5) * cell)
                    draw_shape(self, shape, at, cell * 0.36, ink)

    def _rule(
        self, view: View, corner: Spot, columns: int, rows: int, ink: Colour, opacity: float
    ) -> None:
        """Each way as one line, which turns outside the view."""
        around = view.rect.inset(-3, -3, -3, -3)
        (left, top), (right, bottom) = around.start, around.end
        xs = [corner[0] + i * view.zoom for i in range(columns + 1)]
        ys = [corner[1] + i * view.zoom for i in range(rows + 1)]
        self.line(
            [(x, y) for i, x in enumerate(xs) for y in (top, bottom)[:: (-1) ** i]], ink, 1, opacity
        )
        self.line(
            [(x, y) for i, y in enumerate(ys) for x in (left, right)[:: (-1) ** i]], ink, 1, opacity
        )

    def mesh(self, orbit: Orbit, scene: Outside) -> Any:
        """By our own z-buffer, so that no OpenGL is needed."""
        width, height = (round(side * 1.5) for side in orbit.rect.size)
        mesh = Mesh(np.asarray(scene.points, float), scene.corners, scene.paint)
        frame = fast.render(
            Scene(mesh, (width, height), clip_from_eye=orbit.clip_from_scene, shading="none")
        )
        colour, ids = frame.color.copy(), frame.ids
        if len(scene.corners) <= MOST_WIRED:
            wire = (ids != np.roll(ids, 1, 0)) | (ids != np.roll(ids, 1, 1))
            colour[wire] = colour[wire] * 0.55
        self.parts.append(
            Image(orbit.rect, np.dstack([colour, (ids >= 0).astype(np.uint8) * 255])[::-1])
        )
        return frame.depth
