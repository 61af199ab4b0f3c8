"""One vertex, followed from model space to its pixel."""

from dataclasses import replace
from typing import Any

import numpy as np

from glraster.demo import (
    Call,
    GLCall,
    Marks,
    Names,
    Panels,
    Product,
    Step,
    Table,
    Vector,
    paragraph,
    say,
    say_n,
    show,
    working,
)
from glraster.demo.space import Outside, Shot
from glraster.fast.shading import draw
from glraster.geometry.transforms import compose, rotation, scaling, translation
from glraster.kits import pipeline_why, shading, space
from glraster.kits.matrices import matrix_panel, rows_times
from glraster.kits.outside import picked
from glraster.kits.space import at_the_end
from glraster.kits.spaces import in_space
from glraster.pipeline.clipping import outcodes
from glraster.pipeline.scene import Scene
from glraster.pipeline.stages import render
from glraster.raster.triangles import SUBPIXELS
from glraster.trace.record import Trace, record
from glraster.trace.sentences import message
from glraster.trace.values import decimal

STAGES = {
    "model": "model = homogeneous",
    "world": "world = times",
    "eye": "eye = times",
    "clip": "clip = times",
    "clipping": "kept = clip_triangles",
    "divide": "ndc = divide",
    "viewport": "window = times",
    "fragments": "triangles = snap",
    "depth test": "tally = draw",
    "frame buffer": "return Rendered",
}
COORDINATES = {"clipping": "clip", "divide": "ndc"} | dict.fromkeys(list(STAGES)[6:], "window")
MATRICES = {"world": "world_from_model", "eye": "eye_from_world", "clip": "clip_from_eye"}
MATRICES |= {"viewport": "window_from_ndc"}
DOINGS = {
    "world": message("The model matrix places the mesh in the world."),
    "eye": message("The view matrix puts the eye at the origin, looking down -z."),
    "clip": message("The projection keeps the distance from the eye in w."),
    "divide": message(
        "Dividing by w turns the frustum into a cube. In OpenGL its z runs from -1 to 1; by some "
        "textbooks' convention, from 0 to 1."
    ),
    "viewport": message("The cube is stretched over the pixels and the depth range."),
}


SHADING = {
    "interpolate": message(
        "The fragment at {pixel} mixes its corners' values by the weights {weights}."
    ),
    "texture": message("At (u, v) = {uv}, the texture gives it the colour {texel}."),
    "light": message("The light leaves {own} of that colour, and adds {white} of white."),
}


def call(given: Names) -> Call | Trace:
    turns = [rotation(angle, *axis) for angle, axis in zip(given.turn, np.eye(3))]
    placed = compose([scaling(*given.stretch), *turns, translation(*given.move)])
    given.scene = space.scene_of(given, world_from_model=placed)
    if given.lighting == "none" and given.texture.source == "none":
        return Call(render, given.scene, draw, stops=STAGES)
    shading.pick(given, given.scene)
    trace = record(Call(render, given.scene, draw, stops=STAGES))
    *earlier, drawn, last = trace.steps  # all of a fragment's stages happen within `draw`
    steps = [*earlier, *(drawn._replace(stop=stop) for stop in SHADING), drawn, last]
    return replace(trace, steps=steps, lines=lambda i: [steps[i]])


def stage(step: Step) -> str:
    return step.stop if step.index >= 0 else "model"


def shot(step: Step) -> Shot:
    scene: Scene = step.given.scene
    if stage(step) in ("model", "world", "eye", "clip"):
        return Shot(scene, buffer="vertices")
    if stage(step) in ("clipping", "divide", "viewport"):
        return Shot(scene, buffer="edges")
    if stage(step) == "fragments":
        return Shot(replace(scene, depth_test="off", material=None))
    if stage(step) == "interpolate":
        return Shot(replace(scene, material=None))
    if stage(step) == "texture":
        return Shot(shading.with_material(scene, lighting="none"))
    return Shot(scene, buffer="depth" if stage(step) == "depth test" else "colour")


def outside(step: Step) -> Outside:
    return in_space(stage(step), step.given.scene, at_the_end(step).kept, step.given.vertex)


def is_visible(step: Step) -> bool:
    return not outcodes(at_the_end(step).clip[[step.given.vertex]])[0]


def coordinates(step: Step) -> Any:
    name = "window" if step.stop in SHADING else COORDINATES.get(step.stop, step.stop)
    gone = name in ("ndc", "window") and not is_visible(step)
    return None if gone else getattr(step.vars, name)[step.given.vertex]


def pixel_of(step: Step) -> tuple[int, int]:
    at = at_the_end(step).window[step.given.vertex, :2]
    x, y = np.minimum(at, np.subtract(step.given.size, 1))
    return int(x), int(y)


def marks(step: Step) -> Marks:
    if step.stop in SHADING:
        yield from shading.pixel_marks(step)
    elif is_visible(step):
        at = at_the_end(step).window[step.given.vertex, :2] - 0.5
        yield from picked(at, step.given.vertex)


def explain(step: Step) -> str:
    end, at, vertex = at_the_end(step), coordinates(step), step.given.vertex
    found, passed = end.tally.sum(0).tolist()
    if step.stop in SHADING:
        p = step.given.picked
        named = {"pixel": p.pixel, "weights": p.weights, "uv": p.uv, "texel": p.texel}
        return say(SHADING[step.stop], **named, own=p.light[0], white=p.light[1])
    match step.stop:
        case "model":
            return say(
                "In model space, with the mesh centred and fitted, vertex {vertex} is at {at}, "
                "with w = 1. Click another to follow that.",
                vertex=vertex,
                at=tuple(at[:3]),
            )
        case "clipping":
            kept = say(
                "Only -w ≤ x, y, z ≤ w is kept. Triangles cut, at the orange dots: {cut:,}. "
                "Triangles dropped: {dropped:,}.",
                cut=end.kept.cut,
                dropped=end.kept.dropped,
            )
            inside = say("Vertex {vertex} is inside.", vertex=vertex)
            return paragraph(kept, inside if is_visible(step) else whereabouts(step))
        case "fragments":
            return say_n(
                "Snapped to 1/256 pixel, the triangles cover {n} fragment.",
                "Snapped to 1/256 pixel, the triangles cover {n} fragments. With no depth test, as "
                "shown here, the last one drawn would win.",
                found,
            )
        case "depth test" if step.given.depth_test == "off":
            return say("The test is off: all fragments are drawn, and no depth is stored.")
        case "depth test":
            return say(
                "Each fragment's depth is tested: {passed} pass, and {found} - {passed} = {failed} "
                "fail.",
                found=found,
                passed=passed,
                failed=found - passed,
            )
        case "frame buffer":
            return paragraph(landing(step), say("Click any pixel to see why it has its colour."))
    return paragraph(say(DOINGS[step.stop]), whereabouts(step))


def whereabouts(step: Step) -> str:
    """Where this stage takes the vertex, and by what sums."""
    vertex, at = step.given.vertex, coordinates(step)
    if at is None or step.stop == "clipping":
        return say(
            "Vertex {vertex} is outside the view volume, and is clipped away.", vertex=vertex
        )
    before = coordinates(step.previous)
    if step.stop == "divide":
        sums = working("P/w", tuple(at[:3]), {"P": tuple(before[:3]), "w": before[3]})
        sums = sums.removeprefix("P/w = ")
    else:
        matrix = getattr(step.given.scene, MATRICES[step.stop])
        sums = rows_times(matrix, before[:3], at if step.stop == "clip" else at[:3])
    return say("Vertex {vertex} goes to {sums}.", vertex=vertex, sums=sums)


def landing(step: Step) -> str:
    if not is_visible(step):
        return whereabouts(step)
    end, vertex, (x, y) = at_the_end(step), step.given.vertex, pixel_of(step)
    winner = end.frame.ids[y, x]
    nearer = abs(end.frame.depth[y, x] - coordinates(step)[2]) > 0.01
    named = {"vertex": vertex, "pixel": (x, y), "winner": winner}
    if winner >= 0 and nearer and vertex not in end.mesh.faces[winner]:
        return say("Vertex {vertex} falls in pixel {pixel}, behind triangle {winner}.", **named)
    return say("Vertex {vertex} falls in pixel {pixel} of the finished frame.", **named)


def row(step: Step) -> dict[str, Any]:
    at = coordinates(step)
    if at is None:
        at = ("clipped", None, None, None)
    elif step.index > list(STAGES).index("viewport"):
        xy = step.vars.triangles.xy[step.given.vertex] / SUBPIXELS + 0.5
        at = (*(xy if step.stop == "fragments" else pixel_of(step)), decimal(at[2], 5), None)
    return {"stage": step.stop, **dict(zip("xyzw", at))}


def gl_calls(step: Step) -> list[GLCall]:
    given = step.given
    return {
        "model": [GLCall("glVertex3f", given.mesh.mesh.vertices[given.vertex].tolist())],
        "world": [
            GLCall("glTranslatef", ["move"]),
            *(GLCall("glRotatef", [("turn", i), *map(int, np.eye(3)[i])]) for i in (2, 1, 0)),
            GLCall("glScalef", ["stretch"]),
        ],
        "eye": [space.LOOK_AT],
        "viewport": [
            GLCall("glViewport", [0, 0, *given.size]),
            GLCall("glDepthRange", ["depth_range"]),
        ],
        "fragments": [
            GLCall("glEnable" if given.cull == "back" else "glDisable", ["GL_CULL_FACE"])
        ],
        **{stop: [GLCall("glUseProgram", ["shaded"])] for stop in SHADING},
        "depth test": space.depth_calls(given),
        "frame buffer": [GLCall("glReadPixels", [0, 0, *given.size, "…"])],
    }.get(step.stop, [space.perspective_call(given)])


def against_w(step: Step) -> Table:
    """The vertex's x, y and z in clip space: compared with w, or divided by it."""
    *xyz, w = at_the_end(step).clip[step.given.vertex].tolist()
    if step.stop == "clipping":
        tests = [
            (-w, f"≤ {axis} = {show(v)} ≤", w, say("yes") if abs(v) <= w else say("no"))
            for axis, v in zip("xyz", xyz)
        ]
        return Table("-w ≤ x, y, z ≤ w", (), tests)
    quotients = [
        (f"{axis}/w", "=", f"{show(v)}/{show(w)}", v / w if w else None)
        for axis, v in zip("xyz", xyz)
    ]
    return Table("ndc = clip / w", (), quotients)


def panels(step: Step) -> Panels:
    scene, name = step.given.scene, MATRICES.get(step.stop)
    yield space.gl_calls(*gl_calls(step))
    if step.stop in SHADING:
        yield step.given.picked.story()
    elif step.given.pixel and not name:
        yield from space.fragment_panels(step.given, scene)
    elif name:
        before = coordinates(step.previous)
        matrix = getattr(scene, name)
        if before is None:
            yield matrix_panel(name, matrix)
        else:
            new, old = (COORDINATES.get(s.stop, s.stop) for s in (step, step.previous))
            yield Product(f"{new} = {name} × {old}", matrix, before)
    elif step.stop == "model":
        yield matrix_panel(say("No transform yet"), np.eye(4))
    elif step.stop in ("clipping", "divide"):
        yield against_w(step)
    else:
        yield matrix_panel(
            say("So far: window_from_model"), scene.window_from_ndc @ scene.clip_from_model
        )


PLACING = [
    Vector("move", (0, 0, 0), tucked=True),
    Vector("turn", (0, 0, 0), step=0.5, tucked=True),
    Vector("stretch", (1, 1, 1), tucked=True),
]


demo = space.space_demo(
    "mesh vertex shading",
    [*PLACING, *shading.inputs("lighting texture")],
    title="The pipeline",
    order=4,
    cover="torus",
    summary="Follow a vertex through every space, from the model's own to its pixel.",
    examples={
        "cube": {"vertex": 7, "move": "0.3,0,0", "turn": "0,-15,0", "stretch": "0.8,0.8,0.8"},
        "torus": {"mesh": "torus", "turn": "20,0,0", "shading": "gouraud"},
        "near-cut": {"vertex": 7, "near": 3.9},
        "off-the-side": {"vertex": 3, "move": "2,0,-1"},
        "inside": {"mesh": "torus", "eye": "1.15,0,0", "look": "0.6,0,-1", "near": 0.3, "far": 3},
        "interpenetrating": {"mesh": "interpenetrating"},
        "cyclic": {"mesh": "cyclic", "eye": "0,0.5,4.8"},
        "shaded": {"mesh": "sphere", "vertex": 30, "lighting": "phong", "texture": "checker"},
    },
    call=call,
    shot=shot,
    outside=outside,
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    details=True,
    remarks=shading.remarks,
    why=lambda step: pipeline_why.why(step) if is_visible(step) else None,
    telling=lambda step: step.stop == "world",
)

if __name__ == "__main__":
    demo.main()
