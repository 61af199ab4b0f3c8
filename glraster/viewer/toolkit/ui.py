"""What every pane draws with: the theme, the fonts, the scale and the surface."""

from collections.abc import Callable, Hashable
from typing import Any

from glraster.gl.driver import imgui
from glraster.viewer.graphics.palette import THEMES, Palette
from glraster.viewer.graphics.surface import Kept, Style
from glraster.viewer.graphics.view import Rect
from glraster.viewer.toolkit import fonts
from glraster.viewer.toolkit.surface import WindowSurface, unit

SIZE = (1280, 800)  # of a new window; in a larger one the text grows too
ROOMY = (1000, 680)  # what the layout needs at a scale of 1; the display's scale gives way to that
TIGHT = (940, 590)  # and the user's own to this

_STYLE = {
    "text": "text",
    "muted": "text_disabled scrollbar_grab_hovered scrollbar_grab_active",
    "paper": "popup_bg title_bg title_bg_active table_header_bg",
    "field": "frame_bg button header_hovered table_border_light checkbox_selected_bg",
    "border": "border separator frame_bg_hovered frame_bg_active button_hovered button_active "
    "header_active scrollbar_grab table_border_strong",
    "accent": "check_mark slider_grab slider_grab_active input_text_cursor nav_cursor",
    "highlight": "header text_selected_bg",
}


class Ui(WindowSurface):
    def __init__(self, theme: str = "light", scale: float = 1.0) -> None:
        super().__init__()
        self.theme = theme
        self.text_scale = scale  # the user's, from Ctrl +/-
        self.screen_scale = 1.0  # the display's
        self.scale = 1.0  # what comes of the two in this window
        self.text_scale_used = scale  # less than was asked for, if there is no room
        self.frames_wanted = 0
        self.gliding = False  # whether geometry is on its way between two steps
        self.places: dict[str, Rect] = {}  # where named things were last drawn
        self._styled: tuple[str, float] | None = None
        self._kept: dict[str, tuple[Hashable, Any]] = {}
        self._load_fonts()

    @property
    def palette(self) -> Palette:
        return THEMES[self.theme]

    @property
    def em(self) -> float:
        """The height of a line of text. Every size in the layout is a multiple of it."""
        return round(fonts.TEXT_SIZE * self.scale)

    def face(self, style: Style) -> imgui.ImFont:
        return {"plain": self.sans, "bold": self.bold, "italic": self.italic}[style]

    def wake(self, frames: int = 2) -> None:
        """Ask for more frames, even if the user does nothing."""
        self.frames_wanted = max(self.frames_wanted, frames)

    def keep(self, name: str, key: Hashable, make: Callable[[], Kept]) -> Kept:
        """What `make` gives, made again only when `key` changes."""
        if name not in self._kept or self._kept[name][0] != key:
            self._kept[name] = (key, make())
        return self._kept[name][1]

    def forget(self) -> None:
        self._kept.clear()
        self.close()

    def _load_fonts(self) -> None:
        self._has_cjk = fonts.cjk_wanted
        self.sans, self.bold, self.italic, self.mono = fonts.load()
        self._widths.clear()
        self.forget()
        imgui.get_io().font_default = self.sans

    def restyle(self, enlarged: float = 1) -> None:
        """Call before each frame. A screen with little on it can have its text `enlarged`."""
        if fonts.cjk_wanted != self._has_cjk:
            self._load_fonts()
        size = imgui.get_io().display_size
        tight, roomy, usual = (min(size.x / w, size.y / h) for w, h in (TIGHT, ROOMY, SIZE))
        natural = max(min(self.screen_scale, roomy), usual)
        self.scale = max(min(self.text_scale * natural, tight), 0.6)
        self.text_scale_used = self.scale / natural
        self.scale *= enlarged
        if self._styled != (self.theme, self.em):
            self._styled = (self.theme, self.em)
            _apply_style(self.palette, self.em)


def _apply_style(palette: Palette, em: float) -> None:
    style = imgui.get_style()
    for role, names in _STYLE.items():
        for name in names.split():
            if hasattr(imgui.Col_, name):  # imgui 1.92, on Intel Macs, has no checkbox_selected_bg
                style.set_color_(getattr(imgui.Col_, name), unit(getattr(palette, role)))
    for clear in (imgui.Col_.child_bg, imgui.Col_.scrollbar_bg, imgui.Col_.table_row_bg_alt):
        style.set_color_(clear, (0, 0, 0, 0))
    style.set_color_(imgui.Col_.modal_window_dim_bg, (0, 0, 0, 0.4))
    style.font_size_base = em
    style.window_padding = imgui.ImVec2(round(em * 0.5), round(em * 0.5))
    style.frame_padding = imgui.ImVec2(round(em * 0.5), round(em * 0.3))
    style.item_spacing = imgui.ImVec2(round(em * 0.4), round(em * 0.35))
    style.cell_padding = imgui.ImVec2(round(em * 0.4), round(em * 0.12))
    style.frame_rounding = style.grab_rounding = style.popup_rounding = em * 0.25
    style.window_rounding = em * 0.3
    style.scrollbar_size, style.grab_min_size = em * 0.7, em * 0.8
