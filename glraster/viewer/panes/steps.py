"""The table of steps, whose rows jump to their step, and the variables of the current one."""

from collections.abc import Callable, Sequence
from functools import partial

from glraster.base.language import say
from glraster.gl.driver import imgui
from glraster.trace.values import as_a_variable, with_decimals
from glraster.viewer.graphics.view import Spot
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.surface import packed
from glraster.viewer.toolkit.ui import Ui

TABLE = imgui.TableFlags_.scroll_y | imgui.TableFlags_.scroll_x | imgui.TableFlags_.pad_outer_x


def draw_steps(ui: Ui, session: Session, ahead: bool = True) -> None:
    """Without `ahead`, the rows that have not been reached are left out."""
    run, header = session.run, _header(session)
    count = len(run) if ahead else session.shown + 1
    picked = draw_rows(
        ui, "steps", header, count, partial(_cells, ui, session), [session.step][:count], run
    )
    if picked is not None:
        session.go(picked)


def steps_need(ui: Ui, session: Session) -> Spot:
    """The width and the height of the whole table."""
    run, header = session.run, _header(session)
    widths = ui.keep(
        "steps need",
        (run, ui.em),
        lambda: _widths(ui, header, len(run), partial(_cells, ui, session)),
    )
    padding = imgui.get_style().cell_padding
    width = sum(widths) + 2 * padding.x * len(widths) + 2.4 * ui.em
    return width, (len(run) + 1) * (ui.em + 2 * padding.y) + ui.em * 1.2


def _header(session: Session) -> list[str]:
    return list(map(session.run.worded, session.safely(lambda: session.run.columns) or []))


def _cells(ui: Ui, session: Session, i: int) -> list[str]:
    def cells() -> list[str]:
        found = session.safely(lambda: session.run.cells(i)) or []
        return [session.run.worded(with_decimals(cell)) for cell in found]

    return ui.keep_each("cells", session.run, i, cells, most=2000)


def draw_rows(
    ui: Ui,
    name: str,
    header: Sequence[str],
    count: int,
    cells: Callable[[int], Sequence[str]],
    marked: Sequence[int],
    key: object,
) -> int | None:
    """A table of any length; only the rows in view are asked for. Gives the row just clicked."""
    if not header or not imgui.begin_table(f"{name} {len(header)}", len(header), TABLE):
        return None
    picked = None
    leading = imgui.get_font_size() + 2 * imgui.get_style().cell_padding.y
    widths = ui.keep(f"{name} widths", (key, ui.em), lambda: _widths(ui, header, count, cells))
    padding = 2 * imgui.get_style().cell_padding.x * len(header)
    spare = (imgui.get_window_width() - ui.em - padding - sum(widths)) / len(header)
    imgui.table_setup_scroll_freeze(0, 1 if any(header) else 0)
    for width in widths:
        imgui.table_setup_column(
            "", imgui.TableColumnFlags_.width_fixed, width + min(max(spare, 0), ui.em * 3)
        )
    if any(header):
        imgui.table_next_row(imgui.TableRowFlags_.headers)
        with widgets.font(ui.bold):
            for title in header:
                imgui.table_next_column()
                widgets.text(title, ui.palette.muted)
    clipper = imgui.ListClipper()
    clipper.begin(count, leading)
    while clipper.step():
        for i in range(clipper.display_start, clipper.display_end):
            if _draw_row(ui, f"{name} {i}", cells(i), widths, i in marked):
                picked = i
    if marked:
        ui.keep(
            f"{name} scroll",
            (key, marked[0], imgui.get_window_height()),
            lambda: _reveal(ui, marked[0], leading),
        )
    imgui.end_table()
    return picked


def _draw_row(ui: Ui, name: str, cells: Sequence[str], widths: list[float], marked: bool) -> bool:
    imgui.table_next_row()
    if marked:
        imgui.table_set_bg_color(imgui.TableBgTarget_.row_bg0, packed(ui.palette.highlight))
    clicked = False
    for column, words in enumerate(cells):
        imgui.table_next_column()
        if (width := widgets.width_of(words)) > widths[column]:  # wider than any that was sampled
            widths[column] = width
            ui.wake()
        if column:
            imgui.text_unformatted(words)
        else:
            clicked = widgets.option(words, name, flags=imgui.SelectableFlags_.span_all_columns)
            if marked:
                widgets.note_place(ui, "marked row")
    return clicked


def _widths(
    ui: Ui, header: Sequence[str], count: int, cells: Callable[[int], Sequence[str]]
) -> list[float]:
    with widgets.font(ui.bold):
        widths = [widgets.width_of(title) for title in header]
    for i in {0, count // 2, count - 1} if count else ():
        for column, words in enumerate(cells(i)):
            widths[column] = max(widths[column], widgets.width_of(words))
    return widths


def _reveal(ui: Ui, row: int, leading: float) -> None:
    top, height = imgui.get_scroll_y(), imgui.get_window_height()
    if not top <= row * leading <= top + height - 2 * leading:
        imgui.set_scroll_y(max(row + 1 - height / leading // 2, 0) * leading)
        ui.wake()


def draw_variables(ui: Ui, session: Session) -> None:
    """Every local variable, long ones last. One that the last statement changed stands out."""
    moment = session.moment
    if moment is None:
        widgets.text(say("The function has not started yet."), ui.palette.muted)
        return
    before = _variables_before(session)
    imgui.begin_child("variables")
    with widgets.font(ui.mono):
        texts = {name: as_a_variable(value) for name, value in moment.variables.items()}
        for position, name in enumerate(sorted(texts, key=lambda name: len(texts[name]) > 18)):
            words = f"{name}={texts[name]} "
            if position:
                widgets.flow(widgets.width_of(words))
            changed = before is not None and before.get(name) != texts[name]
            widgets.text(words, ui.palette.no if changed else None, wrap=True)
    imgui.end_child()


def _variables_before(session: Session) -> dict[str, str] | None:
    trace = session.run.trace
    if session.line is None or session.line == session.step == 0:
        return None
    moment = (
        trace.lines(session.step)[session.line - 1]
        if session.line
        else trace.steps[session.step - 1]
    )
    return {name: as_a_variable(value) for name, value in moment.variables.items()}
