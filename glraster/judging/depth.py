"""Why our z-buffer and GL's differ at a pixel.

The tests go back to the triangles' clip coordinates, and share no code with either rasterizer. In
homogeneous form a triangle's edges, its depth and its colours are all planes over the screen, even
when part of it is behind the eye (Olano and Greer 1997).
"""

from typing import Any

import numpy as np

from glraster.demo.causes import Cause
from glraster.demo.picture import Picture
from glraster.demo.space import colour_picture
from glraster.geometry.transforms import homogeneous
from glraster.judging.comparison import UNEXPLAINED, Comparison, Difference
from glraster.judging.habits import OURS, Habits
from glraster.pipeline.mesh import Floats
from glraster.pipeline.scene import Scene
from glraster.pipeline.zbuffer import Frame
from glraster.trace.sentences import message

EDGE = Cause(
    message("edge"),
    message("The pixel's centre is on a triangle's edge, within sub-pixel rounding."),
)
DEPTH_TIE = Cause(
    message("depth-tie"),
    message("Two triangles have the same depth here, within the precision used."),
)
_CAUSES = [UNEXPLAINED, EDGE, DEPTH_TIE]

FLOAT32 = 4 * 2.0**-24  # GL's arithmetic: half a unit in the last place, over four operations
SAME_DEPTH, SAME_COLOUR = 1e-5, 1  # below these, values are equal on any slope


class Exact:
    """Some faces, each seen at one pixel. Every value comes with how far rounding may move it."""

    def __init__(self, scene: Scene, faces: Any, xy: Any, habits: Habits = OURS) -> None:
        self.scene, self.faces, self.absent = scene, faces, faces < 0
        model = homogeneous(scene.mesh.vertices[scene.mesh.faces[faces]].reshape(-1, 3))
        clip = (model @ scene.clip_from_model.T).reshape(-1, 3, 4)
        xyw, half = clip[..., [0, 1, 3]], np.divide(scene.size, 2)
        # A corner's plane is zero along the opposite edge, and is its weight divided by w.
        planes = np.cross(xyw[:, [1, 2, 0]], xyw[:, [2, 0, 1]])
        volume = (planes[:, 0] * xyw[:, 0]).sum(1)
        planes /= np.where(volume == 0, 1e-100, volume)[:, None, None]
        self.weights = (planes * homogeneous((xy + 0.5) / half - 1)[:, None]).sum(2)
        self.slopes = planes[..., :2] / half  # from one pixel to the next
        self.z = clip[..., 2]
        self.drift = habits.depth_drift if scene.depth_bits == 16 else 0
        # GL's error in a clip coordinate, as it comes out after the divide at this pixel.
        size = (np.abs(model) @ np.abs(scene.clip_from_model.T)).reshape(-1, 3, 4)
        self.noise = FLOAT32 * (np.abs(self.weights)[..., None] * size).sum(1)
        self.snap = float(habits.snap) / 2  # the most that snapping moves a vertex, along each axis
        self.shift = self.snap + (self.noise[:, :2] + self.noise[:, 3:] + FLOAT32) * half
        # GL fits its depth plane by dividing by the triangle's area. For a sliver, that is a small
        # difference of large products, and loses digits in proportion to length over width.
        ndc = (clip[..., :3] / np.maximum(clip[..., 3:], 1e-100)).clip(-1, 1)
        extent = np.ptp(ndc, axis=1)
        thinness = (np.abs(self.slopes) * np.abs(clip[..., 3:])).max((1, 2))
        self.fit_error = FLOAT32 * (extent[:, :2] @ half) * thinness * extent[:, 2]

    def plane(self, at_corners: Floats) -> tuple[Floats, Floats]:
        """A value over w, and how much it changes when the triangle shifts by rounding."""
        slope = (self.slopes * at_corners[..., None]).sum(1)
        return (self.weights * at_corners).sum(1), (np.abs(slope) * self.shift).sum(1)

    def ndc_depth(self) -> tuple[Floats, Floats]:
        z, play = self.plane(self.z)
        return z, play + self.noise[:, 2] + self.noise[:, 3] + self.fit_error

    def depth(self) -> tuple[Floats, Floats]:
        (z, play), (near, far) = self.ndc_depth(), self.scene.depth_range
        stored = FLOAT32 + self.scene.depth_step * (1 + self.drift)
        return near + (z + 1) * (far - near) / 2, play * abs(far - near) / 2 + stored

    def cover(self) -> tuple[Any, Any]:
        """Whether the face may cover the pixel, and whether it surely does."""
        z, z_play = self.ndc_depth()
        inside = np.column_stack([self.weights, 1 - np.abs(z)])  # three edges, then near and far
        play = np.column_stack([(np.abs(self.slopes) * self.shift[:, None]).sum(2), z_play])
        return np.all(inside >= -play, 1) | self.absent, np.all(inside > play, 1) | self.absent

    def allows(self, depth: Any, colour: Any, coloured: bool) -> Any:
        """Whether a depth and a colour are this face's, give or take rounding."""
        z, play = self.depth()
        fine = (np.abs(depth - z) <= play) | (not self.scene.tests_depth)
        paint = self.scene.paint
        corners = paint.of_vertices[self.scene.mesh.faces[self.faces]]
        corners = 255 * corners * paint.of_faces[self.faces, None]
        over_w = self.weights.sum(1)
        for channel in range(3 * coloured):
            miss, play = self.plane(corners[..., channel] - colour[:, channel, None])
            fine &= np.abs(miss) <= play + SAME_COLOUR * np.abs(over_w)
        return fine


def compare_frames(
    scene: Scene, hand: Frame, gl: Frame, coloured: bool = True, habits: Habits = OURS
) -> Comparison:
    """Coverage, the winning triangle, depth and colour, at every pixel."""
    differs = hand.ids != gl.ids
    differs |= np.abs(hand.depth - gl.depth) > SAME_DEPTH + scene.depth_step
    apart = np.abs(hand.color.astype(np.int16) - gl.color) > SAME_COLOUR
    differs |= apart[..., 0] | apart[..., 1] | apart[..., 2]
    ys, xs = where = np.nonzero(differs)
    differences = []
    if len(xs):
        xy = np.column_stack([xs, ys])
        ours, theirs = (Exact(scene, f.ids[where], xy, habits) for f in (hand, gl))
        # The driver's habits may change who wins, but they do not excuse our own values.
        strict = ours if habits == OURS else Exact(scene, ours.faces, xy)
        we_may, we_must, (they_may, they_must) = strict.cover()[0], ours.cover()[1], theirs.cover()
        (our_z, our_play), (their_z, their_play) = ours.depth(), theirs.depth()
        sound = (
            we_may
            & they_may
            & (ours.absent | strict.allows(hand.depth[where], hand.color[where], coloured))
        )
        rivals = sound & (ours.faces != theirs.faces)
        for side, z, play in ((ours, our_z, our_play), (theirs, their_z, their_play)):
            z[side.absent], play[side.absent] = scene.clear_depth, 0
        tied = (np.abs(our_z - their_z) <= our_play + their_play) & scene.tests_depth
        causes = np.select([rivals & ~(we_must & they_must), rivals & tied], [1, 2])
        # On a steep triangle, snapping alone moves a depth or a colour by more than SAME_*.
        alike = (
            sound
            & ~rivals
            & ~ours.absent
            & theirs.allows(gl.depth[where], gl.color[where], coloured)
        )
        differs[where] = ~alike
        columns = (column[~alike].tolist() for column in (xs, ys, causes, ~ours.absent))
        differences = [Difference(x, y, _CAUSES[cause], lit) for x, y, cause, lit in zip(*columns)]
    same = Picture.where((hand.ids >= 0) & ~differs)
    return Comparison(colour_picture(hand), colour_picture(gl), "GL", same, differences)
