"""What the shading demos share: their material, the picked fragment, and its whole story."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from glraster.base.errors import InputError
from glraster.demo import (
    Call,
    Cell,
    Choice,
    Dot,
    Figure,
    Label,
    Mark,
    Marks,
    Names,
    Number,
    Segment,
    Step,
    Table,
    Vector,
)
from glraster.demo.files import SourceInput, TextureInput
from glraster.demo.inputs import Input
from glraster.demo.picture import Picture
from glraster.demo.space import Outside, Shot, SpaceDemo
from glraster.fast.shading import colours_at, surface_of
from glraster.geometry.shapes import Box
from glraster.kits import own_shader, space
from glraster.kits.outside import in_world
from glraster.meshes.textures import checker
from glraster.pipeline import shading, texturing
from glraster.pipeline.interpolation import interpolate, screen_weights, true_weights
from glraster.pipeline.lighting import Lamp
from glraster.pipeline.material import FILTERS, NORMAL, POSITION, WHITE, Material, U, V
from glraster.pipeline.scene import Scene
from glraster.raster.pixels import Pixel
from glraster.trace.frames import fragments, ids_of
from glraster.trace.sentences import say


def inputs(shown: str) -> list[Input]:
    """Of a material. Those not named in `shown` are tucked away."""
    found = [
        TextureInput("texture", "none"),
        Choice("lighting", ["none", "phong", "gouraud", "flat"]),
        Choice("filter", FILTERS),
        Choice("wrap", texturing.WRAPS),
        Number("tiles", 1, least=0.01, most=200),
        Choice("interpolation", ["perspective", "affine"]),
        Vector("light", (3, 2.5, 1.5)),
        Choice("highlight", ["phong", "blinn"]),
        Number("shininess", 20, least=1, most=500, step=0.3),
        Vector("terms", (0.2, 0.75, 0.5), least=0, most=1, step=0.005),
        Choice("normals", ["normal-matrix", "model-matrix"]),
        SourceInput("shader"),
        SourceInput("glsl"),
    ]
    for item in found:
        item.tucked = item.name not in shown.split()
    return found


def material_of(given: Names, **changes: Any) -> Material:
    places = (tuple(map(float, place)) for place in (given.light, given.eye))
    numbers: Any = (
        *places,
        *map(float, (*given.terms, given.shininess)),
        given.highlight == "blinn",
    )
    material = Material(
        lamp=Lamp(*numbers),
        lighting=given.lighting,
        texture=given.texture.content or given.mesh.mesh.extras.texture or checker(),
        filter=given.filter,
        wrap=given.wrap,
        tiles=given.tiles,
        affine=given.interpolation == "affine",
        normal_matrix=given.normals == "normal-matrix",
        shader=own_shader.load(*given.shader[:2]) if given.shader.content is not None else None,
        glsl=given.glsl[:2] if given.glsl.content is not None else None,
    )
    return replace(material, **changes)


def with_material(scene: Scene, **changes: Any) -> Scene:
    assert scene.material
    return replace(scene, material=replace(scene.material, **changes))


def remarks(given: Names) -> Iterator[str]:
    """On what a mesh's file lacks, and on a shader with no counterpart."""
    extras, is_a_file = given.mesh.mesh.extras, given.mesh.is_a_file
    if given.texture.content is None:
        yield from extras.warnings
        if is_a_file and extras.texture is None:
            yield say("The mesh names no texture, so a checkerboard stands in.")
    if (given.shader.content is None) != (given.glsl.content is None):
        yield say("Hand and GL will differ, unless you give both --shader and --glsl.")
    if is_a_file and extras.normals is None and given.lighting in ("phong", "gouraud"):
        yield say("The mesh has no normals, so they are computed from its faces.")
    if is_a_file and extras.uv is None and given.texture.content is not WHITE:
        yield say("The mesh has no texture coordinates, so they are computed from its box.")


class Picked:
    """The fragment that shows at the picked pixel, or at the nearest pixel that has one. A `face`
    picks another of that pixel's."""

    def __init__(self, scene: Scene, wanted: Sequence[int], face: int | None = None) -> None:
        ids = ids_of(scene)
        if not (wanted and ids[wanted[1], wanted[0]] >= 0):
            covered = np.argwhere(ids >= 0)[:, ::-1]
            if not len(covered):
                raise InputError(say("the camera sees nothing of the mesh"))
            middle = wanted or covered.mean(0)
            wanted = covered[np.linalg.norm(covered - middle, axis=1).argmin()].tolist()
        self.scene, self.pixel = scene, (wanted[0], wanted[1])
        self.face = int(ids[wanted[1], wanted[0]]) if face is None else face
        self.surface = surface_of(scene)
        self.triangle = shading.projected(self.surface, self.face)
        self.on_screen = screen_weights(self.triangle, *self.pixel)
        self.weights = true_weights(self.triangle, self.on_screen)
        self.us, self.vs = (self.corners(n) for n in (U, V))
        self.point, self.normal = (self.vector(n) for n in (POSITION, NORMAL))
        self.uv = self.uv_at(0, 0)

    def corners(self, value: int) -> Any:
        return tuple(self.surface.values[self.face, value].tolist())

    def vector(self, value: int) -> Any:
        return tuple(
            map(float, shading.vector(self.surface.values, self.face, value, self.weights))
        )

    def uv_at(self, dx: float, dy: float) -> Any:
        x, y = self.pixel[0] + dx, self.pixel[1] + dy
        found = interpolate(self.triangle, self.us, self.vs, x, y, self.surface.affine)
        return tuple(map(float, found))

    @cached_property
    def texel(self) -> Any:
        return shading.textured(self.surface, self.face, *self.pixel, 0)

    @cached_property
    def light(self) -> Any:
        return shading.light_at(self.surface, self.face, self.weights)

    def colour_of(self, face: int) -> Any:
        """Of any face's fragment here."""
        found = colours_at(self.scene, np.array([face]), np.array([[*self.pixel, 0]]))
        return tuple((found[0] / 255).tolist())

    def story(self) -> Table:
        """All that happens to it, in order."""
        material, s = self.scene.material, self.surface
        assert material
        rows: list[tuple[str, Any]] = [(say("screen weights"), self.on_screen)]
        rows.append((say("true weights"), self.weights))
        if material.shader:
            rows += [(say("normal"), self.normal), ("(u, v)", self.uv)]
        if material.texture is not WHITE and not material.shader:
            rows += [("(u, v)", self.uv), (say("texture"), self.texel)]
        if s.lighting and not material.shader:
            rows.append((say("normal"), self.normal))
            rows += zip((say("ambient + diffuse"), say("specular")), self.light)
        rows.append((say("colour"), self.colour_of(self.face)))
        for one in (f for f in fragments(self.scene, self.pixel) if f.face == self.face):
            rows.append((say("depth, stored"), (round(one.depth, 3), round(one.stored, 3))))
        if material.alpha is not None:
            rows.append((say("blended, by α"), material.alpha))
        return Table(say("Triangle {face} at {pixel}", face=self.face, pixel=self.pixel), (), rows)


def pick(given: Names, scene: Scene | None = None, **changes: Any) -> Picked:
    """Sets `given.scene` and `given.picked`."""
    given.scene = replace(scene or space.scene_of(given), material=material_of(given, **changes))
    given.picked = Picked(given.scene, given.pixel)
    return given.picked


def pixel_marks(step: Step) -> Marks:
    pixel: Pixel = step.given.picked.pixel
    return Cell(pixel, "no"), Dot(pixel, "no", hollow=True)


def with_the_ray(step: Step, more: Sequence[Mark] = ()) -> Outside:
    """The world, with the line from the eye to the picked point."""
    given = step.given
    ray = Segment(given.eye, given.picked.point, "no", dashed=True), Dot(given.picked.point, "no")
    lamp = {"light": given.light} if given.lighting != "none" or given.shader.content else {}
    marks: list[Mark] = [*ray, *more, *(Label(at, say("light"), "focus") for at in lamp.values())]
    return in_world(given.scene, None, marks, names="", handles=lamp)


def texels(title: str, s: texturing.Sampler, level: int, box: Box, marks: Sequence[Mark]) -> Figure:
    """A part of a level. In the figure, texel (i, j) is centred on (i, j)."""
    places = [
        (i, j)
        for i in range(int(box.xmin) - 8, int(box.xmax) + 9)
        for j in range(int(box.ymin) - 8, int(box.ymax) + 9)
    ]
    rgb = np.rint(255 * np.array([texturing.texel(s, level, i, j) for i, j in places]))
    picture = replace(Picture.of(places), rgb=rgb.astype(np.uint8))
    return Figure(title, box.grown(0.5), marks, picture=picture)


_PICTURES: dict[str, Any] = {
    "shot": lambda step: Shot(step.given.scene),
    "outside": with_the_ray,
    "marks": pixel_marks,
    "views": ("camera", "outside"),
}


def shading_demo(shown: str, own: Sequence[Input] = (), **parts: Any) -> SpaceDemo:
    shared: dict[str, Any] = {
        "topic": "Shading",
        **_PICTURES,
        "glsl": "shade.glsl",
        "remarks": remarks,
        "details": True,
        "variant": lambda given: _OWN_SHADER if given.shader.content is not None else {},
    }
    return space.space_demo(f"mesh {shown}", [*own, *inputs(shown)], **shared | parts)


def _own_call(given: Names) -> Call:
    picked = pick(given)
    shader = given.scene.material.shader
    picked.colour_of(picked.face)  # which refuses a faulty one, before it is traced
    arguments = shader.arguments(picked.surface, picked.face, *picked.pixel)
    return Call(shader.function, *arguments, stops={"statement": ""})


_OWN_SHADER: dict[str, Any] = {
    "call": _own_call,
    "explain": own_shader.sentence,
    "row": own_shader.row,
    "panels": lambda step: [step.given.picked.story()],
    **_PICTURES,
    "why": None,
    "telling": None,
}
