"""A run of a demo in three dimensions."""

from functools import cached_property
from typing import TYPE_CHECKING, Any

from glraster.base.errors import InputError
from glraster.base.language import say
from glraster.demo.inputs import Values
from glraster.demo.model import Step
from glraster.demo.picture import Picture
from glraster.demo.space import Outside, Shot, SpaceDemo, colour_picture, depth_picture
from glraster.geometry.shapes import Box
from glraster.pipeline.stages import Rendered
from glraster.pipeline.zbuffer import Frame
from glraster.raster.pixels import Pixel
from glraster.running.run import Run
from glraster.trace.frames import copied, keep, progress, rendered

if TYPE_CHECKING:
    from glraster.running.catalog import Entry


class SpaceRun(Run):
    demo: SpaceDemo
    only_adds = False

    def __init__(self, entry: "Entry", values: Values) -> None:
        _check(values)
        super().__init__(entry, values)
        self._shots: dict[int, Shot] = {}
        self.scene = self.shot(len(self) - 1).scene
        if self.scene.material and self.scene.material.shader:
            rendered(self.scene)  # so that a fault at any fragment refuses these inputs
        if isinstance(self.trace.result, Rendered):  # the traced function has done the work
            keep(self.scene, self.trace.result)

    def shot(self, index: int) -> Shot:
        if index not in self._shots:
            with self.entry.blamed():
                self._shots[index] = self.demo.shot(Step(self, index))
        return self._shots[index]

    def outside(self, index: int) -> Outside:
        with self.entry.blamed():
            return self.demo.outside(Step(self, index))

    def frame(self, index: int) -> Frame:
        scene, faces, *_ = self.shot(index)
        if faces is None or faces == len(scene.mesh.faces):
            return rendered(scene).frame
        return progress(scene).after(faces)

    def frame_until(self, index: int, pixel: Pixel) -> Frame:
        """Partway through a step, whose loop goes row by row and has come to this pixel."""
        before, after = self.frame(index - 1), copied(self.frame(index))
        x, y = pixel
        buffers: Any = zip(before, after)
        for old, new in buffers:
            new[y, x:], new[y + 1 :] = old[y, x:], old[y + 1 :]
        return after

    @cached_property
    def final(self) -> Picture:
        return colour_picture(rendered(self.scene).frame)

    def picture(self, index: int) -> Picture:
        depth = self.shot(index).buffer == "depth"
        return depth_picture(self.frame(index)) if depth else colour_picture(self.frame(index))

    def drawn_by(self, index: int) -> Picture:
        faces = self.shot(index).faces
        if faces is None:
            return self.final if index == len(self) - 1 else Picture.of([])
        return Picture.where(self.frame(index).ids == (faces - 1 if faces else -2))

    def newest(self, index: int) -> Picture:
        return Picture.of([])

    def step_of(self, pixel: Pixel) -> None:
        return None

    @cached_property
    def box(self) -> Box:
        return Box(0, 0, self.scene.size[0] - 1, self.scene.size[1] - 1)

    def describe_native(self) -> str:
        return say(
            "OpenGL gets the mesh's own vertices and our matrices, and does all the rest itself."
        )

    def is_small(self, pixels: int) -> bool:
        return False


def _check(values: Values) -> None:
    if values["near"] > values["far"] > 0:
        raise InputError(
            say(
                "near ({near:g}) must be less than far ({far:g})",
                near=values["near"],
                far=values["far"],
            )
        )
    count, (width, height) = len(values["mesh"].mesh.vertices), values["size"]
    if values["vertex"] >= count:
        raise InputError(
            say(
                "there is no vertex {vertex}: they go from 0 to {last}",
                vertex=values["vertex"],
                last=count - 1,
            )
        )
    if values["pixel"] and not (
        0 <= values["pixel"][0] < width and 0 <= values["pixel"][1] < height
    ):
        raise InputError(
            say(
                "pixel {pixel} is outside the {width}×{height} picture",
                pixel=values["pixel"],
                width=width,
                height=height,
            )
        )
