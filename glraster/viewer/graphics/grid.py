"""A numbered grid of pixels, with its title."""

from collections.abc import Sequence

from glraster.geometry.shapes import Box
from glraster.gl.layer import CROSS, DIAMOND, DISC, SQUARE, Layer
from glraster.trace.sentences import say
from glraster.viewer.graphics import strokes
from glraster.viewer.graphics.layers import diff_inks
from glraster.viewer.graphics.palette import Colour, Palette
from glraster.viewer.graphics.surface import Surface
from glraster.viewer.graphics.view import Rect, Spot, View


def place_view(view: View, rect: Rect, box: Box, em: float, margin: float = 1.4) -> None:
    """Leave room for the title and the rulers, and fit `box` unless the user has moved away."""
    digits = max(len(f"{float(v):.0f}") for v in (box.ymin, box.ymax, view.centre[1], -10))
    digits += 2 * (max(box.width, box.height) < 2)
    view.rect = rect.inset(em * (0.6 + 0.45 * digits), em * 1.7, 1, em * 1.4)
    if view.fitting:
        view.fit(box, em * margin + 2, largest=em * 7)


def draw_grid(
    surface: Surface,
    name: str,
    rect: Rect,
    view: View,
    layers: Sequence[Layer],
    title: str,
    palette: Palette | None = None,
) -> Rect:
    """Gives the room that is left beside the title. If y points down, the layers must come with
    their y negated."""
    fade = min(max((view.zoom / surface.em * 17 - 4) / 12, 0), 1)  # as the cells shrink
    surface.cells(name, view, layers, palette or surface.palette, 0.35 * fade)
    heading = draw_frame(surface, rect, view.rect, title)
    _draw_rulers(surface, rect, view)
    return heading


def draw_frame(surface: Surface, rect: Rect, inner: Rect, title: str) -> Rect:
    """Paper around a picture, and its title. Gives the room that is left beside that."""
    palette, em, outer = surface.palette, surface.em, rect.inset(1, 1, 1, 1)
    for part in (
        Rect(outer.x, outer.y, outer.width, inner.y - outer.y),
        Rect(outer.x, inner.y, inner.x - outer.x, inner.height),
        Rect(outer.x, inner.end[1], outer.width, outer.end[1] - inner.end[1]),
    ):
        surface.lay_paper(part)
    surface.outline(inner, palette.border)
    title = surface.shortened(title, rect.width - em, em, "bold")
    surface.text((rect.x + em / 2, rect.y + em * 0.35), title, em, palette.text, "bold")
    used = surface.measure(title, em, "bold") + em * 1.5
    return Rect(rect.x + used, rect.y + round(em * 0.4), rect.width - used - em / 2, em)


def _draw_rulers(surface: Surface, rect: Rect, view: View) -> None:
    inner, em, ink, size = view.rect, surface.em, surface.palette.muted, surface.em * 0.85
    (left, top), (right, bottom) = view.to_grid(inner.start), view.to_grid(inner.end)
    whole = view.zoom <= em * 8  # beyond that, few whole numbers are in view
    widest = max(surface.measure(f"{v:.{0 if whole else 2}f}", size) for v in (left, right))
    for x in strokes.ticks(left, right, (widest + em * 0.8) / view.zoom, whole):
        at = view.to_screen((x, 0))[0] - surface.measure(f"{x:.10g}", size) / 2
        if at + widest < rect.end[0]:
            surface.text((at, inner.end[1] + em * 0.25), f"{x:.10g}", size, ink)
    for y in strokes.ticks(min(bottom, top), max(bottom, top), size * 1.5 / view.zoom, whole):
        at = view.to_screen((0, y))[1] - size / 2
        start = inner.x - surface.measure(f"{y:.10g}", size) - em * 0.3
        if at > inner.y - size / 4:
            surface.text((start, at), f"{y:.10g}", size, ink)


Key = Sequence[tuple[int, Colour, str]]  # shapes in their colours, and what they mean


def diff_key(palette: Palette, other: str, shaded: bool = False) -> Key:
    ours, theirs = say("Hand"), other
    if shaded:
        ours, theirs = (say("{side} brighter", side=side) for side in (ours, theirs))
    names = {CROSS: say("unexplained"), DISC: ours, DIAMOND: theirs, SQUARE: say("both")}
    inks = {SQUARE: palette.same, **diff_inks(palette)}
    return [(shape, inks[shape], name) for shape, name in names.items()]


def draw_key(surface: Surface, room: Rect, key: Key) -> None:
    wanted = sum(surface.measure(name, surface.em * 0.9) + surface.em * 1.55 for *_, name in key)
    em = surface.em * min(max(room.width / (wanted or 1), 0.7), 1)
    x, y = room.x, room.centre[1]
    for shape, ink, name in key:
        end = x + em + surface.measure(name, em * 0.9)
        if end > room.end[0]:
            break
        draw_shape(surface, shape, (x + em * 0.36, y), em * 0.36, ink)
        surface.text((x + em, y - em * 0.45), name, em * 0.9, surface.palette.muted)
        x = end + em * 0.55


def draw_shape(surface: Surface, shape: int, at: Spot, r: float, ink: Colour) -> None:
    x, y = at
    if shape == SQUARE:
        surface.fill(Rect(x - r, y - r, 2 * r, 2 * r), ink)
    elif shape == CROSS:
        surface.line([(x - r, y - r), (x + r, y + r)], ink, r * 0.6)
        surface.line([(x - r, y + r), (x + r, y - r)], ink, r * 0.6)
    elif shape == DISC:
        surface.disc(at, r * 1.1, ink)
    else:
        r *= 1.2
        surface.polygon([(x, y - r), (x + r, y), (x, y + r), (x - r, y)], ink)
