"""Projections: each is a few simple matrices that bring a view volume onto the NDC cube."""

from typing import Any

import numpy as np

import glraster
from glraster.demo import (
    Call,
    Choice,
    GLCall,
    Names,
    Panels,
    Product,
    Reason,
    Step,
    Vector,
    Why,
    paragraph,
    say,
)
from glraster.demo.space import Outside, Shot
from glraster.geometry.angles import cos
from glraster.geometry.camera import PRINCIPAL_VIEWS
from glraster.geometry.projection import CABINET, CAVALIER, frustum, oblique, ortho, perspective
from glraster.geometry.transforms import Matrix, apply, compose, unit
from glraster.kits import outside as view
from glraster.kits import space
from glraster.pipeline.scene import Scene
from glraster.trace.sentences import message

OBLIQUE = {"cavalier": CAVALIER, "cabinet": CABINET}
KINDS = ["perspective", "frustum", "ortho", *PRINCIPAL_VIEWS, *OBLIQUE]
BOX = {"centre": "centre =", "resize": "resize ="}
LOOKS = {
    "perspective": message("The projectors meet at the eye, so far things look smaller."),
    "frustum": message("The volume may be off centre, as for one eye of a stereo pair."),
    "ortho": message(
        "The projectors are parallel and square to the picture: size ignores distance."
    ),
    "isometric": message("Seen along (1, 1, 1), all three axes are shortened alike."),
    "cavalier": message("Depth is drawn at its full length, so a cube looks too long."),
    "cabinet": message("Depth is drawn at half its length, which looks more natural."),
}


def call(given: Names) -> Call:
    sides = (*given.sides, given.near, given.far)
    if given.kind == "perspective":
        numbers = (given.fovy, space.aspect(given), given.near, given.far)
        glraster.perspective(*numbers)  # refuses an impossible volume
        stops = {"squeeze": "squeeze =", **BOX, "whole": "return frustum"}
        return Call(perspective, *numbers, stops=stops, helpers=[frustum, ortho])
    if given.kind == "frustum":
        glraster.frustum(*sides)
        stops = {"squeeze": "squeeze =", **BOX, "whole": "return box"}
        return Call(frustum, *sides, stops=stops, helpers=[ortho])
    glraster.ortho(*sides)
    if given.kind in OBLIQUE:
        stops = {"slant": "slant =", **BOX, "whole": "return box"}
        return Call(oblique, *sides, OBLIQUE[given.kind], 45, stops=stops, helpers=[ortho])
    return Call(ortho, *sides, stops={**BOX, "whole": "return"})


def scene_of(step: Step) -> Scene:
    """The named views fix the direction of the eye, and keep its distance."""
    given = step.given
    if not hasattr(given, "scene"):
        eye, up = given.eye, given.up
        if fixed := PRINCIPAL_VIEWS.get("front" if given.kind in OBLIQUE else given.kind):
            distance = np.linalg.norm(np.subtract(eye, given.look))
            eye, up = given.look + distance * unit(np.array(fixed[0], float)), fixed[1]
        eye_from_world = glraster.look_at(eye, given.look, up)
        given.scene = space.bare_scene(given, eye_from_world, step.run.trace.result)
    return given.scene


def so_far(step: Step) -> Matrix:
    moments = step.run.trace.steps[: step.index + 1]
    return compose([np.eye(4), *(m.variables[m.stop] for m in moments if m.stop != "whole")])


def outside(step: Step) -> Outside:
    scene, vertex = scene_of(step), step.given.vertex
    before = step.index < 0 or step.last
    here_from_eye = np.eye(4) if before else so_far(step)
    in_eye = view.volume_corners(scene.clip_from_eye)
    corners = apply(here_from_eye, in_eye)
    points = apply(scene.eye_from_world, scene.mesh.vertices)
    if here_from_eye[3, 2]:  # what is nearer than the near plane would fly off to infinity
        points[:, 2] = np.minimum(points[:, 2], -step.given.near / 2)
    points = apply(here_from_eye, points)
    around = view.sphere(view.worth_showing(corners, np.zeros(3)), [(0, 0, 0)])
    marks = [
        *view.axes("xyz", np.zeros(3), np.eye(3) * around[1] * 0.45),
        *view.picked(points[vertex], vertex),
        *view.volume(corners),
        *(view.camera(np.eye(4), corners, "") if before and scene.clip_from_eye[3, 2] else ()),
    ]
    title = say("The view volume, in eye space")
    if not before:
        title = say("After “{stop}”", stop=step.stop)
    flipped = not before and step.stop == "resize"  # its z points away; keep the mesh unmirrored
    return view.fitted(title, scene, points, marks, around, (1, 1, -1 if flipped else 1))


def explain(step: Step) -> str:
    v = step.vars
    match step.stop:
        case "squeeze":
            return say(
                "w becomes -z, so the divide shrinks x and y by near/distance: at the far plane, "
                "by {near}/{far} = {share}. The frustum becomes a box between the same two planes.",
                near=v.near,
                far=v.far,
                share=v.near / v.far,
            )
        case "slant":
            return say("Shear, so that a unit of depth moves a point by {by} at 45°.", by=v.length)
        case "centre":
            return say(
                "The box's middle is at x = ({left} + {right})/2 = {x}, y = ({bottom} + {top})/2 "
                "= {y}, z = -({near} + {far})/2 = {z}. Translate it to the origin; the matrix "
                "multiplies that shift by w.",
                **vars(v),
                z=-v.centre[2, 3],
            )
        case "resize":
            return say(
                "Scale by 2/{w} = {sx}, 2/{h} = {sy} and -2/{d} = {sz}: after dividing by w, the "
                "box is the cube from -1 to 1. The minus sign turns z round, so that larger is "
                "farther.",
                **vars(v),
                **dict(zip(("sx", "sy", "sz"), v.resize.diagonal())),
            )
    return paragraph(
        say("One matrix, the product of those steps, takes the view volume to the cube."),
        say(LOOKS.get(step.given.kind, LOOKS["ortho"])),
    )


def row(step: Step) -> dict[str, Any]:
    scene = scene_of(step)
    vertex = so_far(step) @ scene.eye_from_world @ (*scene.mesh.vertices[step.given.vertex], 1)
    divided = {f"{axis}/w": v / vertex[3] if vertex[3] else None for axis, v in zip("xyz", vertex)}
    return {"vertex after": step.stop, **dict(zip("xyzw", vertex)), **divided}


def gl_calls(given: Names) -> list[GLCall]:
    if given.kind == "perspective":
        return [space.perspective_call(given)]
    box = GLCall("glFrustum" if given.kind == "frustum" else "glOrtho", ["sides", "near", "far"])
    return [box, GLCall("glMultMatrixf", ["slant"])] if given.kind in OBLIQUE else [box]


def panels(step: Step) -> Panels:
    given, scene = step.given, scene_of(step)
    yield space.gl_calls(*gl_calls(given))
    in_eye = scene.eye_from_world @ (*scene.mesh.vertices[given.vertex], 1)
    before = in_eye if step.last or not step.index else so_far(step.previous) @ in_eye
    title = "clip_from_eye" if step.last else step.stop
    matrix = scene.clip_from_eye if step.last else getattr(step.vars, step.stop)
    yield from space.fragment_panels(given, scene) or [Product(title, matrix, before)]


def why(step: Step) -> Why | None:
    given, scene = step.given, scene_of(step)
    box = next(m.variables for m in step.run.trace.steps if m.stop == "resize")
    x, y, z = apply(scene.eye_from_world, [scene.mesh.vertices[given.vertex]])[0]
    if z > -1e-6:
        return None
    s: dict[str, Any] = {name: box[name] for name in ("left", "right", "near", "far")}
    s |= {"x": x, "z": z, "fovy": given.fovy, "aspect": space.aspect(given)}
    s |= dict(zip(("x_ndc", "y_ndc", "z_ndc"), apply(scene.clip_from_eye, [(x, y, z)])[0]))
    if scene.clip_from_eye[3, 2]:
        s |= {
            "x′": given.near * x / -z,
            "z′": -(given.near + given.far) - given.near * given.far / z,
        }
        first = [
            Reason(
                say(
                    "In eye space, follow the line from a vertex to the eye. By similar triangles "
                    "it meets the near plane here, and likewise in $y$."
                ),
                "x′ = near·x/(-z)",
            ),
            Reason(
                say(
                    "A matrix cannot divide. So it copies $-z$ into $w$, and all is divided by "
                    "$w$ afterwards. The depth is chosen so that the near and far planes stay "
                    "where they are."
                ),
                "z′ = ((near + far)z + near·far)/(-z)",
            ),
        ]
    else:
        lean = OBLIQUE.get(given.kind, 0)
        s |= {"L": lean, "x′": x - lean * cos(45) * (z + (given.near + given.far) / 2), "z′": z}
        first = [
            Reason(
                say(
                    "The lines from the vertices to the picture are parallel, so size ignores "
                    "distance. If they slant, a unit of depth is drawn $L$ long at 45°; if they "
                    "are square to the picture, $L = 0$."
                ),
                "x′ = x - L cos(45)(z + (near + far)/2)",
                "z′ = z",
            )
        ]
    return Why(
        problem=say(
            "The camera sees a box, or a frustum: a pyramid cut off by the planes $z = -near$ and "
            "$z = -far$. Clipping and drawing want one simple shape."
        ),
        idea=say(
            "Bring the view volume onto the cube from -1 to 1, the normalized device coordinates "
            "(ndc). Dropping $z$ then gives the picture, and $z$ itself the depth."
        ),
        steps=[
            *first,
            Reason(
                say(
                    "What is left is a box. Given a field of view, its top is $near·tan(fovy/2)$ "
                    "and its right side $aspect$ times that. Move its middle to 0, and scale its "
                    "width to 2. Likewise in $y$."
                ),
                "x_ndc = 2(x′ - (left + right)/2)/(right - left)",
            ),
            Reason(
                say(
                    "Do the same in depth, with a minus sign: the near plane goes to -1, and the "
                    "far plane to 1."
                ),
                "z_ndc = -2(z′ + (near + far)/2)/(far - near)",
            ),
        ],
        cost=say("One matrix for all of it, and in perspective one division a vertex."),
        pitfall=say(
            "A parallel projection does not divide, so nothing is foreshortened. Drawn with its "
            "depth at full length, a cube looks too long."
        ),
        example="cavalier",
        symbols=s,
        tones={"x": "focus", "z": "focus"},
    )


demo = space.space_demo(
    "mesh",
    [Choice("kind", KINDS), Vector("sides", (-3.2, 3.2, -2.4, 2.4), tucked=True)],
    title="Projections",
    order=3,
    cover="cabinet",
    summary="A projection matrix brings the view volume onto the cube from -1 to 1.",
    examples={kind: {"kind": kind} for kind in KINDS}
    | {"frustum": {"kind": "frustum", "sides": "-0.8,1.6,-0.9,0.9"}},
    call=call,
    shot=lambda step: Shot(scene_of(step)),
    outside=outside,
    explain=explain,
    row=row,
    panels=panels,
    details=True,
    why=why,
    telling=lambda step: step.last,
)

if __name__ == "__main__":
    demo.main()
