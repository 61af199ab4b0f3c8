"""What the 3D demos share: their inputs, the scene those describe, and the usual panels."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import glraster
from glraster.base.language import say
from glraster.demo import (
    Calls,
    Choice,
    GLCall,
    Integer,
    Names,
    Number,
    Point,
    Size,
    Step,
    Table,
    Vector,
)
from glraster.demo.inputs import Input
from glraster.demo.meshes import MeshInput
from glraster.demo.operations import Kind, Operations, direction
from glraster.demo.panels import Panel
from glraster.demo.space import SpaceDemo
from glraster.geometry import transforms
from glraster.geometry.transforms import Matrix, Transform
from glraster.pipeline.scene import Scene
from glraster.pipeline.zbuffer import DEPTH_FUNCTIONS
from glraster.trace.frames import fragments
from glraster.trace.values import decimal

_ABOUT_AN_AXIS = {
    (1, 0, 0): transforms.rotation_x,
    (0, 1, 0): transforms.rotation_y,
    (0, 0, 1): transforms.rotation_z,
}


def _rotation(angle: float, *axis: Any) -> Transform:
    if axis in _ABOUT_AN_AXIS:
        return _ABOUT_AN_AXIS[axis], [angle]
    return transforms.rotation, [angle, *direction(say("the axis"), *axis)]


def _reflection(*normal: float) -> Transform:
    return transforms.reflection, direction(say("the normal"), *normal)


TRANSFORMS = Operations(
    {
        "translate": Kind("x y z", (1, 0, 0), transforms.translation, 3),
        "rotate": Kind("degrees x y z", (30, 0, 1, 0), transforms.rotation, 4, _rotation),
        "scale": Kind("x y z", (1.5, 1, 1), transforms.scaling, 3),
        "reflect": Kind("nx ny nz", (1, 0, 0), transforms.reflection, 3, _reflection),
        "shear": Kind("x-by-z y-by-z", (0.5, 0), transforms.shear, 2),
    }
)

LOOK_AT = GLCall("gluLookAt", ["eye", "look", "up"])


def space_demo(shown: str, inputs: Sequence[Input] = (), **parts: Any) -> SpaceDemo:
    """A demo with the usual inputs after its own. Those not named in `shown` are tucked away."""
    usual = [
        MeshInput(),
        Vector("eye", (2.5, 2, 4)),
        Vector("look", (0, 0, 0)),
        Vector("up", (0, 1, 0)),
        Number("fovy", 40, step=0.3),
        Number("near", 2),
        Number("far", 7),
        Size("size", 1, 2048, "320x240"),
        Choice("shading", ["flat", "gouraud"]),
        Choice("cull", ["none", "back"]),
        Choice("depth_test", [*DEPTH_FUNCTIONS, "off"]),
        Choice("depth_bits", ["24", "16"]),
        Vector("depth_range", (0, 1), least=0, most=1, step=0.005),
        Number("clear_depth", 1, least=0, most=1, step=0.005),
        Integer("vertex", 0, 10**8, 0),
        Point("pixel", optional=True),
    ]
    for item in usual:
        item.tucked = item.name not in shown.split()
        item.about = {"vertex": "mesh", "pixel": "size"}.get(item.name)
        item.part_of = "size" if item.name == "pixel" else None
    parts.setdefault("topic", "3D")
    return SpaceDemo(inputs=[*inputs, *usual], **parts)


def scene_of(given: Names, **changes: Any) -> Scene:
    """The scene that the inputs describe. With no changes it is the same object each time."""
    if changes:
        return replace(scene_of(given), **changes)
    if not hasattr(given, "scene"):
        given.scene = bare_scene(
            given,
            glraster.look_at(given.eye, given.look, given.up),
            glraster.perspective(given.fovy, aspect(given), given.near, given.far),
        )
    return given.scene


def bare_scene(given: Names, eye_from_world: Matrix, clip_from_eye: Matrix) -> Scene:
    return Scene(
        given.mesh.mesh,
        given.size,
        eye_from_world=eye_from_world,
        clip_from_eye=clip_from_eye,
        shading=given.shading,
        cull=given.cull == "back",
        depth_test=given.depth_test,
        depth_bits=int(given.depth_bits),
        depth_range=given.depth_range,
        clear_depth=given.clear_depth,
    )


def at_the_end(step: Step) -> Names:
    """The algorithm's variables when all its steps have run."""
    return Step(step.run, len(step.run) - 1).vars


def aspect(given: Names) -> float:
    return given.size[0] / given.size[1]


def gl_calls(*calls: GLCall) -> Calls:
    return Calls(say("In OpenGL"), calls)


def perspective_call(given: Names) -> GLCall:
    return GLCall("gluPerspective", ["fovy", aspect(given), "near", "far"])


def depth_calls(given: Names) -> list[GLCall]:
    if given.depth_test == "off":
        return [GLCall("glDisable", ["GL_DEPTH_TEST"])]
    return [
        GLCall("glEnable", ["GL_DEPTH_TEST"]),
        GLCall("glDepthFunc", [f"GL_{given.depth_test.upper()}"]),
        GLCall("glClearDepth", ["clear_depth"]),
    ]


def fragment_panels(given: Names, scene: Scene, faces: int | None = None) -> list[Panel]:
    """If a pixel is picked, every fragment that has landed on it. The one that shows is marked."""
    if not given.pixel:
        return []
    found = [f for f in fragments(scene, given.pixel) if faces is None or f.face < faces]
    rows = [
        (
            f.face,
            decimal(f.depth, 6),
            decimal(f.stored, 6),
            "pass" if f.passed else "fail",
            "#" + bytes(f.color).hex(),
        )
        for f in found
    ]
    winner = [i for i, fragment in enumerate(found) if fragment.passed][-1:]
    if found:
        title = say("Fragments at {pixel}", pixel=given.pixel)
    else:
        title = say("No fragment at {pixel}", pixel=given.pixel)
    return [Table(title, ["tri", "depth", "buffer", "test", "colour"], rows, winner)]
