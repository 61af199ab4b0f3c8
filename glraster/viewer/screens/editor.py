"""The drawing editor."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from glraster.base.errors import InputError
from glraster.base.language import gettext, message, say
from glraster.demo.inputs import Size
from glraster.drawing.commands import CLIPPERS, LARGEST_SIDE, LINES
from glraster.drawing.workspace import Workspace
from glraster.gl.driver import imgui
from glraster.meshes.files import SUFFIXES as MESH_SUFFIXES
from glraster.programs.suffixes import SUFFIXES as PROGRAM_SUFFIXES
from glraster.viewer.editor.bench import Bench
from glraster.viewer.editor.canvas import CanvasPane
from glraster.viewer.editor.counterparts import explanation
from glraster.viewer.editor.keeping import Keeper
from glraster.viewer.editor.listing import draw_listing
from glraster.viewer.editor.tools import all_tools
from glraster.viewer.graphics.view import Rect
from glraster.viewer.panes import transport
from glraster.viewer.screens.lesson import Lesson
from glraster.viewer.screens.screen import Screen
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui

if TYPE_CHECKING:
    from glraster.viewer.shell.app import App

Key = imgui.Key

KEYS = {
    "V L O P I": message("Select, Line, Polyline, Polygon, Filled"),
    "E B N": message("Ellipse, Bézier, B-spline"),
    "R S C": message("Rotate, Scale, Clip"),
    message("Enter and Esc"): message("finish or give up a shape"),
    message("Delete"): message("delete the selected item"),
    "X": message("explain it in its algorithm's demo"),
    message("← → Home End Space"): message("replay the commands"),
    message("G and F"): message("Hand or GL; fit the canvas to the view"),
    message("Wheel, right drag"): message("zoom and pan"),
    message("Ctrl+Z and Ctrl+Y"): message("undo and redo"),
    message("Ctrl+N, O, S, E"): message("new, open, save, export"),
}
_TOOL_KEYS = "vlopiebnrsc"


class Editor(Screen):
    keys = KEYS

    def __init__(self, workspace: Workspace | None = None) -> None:
        self.load(workspace or Workspace())

    def load(self, workspace: Workspace, offer_recovery: bool = True) -> None:
        self.bench = Bench(workspace)
        self.tools, self.canvas = all_tools(self.bench), CanvasPane(self.bench)
        self.tool_name = message("Select") if workspace.state.items else message("Line")
        self._offer, self._size_draft = offer_recovery, ""
        self._playing, self._owed = False, 0.0

    @property
    def title(self) -> str:
        workspace = self.bench.workspace
        place = say("command {step} of {count}", step=workspace.step, count=len(workspace.steps))
        return f"{workspace.name}{' *' * workspace.unsaved} · {place} · glraster"

    def before_quitting(self, app: "App", then: Callable[[], object]) -> None:
        def leave() -> None:
            self.bench.workspace.close()
            then()

        self.tools[self.tool_name].put_down()
        Keeper(app, self).before_leaving(leave)

    def take_file(self, app: "App", path: Path) -> None:
        if path.suffix.lower() in (*PROGRAM_SUFFIXES, *MESH_SUFFIXES):
            super().take_file(app, path)
        else:
            self.tools[self.tool_name].put_down()
            Keeper(app, self).open(path)

    def draw(self, app: "App") -> None:
        ui = app.ui
        if self._offer:
            self._offer = False
            Keeper(app, self).offer_recovery()
        if widgets.keys_are_free():
            self._obey_keys(app)
        elif imgui.is_key_pressed(Key.escape) and not app.dialogs:
            imgui.internal.close_popups_except_modals()  # the colour picker has no way out
        if self.bench.news:
            app.tell(self.bench.news)
            self.bench.news = ""
        self._play(ui)
        self._draw_file_bar(app)
        self._draw_tool_bar(app)
        rest = widgets.rest_of_window()
        middle, bottom = rest.above(rest.height - transport.transport_height(ui) - ui.gap, ui.gap)
        left, right = middle.beside(middle.width * 0.63, ui.gap)
        self.canvas.draw(ui, left, self.tools[self.tool_name])
        draw_listing(ui, right, self.bench)
        self._draw_bottom(ui, bottom, app.news)

    def _actions(
        self, app: "App"
    ) -> list[tuple[str, imgui.Key | None, Callable[[], object], bool]]:
        """Each with its key under Ctrl, and whether it can be done now."""
        keeper = Keeper(app, self)
        workspace = self.bench.workspace
        tool = self.tools[self.tool_name]
        return [
            (message("New"), Key.n, keeper.new, True),
            (message("Open"), Key.o, keeper.choose, True),
            (message("Save"), Key.s, keeper.save, True),
            (message("Save as"), None, keeper.save_as, True),
            (message("Export"), Key.e, keeper.export, True),
            (
                message("Undo"),
                Key.z,
                tool.take_back if tool.busy else workspace.undo,
                tool.busy or workspace.can_undo,
            ),
            (message("Redo"), Key.y, workspace.redo, workspace.can_redo),
        ]

    def _draw_file_bar(self, app: "App") -> None:
        ui, bench = app.ui, self.bench
        if widgets.button(ui, widgets.GALLERY, say("All demos. The drawing stays open")):
            app.go_back()
        for label, key, act, possible in self._actions(app):
            imgui.same_line(0, ui.em if label in ("New", "Undo") else 2)
            about = f"Ctrl+{str(key.name).upper()}" if key else ""
            if widgets.button(ui, f"{label}##file", about, enabled=possible):
                if label != "Undo":
                    self.tools[self.tool_name].finish()
                act()
        for label, native in ((message("Hand"), False), ("GL", True)):
            imgui.same_line(0, 2 if native else ui.em)
            if widgets.button(
                ui, label, say("Who rasterizes the items (G)"), on=bench.native == native
            ):
                bench.native = native
        imgui.same_line(0, ui.em)
        if widgets.button(
            ui,
            message("Explain"),
            say("Step through the selected item (X)"),
            enabled=bool(bench.item),
        ):
            self._explain(app)
        imgui.same_line(0, 2)
        if widgets.button(ui, "Delete", say("Delete the selected item"), enabled=bool(bench.item)):
            bench.delete()
        self._draw_size(ui)
        widgets.at_right(widgets.button_width(widgets.THEME, widgets.HELP))
        app.draw_corner()

    def _draw_tool_bar(self, app: "App") -> None:
        ui, bench = app.ui, self.bench
        for position, (name, key) in enumerate(zip(self.tools, _TOOL_KEYS)):
            if position:
                imgui.same_line(0, ui.gap if name in ("Line", "Rotate") else 2)
            if widgets.button(ui, name, key.upper(), on=name == self.tool_name):
                self._pick_tool(app, name)
        widgets.flow(ui.em * 2)
        flags = imgui.ColorEditFlags_.no_inputs | imgui.ColorEditFlags_.no_label
        red, green, blue = imgui.color_edit3("colour", [c / 255 for c in bench.colour], flags)[1]
        bench.colour = (round(red * 255), round(green * 255), round(blue * 255))
        if imgui.is_item_deactivated_after_edit():
            self._restyle()
        widgets.note_place(ui, "colour")
        clipping = self.tool_name == "Clip"
        options = list(CLIPPERS)[:2] if clipping else list(LINES)
        widgets.flow(ui.em * 10)
        if picked := widgets.combo(
            ui,
            "algorithm",
            bench.clipper if clipping else bench.algorithm,
            options,
            ui.em * (10 if clipping else 7.5),
        ):
            setattr(bench, "clipper" if clipping else "algorithm", picked)
            self._restyle()

    def _restyle(self) -> None:
        """With a drawing tool in hand, the pen is for the next item, not the one just drawn."""
        if self.tools[self.tool_name].changes_selection:
            self.bench.restyle()

    def _draw_size(self, ui: Ui) -> None:
        bench, item = self.bench, Size("canvas", 1, LARGEST_SIDE)
        imgui.same_line(0, ui.em)
        widgets.caption(ui, message("canvas"))
        imgui.set_next_item_width(ui.em * 5.5)
        now = item.text(bench.workspace.state.size)
        changed, typed = imgui.input_text("##size", now, imgui.InputTextFlags_.auto_select_all)
        widgets.note_place(ui, "canvas size")
        self._size_draft = typed if changed else self._size_draft
        if imgui.is_item_deactivated() and self._size_draft not in ("", now):
            bench.edit(lambda edit: edit.resize(item.parse(self._size_draft)))
            self._size_draft, self.canvas.view.fitting = "", True

    def _draw_bottom(self, ui: Ui, rect: Rect, news: str) -> None:
        bench, workspace = self.bench, self.bench.workspace
        top, controls = rect.above(transport.sentence_height(ui), ui.gap)
        transport.draw_sentence(ui, top, news or self._sentence(), bench.error or workspace.notice)
        imgui.set_cursor_screen_pos(controls.start)
        total = len(workspace.steps)
        moves = [partial(self._go, n) for n in (0, workspace.step - 1, workspace.step + 1, total)]
        transport.draw_buttons(ui, self._playing, [*moves[:2], self._toggle_play, *moves[2:]])
        if (step := transport.draw_scrubber(ui, workspace.step, total, 0)) is not None:
            self._go(step)

    def _sentence(self) -> str:
        bench, workspace, tool = self.bench, self.bench.workspace, self.tools[self.tool_name]
        words = gettext(tool.hint)
        if tool.changes_selection and not bench.item:
            words = say("Click an item to select it.")
        if bench.item:
            words = say("{selected} is selected. {words}", selected=bench.selected, words=words)
        if workspace.step < len(workspace.steps):
            words = say(
                "The drawing up to the marked line; an edit goes in here. {words}", words=words
            )
        return words

    def _obey_keys(self, app: "App") -> None:
        bench, workspace, tool = self.bench, self.bench.workspace, self.tools[self.tool_name]
        for _, key, act, _ in self._actions(app):
            if key and widgets.pressed(key, ctrl=True):
                if key != Key.z:
                    tool.finish()
                shifted = {Key.z: workspace.redo, Key.s: Keeper(app, self).save_as}
                (shifted.get(key, act) if widgets.held(Key.mod_shift) else act)()
        for name, letter in zip(self.tools, _TOOL_KEYS):
            if widgets.pressed(getattr(Key, letter)):
                self._pick_tool(app, name)
        actions: dict[imgui.Key, Callable[[], object]] = {
            Key.enter: tool.finish,
            Key.escape: tool.cancel if tool.busy else lambda: bench.select(None),
            Key.delete: bench.delete,
            Key.backspace: bench.delete,
            Key.x: lambda: self._explain(app),
            Key.g: lambda: setattr(bench, "native", not bench.native),
            Key.f: lambda: setattr(self.canvas.view, "fitting", True),
            Key.left_arrow: lambda: self._go(workspace.step - 1),
            Key.right_arrow: lambda: self._go(workspace.step + 1),
            Key.home: lambda: self._go(0),
            Key.end: lambda: self._go(len(workspace.steps)),
            Key.space: self._toggle_play,
        }
        for key, act in actions.items():
            if widgets.pressed(key, repeat=key in (Key.left_arrow, Key.right_arrow)):
                bench.error = ""
                act()

    def _pick_tool(self, app: "App", name: str) -> None:
        if name == self.tool_name:
            return
        self.bench.error = ""
        app.tell("")
        self.tools[self.tool_name].put_down()
        self.tool_name = name
        if not self.tools[name].changes_selection:
            self.bench.select(None)

    def _explain(self, app: "App") -> None:
        try:
            if item := self.bench.item:
                app.show(Lesson(explanation(item), back=self))
                if item.turn % 90:
                    app.tell(
                        say("A tilted ellipse is drawn as a curve. This is the same one upright.")
                    )
        except InputError as error:
            self.bench.error = say("Its demo cannot show this item: {error}", error=error)

    def _go(self, step: int) -> None:
        self._playing = False
        self.bench.workspace.go(step)

    def _toggle_play(self) -> None:
        workspace, playing = self.bench.workspace, not self._playing
        if playing and workspace.step == len(workspace.steps):
            workspace.go(0)
        self._playing = playing

    def _play(self, ui: Ui) -> None:
        """Three commands a second, or faster, so that no drawing takes over twenty seconds."""
        workspace = self.bench.workspace
        if self._playing:
            speed = max(3, len(workspace.steps) / 20)
            steps, self._owed = divmod(self._owed + min(imgui.get_io().delta_time, 0.2) * speed, 1)
            if steps:
                workspace.go(workspace.step + int(steps))
            self._playing = workspace.step < len(workspace.steps)
            ui.wake()
