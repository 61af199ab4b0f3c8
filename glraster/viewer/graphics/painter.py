"""Marks onto a surface."""

from collections.abc import Callable, Iterable
from contextlib import ExitStack
from typing import Any

from glraster.demo.marks import Area, Cell, Dot, Label, Mark, Path, Segment
from glraster.geometry.shapes import edges
from glraster.viewer.graphics import strokes
from glraster.viewer.graphics.palette import Colour, Palette
from glraster.viewer.graphics.surface import Surface
from glraster.viewer.graphics.view import Rect, Spot


class Painter:
    """Use it in `with`: it clips to its rectangle, and draws labels and handles last."""

    def __init__(
        self,
        surface: Surface,
        rect: Rect,
        to_screen: Callable[[Any], Spot],
        zoom: float,
        palette: Palette | None = None,
    ) -> None:
        self.surface, self.em, self.palette = surface, surface.em, palette or surface.palette
        self.rect, self.to_screen, self.zoom = rect, to_screen, zoom
        self.faint = False  # whether the ideal shape lets the pixels under it show through
        self._handles: list[tuple[Spot, float]] = []  # with their radii
        self._labels: list[Label] = []
        self._reach = rect.inset(-20, -20, -20, -20)
        self._open = ExitStack()

    def __enter__(self) -> "Painter":
        self._open.enter_context(self.surface.clipped(self.rect))
        return self

    def __exit__(self, *error: object) -> None:
        with self._open:
            self._draw_labels()
            for spot, radius in self._handles:
                self.surface.disc(spot, radius + self.em * 0.1, self.palette.paper)
                self.surface.disc(spot, radius, self.palette.accent)

    def handle(self, at: Any, active: bool = False) -> None:
        self._handles.append((self.to_screen(at), self.em * (0.42 if active else 0.32)))

    def draw(self, marks: Iterable[Mark], opacity: float = 1) -> None:
        for mark in marks:
            self._draw(mark, 0.3 if self.faint and mark.tone in ("ideal", "guide") else opacity)

    def _draw(self, mark: Mark, opacity: float) -> None:
        surface, em, ink = self.surface, self.em, getattr(self.palette, mark.tone)
        match mark:
            case Dot(at, _, hollow):
                surface.disc(self.to_screen(at), em * 0.27, ink)
                if hollow:
                    surface.disc(self.to_screen(at), em * 0.16, self.palette.paper)
            case Segment(start, end, band=True):
                ends = [self.to_screen(start), self.to_screen(end)]
                self._path(ends, ink, max(em * 0.8, min(self.zoom / 2, em)), 0.22)
            case Segment(start, end, _, dashed, arrow, bold):
                ends = [self.to_screen(start), self.to_screen(end)]
                if arrow and ends[0] != ends[1]:
                    tip, left, right = strokes.arrowhead(ends[0], ends[1], em * 0.7)
                    surface.polygon([tip, left, right], ink, opacity)
                    ends[1] = strokes.between(left, right, 0.5)
                self._path(ends, ink, self._width(bold), opacity, dashed)
            case Path(points, _, closed, dashed, bold):
                spots = [self.to_screen(p) for p in points]
                self._path(spots + spots[:1] * closed, ink, self._width(bold), opacity, dashed)
            case Area(points):
                surface.polygon(
                    [self.to_screen(p) for p in points], ink, 0.1 if mark.tone == "guide" else 0.2
                )
            case Cell(at, _, dashed) if self.zoom >= 6:
                spots = [self.to_screen(p) for p in strokes.square(at)]
                width = self._width(mark.tone != "guide" and self.zoom > em)
                self._path(spots + spots[:1], ink, width, opacity, dashed)
            case Label() if mark.text != "" and self.zoom >= mark.zoom * em:
                self._labels.append(mark._replace(text=str(mark.text)))

    def _width(self, bold: bool) -> float:
        return self.em * (0.17 if bold else 0.09)

    def _path(
        self, spots: list[Spot], ink: Colour, width: float, opacity: float, dashed: bool = False
    ) -> None:
        if not dashed and not 2 < len(spots) <= 8 and all(map(self._reach.holds, spots)):
            self.surface.line(spots, ink, width, opacity)
            return
        for a, b in edges(spots, closed=False):
            if part := strokes.within(a, b, self._reach):
                self.surface.line(part, ink, width, opacity, self.em * 0.3 * dashed)

    def _draw_labels(self) -> None:
        surface, palette, em = self.surface, self.palette, self.em
        room = strokes.Labels(self.rect, em * 0.45)
        for spot, _ in self._handles[:20]:
            room.keep_clear(spot, em * 0.3)
        crowd = [label for label in self._labels if label.side == "inside"]
        size = max(min(em, self.zoom * 0.7 / (len(crowd) or 1) ** 0.5), 6)
        for at, text, tone, *_ in crowd:
            (x, y), width = self.to_screen(at), surface.measure(text, size, "bold")
            surface.text((x - width / 2, y - size / 2), text, size, getattr(palette, tone), "bold")
        size = em * 0.9
        for at, text, tone, side, _ in (label for label in self._labels if label.side != "inside"):
            width = surface.measure(text, size, "bold")
            if box := room.place(self.to_screen(at), (width + 4, size), side):
                surface.fill(box, palette.paper, 0.8)
                surface.text((box.x + 2, box.y), text, size, getattr(palette, tone), "bold")
