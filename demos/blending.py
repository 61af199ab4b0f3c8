"""Blending: the source over the destination, and why order and the depth mask matter."""

from dataclasses import replace
from typing import Any

import numpy as np

from glraster.base.errors import InputError
from glraster.demo import (
    Call,
    Choice,
    Names,
    Number,
    Panels,
    Reason,
    Step,
    Test,
    Why,
    paragraph,
    say,
)
from glraster.demo.panels import GLCall
from glraster.demo.space import Shot
from glraster.geometry.transforms import apply
from glraster.kits import shading, space
from glraster.pipeline.blending import BACKGROUND, blend, over
from glraster.trace.frames import fragments

MOST_TRIANGLES = 8000


def call(given: Names) -> Call:
    scene = space.scene_of(given)
    if len(scene.mesh.faces) > MOST_TRIANGLES:
        raise InputError(say("this demo takes at most {most:,} triangles", most=MOST_TRIANGLES))
    if given.order != "as-given":
        z = apply(scene.eye_from_world, scene.mesh.vertices)[scene.mesh.faces, 2].mean(1)
        order = np.argsort(z if given.order == "far-first" else -z, kind="stable")
        scene = replace(scene, mesh=scene.mesh.in_order(order))
    masked = given.depth_mask == "on" and scene.tests_depth
    p = shading.pick(given, scene, alpha=given.alpha, depth_mask=masked)
    given.fragments = fragments(given.scene, p.pixel)
    layers = [(one.depth, p.colour_of(one.face)) for one in given.fragments]
    stops = {"hidden": "continue", "blended": "colour = over"}
    arguments = (layers, given.alpha, given.clear_depth, scene.nearer, masked)
    return Call(blend, *arguments, stops=stops, helpers=[over])


def shot(step: Step) -> Shot:
    """As far as this fragment's triangle; at the last, all."""
    faces = step.given.fragments[step.index].face + 1 if step.index >= 0 else 0
    return Shot(step.given.scene, None if step.last else faces)


def before(step: Step) -> Names:
    if step.index:
        return step.previous.vars
    return Names(colour=BACKGROUND, stored=step.given.clear_depth)


def explain(step: Step) -> str:
    v, face = step.vars, step.given.fragments[step.index].face
    if step.stop == "hidden":
        return say(
            "Triangle {face}, at the depth {z}, fails against the stored {stored}. It is lost, "
            "although what hides it is see-through.",
            face=face,
            z=v.z,
            stored=v.stored,
        )
    mixed = say(
        "Triangle {face} goes over what is there: {alpha}·{source} + {rest}·{old} = {colour}.",
        face=face,
        alpha=v.alpha,
        source=v.source,
        rest=1 - v.alpha,
        old=before(step).colour,
        colour=v.colour,
    )
    return paragraph(mixed, say("It stores its depth, {z}.", z=v.z) * v.depth_mask)


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    return {
        "triangle": step.given.fragments[step.index].face,
        "depth": v.z,
        "test": "fail" if step.stop == "hidden" else "pass",
        "colour": v.colour,
    }


def panels(step: Step) -> Panels:
    mask = GLCall("glDepthMask", ["GL_TRUE" if step.vars.depth_mask else "GL_FALSE"])
    yield space.gl_calls(GLCall("glBlendFunc", ["GL_SRC_ALPHA", "GL_ONE_MINUS_SRC_ALPHA"]), mask)
    face = step.given.fragments[step.index].face
    yield shading.Picked(step.given.scene, step.given.picked.pixel, face).story()


def why(step: Step) -> Why:
    v, old = step.vars, before(step)
    s = {"α": v.alpha, "S": v.source, "D": old.colour, "C": over(v.source, old.colour, v.alpha)}
    s |= {"z": v.z, "stored": old.stored, "share": v.alpha * (1 - v.alpha)}
    test = [Test("z < stored", step.stop == "blended")] * (step.given.depth_test == "less")
    return Why(
        problem=say(
            "Glass shows what is behind it. A depth buffer keeps only the nearest surface."
        ),
        idea=say(
            "Do not replace a pixel's colour. Mix the new one into it, by how opaque that is."
        ),
        steps=[
            Reason(
                say("A fragment takes the depth test first. If that fails, it changes nothing."),
                *test,
            ),
            Reason(
                say(
                    "Its colour, the source $S$, covers the share $α$ of the pixel. The rest "
                    "still shows the destination $D$, the colour so far."
                ),
                "C = αS + (1 - α)D",
            ),
            Reason(
                say(
                    "Each later fragment covers a part of this one. After one more, its share is "
                    "down to this, so the last one drawn counts most."
                ),
                "share = α(1 - α)",
            ),
            Reason(
                say(
                    "The nearest must count most. So draw all that is opaque, and then the rest "
                    "from far to near."
                )
            ),
            Reason(
                say(
                    "With the depth mask off, a fragment is tested but stores no depth. Then a "
                    "wrong order spoils the mix, but loses nothing."
                )
            ),
        ],
        cost=say("A read and a write for each fragment, and sorting the triangles in every frame."),
        pitfall=say(
            "Triangles that pass through each other have no right order. Sorting by their middles "
            "is wrong for a part of each."
        ),
        example="interpenetrating",
        symbols=s,
        tones={"C": "no"},
    )


PANES = {"mesh": "panes", "eye": "0.6,0.5,5", "pixel": "158,108"}

demo = shading.shading_demo(
    "",
    [
        Choice("order", ["as-given", "far-first", "near-first"]),
        Choice("depth_mask", ["on", "off"]),
        Number("alpha", 0.5, least=0, most=1, step=0.005),
    ],
    title="Blending",
    order=5,
    summary="Each see-through fragment is mixed into its pixel, so the order of drawing matters.",
    examples={
        "far-first": PANES | {"order": "far-first"},
        "unsorted": PANES,
        "near-first": PANES | {"order": "near-first"},
        "no-mask": PANES | {"order": "near-first", "depth_mask": "off"},
        "interpenetrating": {
            "mesh": "interpenetrating",
            "eye": "0.8,0.8,4.4",
            "order": "far-first",
            "depth_mask": "off",
        },
        "cube": {"order": "far-first"},
    },
    call=call,
    shot=shot,
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: step.index == 1,
)

if __name__ == "__main__":
    demo.main()
