"""The ambient, diffuse and specular light at a point; flat, Gouraud and Phong shading."""

from dataclasses import replace
from typing import Any

import numpy as np

from glraster.demo import (
    Call,
    Identity,
    Label,
    Mark,
    Names,
    Panels,
    Reason,
    Segment,
    Step,
    Vector,
    Why,
    paragraph,
    say,
)
from glraster.demo.space import Outside
from glraster.geometry.transforms import scaling
from glraster.kits import shading, space
from glraster.kits.matrices import matrix_panel
from glraster.pipeline.lighting import light
from glraster.pipeline.material import NORMAL, POSITION, normal_matrix
from glraster.trace.sentences import message

STOPS = {
    "N": "n = unit",
    "L": "to_light =",
    "V": "to_eye =",
    "diffuse": "diffuse =",
    "H": "h = unit",
    "R": "r = minus",
    "specular": "return lamp",
}
ARROWS: dict[str, tuple[str, Any]] = {
    "N": ("n", "first"),
    "L": ("to_light", "focus"),
    "V": ("to_eye", "no"),
    "R": ("r", "second"),
    "H": ("h", "second"),
}
SENTENCES = {
    "N": message("N = {n} is the normal, at length 1."),
    "L": message("L = {to_light} points to the light. Drag the light to move it."),
    "V": message("V = {to_eye} points to the eye."),
    "diffuse": message(
        "N·L = {n}·{to_light} = {facing}, so the diffuse term is {kd}·max({facing}, 0) = {diffuse}."
    ),
    "R": message("R = 2(N·L)N - L = {r} is where a mirror would send the light."),
    "H": message("H = {h} is halfway between L and V."),
}
WHERE = {
    "flat": message("Flat shading lights each triangle once, in its middle."),
    "gouraud": message(
        "Gouraud shading lights the corners, such as this one, and mixes the results."
    ),
    "phong": message("Phong shading mixes the corners' normals, and lights every fragment."),
    "none": message("The lighting is off in the picture, but this is what it would give."),
}


def lit_point(given: Names) -> tuple[Any, Any]:
    """Where the light is worked out for the picked fragment, and the normal there."""
    p = given.picked
    weights = {"flat": np.full(3, 1 / 3), "gouraud": np.eye(3)[np.argmax(p.weights)]}
    values = p.surface.values[p.face] @ weights.get(given.lighting, p.weights)
    return tuple(values[POSITION:][:3].tolist()), tuple(values[NORMAL:][:3].tolist())


def call(given: Names) -> Call:
    stretched = replace(space.scene_of(given), world_from_model=scaling(*given.stretch))
    lamp = shading.pick(given, stretched).surface.lamp
    return Call(light, *lit_point(given), lamp, stops=STOPS)


def outside(step: Step) -> Outside:
    start, known = np.array(lit_point(step.given)[0]), vars(step.vars) if step.index >= 0 else {}
    marks: list[Mark] = [Segment(start, step.given.light, "focus", dashed=True)]
    for name, (variable, tone) in ARROWS.items():
        if variable in known:
            tip = start + 1.7 * np.array(known[variable])
            marks += [Segment(start, tip, tone, arrow=True, bold=True), Label(tip, name, tone)]
    return shading.with_the_ray(step, marks)


def explain(step: Step) -> str:
    v, lamp = step.vars, step.vars.lamp
    if not step.last:
        words = say(SENTENCES[step.stop], **vars(v), kd=lamp.diffuse)
        return paragraph(say(WHERE[step.given.lighting]) * (step.index == 0), words)
    shine = say(
        "The specular term is {ks}·{cosine}^{shininess} = {specular}.",
        ks=lamp.specular,
        shininess=lamp.shininess,
        cosine=round(v.cosine, 3),
        specular=v.specular,
    )
    shines = v.facing > 0 and v.cosine > 0
    return paragraph(
        shine if shines else say("No highlight reaches the eye from here."),
        say(
            "The point shows {ka} + {diffuse} = {own} of its own colour, plus {specular} of white.",
            ka=lamp.ambient,
            diffuse=v.diffuse,
            own=lamp.ambient + v.diffuse,
            specular=v.specular,
        ),
    )


def row(step: Step) -> dict[str, Any]:
    name = ARROWS[step.stop][0] if step.stop in ARROWS else step.stop
    return {"term": step.stop, "value": getattr(step.vars, name)}


def panels(step: Step) -> Panels:
    yield step.given.picked.story()
    if len(set(step.given.stretch)) > 1:
        matrix = normal_matrix(step.given.scene.world_from_model)
        yield matrix_panel(say("The normal matrix"), matrix)


def why(step: Step) -> Why:
    v = space.at_the_end(step)
    lamp = v.lamp
    s = {name: getattr(v, own) for name, (own, _) in ARROWS.items() if hasattr(v, own)}
    s |= {"k_a": lamp.ambient, "k_d": lamp.diffuse, "k_s": lamp.specular * (v.facing > 0)}
    s |= {"facing": v.facing, "diffuse": v.diffuse, "own": lamp.ambient + v.diffuse}
    s |= {"cosine": v.cosine, "n": lamp.shininess, "specular": v.specular}
    if lamp.halfway:
        mirror = Reason(
            say(
                "A shiny surface mirrors the light towards the eye, along $V$, when $N$ is "
                "halfway between the two."
            ),
            Identity("H = (L + V)/|L + V|"),
            "cosine = N·H",
        )
    else:
        mirror = Reason(
            say(
                "A shiny surface also mirrors the light, along $R$. Compare that with $V$, the "
                "way to the eye."
            ),
            Identity("R = 2(N·L)N - L"),
            "cosine = R·V",
        )
    return Why(
        problem=say(
            "In one plain colour, a ball looks like a disc. How bright is each of its points?"
        ),
        idea=say(
            "Add three kinds of light: some from everywhere, some that the surface scatters, and "
            "a highlight that it mirrors."
        ),
        steps=[
            Reason(
                say(
                    "$N$ is perpendicular to the surface, and $L$ points to the light. Both have "
                    "length 1, so their dot product is the cosine between them."
                ),
                "facing = N·L",
            ),
            Reason(
                say(
                    "A slanted beam is spread over more surface, and so is dimmer by that cosine. "
                    "From behind it gives nothing."
                ),
                "diffuse = k_d·max(facing, 0)",
            ),
            Reason(
                say(
                    "Ambient light stands for all that has bounced off other things. With it, the "
                    "surface shows this much of its own colour."
                ),
                "own = k_a + diffuse",
            ),
            mirror,
            Reason(
                say(
                    "The power $n$ makes the highlight small. It is added as white, the light's "
                    "own colour."
                ),
                "specular = k_s·max(cosine, 0)^n",
            ),
            Reason(
                say(
                    "If the model is stretched by a matrix, a normal must go through the "
                    "transpose of its inverse: the normal matrix. Only then does it stay "
                    "perpendicular."
                )
            ),
        ],
        cost=say(
            "Flat shading does this once for each triangle, Gouraud for each vertex, and Phong "
            "for each fragment."
        ),
        pitfall=say(
            "Gouraud shading sees a highlight only at a vertex. Between vertices it is lost, and "
            "near one it takes the triangles' shape."
        ),
        example="gouraud",
        symbols=s,
        tones={name: tone for name, (_, tone) in ARROWS.items()},
    )


BALL = {"mesh": "sphere", "lighting": "phong", "pixel": "195,135", "light": "3,2.5,0.5"}

demo = shading.shading_demo(
    "lighting highlight shininess",
    [Vector("stretch", (1, 1, 1), least=0.05, most=5, tucked=True)],
    title="Lighting",
    order=2,
    summary="Ambient, diffuse and specular light, from the angles between N, L and V.",
    examples={
        "phong": BALL,
        "gouraud": BALL | {"lighting": "gouraud"},
        "flat": BALL | {"lighting": "flat"},
        "blinn": BALL | {"highlight": "blinn"},
        "stretched": BALL | {"stretch": "1.2,0.4,1.2"},
        "wrong-normals": BALL | {"stretch": "1.2,0.4,1.2", "normals": "model-matrix"},
        "textured": BALL | {"texture": "checker"},
    },
    views=("outside", "camera"),
    glsl="lighting.glsl",
    call=call,
    outside=outside,
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: step.stop in ("R", "H"),
)

if __name__ == "__main__":
    demo.main()
