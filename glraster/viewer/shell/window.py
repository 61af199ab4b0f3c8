"""The real window, and the loop that sleeps until something changes."""

import ctypes
import sys
from pathlib import Path
from typing import Any

from glraster.fast import compiling
from glraster.gl import context
from glraster.gl.driver import glfw, imgui
from glraster.viewer.graphics.view import Rect
from glraster.viewer.screens.screen import Screen
from glraster.viewer.shell.app import App
from glraster.viewer.shell.input_method import InputMethod
from glraster.viewer.toolkit.ui import SIZE

_NAP = 0.25  # seconds; Python sees Ctrl+C only between naps
_FRAME = 1 / 60  # not every driver waits for the display by itself

_EVENTS = (
    "key char mouse_button cursor_pos cursor_enter scroll framebuffer_size "
    "window_focus window_iconify window_content_scale"
)


def _area(monitor: Any) -> Rect:
    return Rect(*glfw.get_monitor_pos(monitor), *glfw.get_video_mode(monitor).size)


def _centred(wanted: int, start: int, room: int, before: int, after: int) -> tuple[int, int]:
    """Along one axis, the start and length of a window's content, when the frame on either side
    of it must fit in the room too."""
    length = min(wanted, room - before - after)
    return start + before + (room - before - after - length) // 2, length


class Window:
    def __init__(self, screen: Screen | None, theme: str = "light", scale: float = 1.0) -> None:
        self.handle = context.window()
        glfw.ERROR_REPORTING = "ignore"  # from here on they are trifles, such as an empty clipboard
        self.app = App(screen, theme, scale)
        self.app.recall()
        self._title = ""
        self._windowed: tuple[int, ...] | None = None  # its place and size, while on full screen
        self._waiting = False
        self._input_method = InputMethod(self.handle)
        compiling.in_background = True
        self._place()
        for event in _EVENTS.split():  # imgui's own callbacks pass each event on to these
            getattr(glfw, f"set_{event}_callback")(self.handle, self._on_event)
        glfw.set_window_refresh_callback(self.handle, self._on_refresh)
        glfw.set_window_close_callback(self.handle, self._on_close)
        glfw.set_drop_callback(self.handle, lambda _, paths: self.app.drop(Path(paths[0])))
        address = ctypes.cast(self.handle, ctypes.c_void_p).value or 0
        imgui.backends.glfw_init_for_opengl(address, True)
        glfw.show_window(self.handle)
        glfw.swap_interval(1)
        self.app.ui.wake(3)

    def run(self) -> None:
        compiled = 0
        try:
            while self.app.running:
                self.app.poll()
                if compiling.finished() > compiled:  # frames meanwhile would only slow a compile
                    compiled = compiling.finished()
                    self.app.ui.wake(3)
                if self.app.ui.frames_wanted and self._visible():
                    started = glfw.get_time()
                    self.frame()
                    self._wait(max(started + _FRAME - glfw.get_time(), 1e-4))
                else:
                    self._wait(_NAP)
        finally:
            self.close()

    def frame(self) -> None:
        self._draw()
        compiling.begin()
        self._input_method.allow(imgui.get_io().want_text_input)
        if self.app.screen.full_screen != (self._windowed is not None):
            self._switch_full_screen()
        if self._title != self.app.screen.title:
            self._title = self.app.screen.title
            glfw.set_window_title(self.handle, self._title)

    def close(self) -> None:
        glfw.hide_window(self.handle)
        imgui.backends.glfw_shutdown()
        for report in self.app.faults:
            print(report, file=sys.stderr)
        self.app.close()

    def _draw(self) -> None:
        imgui.backends.glfw_new_frame()
        self.app.ui.screen_scale = self._screen_scale(self.app.ui.density)
        self.app.frame()
        glfw.swap_buffers(self.handle)

    def _wait(self, seconds: float) -> None:
        self._waiting = True
        try:
            glfw.wait_events_timeout(seconds)
        finally:
            self._waiting = False

    def _switch_full_screen(self) -> None:
        """On the monitor that holds the window's middle, which may be the projector."""
        if self._windowed is not None:
            glfw.set_window_monitor(self.handle, None, *self._windowed, glfw.DONT_CARE)
            self._windowed = None
            return
        self._windowed = (*glfw.get_window_pos(self.handle), *glfw.get_window_size(self.handle))
        middle = Rect(*self._windowed).centre
        for monitor in sorted(glfw.get_monitors(), key=lambda m: not _area(m).holds(middle))[:1]:
            glfw.set_window_attrib(self.handle, glfw.AUTO_ICONIFY, False)
            glfw.set_window_monitor(
                self.handle, monitor, 0, 0, *map(int, _area(monitor).size), glfw.DONT_CARE
            )
        self.app.ui.wake(3)

    def _visible(self) -> bool:
        sides = (*glfw.get_framebuffer_size(self.handle), *glfw.get_window_size(self.handle))
        return min(sides) > 0 and not glfw.get_window_attrib(self.handle, glfw.ICONIFIED)

    def _screen_scale(self, density: float) -> float:
        """Windows and X11 want larger widgets on a dense screen; macOS adds the pixels itself."""
        return glfw.get_window_content_scale(self.handle)[0] / (density or 1)

    def _place(self) -> None:
        pixels, units = glfw.get_framebuffer_size(self.handle), glfw.get_window_size(self.handle)
        scale = self._screen_scale(pixels[0] / max(units[0], 1))
        width, height = (round(side * scale) for side in SIZE)
        if monitor := glfw.get_primary_monitor():
            x, y, across, down = glfw.get_monitor_workarea(monitor)
            left, top, right, bottom = glfw.get_window_frame_size(self.handle)
            x, width = _centred(width, x, across, left, right)
            y, height = _centred(min(height, round(down * 0.95)), y, down, top, bottom)
            glfw.set_window_pos(self.handle, x, y)  # the content's corner, not the frame's
        glfw.set_window_size_limits(self.handle, 540, 360, glfw.DONT_CARE, glfw.DONT_CARE)
        glfw.set_window_size(self.handle, width, height)

    def _on_event(self, *_: Any) -> None:
        self.app.ui.wake(3)  # imgui settles a change over a few frames

    def _on_refresh(self, _: Any) -> None:
        """While its edge is dragged, Windows and macOS do not return from the wait for events."""
        if self._waiting and self._visible():  # at other times, a frame may be under way
            self._waiting = False
            self._draw()
            self._waiting = True
        self._on_event()

    def _on_close(self, _: Any) -> None:
        glfw.set_window_should_close(self.handle, False)
        self.app.quit()
