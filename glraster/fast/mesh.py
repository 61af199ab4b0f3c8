"""The stages of `pipeline.stages.render`, fused and shared out among the cores.

Every sum and product is done in the same order as there, so the results are equal to the last bit.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from glraster.fast import compiling, shading
from glraster.fast.zbuffer import Rules, rasterize, three
from glraster.pipeline.assembly import Triangles
from glraster.pipeline.clipping import Indices, clip_triangles
from glraster.pipeline.mesh import AMBIENT, LIGHT, Floats, Paint
from glraster.pipeline.scene import Scene
from glraster.pipeline.zbuffer import Frame
from glraster.raster.triangles import SUBPIXELS

_LARGE = compiling.SMALL + 1


def render(scene: Scene) -> Frame:
    """For a scene whose only matrix is `clip_from_eye`."""
    vertices, faces = scene.mesh.vertices, scene.mesh.faces
    clip, paint = np.empty((len(vertices), 4)), _paint(scene)
    _for_each_row(transform, scene.clip_from_eye, vertices, clip)
    kept = clip_triangles(clip, paint.of_vertices, faces)

    count, matrix = len(kept.vertices), scene.window_from_ndc
    xy, z, over_w = np.empty((count, 2), np.int64), np.empty(count), np.empty(count)
    _for_each_row(project, matrix, kept.vertices, xy, z, over_w)

    triangles = Triangles(xy, z, over_w, kept.rgb, kept.corners, kept.face, paint.of_faces)
    frame = _empty_frame(*scene.size)
    rules, no_tally = Rules.of(scene, clear=True), np.zeros((0, 2), np.int32)
    compiling.run(rasterize, _LARGE, lambda *part: (triangles, rules, frame, no_tally, *part))
    if scene.material:
        shading.paint(scene, frame.ids, frame.color)
    return frame


def _empty_frame(width: int, height: int) -> Frame:
    """In one block. The allocator keeps that for the next frame, where it would hand three smaller
    ones back to the system, and fresh pages cost more than the drawing."""
    count = width * height
    ids, depth, color = np.split(np.empty(11 * count, np.uint8), [4 * count, 8 * count])
    return Frame(
        ids.view(np.int32).reshape(height, width),
        depth.view(np.float32).reshape(height, width),
        color.reshape(height, width, 3),
    )


def _paint(scene: Scene) -> Paint:
    if scene.shading != "flat":
        return scene.paint
    mesh, (of_vertices, of_faces) = scene.mesh, scene.mesh.paint("none")
    lit = np.empty(of_faces.shape)
    _for_each_row(light, mesh.vertices, mesh.faces, of_faces, lit)
    return Paint(of_vertices, lit)


def _for_each_row(loop: compiling.Loop, whole: Floats, *tables: NDArray[Any]) -> None:
    """Always compiled; but a few rows are done before another core would have woken."""
    count = len(tables[0])

    def share(part: int, parts: int) -> tuple[Any, ...]:
        return whole, *(t[count * part // parts : count * (part + 1) // parts] for t in tables)

    compiling.run(loop, 10 * count if compiling.is_compiled(loop) else _LARGE, share)


def light(vertices: Floats, faces: Indices, tint: Floats, lit: Floats) -> None:
    for f in range(len(faces)):
        a, b, c = faces[f, 0], faces[f, 1], faces[f, 2]
        ax, ay, az = three(vertices, a)
        bx, by, bz = three(vertices, b)
        cx, cy, cz = three(vertices, c)
        ux, uy, uz, vx, vy, vz = bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az
        x, y, z = uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx
        cosine = (x * LIGHT[0] + y * LIGHT[1] + z * LIGHT[2]) / max(
            math.sqrt(x * x + y * y + z * z), 1e-300
        )
        for n in range(3):
            lit[f, n] = tint[f, n] * (AMBIENT + (1 - AMBIENT) * cosine)


def transform(m: Floats, vertices: Floats, clip: Floats) -> None:
    for i in range(len(vertices)):
        for row in range(4):
            clip[i, row] = dot(m, row, vertices[i, 0], vertices[i, 1], vertices[i, 2], 1.0)


def project(m: Floats, clip: Floats, xy: Indices, z: Floats, over_w: Floats) -> None:
    for i in range(len(clip)):
        w = clip[i, 3] if clip[i, 3] > 0 else np.inf
        ndc = clip[i, 0] / w, clip[i, 1] / w, clip[i, 2] / w, clip[i, 3] / w
        for axis in range(2):
            window = min(max(dot(m, axis, ndc[0], ndc[1], ndc[2], ndc[3]), -1.0), 1 << 20)
            xy[i, axis] = np.rint((window - 0.5) * SUBPIXELS)
        z[i] = min(max(dot(m, 2, ndc[0], ndc[1], ndc[2], ndc[3]), 0.0), 1.0)
        over_w[i] = 1 / max(clip[i, 3], 1e-200)


def dot(m: Floats, row: int, x: float, y: float, z: float, w: float) -> float:
    return m[row, 0] * x + m[row, 1] * y + m[row, 2] * z + m[row, 3] * w
