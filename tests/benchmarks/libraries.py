"""Bulk work beside the C libraries."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import cv2
import numpy as np
import trimesh

import glraster
from tests.benchmarks import jobs
from tests.benchmarks.llvmpipe import Peer
from tests.benchmarks.timing import GLRASTER, paired, process, ratio, seconds, write_obj

RED = (255, 40, 10)


def canvases():
    segments, polygons = jobs.segments(20_000), jobs.polygons(300)
    canvas, image, pairs = (
        glraster.Canvas(1000, 1000),
        np.zeros((1000, 1000, 3), np.uint8),
        segments.reshape(-1, 2, 2),
    )
    times = paired(
        lambda: canvas.draw_lines(segments, RED),
        lambda: cv2.polylines(image, pairs, False, RED),
        21,
    )
    ratio("20,000 random lines on 1000×1000 RGB", "`cv2.polylines`", *times, 1)
    times = paired(
        lambda: canvas.fill_polygons(polygons, RED),
        lambda: [cv2.fillPoly(image, [p], RED) for p in polygons],
        21,
    )
    ratio("300 random 8-gons", "`cv2.fillPoly` on each", *times, 1)

    for name, start in (("maze", jobs.maze(1000)), ("open region", np.zeros_like(image))):

        def afresh(fill, start=start):
            canvas.pixels[:] = image[:] = start
            return seconds(fill)

        times = paired(
            lambda: canvas.seed_fill((1, 1), RED),
            lambda: cv2.floodFill(image, None, (1, 1), RED),
            21,
            afresh,
        )
        canvas.seed_fill((1, 1), RED)
        assert np.array_equal(canvas.pixels, image)
        ratio(f"Seed fill of a 1000×1000 {name}", "`cv2.floodFill`", *times, 1.5)


def meshes():
    for triangles, most in ((1000, 0.6), (40_000, 1), (360_000, 1)):
        mesh = jobs.mesh(triangles)
        peer = Peer(mesh, jobs.CAMERA, jobs.SIZE)
        assert (peer.render()[0] != jobs.render(mesh).ids).mean() < 0.0005
        times = paired(lambda mesh=mesh: jobs.render(mesh), peer.render, 31)
        ratio(f"`render_mesh`, {triangles:,} triangles at 1024×768", "llvmpipe", *times, most)
        plain = (mesh.vertices, mesh.faces, jobs.CAMERA, jobs.SIZE)
        times = paired(lambda plain=plain: glraster.render_mesh(*plain), peer.render, 31)
        ratio("The same with no colours given, so lighting each face too", "llvmpipe", *times, 1)
    with TemporaryDirectory() as folder:
        path = write_obj(mesh, Path(folder))
        times = paired(
            lambda: glraster.load_mesh(path), lambda: trimesh.load(path, process=False), 5
        )
        ratio("`load_mesh`, 360,000 triangles", "trimesh, unprocessed", *times, 1)


def run():
    canvases()
    meshes()
    commands = [GLRASTER, "trace", "bresenham"], [sys.executable, "-c", "import numpy"]
    times = paired(*commands, 15, process)
    ratio("`glraster trace bresenham`, whole process", '`python -c "import numpy"`', *times, 2.5)
