"""Meshes drawn by the driver, under GL_DEPTH_TEST."""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from glraster.gl.context import enabled, refusals
from glraster.gl.driver import GL
from glraster.gl.framebuffer import Framebuffer, clear, read_pixels
from glraster.gl.program import face_numbers, program
from glraster.gl.shaded import draw_shaded
from glraster.pipeline.clipping import Indices
from glraster.pipeline.mesh import Floats, Mesh, Paint
from glraster.pipeline.scene import Scene
from glraster.pipeline.zbuffer import Frame

Corners = tuple[NDArray[np.float32], NDArray[np.float32]]


@refusals()
def render_with_gl(scene: Scene) -> Frame:
    """The same three buffers as the software pipeline's."""
    with Framebuffer(*scene.size) as target, target.bound():
        target.attach(GL.GL_COLOR_ATTACHMENT1, GL.GL_RGBA8)
        target.attach(GL.GL_DEPTH_ATTACHMENT, getattr(GL, f"GL_DEPTH_COMPONENT{scene.depth_bits}"))
        GL.glDrawBuffers(2, [GL.GL_COLOR_ATTACHMENT0, GL.GL_COLOR_ATTACHMENT1])
        with enabled(
            GL_DEPTH_TEST=scene.depth_test != "off", GL_CULL_FACE=scene.cull, GL_DITHER=False
        ):
            if scene.depth_test != "off":
                GL.glDepthFunc(getattr(GL, f"GL_{scene.depth_test.upper()}"))
            GL.glDepthRange(*scene.depth_range)
            GL.glClearDepth(scene.clear_depth)
            clear()
            if scene.material:
                GL.glClearBufferfv(GL.GL_COLOR, 0, (*scene.background, 0))
                draw_shaded(scene, scene.material)
            else:
                program("mesh").use(clip_from_model=scene.clip_from_model, wire=0)
                given = *_corners_of(scene.mesh, scene.shading), face_numbers(len(scene.mesh.faces))
                program("mesh").draw(GL.GL_TRIANGLES, *given)
        GL.glDepthFunc(GL.GL_LESS)
        GL.glDepthRange(0, 1)
        GL.glClearDepth(1)
        color = read_pixels(scene.size, GL.GL_RGBA, 4)[..., :3]
        depth = read_pixels(scene.size, GL.GL_DEPTH_COMPONENT, 1, np.float32)[..., 0]
        GL.glReadBuffer(GL.GL_COLOR_ATTACHMENT1)
        ids = read_pixels(scene.size, GL.GL_RGBA, 4).view("<i4")[..., 0] - 1
    return Frame(ids, depth, color)


def corners(points: Floats, faces: Indices, paint: Paint) -> Corners:
    """A position and a colour for every corner, so that no two faces share one."""
    of_vertices, of_faces = (part.astype(np.float32) for part in paint)
    colours = of_vertices.take(faces.ravel(), 0) * of_faces.repeat(3, 0)
    return points.astype(np.float32).take(faces.ravel(), 0), colours


@lru_cache(maxsize=1)
def _corners_of(mesh: Mesh, shading: str) -> Corners:
    return corners(mesh.vertices, mesh.faces, mesh.paint(shading))


class MeshView:
    """A mesh as an illustration. Its triangles are drawn again only when `key` changes."""

    def __init__(self) -> None:
        self._target: Framebuffer | None = None
        self._key: object = None
        self.depth: Any = None  # of what was last finished, indexed [y, x] with y up
        self._unread = False

    def begin(
        self,
        size: tuple[int, int],
        key: object,
        mesh: Corners,
        clip_from_model: Floats,
        paper: tuple[float, ...],
        wire: float,
    ) -> None:
        if self._target is None or self._target.size != size:
            self.close()
            self._target, self._key = Framebuffer(*size), None
            self._target.attach(GL.GL_DEPTH_ATTACHMENT, GL.GL_DEPTH_COMPONENT24)
        if key != self._key:
            self._key = key
            with self._target.bound(), enabled(GL_DEPTH_TEST=True):
                clear(*paper)
                program("mesh").use(clip_from_model=clip_from_model, wire=wire)
                program("mesh").draw(GL.GL_TRIANGLES, *mesh)
            GL.glFlush()
            self._unread = True

    def finish(self, viewport: tuple[int, int, int, int]) -> bool:
        """Wait for the picture, and show it. Tells whether `depth` is new."""
        assert self._target
        new, self._unread = self._unread, False
        if new:
            with self._target.bound():
                self.depth = read_pixels(viewport[2:], GL.GL_DEPTH_COMPONENT, 1, np.float32)[..., 0]
        self._target.copy_to_current(*viewport[:2])
        return new

    def close(self) -> None:
        if self._target is not None:
            self._target.close()
            self._target = None
