"""A student's own code in the viewer. Saving its file loads it again."""

import os
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from glraster.base.errors import InputError
from glraster.checker import stepping, watching
from glraster.checker.checking import check_file
from glraster.checker.result import Result
from glraster.demo.inputs import Values
from glraster.gl.driver import imgui
from glraster.running import presets
from glraster.trace.sentences import message, say
from glraster.viewer.screens.lesson import KEYS, Lesson
from glraster.viewer.state.session import Session
from glraster.viewer.toolkit import widgets

if TYPE_CHECKING:
    from glraster.viewer.shell.app import App


class OwnCode(Lesson):
    def __init__(self, session: Session, reload: Callable[[Session], Session]) -> None:
        super().__init__(session)
        self._reload, self._version = reload, self._saved_at()
        self._loading: Future[Session] | None = None

    def poll(self, app: "App") -> None:
        name = self.session.entry.path.name
        if self._loading is None and self._saved_at() not in (None, self._version):
            self._version = self._saved_at()
            self._loading = ThreadPoolExecutor(1).submit(self._reload, self.session)
            app.tell(say("Running {file} again…", file=name))
        elif self._loading and self._loading.done():
            done, self._loading = self._loading, None
            try:
                Lesson.__init__(self, done.result())
                app.tell(say("Loaded {file} again.", file=name))
            except InputError as error:  # the last version that ran stays
                self.session.error = str(error)
                app.tell("")

    def _saved_at(self) -> int | None:
        try:
            return os.stat(self.session.entry.path).st_mtime_ns
        except OSError:  # some editors remove the file for a moment
            return None


def checked(result: Result) -> OwnCode:
    return OwnCode(_at_the_fault(result), partial(_check_again, result))


def _at_the_fault(result: Result, before: Values | None = None) -> Session:
    session = Session(stepping.demo_of(result, before))
    session.toggle("diff")
    if result.place:
        session.go_to_row(result.place.line - 1)
    return session


def _check_again(old: Result, session: Session) -> Session:
    results = check_file(old.job.path, None, old.job.task.name)
    same = next((result for result in results if result.job.name == old.job.name), results[0])
    return _at_the_fault(same, session.run.values)


class OwnProgram(OwnCode):
    """A click on the picture also goes to a program that takes clicks."""

    def __init__(self, session: Session) -> None:
        super().__init__(session, _run_again)
        self.keys = KEYS | {
            message("Click"): message(
                "to the program, if it takes clicks; with Shift, why a pixel is lit"
            )
        }

    def draw(self, app: "App") -> None:
        super().draw(app)
        given, view = self.session.run.given, self.stage.view
        over = view.rect.holds(widgets.mouse()) and not imgui.is_popup_open(
            "", imgui.PopupFlags_.any_popup
        )
        if given.outcome.to_mouse and over and not widgets.held(imgui.Key.mod_shift):
            for button, name in enumerate(("", ",right", ",middle")):
                if imgui.is_mouse_released(button) and not imgui.get_mouse_drag_delta(button, 3).x:
                    self._click(view.to_grid(widgets.mouse()), name)

    def _click(self, at: tuple[float, float], button: str) -> None:
        session, given = self.session, self.session.run.given
        units, (sx, ox, sy, oy) = given.drawn.on_screen, given.outcome.to_mouse
        x, y = (np.round(at) - units.offset) / units.scale
        click = f"{round(x * sx + ox)},{round(y * sy + oy)}{button}"
        self.stage.view.fitting = False
        session.change("click", "; ".join(filter(None, [given.click, click])))
        session.go(len(session.run))


def _run_again(old: Session) -> Session:
    new = Session(watching.demo_of(old.entry.path), presets.to_words(old.demo, old.run.values))
    new.go(len(new.run) if old.finished else old.step)
    new.against = old.against if old.against in new.rivals else None
    new.choose_mode(old.mode)
    return new
