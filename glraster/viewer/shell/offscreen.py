"""The same frames with no window: for exports, and for machines with no display."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from glraster.fast import compiling
from glraster.gl.driver import imgui
from glraster.gl.framebuffer import Framebuffer
from glraster.viewer.screens.screen import Screen
from glraster.viewer.shell.app import App

_MOST_FRAMES = 600  # to wait for a picture to settle


class Offscreen:
    def __init__(
        self,
        screen: Screen | None,
        size: tuple[int, int] = (1280, 800),
        theme: str = "light",
        scale: float = 1.0,
        density: int = 1,
    ) -> None:
        compiling.wait()
        self._density = density
        self._target = Framebuffer(size[0] * density, size[1] * density)
        self._unseen = Framebuffer(1, 1)  # a frame that nobody looks at is cut off to this
        self.app = App(screen, theme)
        self.app.ui.screen_scale = scale
        self.app.ui.wake(3)

    def __enter__(self) -> "Offscreen":
        return self

    def __exit__(self, *error: object) -> None:
        self.app.close()
        self._unseen.close()
        self._target.close()

    def resize(self, size: tuple[int, int]) -> None:
        self._target.close()
        self._target = Framebuffer(size[0] * self._density, size[1] * self._density)

    def frame(self, seen: bool = False) -> None:
        io = imgui.get_io()
        io.display_size = imgui.ImVec2(*(side / self._density for side in self._target.size))
        io.display_framebuffer_scale = imgui.ImVec2(self._density, self._density)
        io.delta_time = 1 / 30
        with (self._target if seen else self._unseen).bound():
            self.app.frame()

    def settle(self) -> None:
        """Draw frames until the app asks for no more."""
        self.app.ui.wake()
        for _ in range(_MOST_FRAMES):
            if self.app.ui.frames_wanted:
                self.frame()

    def motion(self) -> Iterator[NDArray[np.uint8]]:
        """Every second frame of a glide, if one has begun."""
        for count in range(_MOST_FRAMES):
            self.frame(seen=count % 2 == 1)
            if count >= 1 and not self.app.ui.gliding:
                return
            if count % 2:
                yield self._target.read()[::-1, :, :3]

    def picture(self) -> NDArray[np.uint8]:
        """RGB rows from the top down."""
        self.settle()
        self.frame(seen=True)
        return self._target.read()[::-1, :, :3]
