"""The z-buffer, triangle by triangle."""

from typing import Any

import numpy as np

from glraster.demo import (
    Call,
    Figure,
    Label,
    Loop,
    Mark,
    Marks,
    Names,
    Panels,
    Path,
    Reason,
    Step,
    Test,
    Why,
    paragraph,
    say,
    say_n,
    show,
)
from glraster.demo.space import Outside, Shot
from glraster.geometry.shapes import Box
from glraster.geometry.transforms import apply
from glraster.kits import space
from glraster.kits.outside import in_world
from glraster.pipeline.assembly import Triangles, assemble, of_faces
from glraster.pipeline.scene import Scene
from glraster.pipeline.zbuffer import depth_at, paint_over, zbuffer
from glraster.raster.pixels import Pixel, nearest_pixel
from glraster.raster.triangles import SUBPIXELS, edge
from glraster.trace.frames import Fragment, copied, fragments, progress, rendered

SIGNS = {"less": "<", "lequal": "≤", "equal": "=", "notequal": "≠", "gequal": "≥", "greater": ">"}


def clipped(scene: Scene, face: int) -> Triangles:
    """What clipping has left of one face."""
    return of_faces(rendered(scene).triangles, face, face + 1)


def call(given: Names) -> Loop:
    scene = space.scene_of(given)

    def one_face(face: int) -> Call:
        triangles = list(assemble(clipped(scene, face), scene.cull))
        frame = copied(progress(scene).after(face))
        if scene.tests_depth:
            return Call(zbuffer, triangles, frame, scene.nearer, scene.depth_bits)
        return Call(paint_over, triangles, frame)

    if scene.tests_depth:
        return Loop(zbuffer, len(scene.mesh.faces), one_face, helpers=[depth_at])
    return Loop(paint_over, len(scene.mesh.faces), one_face)


def counts(step: Step) -> tuple[int, int, int]:
    """Into how many triangles clipping cut this one, its fragments, and those that passed."""
    triangles, _, tally = rendered(step.given.scene)
    first, stop = np.searchsorted(triangles.face, [step.index, step.index + 1])
    return stop - first, *tally[first:stop].sum(0).tolist()


def pieces(step: Step) -> Any:
    triangles = clipped(step.given.scene, step.index)
    return triangles.xy[triangles.corners] / SUBPIXELS


def marks(step: Step) -> Marks:
    return [Path(corners, "no", closed=True, bold=True) for corners in pieces(step)]


def outside(step: Step) -> Outside:
    mesh = step.given.scene.mesh
    current = Path(mesh.vertices[mesh.faces[step.index]], "no", closed=True, bold=True)
    return in_world(step.given.scene, step.given.vertex, [current] * (step.index >= 0))


def explain(step: Step) -> str:
    given, (parts, found, passed) = step.given, counts(step)
    named = {"number": step.index, "test": f"GL_{given.depth_test.upper()}"}
    if not parts:
        return say("Triangle {number} is outside the view volume: clipping removed it.", **named)
    if not found:
        (ax, ay), (bx, by) = pieces(step)[0, 1:] - pieces(step)[0, 0]
        if given.cull == "back" and ax * by < ay * bx:
            return say("Triangle {number} faces away, and is culled.", **named)
        return say("Triangle {number} covers no pixel's centre.", **named)
    has = say_n(
        "Triangle {number} has {n} fragment.",
        "Triangle {number} has {n} fragments.",
        found,
        **named,
    )
    if given.depth_test == "off":
        return paragraph(has, say("With the test off, all are drawn."))
    tested = say(
        "{passed} pass {test} and write their colour and depth, and {found} - {passed} = {failed} "
        "fail. Click a pixel for its own.",
        **named,
        found=found,
        passed=passed,
        failed=found - passed,
    )
    return paragraph(has, tested)


def row(step: Step) -> dict[str, Any]:
    _, found, passed = counts(step)
    return {"triangle": step.index, "fragments": found, "pass": passed, "fail": found - passed}


def panels(step: Step) -> Panels:
    given = step.given
    yield from space.fragment_panels(given, given.scene, step.index + 1) or [
        space.gl_calls(*space.depth_calls(given)),
    ]
    yield depth_curve(given)


def depth_curve(given: Names) -> Figure:
    """Stored depth against distance, with the stretch that the mesh takes up."""
    scene, near, far = given.scene, given.near, given.far

    def stored(distances: Any) -> Any:
        points = np.outer(distances, (0, 0, -1))
        return np.column_stack(
            [distances, apply(scene.window_from_ndc @ scene.clip_from_eye, points)[:, 2]]
        )

    away = (-apply(scene.eye_from_world, scene.mesh.vertices)[:, 2]).clip(near, far)
    own = stored(np.linspace(away.min(), away.max(), 12))
    slope = abs(np.diff(scene.depth_range)[0]) * near * far / (far - near) / away.mean() ** 2
    apart = say("one level is {gap:.2g} deep here", gap=scene.depth_step / max(slope, 1e-30))
    marks: list[Mark] = [
        Path([(near, 1), (near, 0), (far, 0)], "guide"),
        Path(stored(np.geomspace(near, far, 60)), "first"),
    ]
    marks += [
        Path(own, "no", bold=True),
        Label(own[6], apart, "no", "below"),
        Label((near, 1), "1", "guide", "right"),
    ]
    marks += [Label((at, 0), show(at), "guide", "below") for at in (near, far)]
    return Figure(
        say("Stored depth against distance"), Box(near, -0.25, far, 1.05), marks, square=False
    )


def why(step: Step) -> Why | None:
    """For the picked pixel if this triangle covers it, and else for one in its middle."""
    scene, picked = step.given.scene, step.given.pixel
    for triangle in assemble(clipped(scene, step.index), scene.cull):
        a, b, c = triangle.corners
        middle = nearest_pixel(np.mean([a.xy, b.xy, c.xy], axis=0) / SUBPIXELS)
        for pixel in filter(None, [picked, middle]):
            own = [f for f in fragments(scene, pixel) if f.face == step.index]
            p = (pixel[0] * SUBPIXELS, pixel[1] * SUBPIXELS)
            weights = [edge(b.xy, c.xy, p), edge(c.xy, a.xy, p), edge(a.xy, b.xy, p)]
            if own and min(weights) >= 0:
                s = dict(zip(("wa", "wb", "wc"), (w / sum(weights) for w in weights)))
                return depth_why(step, pixel, own[0], s | {"za": a.z, "zb": b.z, "zc": c.z})
    return None


def depth_why(step: Step, pixel: Pixel, fragment: Fragment, s: dict[str, Any]) -> Why:
    scene = step.given.scene
    s["exact"] = s["wa"] * s["za"] + s["wb"] * s["zb"] + s["wc"] * s["zc"]
    s["bits"] = scene.depth_bits
    s |= {"z": fragment.depth, "stored": fragment.stored, "levels": 2**scene.depth_bits - 1}
    sign = SIGNS.get(scene.depth_test)
    tests = [Test(f"z {sign} stored", fragment.passed)] if sign else []
    return Why(
        problem=say(
            "Triangles hide each other, and some cannot be put in any order: they pierce each "
            "other, or overlap in a ring."
        ),
        idea=say(
            "Do not sort triangles. Let every pixel remember the nearest depth drawn there so far."
        ),
        steps=[
            Reason(
                say(
                    "Depth runs from 0, near, to 1, far. Clear the depth buffer to 1, and take "
                    "the triangles in any order."
                )
            ),
            Reason(
                say(
                    "Join pixel {pixel} to the corners a, b and c. A corner's weight is the share "
                    "of the triangle that lies opposite it. Mix the corners' depths by those "
                    "weights.",
                    pixel=pixel,
                ),
                "exact = wa·za + wb·zb + wc·zc",
            ),
            Reason(
                say(
                    "The buffer has only so many levels from 0 to 1. Round to one of them, and "
                    "call that $z$."
                ),
                "levels = 2^bits - 1",
            ),
            Reason(
                say(
                    "If $z$ is nearer than what earlier triangles have stored, store it and the "
                    "colour. If not, change nothing."
                ),
                *tests,
            ),
        ],
        cost=say(
            "A number for each pixel, and one comparison a fragment. Hidden fragments are worked "
            "out all the same."
        ),
        pitfall=say(
            "Perspective spends most of the levels close to the near plane. Far away, two surfaces "
            "can round to the same level, and they flicker through each other."
        ),
        example="z-fighting",
        symbols=s,
        tones={"z": "no", "exact": "no"},
    )


demo = space.space_demo(
    "mesh depth_test depth_bits cull",
    title="Z-buffer",
    order=6,
    cover="cyclic",
    summary="Keep the nearest depth so far at every pixel, and draw only what is nearer.",
    examples={
        "interpenetrating": {"mesh": "interpenetrating", "eye": "0.8,0.8,4.4"},
        "cyclic": {"mesh": "cyclic", "eye": "0,0.5,4.8"},
        "cube": {},
        "torus": {"mesh": "torus", "shading": "gouraud"},
        "z-fighting": {"mesh": "z-fighting", "near": 0.01, "depth_bits": "16"},
        "near-cut": {"near": 3.9},
        "no-test": {"depth_test": "off"},
        "culled": {"depth_test": "off", "cull": "back"},
        "reversed": {"depth_test": "greater", "clear_depth": 0, "depth_range": "1,0"},
    },
    views=("camera", "depth", "outside"),
    call=call,
    shot=lambda step: Shot(step.given.scene, faces=step.index + 1),
    outside=outside,
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: min(counts(step)[2], counts(step)[1] - counts(step)[2]),
)

if __name__ == "__main__":
    demo.main()
