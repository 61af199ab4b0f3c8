"""A fragment's values: weights on the screen, and the same divided by w."""

from functools import lru_cache
from typing import Any

from glraster.demo import (
    Call,
    Identity,
    Label,
    Marks,
    Names,
    Panels,
    Path,
    Reason,
    Segment,
    Step,
    Table,
    Tone,
    Why,
    say,
)
from glraster.demo.space import Shot
from glraster.geometry.vectors import dot
from glraster.kits import shading
from glraster.pipeline.interpolation import interpolate, screen_weights, true_weights
from glraster.pipeline.scene import Scene

STOPS = {
    "on the screen": "on_screen = screen",
    "over w": "divided =",
    "true": "weights = on_screen",
    "mixed": "u, v =",
}
TONES: tuple[Tone, ...] = ("no", "yes", "first")


def call(given: Names) -> Call:
    p = shading.pick(given)
    arguments = (p.triangle, p.us, p.vs, *p.pixel, p.surface.affine)
    return Call(interpolate, *arguments, stops=STOPS, helpers=[screen_weights, true_weights])


@lru_cache(maxsize=1)
def shot(scene: Scene) -> Shot:
    assert scene.material
    affine = not scene.material.affine
    title = say("Affine: without the division by w") if affine else say("With the division by w")
    return Shot(scene, other=(title, shading.with_material(scene, affine=affine)))


def marks(step: Step) -> Marks:
    p = step.given.picked
    corners = list(zip(p.triangle.xs, p.triangle.ys))
    if min(p.triangle.over_w) > 0:
        yield Path(corners, "focus", closed=True, bold=True)
        for corner, name, tone in zip(corners, "abc", TONES):
            yield from (Segment(p.pixel, corner, tone, dashed=True), Label(corner, name, tone))
    yield from shading.pixel_marks(step)


def ws(step: Step) -> tuple[float, ...]:
    """Each corner's w."""
    return tuple(1 / over_w for over_w in step.given.picked.triangle.over_w)


def explain(step: Step) -> str:
    p, v = step.given.picked, step.vars
    if step.stop == "on the screen":
        return say(
            "On the screen, pixel {pixel} gives the corners a, b and c the weights {weights}.",
            pixel=p.pixel,
            weights=v.on_screen,
        )
    if step.stop == "over w":
        return say(
            "The corners have w = {ws}. Dividing each weight by its w gives {divided}.",
            ws=ws(step),
            divided=v.divided,
        )
    if step.stop == "true" and v.affine:
        return say("Affine interpolation takes the screen's weights as they are.")
    if step.stop == "true":
        return say(
            "Scaled to add up to 1, they are {weights}: a near corner counts for more than it "
            "seems to.",
            weights=v.weights,
        )
    affine = (dot(p.on_screen, p.us), dot(p.on_screen, p.vs))
    return say(
        "So u = {weights}·{us} = {u}, and v = {weights}·{vs} = {v}. The screen's weights give "
        "{affine}.",
        **{name: getattr(v, name) for name in ("weights", "us", "vs", "u", "v")},
        affine=affine,
    )


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    names = {"on the screen": "on_screen", "over w": "divided"}
    weights = getattr(v, names.get(step.stop, "weights"))
    return {
        "weights": step.stop,
        **dict(zip("abc", weights)),
        "u": getattr(v, "u", None),
        "v": getattr(v, "v", None),
    }


def panels(step: Step) -> Panels:
    p = step.given.picked
    rows = list(zip("abc", ws(step), p.us, p.vs))
    return [Table(say("The corners"), [say("corner"), "w", "u", "v"], rows), p.story()]


def why(step: Step) -> Why:
    p = step.given.picked
    s: dict[str, Any] = {"q": dot(p.on_screen, p.triangle.over_w)}
    s |= {"u": dot(p.weights, p.us), "affine": dot(p.on_screen, p.us)}
    for name, three in {"s": p.on_screen, "t": p.weights, "w": ws(step), "u": p.us}.items():
        s |= {f"{name}{corner}": value for corner, value in zip("abc", three)}
    return Why(
        problem=say(
            "Each corner of a triangle has a colour, a normal or a place in a texture. What does "
            "a pixel between them get?"
        ),
        idea=say(
            "A weighted mean of the corners' values. But the weights must be those on the "
            "surface, and perspective has squeezed its far part."
        ),
        steps=[
            Reason(
                say(
                    "Join the pixel to the corners. A corner's weight $s$ is the share of the "
                    "triangle's area that lies opposite it."
                ),
                "sa + sb + sc = 1",
            ),
            Reason(
                say(
                    "Mixing by these is affine interpolation. It bends the texture, as halfway on "
                    "the screen is not halfway on the surface."
                ),
                "affine = sa·ua + sb·ub + sc·uc",
            ),
            Reason(
                say(
                    "The screen has $x/w$ and $y/w$, where $w$ is the depth in front of the eye. "
                    "So $u$ does not change evenly across it, but $u/w$ and $1/w$ do."
                ),
                "q = sa/wa + sb/wb + sc/wc",
            ),
            Reason(
                say("Dividing $u/w$ by $1/w$ gives $u$ back. That comes to the true weights $t$."),
                "ta = sa/(wa·q)",
                Identity("tb = sb/(wb·q)"),
                Identity("tc = sc/(wc·q)"),
            ),
            Reason(say("Mix any value by those."), "u = ta·ua + tb·ub + tc·uc"),
        ],
        cost=say("One division for each fragment, however many values it has."),
        pitfall=say(
            "Where all three corners have the same $w$, both ways agree. So a test that faces the "
            "camera never shows the fault."
        ),
        example="facing",
        symbols=s,
        tones={f"{name}{corner}": tone for name in "stwu" for corner, tone in zip("abc", TONES)},
    )


CHECKERED = {
    "mesh": "floor",
    "texture": "checker",
    "eye": "0,1.6,5.8",
    "look": "0,-1,0",
    "far": 12,
    "fovy": 45,
}

demo = shading.shading_demo(
    "texture interpolation",
    title="Interpolation",
    order=1,
    summary="A fragment mixes its corners' values, by weights that are divided by w.",
    examples={
        "floor": CHECKERED | {"pixel": "190,110"},
        "affine": CHECKERED | {"interpolation": "affine"},
        "facing": {"mesh": "square", "texture": "checker", "eye": "0,0,4.5"},
        "cube": {"texture": "letter"},
    },
    views=("camera", "other"),
    call=call,
    shot=lambda step: shot(step.given.scene),
    marks=marks,
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: step.stop == "true",
)

if __name__ == "__main__":
    demo.main()
