"""Why a shaded picture differs from GL's at a pixel.

The depth test is judged as in `depth`. Where both sides have the same face, both colours must be
what the formula gives within rounding of the pixel's centre; and for a mipmap, at a level that the
GL specification allows. Under blending, a pixel can also lie on the edge of any face before it.
"""

from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np

from glraster.demo.causes import Cause
from glraster.demo.picture import Picture
from glraster.demo.space import colour_picture
from glraster.fast.shading import colours_at
from glraster.judging import depth
from glraster.judging.comparison import UNEXPLAINED, Comparison, Difference
from glraster.judging.habits import OURS, Habits
from glraster.pipeline.scene import Scene
from glraster.pipeline.zbuffer import Frame
from glraster.trace.sentences import message

SUB_PIXEL = Cause(
    message("sub-pixel"),
    message("The colour changes this much within rounding of the pixel's centre."),
)
MIP_LEVEL = Cause(
    message("mip-level"),
    message("GL has taken another mipmap level, within what its specification allows."),
)

SAME_COLOUR = 2  # of 255: GL filters with weights of 8 bits, and rounds twice
# For the footprint's size, GL may take anything from its longest side along one axis to the sum of
# both axes' longest: from 1/√2 of ours to twice ours.
LEVELS = (-0.5, 1)


def compare_shaded(scene: Scene, hand: Frame, gl: Frame, habits: Habits = OURS) -> Comparison:
    material = scene.material
    assert material
    differs = (np.abs(hand.color.astype(np.int16) - gl.color) > SAME_COLOUR).any(2)
    if material.alpha is None:
        plain, unpainted = replace(scene, material=None), np.zeros_like(hand.color)
        ours, theirs = (frame._replace(color=unpainted) for frame in (hand, gl))
        differences = depth.compare_frames(plain, ours, theirs, False, habits).differences
        differs &= hand.ids == gl.ids
    else:
        differences, differs = [], differs | (hand.ids != gl.ids)
    for x, y, *_ in differences:
        differs[y, x] = False
    ys, xs = where = np.nonzero(differs)
    xy = np.column_stack([xs, ys])
    if material.alpha is None:
        causes = _of_colours(scene, hand.ids[where], xy, hand.color[where], gl.color[where], habits)
    else:
        causes = _of_layers(scene, xy, habits)
    differences += [Difference(x, y, cause, True) for (x, y), cause in zip(xy.tolist(), causes)]
    for x, y, *_ in differences:
        differs[y, x] = True
    same = Picture.where((hand.ids >= 0) & ~differs)
    return Comparison(colour_picture(hand), colour_picture(gl), "GL", same, differences)


def _of_colours(
    scene: Scene, faces: Any, xy: Any, ours: Any, theirs: Any, habits: Habits
) -> list[Cause]:
    assert scene.material
    if not len(faces):
        return []
    shift = depth.Exact(scene, faces, xy, habits).shift + float(OURS.snap) / 2

    def colours(dx: float, dy: float, bias: Any) -> Any:
        points = np.column_stack([xy + shift * (dx, dy), np.broadcast_to(bias, len(xy))])
        return colours_at(scene, faces, points)

    def holds(tried: list[Any]) -> Any:
        low, high = np.min(tried, 0) - SAME_COLOUR - 0.5, np.max(tried, 0) + SAME_COLOUR + 0.5
        return ((low <= theirs) & (theirs <= high)).all(1)

    sound = (np.abs(colours(0, 0, 0) - ours) <= 1).all(1)
    near = [colours(dx, dy, 0) for dx, dy in product((-1, 0, 1), repeat=2)]
    levels = []
    if scene.material.filter == "mipmap":
        low, high = _levels_in_the_quad(scene, faces, xy)
        levels = [
            colours(0, 0, low + LEVELS[0] + t * (high - low + LEVELS[-1] - LEVELS[0]))
            for t in np.linspace(0, 1, 25)
        ]
    kinds = np.select([sound & holds(near), sound & holds(near + levels)], [1, 2])
    return [(UNEXPLAINED, SUB_PIXEL, MIP_LEVEL)[kind] for kind in kinds.tolist()]


def _levels_in_the_quad(scene: Scene, faces: Any, xy: Any) -> tuple[Any, Any]:
    """GL may take the footprint anywhere in the pixel's block of 2×2. This is by how much the level
    there can be lower and higher than ours."""
    assert scene.material
    uv = scene.mesh.corner_uv[faces] * scene.material.texture.rgb.shape[1::-1]

    def at(points: Any) -> Any:
        weights = depth.Exact(scene, faces, points).weights
        return (weights[..., None] * uv).sum(1) / weights.sum(1, keepdims=True)

    def side(start: Any, step: Any) -> Any:
        return np.log2(np.linalg.norm(at(start + step) - at(start), axis=1) + 1e-30)

    ours, first = np.maximum(side(xy, (1, 0)), side(xy, (0, 1))), xy // 2 * 2
    rows = [side(np.add(first, (0, j)), (1, 0)) for j in (0, 1)]
    columns = [side(np.add(first, (i, 0)), (0, 1)) for i in (0, 1)]
    levels = [np.maximum(across, up) for across, up in product(rows, columns)]
    return np.min([*levels, ours], 0) - ours, np.max([*levels, ours], 0) - ours


def _of_layers(scene: Scene, xy: Any, habits: Habits) -> list[Cause]:
    on_an_edge, depths = np.zeros(len(xy), bool), []
    for face in range(len(scene.mesh.faces) if len(xy) else 0):
        exact = depth.Exact(scene, np.full(len(xy), face), xy, habits)
        (may, must), (z, play) = exact.cover(), exact.depth()
        on_an_edge |= may & ~must
        depths.append(np.where(must, [z - play, z + play], np.nan))
    tied = np.zeros(len(xy), bool)
    if depths and scene.material and scene.material.depth_mask:
        starts, ends = np.sort(depths, axis=0).transpose(1, 0, 2)
        tied = (starts[1:] <= ends[:-1]).any(0)
    return [
        depth.EDGE if e else depth.DEPTH_TIE if t else UNEXPLAINED for e, t in zip(on_an_edge, tied)
    ]
