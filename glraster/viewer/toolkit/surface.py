"""The window as a surface: imgui's draw list, and GL for pixels and meshes."""

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from glraster.demo.space import Outside
from glraster.gl.driver import imgui
from glraster.gl.framebuffer import clear_rectangle
from glraster.gl.layer import Layer
from glraster.gl.mesh import MeshView, corners
from glraster.gl.points import Look, PointView
from glraster.viewer.graphics import strokes
from glraster.viewer.graphics.orbit import Orbit
from glraster.viewer.graphics.palette import Colour, Palette
from glraster.viewer.graphics.surface import MOST_WIRED, Kept, Style, Surface
from glraster.viewer.graphics.view import Rect, Spot, View
from glraster.viewer.toolkit import fonts


def packed(colour: Colour, opacity: float = 1.0) -> int:
    """A colour as imgui's draw lists take it."""
    return colour[0] | colour[1] << 8 | colour[2] << 16 | round(opacity * 255) << 24


def unit(colour: Colour, opacity: float = 1.0) -> tuple[float, float, float, float]:
    return colour[0] / 255, colour[1] / 255, colour[2] / 255, opacity


class WindowSurface(Surface):
    def __init__(self) -> None:
        self._gl_objects: dict[str, Any] = {}
        self._unfinished: Callable[[], bool] | None = None
        self._widths: dict[tuple[str, int, Style], float] = {}

    @abstractmethod
    def face(self, style: Style) -> imgui.ImFont: ...

    @property
    def density(self) -> float:
        return imgui.get_io().display_framebuffer_scale.x

    def viewport(self, rect: Rect) -> tuple[int, int, int, int]:
        """A rectangle of the screen in the framebuffer's pixels, which start at the bottom."""
        x, y, width, height = (round(v * self.density) for v in rect)
        return x, round(imgui.get_io().display_size.y * self.density) - y - height, width, height

    def gl_object(self, name: str, make: Callable[[], Kept]) -> Kept:
        """Something that holds GL's memory. It is closed with the window, or the screen."""
        if name not in self._gl_objects:
            self._gl_objects[name] = make()
        return self._gl_objects[name]

    def close(self) -> None:
        self._unfinished = None
        while self._gl_objects:
            self._gl_objects.popitem()[1].close()

    def measure(self, text: str, size: float, style: Style = "plain") -> float:
        key = (text, round(size), style)
        if key not in self._widths:
            if len(self._widths) > 20_000:
                self._widths.clear()
            imgui.push_font(self.face(style), round(size))
            self._widths[key] = imgui.calc_text_size(fonts.printable(text)).x
            imgui.pop_font()
        return self._widths[key]

    def text(self, at: Spot, text: str, size: float, ink: Colour, style: Style = "plain") -> None:
        imgui.get_window_draw_list().add_text(
            self.face(style),
            round(size),
            (round(at[0]), round(at[1])),
            packed(ink),
            fonts.printable(text),
        )

    def line(
        self, spots: Sequence[Spot], ink: Colour, width: float, opacity: float = 1, dash: float = 0
    ) -> None:
        draw, colour = imgui.get_window_draw_list(), packed(ink, opacity)
        parts: Any = strokes.dashes(spots[0], spots[1], dash) if dash else [spots]
        for part in parts:
            draw.add_polyline(list(part), colour, thickness=width, flags=0)

    def polygon(self, spots: Sequence[Spot], ink: Colour, opacity: float = 1) -> None:
        draw = imgui.get_window_draw_list()
        flags = draw.flags
        draw.flags = flags if opacity == 1 else 0  # between tints, smoothing would show seams
        draw.add_convex_poly_filled(list[Any](spots), packed(ink, opacity))
        draw.flags = flags

    def fill(self, rect: Rect, ink: Colour, opacity: float = 1) -> None:
        imgui.get_window_draw_list().add_rect_filled(rect.start, rect.end, packed(ink, opacity))

    def lay_paper(self, rect: Rect) -> None:
        """By GL, so that GL's pixels can go on it. That is also quicker than imgui's blending."""
        clear_rectangle(self.viewport(rect), unit(self.palette.paper))

    def disc(self, at: Spot, radius: float, ink: Colour) -> None:
        imgui.get_window_draw_list().add_circle_filled(at, radius, packed(ink))

    @contextmanager
    def clipped(self, rect: Rect) -> Iterator[None]:
        draw = imgui.get_window_draw_list()
        draw.push_clip_rect(rect.start, rect.end, True)
        try:
            yield
        finally:
            draw.pop_clip_rect()

    def cells(
        self, name: str, view: View, layers: Sequence[Layer], palette: Palette, rules: float
    ) -> None:
        """GL draws them at once, under all that imgui draws."""
        width = max(round(self.em / fonts.TEXT_SIZE * self.density), 1)
        look = Look(unit(palette.paper)[:3], unit(palette.rule, rules), width)
        left, bottom = view.to_grid((view.rect.x, view.rect.end[1]))
        self.gl_object(name, PointView).draw(
            layers,
            self.viewport(view.rect),
            (left, bottom * view.up),
            view.zoom * self.density,
            look,
        )

    def mesh(self, orbit: Orbit, scene: Outside) -> Any:
        paper = unit(self.palette.paper)
        mesh = self.keep(
            "corners", scene, lambda: corners(scene.points, scene.corners, scene.paint)
        )
        key = (scene, orbit.clip_from_scene.tobytes(), paper)
        wire = self.density * (len(scene.corners) <= MOST_WIRED)
        view, viewport = self.gl_object("outside", MeshView), self.viewport(orbit.rect)
        view.begin(viewport[2:], key, mesh, orbit.clip_from_scene, paper, wire)
        if view.depth is None:
            view.finish(viewport)
        self._unfinished = partial(view.finish, viewport)
        return view.depth

    def finish(self) -> bool:
        """The driver draws the mesh while the rest of the frame is set, so the lines that it hides
        are a frame late. Tells whether another frame is needed for them."""
        last, self._unfinished = self._unfinished, None
        return last is not None and last()
