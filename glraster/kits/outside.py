"""Building the view from outside: axes, the camera, its view volume and the picked vertex."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import combinations, product
from typing import Any

import numpy as np

from glraster.demo.marks import Area, Dot, Label, Mark, Marks, Segment, Tone, moved
from glraster.demo.space import Outside
from glraster.geometry.transforms import Matrix, apply
from glraster.pipeline.mesh import Floats
from glraster.pipeline.scene import Scene
from glraster.trace.sentences import say

CUBE = np.array(list(product((-1, 1), repeat=3)), float)
CUBE_EDGES = [(i, j) for i, j in combinations(range(8), 2) if (i ^ j).bit_count() == 1]
TONES: tuple[Tone, ...] = ("no", "yes", "first")  # of the first, second and third axis


def axes(names: str, origin: Any, directions: Iterable[Any]) -> Marks:
    for name, direction, tone in zip(names, directions, TONES):
        tip = np.add(origin, direction)
        yield Segment(origin, tip, tone, arrow=True, bold=names != "xyz")
        yield Label(tip, name, tone)


def volume(corners: Floats) -> Marks:
    """A view volume's edges and its near and far planes, from its corners in the order of CUBE."""
    yield from (Segment(corners[i], corners[j], "guide") for i, j in CUBE_EDGES)
    for first, name in enumerate((say("near"), say("far"))):
        plane = corners[first::2][[0, 1, 3, 2]]
        yield from (Area(list(plane), "guide"), Label(plane[2], name, "guide"))


def camera(here_from_eye: Matrix, corners: Floats, names: str) -> Marks:
    eye = here_from_eye[:3, 3]
    yield from (Segment(eye, corner, "guide", dashed=True) for corner in corners[::2])
    yield Dot(eye, "ideal")
    yield Label(eye, say("eye"), "ideal", "below")
    yield from axes(names, eye, here_from_eye[:3, :3].T * 1.2)


def picked(at: Any, number: int) -> Marks:
    return Dot(at, "focus", hollow=True), Label(at, say("vertex {number}", number=number), "focus")


def volume_corners(clip_from_here: Matrix) -> Floats:
    return apply(np.linalg.inv(clip_from_here).astype(float), CUBE)


def sphere(*groups: Any) -> tuple[Floats, float]:
    """The centre and radius that hold all these points."""
    points = np.vstack(groups)
    centre = (points.min(0) + points.max(0)) / 2
    return centre, float(np.linalg.norm(points - centre, axis=1).max()) or 1


def worth_showing(corners: Floats, eye: Floats) -> Floats:
    """A far plane at 1,000 would shrink everything else to a dot."""
    return corners[np.linalg.norm(corners - eye, axis=1) < 14]


def fitted(
    title: str,
    scene: Scene,
    points: Floats,
    marks: Iterable[Mark],
    around: tuple[Floats, float],
    stretch: Any = 1,
) -> Outside:
    """Bring the sphere `around` to the middle of the view, after scaling each axis by `stretch`."""

    def fit(at: Any) -> Floats:
        return (np.multiply(at, stretch) - around[0]) / around[1]

    marks = [moved(mark, fit) for mark in marks]
    return Outside(title, fit(points), scene.mesh.faces, scene.paint, marks)


def in_world(
    scene: Scene,
    vertex: int | None,
    more: Iterable[Mark] = (),
    names: str = "uvn",
    handles: Mapping[str, Any] = {},
) -> Outside:
    """The usual view: the mesh on the ground, the camera and its view volume, in world space. With
    no vertex to follow, the view volume is left out."""
    world_from_eye = np.linalg.inv(scene.eye_from_world).astype(float)
    eye, points = world_from_eye[:3, 3], apply(scene.world_from_model, scene.mesh.vertices)
    corners = volume_corners(scene.clip_from_eye @ scene.eye_from_world)
    marks: list[Mark] = [Label(eye, say("eye"), "ideal", "below")]
    if vertex is not None:
        marks = [*axes("xyz", np.zeros(3), np.eye(3) * 2.6), *picked(points[vertex], vertex)]
        marks += [*volume(corners), *camera(world_from_eye, corners, names)]
    handles = {"eye": eye, **handles}
    seen = worth_showing(corners, eye) if vertex is not None else points[:: len(points) // 99 + 1]
    centre, radius = around = sphere(CUBE * 1.5, *handles.values(), seen)
    return replace(
        fitted(say("World space"), scene, points, [*marks, *more], around),
        scale=1 / radius,
        handles={name: (at - centre) / radius for name, at in handles.items()},
        ground=[moved(m, lambda at: (at - centre) / radius) for m in ground(points[:, 1].min())],
    )


def ground(y: float) -> Marks:
    for n in range(-3, 4):
        yield from (
            Segment((n, y, -3), (n, y, 3), "guide"),
            Segment((-3, y, n), (3, y, n), "guide"),
        )
