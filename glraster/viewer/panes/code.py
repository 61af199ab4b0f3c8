"""The algorithm's own source, with the statements of this step marked."""

from collections.abc import Sequence

from glraster.gl.driver import imgui
from glraster.trace.listing import Listing
from glraster.viewer.graphics.colouring import coloured
from glraster.viewer.graphics.view import Rect
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.surface import packed
from glraster.viewer.toolkit.ui import Ui

_LEADING = 1.08
_GUTTER = 4  # characters


def text_size(ui: Ui, listing: Listing, rect: Rect) -> float:
    """As large as fits without scrolling, within reason."""
    widest = listing.width + _GUTTER
    down = (rect.height - 2 * ui.gap) / (len(listing.rows) * _LEADING)
    size = int(min(max(down, ui.em * 0.88), ui.em))
    while size > ui.em * 0.72:
        with widgets.font(ui.mono, size):
            if widgets.width_of("0") * widest <= rect.width - ui.em * 1.7:
                break
        size -= 1
    return size


def width_wanted(ui: Ui, listing: Listing) -> float:
    with widgets.font(ui.mono, ui.em * 0.88):
        return widgets.width_of("0") * (listing.width + _GUTTER) + ui.em * 1.8


def height_wanted(ui: Ui, listing: Listing, size: float) -> float:
    return len(listing.rows) * round(size * _LEADING) + 2 * ui.gap + 2


def draw_code(
    ui: Ui,
    rect: Rect,
    size: float,
    listing: Listing,
    current: Sequence[int] = (),
    name: str = "code",
) -> None:
    flags = imgui.WindowFlags_.horizontal_scrollbar
    with widgets.pane(ui, name, rect, flags), widgets.font(ui.mono, size):
        palette, draw = ui.palette, imgui.get_window_draw_list()
        start = imgui.get_cursor_screen_pos()
        glyph = widgets.width_of("0")
        leading = round(size * _LEADING)
        rows = ui.keep(name, listing, lambda: [list(coloured(row)) for row in listing.rows])
        first = max(int(imgui.get_scroll_y() / leading) - 1, 0)
        for i in range(first, min(first + int(rect.height / leading) + 3, len(rows))):
            y = start.y + i * leading
            if i in current:
                draw.add_rect_filled(
                    (rect.x, y), (rect.end[0], y + leading), packed(palette.highlight)
                )
            number = str(listing.numbers[i] or "").rjust(_GUTTER - 1)
            draw.add_text(
                (start.x, y), packed(palette.text if i in current else palette.rule), number
            )
            x = start.x + _GUTTER * glyph
            for role, words in rows[i]:
                draw.add_text((x, y), packed(getattr(palette, role)), words)
                x += len(words) * glyph if words.isascii() else widgets.width_of(words)
        imgui.dummy(((listing.width + _GUTTER) * glyph, len(rows) * leading))
        y = max(current, default=0) * leading
        ui.keep(f"{name} scroll", (listing, y, rect), lambda: _reveal(ui, y, leading))


def _reveal(ui: Ui, y: float, leading: float) -> None:
    top, height = imgui.get_scroll_y(), imgui.get_window_height()
    if not top <= y <= top + height - 3 * leading:
        imgui.set_scroll_y(max(y - height / 2, 0))
        ui.wake()
