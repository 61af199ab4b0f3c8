"""The whole pipeline, from top to bottom."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from glraster.geometry.transforms import Matrix, homogeneous
from glraster.pipeline.assembly import Triangles, assemble
from glraster.pipeline.clipping import Clipped, clip_triangles
from glraster.pipeline.mesh import Floats
from glraster.pipeline.scene import Scene
from glraster.pipeline.zbuffer import (
    Frame,
    fragments,
    paint_over,
    quantise,
    zbuffer,
)
from glraster.raster.triangles import SUBPIXELS

# for each triangle, its fragments and how many of them passed
Tally = NDArray[np.int32]


class Rendered(NamedTuple):
    triangles: Triangles
    frame: Frame
    tally: Tally


Draw = Callable[[Triangles, Scene, Frame], Tally]


def draw(triangles: Triangles, scene: Scene, frame: Frame) -> Tally:
    """Counts the fragments as it goes, as GL's occlusion queries do."""
    tally = np.zeros((len(triangles.corners), 2), np.int32)
    outcomes: list[bool] = []
    test = scene.nearer

    def nearer(z: float, stored: float) -> bool:
        outcomes.append(bool(test(z, stored)))
        return outcomes[-1]

    for triangle in assemble(triangles, scene.cull):
        if scene.tests_depth:
            outcomes.clear()
            zbuffer([triangle], frame, nearer, scene.depth_bits)
        else:
            outcomes = [True for _ in fragments(triangle, frame)]
            paint_over([triangle], frame)
        tally[triangle.number] = len(outcomes), sum(outcomes)
    return tally


def render(scene: Scene, draw: Draw = draw) -> Rendered:
    mesh, paint = scene.mesh, scene.paint
    model = homogeneous(mesh.vertices)
    world = times(scene.world_from_model, model)
    eye = times(scene.eye_from_world, world)
    clip = times(scene.clip_from_eye, eye)
    kept = clip_triangles(clip, paint.of_vertices, mesh.faces)
    ndc = divide(kept.vertices)
    window = times(scene.window_from_ndc, ndc)
    triangles = snap(window, kept, paint.of_faces)
    frame = cleared(scene)
    tally = draw(triangles, scene, frame)
    return Rendered(triangles, frame, tally)


def times(matrix: Matrix, vertices: Floats) -> Floats:
    """matrix × vertex, for each row. Unlike `@`, it rounds the same way on every machine."""
    x, y, z, w = vertices.T
    return np.column_stack(
        [a * x + b * y + c * z + d * w for a, b, c, d in matrix]
    )


def divide(clip: Floats) -> Floats:
    """Only vertices that were clipped away can have a w of 0 or less; those become 0."""
    w = clip[:, 3:]
    return clip / np.where(w > 0, w, np.inf)


def snap(window: Floats, kept: Clipped, tint: Floats) -> Triangles:
    """Round to sub-pixels. GL's pixels are centred on halves, and ours on whole numbers."""
    xy = np.rint(
        (window[:, :2].clip(-1, 1 << 20) - 0.5) * SUBPIXELS
    ).astype(np.int64)
    over_w = 1 / np.maximum(kept.vertices[:, 3], 1e-200)
    z = window[:, 2].clip(0, 1)
    return Triangles(
        xy, z, over_w, kept.rgb, kept.corners, kept.face, tint
    )


def cleared(scene: Scene) -> Frame:
    shape = scene.size[::-1]
    depth = quantise(scene.clear_depth, scene.depth_bits)
    return Frame(
        np.full(shape, -1, np.int32),
        np.full(shape, depth, np.float32),
        np.full(
            (*shape, 3), int(255 * scene.background[0]), np.uint8
        ),
    )
