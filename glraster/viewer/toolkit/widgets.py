"""Small arrangements of imgui's widgets. A user's text is never a label: ## would cut it.

A label is also its widget's name, so it is given in English, and translated here.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from glraster.base.language import gettext
from glraster.gl.driver import imgui
from glraster.viewer.graphics.palette import Colour
from glraster.viewer.graphics.surface import cut_short
from glraster.viewer.graphics.view import Rect, Spot
from glraster.viewer.toolkit.fonts import printable
from glraster.viewer.toolkit.surface import packed
from glraster.viewer.toolkit.ui import Ui

# Font Awesome's code points
GALLERY, HELP, THEME = "\uf00a", "\uf128", "\uf042"
RETURN = "\uf060"
FIRST, BACK, PLAY, PAUSE, FORWARD, LAST = "\uf049", "\uf048", "\uf04b", "\uf04c", "\uf051", "\uf050"

NO_SCROLL = imgui.WindowFlags_.no_scrollbar | imgui.WindowFlags_.no_scroll_with_mouse


@contextmanager
def pane(ui: Ui, name: str, rect: Rect, flags: int = 0, paper: bool = True) -> Iterator[None]:
    """A bordered part of the window. Without `paper`, its content fills it up to the border."""
    ui.places[name] = rect
    if paper:
        ui.lay_paper(rect)
    imgui.set_cursor_screen_pos(rect.start)
    imgui.begin_child(name, rect.size, imgui.ChildFlags_.borders, flags)
    if not paper:
        imgui.push_clip_rect(rect.inset(1, 1, 1, 1).start, rect.inset(1, 1, 1, 1).end, False)
    yield
    if not paper:
        imgui.pop_clip_rect()
    imgui.end_child()


@contextmanager
def font(face: imgui.ImFont | None, size: float = 0) -> Iterator[None]:
    imgui.push_font(face, round(size))
    yield
    imgui.pop_font()


def text(words: str, colour: Colour | None = None, wrap: bool = False) -> None:
    if colour:
        imgui.push_style_color(imgui.Col_.text, packed(colour))
    imgui.push_text_wrap_pos(0 if wrap else -1)
    imgui.text_unformatted(printable(words))
    imgui.pop_text_wrap_pos()
    if colour:
        imgui.pop_style_color()


def caption(ui: Ui, words: str) -> None:
    """Quiet text in front of a widget."""
    imgui.align_text_to_frame_padding()
    text(gettext(words), ui.palette.muted)
    imgui.same_line()


def width_of(words: str) -> float:
    return imgui.calc_text_size(printable(words)).x


def framed_width(words: str) -> float:
    style = imgui.get_style()
    return width_of(words) + 2 * style.frame_padding.x + style.item_spacing.x


def button_width(*labels: str) -> float:
    return sum(framed_width(gettext(label)) for label in labels)


def flow(width: float) -> None:
    """Put the next widget on this line if `width` still fits, and on a new one if not."""
    imgui.same_line(0, imgui.get_font_size() * 0.8)
    if imgui.get_content_region_avail().x < width:
        imgui.new_line()


def at_right(width: float) -> None:
    imgui.same_line()
    spare = imgui.get_content_region_avail().x - width + imgui.get_style().item_spacing.x
    imgui.set_cursor_pos_x(imgui.get_cursor_pos_x() + max(spare, 0))


def tooltip(words: str) -> None:
    imgui.begin_tooltip()
    imgui.push_text_wrap_pos(imgui.get_font_size() * 22)
    imgui.text_unformatted(words)
    imgui.pop_text_wrap_pos()
    imgui.end_tooltip()


def hint(words: str) -> None:
    if words and imgui.is_item_hovered(imgui.HoveredFlags_.allow_when_disabled):
        tooltip(gettext(words))


def note_place(ui: Ui, name: str) -> None:
    start, size = imgui.get_item_rect_min(), imgui.get_item_rect_size()
    ui.places[name] = Rect(start.x, start.y, size.x, size.y)


def button(
    ui: Ui, label: str, about: str = "", on: bool = False, width: float = 0, enabled: bool = True
) -> bool:
    imgui.begin_disabled(not enabled)
    if on:
        for part in (imgui.Col_.button, imgui.Col_.button_hovered, imgui.Col_.button_active):
            imgui.push_style_color(part, packed(ui.palette.accent))
        imgui.push_style_color(imgui.Col_.text, packed(ui.palette.on_accent))
    shown, hashes, name = label.partition("##")
    clicked = imgui.button(gettext(shown) + hashes + name, (width, 0))
    if on:
        imgui.pop_style_color(4)
    imgui.end_disabled()
    note_place(ui, label)
    hint(about)
    return clicked


def option(words: str, key: object, selected: bool = False, flags: int = 0) -> bool:
    """One line of a list."""
    x = imgui.get_cursor_pos_x()
    clicked = imgui.selectable(f"##{key}", selected, flags)[0]
    imgui.same_line()
    imgui.set_cursor_pos_x(x)
    imgui.text_unformatted(printable(words))
    return clicked


def combo_width(texts: Sequence[str]) -> float:
    return max(map(framed_width, texts)) + imgui.get_frame_height()


@contextmanager
def dropdown(ui: Ui, name: str, shown: str, width: float) -> Iterator[bool]:
    imgui.set_next_item_width(width)
    start = imgui.get_cursor_screen_pos()
    ui.places[name] = Rect(start.x, start.y, width, imgui.get_frame_height())
    is_open = imgui.begin_combo(f"##{name}", literal(shown), imgui.ComboFlags_.height_largest)
    yield is_open
    if is_open:
        close_on_escape()
        imgui.end_combo()


def combo(ui: Ui, name: str, shown: str, options: Sequence[str], width: float = 0) -> str | None:
    """The option that was just picked, if any."""
    picked = None
    with dropdown(
        ui, name, shown, width or min(combo_width([shown, *options]), ui.em * 13)
    ) as is_open:
        for i, words in enumerate(options if is_open else ()):
            if option(words, i, words == shown):
                picked = words
            note_place(ui, f"{name}:{words}")
    return picked


def literal(words: str) -> str:
    """For the few labels that must hold a user's text."""
    return words.replace("#", "#\u200b") if "##" in words else words


def shortened(words: str, width: float) -> str:
    return cut_short(words, width, width_of)


def mouse() -> Spot:
    position = imgui.get_mouse_pos()
    return position.x, position.y


def was_clicked() -> bool:
    """The left button came up on the last widget, where it went down."""
    io = imgui.get_io()
    still = io.mouse_drag_max_distance_sqr[0] < 9 and io.mouse_clicked_last_count[0] == 1
    return (
        imgui.is_mouse_released(imgui.MouseButton_.left) and imgui.is_item_deactivated() and still
    )


def rest_of_window(bottom: float = 0) -> Rect:
    start, room = imgui.get_cursor_screen_pos(), imgui.get_content_region_avail()
    return Rect(start.x, start.y, room.x, room.y).inset(0, 0, 0, bottom)


def keys_are_free() -> bool:
    """No field is being typed in, and no menu or dialog is open."""
    any_popup = imgui.is_popup_open("", imgui.PopupFlags_.any_popup)
    return not imgui.get_io().want_text_input and not any_popup


def pressed(key: Any, ctrl: bool = False, repeat: bool = False) -> bool:
    return (
        imgui.is_key_pressed(key, repeat)
        and held(imgui.Key.mod_ctrl) == ctrl
        and not held(imgui.Key.mod_alt)
    )


def held(modifier: imgui.Key) -> bool:
    """In a quick chord, the key and the modifier's release can arrive in the same frame."""
    return imgui.is_key_down(modifier) or imgui.is_key_released(modifier)


def typed(character: str) -> bool:
    """Whether a character was typed, whichever key has it on this keyboard."""
    return ord(character) in list(imgui.get_io().input_queue_characters)


@contextmanager
def dialog(ui: Ui, name: str, width: float) -> Iterator[bool]:
    """A modal box in the middle, `width` text heights wide, once `open_popup(name)` is called."""
    size = imgui.get_io().display_size
    imgui.set_next_window_pos((size.x / 2, size.y / 2), imgui.Cond_.always, (0.5, 0.5))
    wide = max(min(ui.em * width, size.x - ui.em), 1)
    imgui.set_next_window_size_constraints((wide, 0), (wide, max(size.y - ui.em, 1)))
    imgui.push_style_var(imgui.StyleVar_.window_padding, (ui.em, ui.em))
    flags = imgui.WindowFlags_.no_title_bar | imgui.WindowFlags_.always_auto_resize
    is_open = imgui.begin_popup_modal(name, None, flags | imgui.WindowFlags_.no_move)[0]
    imgui.pop_style_var()
    if is_open:
        with font(ui.bold, ui.em * 1.2):
            text(gettext(name))
    yield is_open
    if is_open:
        close_on_escape()
        imgui.end_popup()


def tabs(ui: Ui, names: Sequence[str], current: str, size: float = 0.9) -> str:
    imgui.push_style_var_y(imgui.StyleVar_.frame_padding, round(ui.em * 0.12))
    chosen = current if current in names else names[0]
    with font(None, ui.em * size):
        for position, name in enumerate(names):
            if position:
                imgui.same_line()
            if button(ui, name, on=name == chosen):
                current = name
    imgui.pop_style_var()
    return current if current in names else chosen


def close_on_escape() -> None:
    if imgui.is_key_pressed(imgui.Key.escape, False):
        imgui.close_current_popup()
