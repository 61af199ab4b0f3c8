"""The viewer apart from its window: the current screen, and what all screens share."""

import os
import random
import time
import traceback
from collections.abc import Callable
from pathlib import Path

from glraster import books
from glraster.base import language, settings
from glraster.base.errors import InputError
from glraster.base.language import message, say
from glraster.books import BOOK
from glraster.checker.opening import find
from glraster.gl.driver import GL, imgui
from glraster.gl.framebuffer import clear
from glraster.meshes.files import SUFFIXES as MESH_SUFFIXES
from glraster.programs.suffixes import SUFFIXES
from glraster.running import catalog
from glraster.running.catalog import Entry
from glraster.viewer.graphics import chinese
from glraster.viewer.panes import help as help_pane
from glraster.viewer.panes.file_dialog import FileDialog
from glraster.viewer.panes.question import Question
from glraster.viewer.panes.sharing import Sharing
from glraster.viewer.screens.editor import Editor
from glraster.viewer.screens.gallery import Gallery
from glraster.viewer.screens.lesson import Lesson
from glraster.viewer.screens.presentation import Presentation
from glraster.viewer.screens.quiz import Quiz
from glraster.viewer.screens.screen import Screen
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.surface import unit
from glraster.viewer.toolkit.ui import Ui

Key = imgui.Key

_ROOT = (
    imgui.WindowFlags_.no_decoration
    | imgui.WindowFlags_.no_background
    | imgui.WindowFlags_.no_move
    | imgui.WindowFlags_.no_scroll_with_mouse
    | imgui.WindowFlags_.no_bring_to_front_on_focus
)


class App:
    def __init__(self, screen: Screen | None, theme: str = "light", scale: float = 1.0) -> None:
        self._context = imgui.create_context()
        imgui.set_current_context(self._context)
        io = imgui.get_io()
        io.set_ini_filename(None)
        io.config_input_text_cursor_blink = False  # blinking would need frames while idle
        io.config_drag_click_to_input_text = True
        io.config_error_recovery_enable_assert = io.config_error_recovery_enable_debug_log = False
        imgui.backends.opengl3_init("#version 330 core")
        self.ui = Ui(theme, scale)
        self.gallery = Gallery()
        self.screen = screen or self.gallery
        self.running = True
        self.sharing = Sharing()
        self.news, self._news_until = "", 0.0
        self.editor = screen if isinstance(screen, Editor) else None  # it stays open behind demos
        self.dialogs: list[FileDialog | Question] = []  # the first is open, and the others wait
        self.faults: list[str] = []  # exceptions that a frame has survived
        self.book = BOOK.default  # that new lessons and quizzes follow
        self._help_wanted = False
        self._next: Screen | None = None
        if language.current() == "zh" and not chinese.font():
            language.use("en")
            self.attempt(chinese.needed_font)

    def close(self) -> None:
        for part in (self.screen, self.gallery, self.ui):
            part.close()
        imgui.backends.opengl3_shutdown()
        imgui.destroy_context(self._context)

    # What screens ask for

    def show(self, screen: Screen) -> None:
        self._next = screen
        self.ui.wake(3)

    def go_back(self) -> None:
        self.show(self.screen.back or self.gallery)

    def open_demo(self, entry: Entry) -> None:
        def start() -> None:
            session = Session(entry)
            session.choose_book(self.book)
            if isinstance(self.screen, Lesson):
                session.continue_from(self.screen.session)
            side = self.screen.side if isinstance(self.screen, Lesson) else message("Code")
            self.show(Lesson(session, self.screen.back, side))

        self.attempt(start)

    def drop(self, path: Path) -> None:
        self.attempt(lambda: self.screen.take_file(self, path))
        self.ui.wake(3)

    def open_file(self, path: Path) -> None:
        if path.suffix.lower() in SUFFIXES and (entry := find(str(path))).demo.is_a_program:
            from glraster.viewer.screens.own_code import OwnProgram

            self.show(OwnProgram(Session(entry)))
        elif path.suffix.lower() == ".py":
            self.open_demo(entry)
        elif path.suffix.lower() not in MESH_SUFFIXES:
            self.open_editor().take_file(self, path)
        else:
            self.show(Lesson(Session(catalog.find("pipeline"), ["--mesh", str(path)], "torus")))

    def attempt(self, act: Callable[[], object]) -> bool:
        """Do something that may be refused, and say why if it is."""
        try:
            act()
        except InputError as error:
            self.complain(str(error))
            return False
        return True

    def ask(self, dialog: FileDialog | Question) -> None:
        self.dialogs.append(dialog)
        self.ui.wake(4)

    def complain(self, problem: str) -> None:
        self.ask(Question(say("That did not work"), problem, {message("OK"): lambda: None}))

    def tell(self, news: str) -> None:
        """Say something for a few seconds, in the sentence's place."""
        self.news, self._news_until = news, time.monotonic() + 2 + len(news) / 20
        self.ui.wake(3)

    def poll(self) -> None:
        if self.news and time.monotonic() > self._news_until:
            self.tell("")
        self.sharing.poll(self)
        self.screen.poll(self)

    def recall(self) -> None:
        """Take up what the window remembers, but for what the command line has named."""
        if isinstance(book := settings.read().get("book"), str) and book in books.everything():
            self.screen.prefer_book(book)
            self.book = book
        self.book = self.screen.book or self.book
        if (code := settings.read().get("language")) in list(language.LANGUAGES):
            self._speak(os.environ.get(language.VARIABLE, code))

    def choose_book(self, name: str) -> None:
        self.book = name
        self.attempt(lambda: settings.remember("book", name))

    def choose_language(self, code: str) -> None:
        """Chinese is refused if there is no font for it."""

        def choose() -> None:
            if code == "zh":
                chinese.needed_font()
            self._speak(code)
            settings.remember("language", code)

        self.attempt(choose)

    def _speak(self, code: str) -> None:
        language.use(code)
        self.ui.forget()
        self.ui.wake(3)

    def present(self) -> None:
        if isinstance(self.screen, Lesson):
            self.show(Presentation(self.screen.session, self.screen))

    def open_quiz(self, session: Session) -> None:
        book = session.run.values[BOOK.name].name
        self.show(Quiz(session.entry.name, random.randrange(10_000), book, back=self.screen))

    def open_editor(self) -> Editor:
        self.editor = self.editor or Editor()
        self.show(self.editor)
        return self.editor

    def quit(self) -> None:
        def stop() -> None:
            self.running = False

        if self.editor is None:
            stop()
        elif not self.dialogs or not self.editor.bench.workspace.unsaved:
            self.editor.before_quitting(self, stop)

    def draw_corner(self) -> None:
        """The buttons at the top right of every screen."""
        if widgets.button(self.ui, widgets.THEME, say("Light or dark (T)")):
            self._switch_theme()
        imgui.same_line()
        self._help_wanted |= widgets.button(self.ui, widgets.HELP, say("Keys and mouse (?)"))

    # One frame

    def frame(self) -> None:
        """Draw into the current framebuffer. imgui must have been told its size and the input."""
        ui = self.ui
        ui.frames_wanted = max(ui.frames_wanted - 1, 0)
        if self._next is not None:
            self.screen, self._next = self._next, None
            ui.forget()
        ui.restyle(self.screen.enlarged)
        clear(*unit(ui.palette.page))
        imgui.backends.opengl3_new_frame()
        imgui.new_frame()
        imgui.set_next_window_pos((0, 0))
        imgui.set_next_window_size(imgui.get_io().display_size)
        imgui.push_style_var(imgui.StyleVar_.window_border_size, 0)
        imgui.begin("glraster", None, _ROOT)
        imgui.pop_style_var()
        self._obey_keys()
        self._draw_screen()
        self._draw_dialogs()
        imgui.end()
        imgui.render()
        if ui.finish():
            ui.wake()
        imgui.backends.opengl3_render_draw_data(imgui.get_draw_data())
        if len(imgui.get_current_context().input_events_queue):
            ui.wake()

    def _draw_screen(self) -> None:
        """An exception costs the rest of this frame, and never the window."""
        state = imgui.internal.ErrorRecoveryState()
        imgui.internal.error_recovery_store_state(state)
        target = int(GL.glGetIntegerv(GL.GL_DRAW_FRAMEBUFFER_BINDING))
        try:
            self.screen.draw(self)
        except Exception as error:
            imgui.internal.error_recovery_try_to_recover_state(state)
            GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, target)
            if (report := traceback.format_exc()) not in self.faults:
                self.faults.append(report)
                self.complain(f"{type(error).__name__}: {error}")

    def _draw_dialogs(self) -> None:
        if self._help_wanted:
            imgui.open_popup(help_pane.TITLE)
            self.ui.wake(4)
        help_pane.draw_help(self.ui, self.screen.keys, self._help_wanted)
        self._help_wanted = False
        if self.dialogs:
            still_open: list[bool] = []
            self.attempt(lambda: still_open.append(self.dialogs[0].draw(self.ui)))
            if still_open != [True]:
                del self.dialogs[0]
                self.ui.wake(4)

    def _obey_keys(self) -> None:
        ui = self.ui
        if widgets.pressed(Key.q, ctrl=True):
            self.quit()
        for keys, scale in (
            ((Key.equal, Key.keypad_add), ui.text_scale_used * 1.1),
            ((Key.minus, Key.keypad_subtract), ui.text_scale_used / 1.1),
            ((Key._0, Key.keypad0), 1.0),
        ):
            if any(widgets.pressed(key, ctrl=True, repeat=True) for key in keys):
                ui.text_scale = scale
        if widgets.keys_are_free():
            self._help_wanted |= widgets.typed("?") or widgets.pressed(Key.f1)
            if widgets.pressed(Key.t):
                self._switch_theme()

    def _switch_theme(self) -> None:
        self.ui.theme = "dark" if self.ui.theme == "light" else "light"
