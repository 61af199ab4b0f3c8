"""The camera's axes u, v and n, and the viewing matrix made of them."""

from dataclasses import replace
from typing import Any

import numpy as np

from glraster.demo import (
    Call,
    Dot,
    Identity,
    Label,
    Marks,
    Names,
    Panels,
    Product,
    Reason,
    Segment,
    Step,
    Why,
    say,
    working,
)
from glraster.demo.marks import moved
from glraster.demo.space import Outside, Shot
from glraster.geometry.camera import look_at
from glraster.geometry.transforms import apply, unit
from glraster.kits.outside import TONES, axes, in_world
from glraster.kits.space import LOOK_AT, at_the_end, fragment_panels, gl_calls, scene_of, space_demo
from glraster.trace.sentences import message

STOPS = {
    "n": "n = eye",
    "u": "u = np",
    "v": "v = np",
    "move": "move =",
    "turn": "turn =",
    "matrix": "return",
}
FORMULAS = {"n": "eye - look", "u": "up × n", "v": "n × u"}
SENTENCES = {
    "n": message("n = {sums} points backwards: the camera looks along -n."),
    "u": message("u = {sums} is perpendicular to both, so it points to the camera's right."),
    "v": message("v = {sums} is the camera's true up, perpendicular to the direction of view."),
    "move": message("First translate by -eye = {by}, which takes the eye to the origin."),
    "turn": message(
        "Then rotate. With u, v and n at length 1 as its rows, the matrix turns them to x, y and z."
    ),
    "matrix": message(
        "eye_from_world is turn times move. Its last column is -eye along u, v and n: {column}."
    ),
}


def call(given: Names) -> Call:
    scene_of(given)  # refuses a camera with no direction
    return Call(look_at, *map(np.array, (given.eye, given.look, given.up)), stops=STOPS)


def vectors(step: Step) -> Marks:
    given, eye = step.given, np.array(step.given.eye)
    yield Dot(given.look, "second")
    yield Label(given.look, "look", "second", "below")
    yield Segment(eye, given.look, "second", dashed=True)
    tip = eye + 2.2 * unit(np.array(given.up))
    yield Segment(eye, tip, "second", arrow=True)
    yield Label(tip, "up", "second")
    known = vars(step.vars) if step.index >= 0 else {}
    marks = list(axes("uvn", eye, (1.6 * unit(known.get(name, np.ones(3))) for name in "uvn")))
    for name in "nuv":
        if name in known:
            yield from marks[2 * "uvn".index(name) :][:2]


def outside(step: Step) -> Outside:
    """In the last steps the world itself moves, until the camera's axes are x, y and z."""
    if step.index < 0 or step.stop not in ("move", "turn"):
        return in_world(scene_of(step.given), step.given.vertex, vectors(step), names="")
    whole = scene_of(step.given).eye_from_world
    done = step.vars.move if step.stop == "move" else whole
    scene = scene_of(step.given, world_from_model=done, eye_from_world=whole @ np.linalg.inv(done))
    marks = [moved(mark, lambda at: apply(done, [at])[0]) for mark in vectors(step)]
    shown = in_world(scene, step.given.vertex, marks, names="")
    return replace(shown, title=say("After “{stop}”", stop=step.stop), handles={})


def explain(step: Step) -> str:
    values = {name: tuple(value) for name, value in vars(step.vars).items() if value.ndim == 1}
    if step.stop in FORMULAS:
        sums = working(FORMULAS[step.stop], values[step.stop], values)
        return say(SENTENCES[step.stop], sums=sums)
    column = tuple(scene_of(step.given).eye_from_world[:3, 3])
    return say(SENTENCES[step.stop], by=tuple(-step.vars.eye), column=column)


def row(step: Step) -> dict[str, Any]:
    if step.stop in FORMULAS:
        name, vector = f"{step.stop} = {FORMULAS[step.stop]}", getattr(step.vars, step.stop)
        return {"vector": name, **dict(zip("xyz", vector)), "length": np.linalg.norm(vector)}
    v = step.vars
    if step.stop == "move":
        name, vector = "move by", -v.eye
    elif step.stop == "turn":
        name, vector = "turn: n becomes", v.turn[:3, :3] @ v.n
    else:
        name, vector = "last column", v.turn[:3, :3] @ -v.eye
    return {"vector": name, **dict(zip("xyz", vector)), "length": None}


def panels(step: Step) -> Panels:
    scene = scene_of(step.given)
    yield gl_calls(LOOK_AT)
    if step.stop in ("move", "turn"):
        point = step.vars.eye if step.stop == "move" else step.vars.n
        matrix = Product(step.stop, getattr(step.vars, step.stop), (*point, 1))
    else:
        matrix = Product(
            say("The finished matrix × look"), scene.eye_from_world, (*step.given.look, 1)
        )
    yield from fragment_panels(step.given, scene) or [matrix]


def why(step: Step) -> Why:
    v, matrix = at_the_end(step), step.run.trace.result
    s: dict[str, Any] = {"M": matrix, "turn": v.turn, "move": v.move}
    s |= {name: tuple(getattr(v, name)) for name in ("eye", "look", "up", "n", "u", "v")}
    s |= {name.upper(): tuple(unit(getattr(v, name))) for name in "uvn"}
    s["T_x"], s["T_y"], s["T_z"] = matrix[:3, 3]
    return Why(
        problem=say(
            "Projecting is easy for a camera at the origin that looks down -z. This one is "
            "somewhere else."
        ),
        idea=say(
            "Give the camera three axes of its own, and move the whole world until they lie on x, "
            "y and z."
        ),
        steps=[
            Reason(
                say(
                    "The camera stands at $eye$ and aims at $look$. It will look along -z, so its "
                    "z axis, $n$, points backwards."
                ),
                "n = eye - look",
            ),
            Reason(
                say(
                    "The cross product $a × b = (ay·bz - az·by, az·bx - ax·bz, ax·by - ay·bx)$ is "
                    "perpendicular to both. This one points to the camera's right."
                ),
                "u = up × n",
            ),
            Reason(
                say(
                    "The given $up$ need only be rough. The true one is perpendicular to the "
                    "other two."
                ),
                "v = n × u",
            ),
            Reason(say("Bring each to length 1."), "U = u/|u|", "V = v/|v|", "N = n/|n|"),
            Reason(
                say(
                    "Move the eye to the origin. A point's new coordinates are then its dot "
                    "products with $U$, $V$ and $N$, so those are the rows of the matrix. The "
                    "move gives its last column."
                ),
                Identity("M = turn × move"),
                "M",
                *(f"T_{axis} = -{name}·eye" for axis, name in zip("xyz", "UVN")),
            ),
        ],
        cost=say("Two cross products and three square roots, once a frame."),
        pitfall=say(
            "If the view is parallel to $up$, then $u = 0$. To look straight down, choose "
            "another, such as $(0, 0, -1)$."
        ),
        example="from-above",
        symbols=s,
        tones={**dict(zip("uvnUVN", TONES * 2)), "up": "second", "look": "second"},
    )


demo = space_demo(
    "mesh",
    title="Look-at",
    order=2,
    summary="Build the camera's own axes from the eye, the point looked at, and a rough up.",
    examples={
        "textbook": {"eye": "4,4,4", "look": "0,1,0", "near": 3, "far": 9, "fovy": 48},
        "on-the-axis": {"eye": "0,0,5"},
        "rolled": {"up": "1,1,0"},
        "from-above": {"mesh": "torus", "eye": "0,5,0", "up": "0,0,-1"},
    },
    call=call,
    shot=lambda step: Shot(scene_of(step.given)),
    outside=outside,
    explain=explain,
    row=row,
    panels=panels,
    details=True,
    why=why,
    telling=lambda step: step.stop == "v",
)

if __name__ == "__main__":
    demo.main()
