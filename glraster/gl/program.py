"""Shader programs, built from the files in shaders/, and the draw calls that use them."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from glraster.base.files import shipped
from glraster.gl import context
from glraster.gl.driver import GL, missing

_COVERING = ("magnify", "reveal")  # programs that fill the viewport


class ShaderError(Exception):
    def __init__(self, log: bytes) -> None:
        self.log = log.decode(errors="replace")


def source(file: str, replacing: Mapping[str, str]) -> str:
    text = replacing.get(file) or (shipped("shaders") / file).read_text("utf-8")
    included = re.compile(r'^#include "(\w+\.glsl)"', re.M)
    return text if file in replacing else included.sub(lambda m: source(m[1], replacing), text)


class Program:
    def __init__(self, name: str, replacing: Mapping[str, str] = {}) -> None:
        """`replacing` gives other texts for files that it includes."""
        context.window()
        self._id = GL.glCreateProgram()
        vertex = "cover.vert" if name in _COVERING else f"{name}.vert"
        for file, stage in ((vertex, GL.GL_VERTEX_SHADER), (f"{name}.frag", GL.GL_FRAGMENT_SHADER)):
            shader = GL.glCreateShader(stage)
            GL.glShaderSource(shader, source(file, replacing))
            GL.glCompileShader(shader)
            if not GL.glGetShaderiv(shader, GL.GL_COMPILE_STATUS):
                raise ShaderError(GL.glGetShaderInfoLog(shader))
            GL.glAttachShader(self._id, shader)
            GL.glDeleteShader(shader)
        GL.glLinkProgram(self._id)
        if not GL.glGetProgramiv(self._id, GL.GL_LINK_STATUS):
            raise ShaderError(GL.glGetProgramInfoLog(self._id))
        self._vertex_array = GL.glGenVertexArrays(1)
        self._buffers: list[int] = []
        self._locations: dict[str, int] = {}

    def use(self, **uniforms: Any) -> None:
        """Make this the current program. A uniform is a float, a vector or a 4×4 matrix."""
        GL.glUseProgram(self._id)
        GL.glBindVertexArray(self._vertex_array)
        for name, value in uniforms.items():
            if name not in self._locations:
                self._locations[name] = GL.glGetUniformLocation(self._id, name)
            numbers = np.asarray(value, np.float32)
            if numbers.ndim == 2:  # numpy stores rows and GL columns, so GL must transpose
                GL.glUniformMatrix4fv(self._locations[name], 1, GL.GL_TRUE, numbers)
            else:
                getattr(GL, f"glUniform{numbers.size}f")(self._locations[name], *numbers.flat)

    def draw(self, mode: int, *attributes: NDArray[Any]) -> None:
        """Each attribute has a row for each vertex: bytes for 0..1, or any other numbers."""
        if not len(attributes[0]):
            return
        while len(self._buffers) < len(attributes):
            self._buffers.append(GL.glGenBuffers(1))
        for location, rows in enumerate(attributes):
            as_bytes = rows.dtype == np.uint8
            data = np.ascontiguousarray(rows, np.uint8 if as_bytes else np.float32)
            GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffers[location])
            GL.glBufferData(GL.GL_ARRAY_BUFFER, data.nbytes, data, GL.GL_STREAM_DRAW)
            kind = GL.GL_UNSIGNED_BYTE if as_bytes else GL.GL_FLOAT
            GL.glVertexAttribPointer(location, data.shape[1], kind, as_bytes, 0, None)
            GL.glEnableVertexAttribArray(location)
        for unused in range(len(attributes), len(self._buffers)):
            GL.glDisableVertexAttribArray(unused)
        GL.glDrawArrays(mode, 0, len(attributes[0]))


@lru_cache(maxsize=1)
def face_numbers(faces: int) -> NDArray[np.float32]:
    """For every corner. gl_VertexID / 3 will not do: softpipe starts it again at 4,095."""
    return np.arange(faces, dtype=np.float32).repeat(3)[:, None]


@cache
def program(name: str) -> Program:
    try:
        return Program(name)
    except ShaderError as error:
        raise missing(f"{name}: {error.log}") from None
