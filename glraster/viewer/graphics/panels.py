"""A demo's panels: the room that each needs, and how it looks where nothing can be clicked."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from glraster.demo.panels import Calls, Figure, Miniatures, Panel, Product, Table, Transforms
from glraster.demo.picture import Picture
from glraster.formulas.numbers import literal
from glraster.formulas.tree import Chain, Operation
from glraster.gl.layer import Layer
from glraster.running.run import Run
from glraster.trace.values import show, with_decimals
from glraster.viewer.graphics.layers import layer
from glraster.viewer.graphics.painter import Painter
from glraster.viewer.graphics.palette import Palette
from glraster.viewer.graphics.surface import Surface
from glraster.viewer.graphics.typeset import Box, Typesetter
from glraster.viewer.graphics.view import Rect, Spot, View

TEXT, LEADING, PADDING = 0.95, 1.2, 0.9  # of a table's text, its rows and its columns, in ems


def is_matrix(panel: Panel) -> bool:
    return (
        isinstance(panel, Table)
        and not panel.header
        and bool(len(panel.rows))
        and all(isinstance(cell, int | float) for row in panel.rows for cell in row)
    )


def cells_of(row: Sequence[Any]) -> list[str]:
    return [with_decimals(show(cell)) for cell in row]


def as_table(panel: Table | Calls | Transforms, run: Run) -> Table:
    """Controls, as the text that they show."""
    if isinstance(panel, Calls):
        return Table(panel.title, (), [[call.written(run.values)] for call in panel.calls])
    if isinstance(panel, Transforms):
        return Table(
            panel.title, (), [[str(one)] for one in run.values["transforms"]], [panel.marked]
        )
    return panel


def need(surface: Surface, panel: Panel, run: Run, most_rows: int = 12) -> Spot:
    """The width and height of a panel, with its title and margins."""
    em = surface.em
    if isinstance(panel, Figure):
        width, height = (em * 10.5, em * 10.5) if panel.square else (em * 21, em * 7.5)
        width, height = (em * 8, em * 7) if panel.picture else (width, height)
    elif isinstance(panel, Miniatures):
        width, height = em * (22 if panel.true_size else 14), em * 7
    elif isinstance(panel, Product) or is_matrix(panel):
        box = _formula(surface, panel, em * TEXT)
        width, height = box.width, box.height + em * 0.2
    else:
        width, height = table_size(surface, as_table(panel, run), most_rows)
    return max(width, surface.measure(panel.title, em * 0.9, "bold")) + em * 1.2, height + em * 2.3


def column_widths(
    surface: Surface, header: Sequence[str], rows: Sequence[Sequence[str]], size: float
) -> list[float]:
    widths = [max(surface.measure(cell, size) for cell in column) for column in zip(*rows)]
    titles = [surface.measure(title, size, "bold") for title in header]
    return [max(pair) + size * PADDING for pair in zip(widths or titles, titles or widths)]


def table_size(surface: Surface, table: Table, most_rows: int) -> Spot:
    rows = list(map(cells_of, table.rows[:most_rows]))
    widths = column_widths(surface, table.header, rows, surface.em * TEXT)
    return sum(widths) + surface.em, (len(rows) + bool(table.header)) * surface.em * LEADING + 2


def draw_title(surface: Surface, rect: Rect, title: str) -> Rect:
    """Gives the room under it."""
    em = surface.em
    title = surface.shortened(title, rect.width - em, em * 0.9, "bold")
    surface.text(
        (rect.x + em / 2, rect.y + em * 0.45), title, em * 0.9, surface.palette.text, "bold"
    )
    return rect.inset(em / 2, em * 1.7, em / 2, em / 2)


def draw_panel(surface: Surface, name: str, rect: Rect, panel: Panel, run: Run) -> None:
    """Its content, in the room under its title."""
    if isinstance(panel, Figure):
        _draw_figure(surface, name, rect, panel)
    elif isinstance(panel, Miniatures):
        _draw_miniatures(surface, name, rect, panel, run)
    elif isinstance(panel, Product) or is_matrix(panel):
        box, _ = surface.keep_each(  # the panel is kept too, so that no other gets its id
            name, (rect.size, surface.em), id(panel), lambda: (_fitted(surface, panel, rect), panel)
        )
        box.draw(
            surface, rect.centre[0] - box.width / 2, rect.centre[1] - box.height / 2 + box.above
        )
    else:
        draw_table(surface, rect, as_table(panel, run))


def draw_table(surface: Surface, rect: Rect, table: Table) -> None:
    size, leading, palette = surface.em * TEXT, surface.em * LEADING, surface.palette
    rows = list(map(cells_of, table.rows))
    widths = column_widths(surface, table.header, rows, size)
    for i, cells in enumerate([table.header, *rows] if table.header else rows, -bool(table.header)):
        x, y = rect.x + size / 3, rect.y + (i + bool(table.header)) * leading
        if i in table.marked:
            surface.fill(Rect(rect.x, y, rect.width, leading), palette.highlight)
        for cell, width in zip(cells, widths):
            at = (x, y + (leading - size) / 2)
            surface.text(
                at,
                cell,
                size,
                palette.muted if i < 0 else palette.text,
                "bold" if i < 0 else "plain",
            )
            x += width


def _fitted(surface: Surface, panel: Panel, rect: Rect) -> Box:
    box = _formula(surface, panel, surface.em)
    fitting = min(rect.width / box.width, rect.height / box.height, 1.25)
    size = max(int(surface.em * fitting * 0.98), 8)
    return box if size == surface.em else _formula(surface, panel, size)


def _formula(surface: Surface, panel: Any, size: float) -> Box:
    setter = Typesetter(surface, size)
    if isinstance(panel, Table):
        return setter.set(literal(panel.rows))
    vector = np.array(panel.vector, float)[:, None]
    product = Operation("×", literal(panel.matrix), literal(vector, "first"))
    return setter.chain(Chain((product, literal(panel.matrix @ vector, "no")), ("=",)))


def _draw_figure(surface: Surface, name: str, rect: Rect, figure: Figure) -> None:
    inner, box = rect.inset(*[surface.em / 4] * 4), figure.box
    across, up = inner.width / float(box.width or 1), inner.height / float(box.height or 1)
    if figure.square:
        across = up = min(across, up)
    middle = (float(box.xmin + box.xmax) / 2, float(box.ymin + box.ymax) / 2)

    def to_screen(point: Any) -> Spot:
        x, y = inner.centre
        return x + (float(point[0]) - middle[0]) * across, y - (float(point[1]) - middle[1]) * up

    if figure.picture is not None:
        view = View()
        view.rect, view.zoom, view.centre = rect, across, middle
        surface.cells(name, view, _inked(figure.picture, surface.palette), surface.palette, 0.2)
    with Painter(surface, rect, to_screen, across) as painter:
        painter.draw(figure.marks)


def _inked(picture: Picture, palette: Palette) -> list[Layer]:
    return [layer(picture, palette.text, palette)]


def _draw_miniatures(surface: Surface, name: str, rect: Rect, panel: Miniatures, run: Run) -> None:
    palette, em, box = surface.palette, surface.em, run.box
    width = rect.width / len(panel.pictures)
    for i, (caption, picture) in enumerate(panel.pictures.items()):
        place = Rect(rect.x + i * width, rect.y, width, rect.height).inset(0, 0, 0, em)
        at = (place.centre[0] - surface.measure(caption, em * TEXT) / 2, place.end[1])
        surface.text(at, caption, em * TEXT, palette.muted)
        layers = surface.keep(f"{name} {i}", (run, palette), partial(_inked, picture, palette))
        places = (
            place.beside(min(box.width + em, place.width / 2), 0) if panel.true_size else [place]
        )
        for j, part in enumerate(places):
            view = View()
            view.rect, fitting = (
                part,
                min(part.width / (box.width + 3), part.height / (box.height + 1)),
            )
            view.zoom = (
                1 / surface.density if panel.true_size and j == 0 else int(fitting) or fitting
            )
            view.centre = ((box.xmin + box.xmax) / 2, (box.ymin + box.ymax) / 2)
            view.align()
            surface.cells(f"{name} {i} {j}", view, layers, palette, 0)
