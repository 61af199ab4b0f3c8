"""The panes beside the picture, where a demo shows its own tables and figures."""

from glraster.demo.panels import Calls, Panel, Table, Transforms
from glraster.gl.driver import imgui
from glraster.viewer.graphics import panels
from glraster.viewer.graphics.view import Rect, Spot
from glraster.viewer.panes.numbers import draw_calls, draw_transforms, field_width
from glraster.viewer.panes.steps import draw_rows
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui

_CONTROLS = 0.9  # the size of their text


def need(ui: Ui, session: Session, panel: Panel) -> Spot:
    """Controls take more room than their text would."""
    if not isinstance(panel, Calls | Transforms):
        return panels.need(ui, panel, session.run)
    if isinstance(panel, Transforms):
        listed = session.run.values["transforms"]
        fields = max(len(one.numbers) for one in listed)
        width, lines = ui.em * 10 + fields * field_width() * _CONTROLS, len(listed) + 1
    else:
        lines = sum(3 if call.name == "gluLookAt" else 1 for call in panel.calls)
        width = ui.em * 17
    return max(width, ui.measure(panel.title, ui.em, "bold")), ui.em * (2.4 + 1.25 * lines)


def draw_panel(ui: Ui, name: str, rect: Rect, session: Session, panel: Panel) -> None:
    with widgets.pane(ui, name, rect, widgets.NO_SCROLL):
        inner = panels.draw_title(ui, rect, panel.title)
        imgui.set_cursor_screen_pos(inner.start)
        if isinstance(panel, Calls | Transforms):
            with widgets.font(None, ui.em * _CONTROLS):
                _draw_controls(ui, session, panel)
        elif isinstance(panel, Table) and not panels.is_matrix(panel):
            width, height = ui.keep(
                f"{name} need",
                (session.run, session.shown, ui.em),
                lambda: need(ui, session, panel),
            )
            size = max(min(rect.width / width, rect.height / height, 1) * panels.TEXT, 0.75)
            with widgets.font(None, ui.em * size):
                draw_table(ui, name, panel, (session.run, session.shown))
        else:
            panels.draw_panel(ui, name, inner, panel, session.run)
        imgui.dummy((0, 0))


def _draw_controls(ui: Ui, session: Session, panel: Calls | Transforms) -> None:
    imgui.push_style_var(imgui.StyleVar_.frame_padding, (3, round(ui.em * 0.08)))
    imgui.push_style_var_y(imgui.StyleVar_.item_spacing, round(ui.em * 0.12))
    imgui.begin_child("controls", (0, 0), 0, imgui.WindowFlags_.horizontal_scrollbar)
    if isinstance(panel, Calls):
        draw_calls(ui, session, panel)
    else:
        draw_transforms(ui, session, panel)
    imgui.end_child()
    imgui.pop_style_var(2)


def draw_table(ui: Ui, name: str, table: Table, key: object) -> None:
    header = table.header or [""] * len(table.rows[0] if len(table.rows) else ())

    def cells(i: int) -> list[str]:
        return panels.cells_of(table.rows[i])[: len(header)]

    draw_rows(ui, name, header, len(table.rows), cells, table.marked, (key, imgui.get_font_size()))


def draw_work(ui: Ui, session: Session) -> None:
    if table := session.safely(lambda: session.run.work):
        draw_table(ui, "work", table, session.run)
