"""Framebuffers off the screen, and reading pixels back."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import NDArray

from glraster.base.errors import InputError
from glraster.base.language import say
from glraster.gl import context
from glraster.gl.driver import GL


class Framebuffer:
    """A colour texture to draw into. Use it in `with`, or `close` it."""

    def __init__(self, width: int, height: int, grey: bool = False) -> None:
        context.window()
        largest = int(GL.glGetIntegerv(GL.GL_MAX_TEXTURE_SIZE))
        if max(width, height) > largest:
            raise InputError(
                say(
                    "{width}×{height} is past this driver's limit of {largest} a side",
                    width=width,
                    height=height,
                    largest=largest,
                )
            )
        self.size, self._grey = (width, height), grey
        self.texture = new_texture(width, height, None, grey)
        self._attached: list[int] = []
        self._id = GL.glGenFramebuffers(1)
        with self.bound():
            GL.glFramebufferTexture(GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, self.texture, 0)

    def __enter__(self) -> "Framebuffer":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        GL.glDeleteFramebuffers(1, [self._id])
        GL.glDeleteTextures([self.texture])
        for buffer in self._attached:
            GL.glDeleteRenderbuffers(1, [buffer])

    def attach(self, point: int, storage: int, samples: int = 0) -> None:
        """Add a depth, stencil or colour buffer."""
        if samples > most_samples():
            raise InputError(
                say(
                    "this driver cannot multisample with {samples} samples to a pixel (its limit "
                    "is {most}), so there is no GL picture to compare with",
                    samples=samples,
                    most=most_samples(),
                )
            )
        self._attached.append(int(GL.glGenRenderbuffers(1)))
        GL.glBindRenderbuffer(GL.GL_RENDERBUFFER, self._attached[-1])
        GL.glRenderbufferStorageMultisample(GL.GL_RENDERBUFFER, samples, storage, *self.size)
        with self.bound():
            GL.glFramebufferRenderbuffer(
                GL.GL_FRAMEBUFFER, point, GL.GL_RENDERBUFFER, self._attached[-1]
            )

    @contextmanager
    def bound(self) -> Iterator[None]:
        """Draw into this, then go back to whatever was being drawn into."""
        before = int(GL.glGetIntegerv(GL.GL_DRAW_FRAMEBUFFER_BINDING))
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, self._id)
        GL.glViewport(0, 0, *self.size)
        try:
            yield
        finally:
            GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, before)

    def resolved(self) -> NDArray[np.uint8]:
        """`read` for a multisampled one: the mean of each pixel's samples."""
        with Framebuffer(*self.size, self._grey) as plain, plain.bound():
            self.copy_to_current()
            return plain.read()

    def copy_to_current(self, x: int = 0, y: int = 0) -> None:
        GL.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, self._id)
        to = (x, y, x + self.size[0], y + self.size[1])
        GL.glBlitFramebuffer(0, 0, *self.size, *to, GL.GL_COLOR_BUFFER_BIT, GL.GL_NEAREST)

    def read(self) -> NDArray[np.uint8]:
        """Indexed [y, x] with y up, and then by channel unless it is grey."""
        with self.bound():
            if self._grey:
                return read_pixels(self.size, GL.GL_RED, 1)[..., 0]
            return read_pixels(self.size, GL.GL_RGBA, 4)


def most_samples() -> int:
    context.window()
    return int(GL.glGetIntegerv(GL.GL_MAX_SAMPLES))


def new_texture(width: int, height: int, rgba: NDArray[np.uint8] | None, grey: bool = False) -> int:
    texture = int(GL.glGenTextures(1))
    stored, given = (GL.GL_R8, GL.GL_RED) if grey else (GL.GL_RGBA8, GL.GL_RGBA)
    GL.glBindTexture(GL.GL_TEXTURE_2D, texture)
    GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, stored, width, height, 0, given, GL.GL_UNSIGNED_BYTE, rgba)
    for which in (GL.GL_TEXTURE_MIN_FILTER, GL.GL_TEXTURE_MAG_FILTER):
        GL.glTexParameteri(GL.GL_TEXTURE_2D, which, GL.GL_NEAREST)
    return texture


def clear(red: float = 0, green: float = 0, blue: float = 0, alpha: float = 0) -> None:
    GL.glClearColor(red, green, blue, alpha)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT)


def clear_rectangle(viewport: tuple[int, int, int, int], colour: tuple[float, ...]) -> None:
    x, y, width, height = viewport
    GL.glScissor(x, y, max(width, 0), max(height, 0))
    GL.glEnable(GL.GL_SCISSOR_TEST)
    clear(*colour)
    GL.glDisable(GL.GL_SCISSOR_TEST)


def read_pixels(size: tuple[int, int], what: int, channels: int, dtype: Any = np.uint8) -> Any:
    pixels = np.empty((size[1], size[0], channels), dtype)
    kind = GL.GL_UNSIGNED_BYTE if dtype is np.uint8 else GL.GL_FLOAT
    GL.glPixelStorei(GL.GL_PACK_ALIGNMENT, 1)
    GL.glReadPixels(0, 0, *size, what, kind, pixels)
    return pixels
