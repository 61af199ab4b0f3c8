"""Choosing a file. The system's own dialog needs zenity or kdialog on Linux, and this nothing."""

import os
from collections.abc import Callable
from pathlib import Path

from glraster.base.errors import InputError
from glraster.base.files import reason
from glraster.base.language import message, say
from glraster.gl.driver import imgui
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.fonts import printable
from glraster.viewer.toolkit.ui import Ui

_FOLDER, _FILE = "\uf07b", "\uf15b"


class FileDialog:
    """`use` is given the chosen path. If it raises InputError, the dialog says why and stays."""

    def __init__(
        self,
        title: str,
        suffixes: tuple[str, ...],
        use: Callable[[Path], object],
        save_as: Path | None = None,
    ) -> None:
        self.title, self._suffixes, self._use = title, suffixes, use
        self._saving, self._name = save_as is not None, save_as.name if save_as else ""
        self._replace: Path | None = None
        self._opened = self._refocus = False
        self._problem = ""
        self._enter(save_as.parent if save_as else Path())

    def draw(self, ui: Ui) -> bool:
        """Tells whether it is still open."""
        if not self._opened:
            imgui.open_popup(self.title)
        with widgets.dialog(ui, self.title, 34) as is_open:
            if is_open and self._draw_body(ui):
                imgui.close_current_popup()
        self._opened = True
        return is_open

    def _draw_body(self, ui: Ui) -> bool:
        widgets.text(printable(str(self._folder)), ui.palette.muted, wrap=True)
        chosen = self._draw_list(ui)
        if not self._opened or self._refocus:
            imgui.set_keyboard_focus_here()
            self._refocus = False
        imgui.set_next_item_width(-1)
        flags = imgui.InputTextFlags_.enter_returns_true | imgui.InputTextFlags_.auto_select_all
        entered, self._name = imgui.input_text_with_hint(
            "##name", say("a name or a path"), self._name, flags
        )
        if self._problem:
            widgets.text(self._problem, ui.palette.error, wrap=True)
        verb = message("Save") if self._saving else message("Open")
        if self._saving and self._replace == self._path():
            verb = message("Replace")
        chosen |= widgets.button(ui, verb, on=True) or entered
        imgui.same_line()
        return widgets.button(ui, message("Cancel")) or (chosen and self._choose())

    def _draw_list(self, ui: Ui) -> bool:
        chosen = False
        imgui.begin_child("files", (0, ui.em * 14), imgui.ChildFlags_.borders)
        clipper, entries = imgui.ListClipper(), self._entries
        clipper.begin(len(entries))
        while clipper.step():
            for is_file, name in entries[clipper.display_start : clipper.display_end]:
                label = f"{_FILE if is_file else _FOLDER}  {name}"
                flags = imgui.SelectableFlags_.allow_double_click
                if widgets.option(
                    label,
                    hash(name),
                    name == self._name,
                    flags | imgui.SelectableFlags_.no_auto_close_popups,
                ):
                    if is_file:
                        self._name, chosen = name, imgui.is_mouse_double_clicked(0)
                    else:
                        self._enter(self._folder / name)
        imgui.end_child()
        return chosen

    def _path(self) -> Path:
        path = self._folder / os.path.expanduser(self._name.strip())
        bare = self._saving and not path.suffix and not os.path.isdir(path)
        return path.with_name(path.name + self._suffixes[0]) if bare else path

    def _choose(self) -> bool:
        path, self._refocus = self._path(), True
        if os.path.isdir(path):
            self._name = ""
            self._enter(path)
        elif self._saving and os.path.exists(path) and path != self._replace:
            self._replace, self._problem = path, say("{name} exists. Replace it?", name=path.name)
        else:
            try:
                self._use(path)
            except InputError as error:
                self._problem = str(error)
            else:
                return True
        return False

    def _enter(self, folder: Path) -> None:
        self._folder, self._problem, self._refocus = Path(os.path.abspath(folder)), "", False
        try:
            found = [(not e.is_dir(), printable(e.name)) for e in os.scandir(self._folder)]
        except OSError as error:
            found, self._problem = (
                [],
                say("cannot list {folder}: {why}", folder=self._folder, why=reason(error)),
            )
        wanted = [e for e in found if not e[0] or e[1].lower().endswith(self._suffixes)]
        self._entries = [(False, ".."), *sorted(e for e in wanted if not e[1].startswith("."))]
