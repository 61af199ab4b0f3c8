"""A step's views and panels, drawn as for a figure, but each on a card of its own. The browser
arranges the cards, so that their text is as legible on a phone as on a desk."""

from collections.abc import Iterator
from itertools import count

from glraster.base.language import gettext
from glraster.demo.panels import Calls, Panel, Table, Transforms
from glraster.running.run import Run
from glraster.running.space import SpaceRun
from glraster.trace.sentences import say
from glraster.viewer.export import svg
from glraster.viewer.export.figure import draw_picture, rows_around
from glraster.viewer.export.sheet import Sheet
from glraster.viewer.graphics import panels, scenes
from glraster.viewer.graphics.grid import place_view
from glraster.viewer.graphics.palette import Palette
from glraster.viewer.graphics.view import Rect, View
from glraster.viewer.state.session import Session
from glraster.viewer.web import markup
from glraster.viewer.web.markup import Html, element, joined

EM = 18
_MOST_CAUSES = 500  # pixels
_ONE_VIEW, _SEVERAL_VIEWS = Rect(0, 0, 28 * EM, 20 * EM), Rect(0, 0, 42 * EM, 20 * EM)


def views(session: Session, palette: Palette) -> Html:
    """The picture is drawn once, and each card shows its own part of that."""
    sheet, ids, title = Sheet(palette, EM), count(), gettext(session.demo.title)
    rect = _SEVERAL_VIEWS if scenes.places(session, _ONE_VIEW, sheet.gap)[1:] else _ONE_VIEW
    draw_picture(sheet, session, rect)
    first, *others = places = scenes.places(session, rect, sheet.gap)
    causes = (_causes(session, place) for place in places if place.shows == "diff")
    cards = [_card(first.rect, element("g", _drawn(sheet, ids), *causes, id="drawn"), title)]
    cards += [_card(place.rect, element("use", href="#drawn"), title) for place in others]
    if size := scenes.magnifier_need(sheet := Sheet(palette, EM), session, rect):
        scenes.draw_magnifier(sheet, session, rect := Rect(0, 0, *size), True)
        cards.append(_card(rect, _drawn(sheet, ids), say("Magnified")))
    return joined(cards, "\n")


def _causes(session: Session, place: scenes.Place) -> Html:
    """Over each pixel that differs, an unseen square that tells why."""
    comparison, view = session.comparison(), View()
    assert comparison
    margin = 0 if isinstance(session.run, SpaceRun) else 1.4
    place_view(view, place.rect, scenes.box_of(session, place.shows), EM, margin)
    squares = []
    for difference in comparison.worst_first[:_MOST_CAUSES]:
        words = say(
            "{pixel}: {cause}. {meaning}",
            pixel=difference[:2],
            cause=gettext(difference.cause.name),
            meaning=gettext(difference.cause.meaning),
        )
        (x, y), side = view.to_screen(difference[:2]), max(view.zoom, EM / 2)
        square = _measures(Rect(x - side / 2, y - side / 2, side, side))
        squares.append(element("rect", element("title", words), class_="cause", **square))
    return joined(squares)


def of_panels(session: Session, palette: Palette) -> Html:
    ids = count(100)  # the views' clips have the lower numbers
    shown = session.run.panels(session.step)
    return joined((_panel(panel, session.run, palette, ids) for panel in shown), "\n")


def _panel(panel: Panel, run: Run, palette: Palette, ids: Iterator[int]) -> Html:
    if isinstance(panel, Table | Calls | Transforms) and not panels.is_matrix(panel):
        return _table(panels.as_table(panel, run))
    sheet = Sheet(palette, EM)
    rect = Rect(0, 0, *panels.need(sheet, panel, run))
    panels.draw_panel(sheet, "panel", panels.draw_title(sheet, rect, panel.title), panel, run)
    return _card(rect, _drawn(sheet, ids), panel.title)


def _table(table: Table) -> Html:
    """Of a long one, the rows around the marked one."""
    shown = rows_around(table.marked, len(table.rows))
    rows = [markup.row(panels.cells_of(table.rows[i]), i in table.marked) for i in shown]
    gap = [markup.row("…")]
    rows = gap * (shown.start > 0) + rows + gap * (shown.stop < len(table.rows))
    content = element("div", markup.table(table.header, rows), class_="scrolls", tabindex=0)
    return element("section", element("h2", table.title), content, class_="card")


def _drawn(sheet: Sheet, ids: Iterator[int]) -> Html:
    return Html("\n".join(["", *svg.elements(sheet.parts, ids), ""]))


def _measures(rect: Rect) -> dict[str, str]:
    return {name: f"{number:.1f}" for name, number in rect._asdict().items()}


def _card(rect: Rect, content: Html, label: str) -> Html:
    """The inner element cuts off the neighbouring views, whatever shape the card is given."""
    box = " ".join(_measures(rect).values())
    return element(
        "svg",
        element("svg", content, viewBox=box, **_measures(rect)),
        viewBox=box,
        style=f"--width:{rect.width / EM:.1f}",
        class_="card",
        role="img",
        aria_label=label,
    )
