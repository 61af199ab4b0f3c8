"""The editor's canvas: the items as GL_POINTS, and the mouse passed on to the tool."""

import numpy as np

from glraster.base.language import say
from glraster.demo.marks import Mark, Path
from glraster.demo.picture import Picture
from glraster.drawing import painting
from glraster.drawing.items import Item
from glraster.drawing.painting import Image, Marks
from glraster.geometry.shapes import Box
from glraster.gl import native
from glraster.gl.driver import imgui
from glraster.gl.layer import Layer
from glraster.viewer.editor.bench import Bench
from glraster.viewer.editor.counterparts import native_of
from glraster.viewer.editor.tools import Pointer, Tool
from glraster.viewer.graphics.layers import layer
from glraster.viewer.graphics.painter import Painter
from glraster.viewer.graphics.palette import THEMES
from glraster.viewer.graphics.view import Rect, View
from glraster.viewer.panes.grid import Grid, grid
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.surface import packed
from glraster.viewer.toolkit.ui import Ui

_PAPER = THEMES["light"]  # a canvas is white in either theme
_MOST_HANDLES = 300


class CanvasPane:
    def __init__(self, bench: Bench) -> None:
        self.bench, self.view = bench, View(1 if bench.workspace.y_up else -1)
        self._known: dict[tuple[Item, tuple[int, int], bool], Marks] = {}

    def image(self, without: str | None = None) -> Image:
        """The canvas as the chosen rasterizer draws it. An unchanged item is not drawn again."""
        state, known = self.bench.workspace.state, {}
        image = painting.blank(state.size)
        for name, item in state.items.items():
            key = (item, state.size, self.bench.native)
            known[key] = self._known[key] if key in self._known else self._rasterize(item)
            if name != without:
                painting.put(image, known[key], item.colour)
        self._known = self._known | known if len(self._known) < 30_000 else known
        return image

    def draw(self, ui: Ui, rect: Rect, tool: Tool) -> None:
        bench, state = self.bench, self.bench.workspace.state
        preview = tool.preview()
        hidden = bench.selected if preview and tool.changes_selection else None
        still = ui.keep("canvas", (state, hidden, bench.native), lambda: self._still(hidden))
        layers = ui.keep(
            "preview",
            (id(still), state, preview, bench.native),
            lambda: [still, *self._moving(preview)],
        )
        box = Box(0, 0, state.size[0] - 1, state.size[1] - 1)
        title = f"{'OpenGL' if bench.native else say('Hand')}: {state.size[0]} × {state.size[1]}"
        with grid(ui, "canvas", rect, self.view, box, layers, title, 0.6, _PAPER) as (
            cells,
            painter,
        ):
            self._shade_around(ui, box)
            self._draw_selection(ui, painter, preview if hidden else bench.item)
            painter.draw(tool.marks())
            self._follow_mouse(ui, cells, tool)
        if cells.hovered:
            place = str(cells.pixel)
            at = (rect.end[0] - ui.gap - widgets.width_of(place), rect.y + round(ui.em * 0.4))
            imgui.get_foreground_draw_list().add_text(at, packed(ui.palette.muted), place)

    def _rasterize(self, item: Item) -> Marks:
        size = self.bench.workspace.state.size
        if not self.bench.native or item.is_empty:
            return painting.rasterize(item, size)
        return native.rasterize(native_of(item), Box(0, 0, size[0] - 1, size[1] - 1)).xy.astype(
            np.int64
        )

    def _still(self, without: str | None) -> Layer:
        image = self.image(without)
        return self._layer(
            Picture.where((image[..., 0] & image[..., 1] & image[..., 2]) != 255, image), (0, 0, 0)
        )

    def _moving(self, item: Item | None) -> list[Layer]:
        return [self._layer(Picture.of(self._rasterize(item)), item.colour)] if item else []

    def _layer(self, picture: Picture, colour: tuple[int, int, int]) -> Layer:
        xy, paint, _ = layer(picture, colour, _PAPER)
        return Layer(xy * np.array([1, self.view.up], np.int32), paint)

    def _shade_around(self, ui: Ui, box: Box) -> None:
        inner, draw = self.view.rect, imgui.get_window_draw_list()
        (left, right), (top, bottom) = map(
            sorted, zip(*map(self.view.to_screen, box.grown(0.5).corners()[::2]))
        )
        for start, end in (
            (inner.start, (inner.end[0], top)),
            ((inner.x, bottom), inner.end),
            ((inner.x, top), (left, bottom)),
            ((right, top), (inner.end[0], bottom)),
        ):
            draw.add_rect_filled([*map(round, start)], [*map(round, end)], packed(ui.palette.field))

    def _draw_selection(self, ui: Ui, painter: Painter, item: Item | None) -> None:
        if item and item.points:
            frame = Box.around(painting.outline(item)).grown(ui.em * 0.4 / self.view.zoom)
            marks: list[Mark] = [Path(frame.corners(), "first", closed=True, dashed=True)]
            marks += [Path(item.points, "guide", dashed=True)] * (item.verb == "drawCurve")
            painter.draw(marks)
            for point in item.points[:_MOST_HANDLES]:
                painter.handle(point)

    def _follow_mouse(self, ui: Ui, cells: Grid, tool: Tool) -> None:
        left = imgui.MouseButton_.left
        pointer = Pointer(cells.pixel, max(ui.em * 0.5 / self.view.zoom, 0.8))
        if cells.hovered or cells.held or imgui.is_item_deactivated():
            tool.at = pointer.at
        if cells.hovered and imgui.is_mouse_clicked(left):
            self.bench.error = ""
            if imgui.is_mouse_double_clicked(left) and tool.busy:
                tool.finish()
            else:
                tool.press(pointer)
        elif imgui.is_mouse_released(left):
            tool.release(pointer)
        elif cells.hovered and imgui.is_mouse_clicked(imgui.MouseButton_.right):
            tool.finish()
        elif not imgui.is_mouse_down(left):
            cells.pan()
