"""A step as a figure for slides and handouts: all that its picture has, its sentence, and by choice
the table of steps. Hand mode needs no OpenGL."""

from collections.abc import Sequence

from glraster.base.errors import InputError
from glraster.demo.panels import Panel, Table
from glraster.running.space import SpaceRun
from glraster.trace.sentences import say
from glraster.viewer.export.sheet import Sheet
from glraster.viewer.graphics import panels, scenes
from glraster.viewer.graphics.arranging import in_line, shelve
from glraster.viewer.graphics.grid import place_view
from glraster.viewer.graphics.orbit import Orbit
from glraster.viewer.graphics.outside import draw_outside, extent, place_orbit
from glraster.viewer.graphics.palette import THEMES
from glraster.viewer.graphics.prose import sentence
from glraster.viewer.graphics.typeset import Typesetter
from glraster.viewer.graphics.view import Rect, Spot, View
from glraster.viewer.state.session import Session

EM = 22  # on a picture about 800 wide, so that the text is 10 pt at the width of a page
MOST_ROWS = 40  # of a table; of more, those around the marked one are shown


def figure(session: Session, theme: str = "light", table: bool = False) -> Sheet:
    sheet, run = Sheet(THEMES[theme], EM), session.run
    shown = [*run.panels(session.step), *([steps_table(session)] if table else [])]
    shown = [_shortened(panel) if isinstance(panel, Table) else panel for panel in shown]
    needs = {i: panels.need(sheet, panel, run, MOST_ROWS + 1) for i, panel in enumerate(shown)}
    width = max([EM * 40, *(w for w, _ in needs.values())])
    picture = Rect(sheet.gap, sheet.gap, width, picture_height(session, width))
    if magnifier := scenes.magnifier_need(sheet, session, picture):
        picture, beside = picture.beside(width - magnifier[0] - sheet.gap, sheet.gap)
        scenes.draw_magnifier(
            sheet, session, beside._replace(height=min(beside.height, magnifier[1])), True
        )
    draw_picture(sheet, session, picture)

    y = picture.end[1] + sheet.gap
    for line in sentence(Typesetter(sheet, EM), session.sentence(remarks=False), width - EM):
        line.draw(sheet, EM, y + line.above)
        y += line.height
    sheet.size = (
        round(width + EM),
        round(_draw_panels(sheet, session, shown, needs, Rect(sheet.gap, y, width, 0))),
    )
    if session.error:
        raise InputError(session.error)
    return sheet


def picture_height(session: Session, width: float) -> float:
    across = scenes.room_wanted(session) * (2 if session.mode == "split" else 1)
    return round(min(max((width - 5 * EM) / across + 6 * EM, 14 * EM), 27 * EM))


def draw_picture(sheet: Sheet, session: Session, rect: Rect) -> None:
    run = session.run
    for place in scenes.places(session, rect, sheet.gap):
        if place.shows == "outside" and isinstance(run, SpaceRun):
            orbit, outside = Orbit(), run.outside(session.step)
            place_orbit(orbit, place.rect, sheet.em)
            orbit.fit(extent(outside))
            with draw_outside(sheet, place.rect, orbit, outside):
                continue
        view, box, flat = View(), scenes.box_of(session, place.shows), not isinstance(run, SpaceRun)
        place_view(view, place.rect, box, sheet.em, 1.4 * flat)
        scene = scenes.scene_of(sheet, session, place, view.zoom, ahead=True)
        with scenes.draw_scene(sheet, session, place, view, scene) as painter:
            scenes.paint_marks(session, painter, scene.marks)
            handles = scenes.handles_of(run, place.shows) if flat else []
            for handle in handles:
                scenes.paint_handle(painter, handle, box, len(handles) <= 12)


def steps_table(session: Session) -> Table:
    run = session.run
    steps = rows_around([session.step], len(run))
    title = say(
        "Steps {first:,} to {last:,} of {all:,}",
        first=steps.start + 1,
        last=steps.stop,
        all=len(run),
    )
    rows = [list(map(run.worded, run.cells(i))) for i in steps]
    return Table(
        title if len(steps) < len(run) else say("Steps"),
        list(map(run.worded, run.columns)),
        rows,
        [session.step - steps.start] * (session.step >= 0),
    )


def rows_around(marked: Sequence[int], count: int) -> range:
    first = max(min(next(iter(marked), 0) - MOST_ROWS // 2, count - MOST_ROWS), 0)
    return range(first, min(first + MOST_ROWS, count))


def _shortened(table: Table) -> Table:
    if len(table.rows) <= MOST_ROWS:
        return table
    shown = rows_around(table.marked, len(table.rows))
    rows = [*table.rows[shown.start : shown.stop], ["…"] * len(table.rows[0])]
    return table._replace(rows=rows, marked=[i - shown.start for i in table.marked])


def _draw_panels(
    sheet: Sheet, session: Session, shown: list[Panel], needs: dict[int, Spot], room: Rect
) -> float:
    """In rows, from the top of the room down. Gives the height of the whole sheet."""
    y = room.y + sheet.gap
    for shelf in shelve(needs, room.width, 1e9, sheet.gap):
        row = Rect(room.x, y, room.width, max(needs[i][1] for i in shelf))
        for i, place in zip(shelf, in_line(row, [needs[i][0] for i in shelf], True, sheet.gap)):
            sheet.outline(place, sheet.palette.border)
            inner = panels.draw_title(sheet, place, shown[i].title)
            panels.draw_panel(sheet, f"panel {i}", inner, shown[i], session.run)
        y = row.end[1] + sheet.gap
    return y
