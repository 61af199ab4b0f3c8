"""What each grid of a lesson shows: its pixels, marks, handles and title."""

from collections.abc import Sequence
from typing import NamedTuple

from glraster.base.language import gettext
from glraster.demo.inputs import Handle
from glraster.demo.marks import Cell, Dot, Label, Mark, Path, Side, points_of
from glraster.demo.space import colour_picture, depth_picture, depth_span, wire_picture
from glraster.geometry.shapes import Box
from glraster.gl.layer import SQUARE, Layer
from glraster.judging.comparison import UNEXPLAINED
from glraster.raster.pixels import Pixel
from glraster.running.run import Run
from glraster.running.space import SpaceRun
from glraster.trace.frames import rendered
from glraster.trace.sentences import say
from glraster.trace.values import decimal
from glraster.viewer.graphics import layers
from glraster.viewer.graphics.grid import Key, diff_key, draw_grid, draw_key, place_view
from glraster.viewer.graphics.painter import Painter
from glraster.viewer.graphics.palette import Palette
from glraster.viewer.graphics.surface import Surface
from glraster.viewer.graphics.view import Rect, Spot, View
from glraster.viewer.state.session import Session


class Scene(NamedTuple):
    title: str
    layers: Sequence[Layer]
    marks: Sequence[Mark]
    faint: bool = False  # whether the ideal shape must let tiny pixels show through


class Place(NamedTuple):
    """Where one view of a lesson goes."""

    name: str
    shows: str  # a mode, or one of beside, depth and outside
    rect: Rect


def places(session: Session, rect: Rect, gap: float) -> list[Place]:
    if isinstance(session.run, SpaceRun):
        return _places_in_space(session, session.run, rect, gap)
    if session.mode == "split":
        first, second = rect.halves(gap, aspect(session.run.box))
        return [Place("picture", "hand", first), Place("second picture", "gl", second)]
    if session.run.demo.beside:
        first, second = rect.beside((rect.width - gap) / 2, gap)
        return [Place("beside", "beside", first), Place("picture", session.mode, second)]
    return [Place("picture", session.mode, rect)]


def _places_in_space(session: Session, run: SpaceRun, rect: Rect, gap: float) -> list[Place]:
    """The first view is large, and the others share a column beside it."""
    views = list(map(str, run.demo.views))
    if session.mode == "split":
        first, second = rect.halves(gap, 4 / 3)
        return [Place("camera", "hand", first), Place("gl", "gl", second)]
    if "other" in views:
        first, second = rect.halves(gap, 4 / 3)
        return [Place("camera", session.mode, first), Place("other", "other", second)]
    if len(views) == 1:
        return [Place("camera", session.mode, rect)]
    if session.mode != "hand":
        views.sort(key=lambda view: view != "camera")
    main, column = rect.beside(rect.width * 0.62, gap)
    half = (column.height - gap) / 2
    rects = [
        main,
        *column.above(half if views[2:] else min(column.width * 0.72 + 6 * gap, half * 1.2), gap),
    ]
    return [Place(v, session.mode if v == "camera" else v, r) for v, r in zip(views, rects)]


def spare(session: Session, rect: Rect, gap: float) -> Rect | None:
    """The room that a 3D demo's two views leave under the smaller one."""
    found = places(session, rect, gap)
    below = rect.end[1] - found[-1].rect.end[1] - gap
    has_room = isinstance(session.run, SpaceRun) and below > 8 * gap
    return found[-1].rect._replace(y=rect.end[1] - below, height=below) if has_room else None


def aspect(box: Box) -> float:
    return float((box.width + 1) / (box.height + 1))


def room_wanted(session: Session) -> float:
    """The width over the height of all the views together."""
    if isinstance(session.run, SpaceRun):
        return 2.7 if "other" in session.run.demo.views else 1.8
    return 2 if session.run.demo.beside else aspect(session.run.box)


def box_of(session: Session, shows: str) -> Box:
    run = session.run
    if shows == "beside":
        return Box.around(p for mark in run.beside.marks for p in points_of(mark))
    return session.safely(lambda: run.framed(session.shown)) or run.box


def handles_of(run: Run, shows: str) -> list[Handle]:
    beside = run.beside.inputs if run.demo.beside else ()
    return [handle for handle in run.handles() if (handle.name in beside) == (shows == "beside")]


def scene_of(surface: Surface, session: Session, place: Place, zoom: float, ahead: bool) -> Scene:
    """With `ahead`, the pixels that are still to come are shown faintly."""
    run = session.run
    if place.shows == "beside":
        return Scene(run.beside.title, [], run.beside.marks)
    if isinstance(run, SpaceRun):
        return _buffer(surface, session, run, place, zoom)
    # An outline whose pixels are no wider than a mark's stroke would be hidden under the marks.
    tiny = len(run.strokes) < 4 * (run.box.width + run.box.height) and zoom < surface.em * 0.2
    shown, title = _layers(surface, session, place, tiny, ahead)
    marks = _marks(surface, session, place.shows, zoom)
    return Scene(title, shown, marks, tiny and any(len(layer.xy) for layer in shown))


def _layers(
    surface: Surface, session: Session, place: Place, strong: bool, ahead: bool
) -> tuple[Sequence[Layer], str]:
    run, step, palette, name = session.run, session.shown, surface.palette, place.name
    if strong:
        palette = palette._replace(hand=palette.accent, other=palette.second, same=palette.guide)
    if place.shows == "gl":
        key = (run, session.against, palette)
        other = surface.keep(
            f"{name} gl", key, lambda: layers.other_layers(session.other_picture(), palette)
        )
        return other, session.other_name
    if place.shows == "diff" and (comparison := session.comparison()):
        return surface.keep(
            name, (comparison, palette), lambda: layers.diff_layers(comparison, palette)
        ), say("Diff")
    shown = (
        session.safely(
            lambda: surface.keep_each(
                "hand layers",
                run,
                (step, palette),
                lambda: layers.hand_layers(run, step, palette),
                _most_to_keep(len(run.strokes)),
            )
        )
        or []
    )
    if ahead and step < len(run) - 1:
        shown = [
            surface.keep(f"{name} ahead", (run, palette), lambda: layers.faint_layer(run, palette)),
            *shown,
        ]
    return shown, say("Hand: {title}", title=session.run.title)


def _most_to_keep(pixels: int) -> int:
    """How many steps' pictures of this size."""
    return min(max(2_000_000 // (pixels + 1), 2), 16)


def _marks(surface: Surface, session: Session, shows: str, zoom: float) -> list[Mark]:
    run, step = session.run, session.marked
    marks: list[Mark] = list(run.ideal)
    stepping = not (session.finished or session.about_mode) or run.demo.reference
    if shows == "hand" or (stepping and session.mode != "split"):
        marks += surface.keep(
            "marks", (run, step), lambda: session.safely(lambda: run.marks(step)) or []
        )
        current = surface.keep("current", (run, step), lambda: run.newest(step))
        if len(current) == 1 and zoom < 6:  # too small to stand out by colour
            marks.append(Dot(current.pixels()[0], "focus", hollow=True))
    if shows == "diff" and zoom < 4 and (comparison := session.comparison()):
        worst = comparison.notable[::-1]  # too small to be seen, so ring them
        marks += [Dot(d[:2], "no" if d.cause == UNEXPLAINED else "second", True) for d in worst]
    return marks


def _buffer(surface: Surface, session: Session, run: SpaceRun, place: Place, zoom: float) -> Scene:
    cursor = _cursor(session, run)
    if place.shows in ("hand", "depth", "other"):
        what = (run.shot(session.shown), cursor)  # steps often share their shot
        shown, title = surface.keep_each(
            f"{place.name} buffers",
            (run, place.shows, surface.palette),
            what,
            lambda: _own_buffer(surface, session, run, place, cursor),
            _most_to_keep(run.scene.size[0] * run.scene.size[1]),
        )
    else:
        shown, title = _layers(surface, session, place, False, False)
    marks: list[Mark] = [Path(run.box.grown(0.5).corners(), "guide", closed=True)]
    if (pixel := run.given.pixel) and not run.scene.material:
        marks.append(Cell(pixel, "no") if zoom >= 6 else Dot(pixel, "no", True))
    if cursor:
        marks += [Cell(cursor), Dot(cursor, "focus", hollow=True)]
    shows = "hand" if place.shows in ("depth", "other") else place.shows
    return Scene(title, shown, marks + _marks(surface, session, shows, zoom))


def _cursor(session: Session, run: SpaceRun) -> Pixel | None:
    """The pixel that the loop is at, while stepping through it by line."""
    if session.line is None or session.shown == session.step:
        return None
    for moment in reversed(run.trace.lines(session.step)[: session.line + 1]):
        if "x" in moment.names and "y" in moment.names and run.shot(session.step).faces:
            return int(moment.variables["x"]), int(moment.variables["y"])
    return None


def _own_buffer(
    surface: Surface, session: Session, run: SpaceRun, place: Place, cursor: Pixel | None
) -> tuple[Sequence[Layer], str]:
    step = session.shown
    frame = run.frame_until(step + 1, cursor) if cursor else run.frame(step)
    shot = run.shot(step)
    if place.shows == "other" and shot.other:
        picture, title = colour_picture(rendered(shot.other[1]).frame), shot.other[0]
    elif shot.buffer in ("vertices", "edges"):
        picture = wire_picture(
            rendered(shot.scene).triangles, shot.scene.size, shot.buffer == "edges"
        )
        title = say("Hand: edges") if shot.buffer == "edges" else say("Hand: vertices")
    elif place.shows == "hand" and shot.buffer == "colour":
        picture, title = colour_picture(frame), say("Hand: colour buffer")
    else:
        low, high = depth_span(frame)
        places = 3 if high - low > 0.01 else 5
        ends = {"low": decimal(low, places), "high": decimal(high, places)}
        picture = depth_picture(frame)
        title = (
            say("Depth: near {low} dark, far {high} light", **ends)
            if low < high
            else say("Depth: all {low}", **ends)
        )
    return [layers.layer(picture, surface.palette.hand, surface.palette)], title


def draw_scene(
    surface: Surface, session: Session, place: Place, view: View, scene: Scene
) -> Painter:
    """Draws the grid. Use the painter in `with`, and give it the scene's marks."""
    heading = draw_grid(surface, place.name, place.rect, view, scene.layers, scene.title)
    if place.shows == "diff":
        shaded = bool((session.run.final.level < 1).any())
        other = session.other_name.replace("OpenGL", "GL")
        draw_key(surface, heading, diff_key(surface.palette, other, shaded))
    elif place.name == "picture" and place.shows == "hand":
        draw_key(surface, heading, _hand_key(surface.palette, scene))
    painter = Painter(surface, view.rect, view.to_screen, view.zoom)
    painter.faint = scene.faint
    return painter


def _hand_key(palette: Palette, scene: Scene) -> Key:
    """The colours that are in use, if there are several."""
    lit = palette.accent if scene.faint else palette.hand
    faint = layers.faded(lit, palette)
    names = [say("this step"), say("lit"), say("boundary"), say("to come")]
    key = zip(scene.layers[::-1], (palette.current, lit, palette.rule, faint), names)
    used = [(SQUARE, ink, name) for layer, ink, name in key if len(layer.xy)]
    return used if len(used) > 1 else []


def paint_marks(session: Session, painter: Painter, marks: Sequence[Mark]) -> None:
    def paint() -> None:
        with session.entry.blamed():
            painter.draw(marks)

    session.safely(paint)


def paint_handle(
    painter: Painter, handle: Handle, box: Box, labelled: bool, active: bool = False
) -> None:
    painter.handle(handle.at, active)
    if handle.label and labelled:
        side: Side = "above" if 2 * handle.at[1] > box.ymin + box.ymax else "below"
        painter.draw([Label(handle.at, gettext(handle.label), "first", side)])


def magnifier_need(surface: Surface, session: Session, rect: Rect) -> Spot | None:
    """Its size, if the fitted picture's cells are too small to show a step's decision."""
    run = session.run
    if run.demo.focus is None or session.mode != "hand" or not len(run):
        return None
    focus = surface.keep("usual focus", run, lambda: session.safely(lambda: run.focus(run.opening)))
    place_view(view := View(), rect, run.box, surface.em)
    small = (
        focus is not None and (max(focus.width, focus.height) + 1) * view.zoom < surface.em * 3.3
    )
    return (surface.em * 12.5, surface.em * 13.5) if small else None


def draw_magnifier(surface: Surface, session: Session, rect: Rect, ahead: bool) -> None:
    run, place, view = session.run, Place("magnifier", "hand", rect), View()
    focus = session.safely(lambda: run.focus(max(session.marked, 0)))
    if focus is None:
        draw_grid(
            surface, place.name, rect, _placed(view, rect, run.box, surface), [], say("Magnified")
        )
        return
    _placed(view, rect, focus.grown(0.3), surface)
    scene = scene_of(surface, session, place, view.zoom, ahead)._replace(title=say("Magnified"))
    with draw_scene(surface, session, place, view, scene) as painter:
        paint_marks(session, painter, scene.marks)


def _placed(view: View, rect: Rect, box: Box, surface: Surface) -> View:
    place_view(view, rect, box, surface.em, margin=0)
    return view
