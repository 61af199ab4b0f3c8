"""Reading a texture: nearest and bilinear; repeat, mirror and clamp."""

from math import floor
from typing import Any

from glraster.demo import (
    Call,
    Cell,
    Dot,
    Label,
    Mark,
    Names,
    Panels,
    Reason,
    Step,
    Table,
    Why,
    paragraph,
    say,
)
from glraster.geometry.shapes import Box
from glraster.geometry.vectors import mix
from glraster.kits import shading, space
from glraster.pipeline.texturing import sample, texel, wrapped

STOPS = {
    "place": "x, y = u",
    "nearest": "floor(x), floor(y)",
    "between": "a, b =",
    "lower": "low = mix",
    "upper": "high = mix",
    "both": "return mix",
}


def call(given: Names) -> Call:
    p = shading.pick(given)
    return Call(sample, p.surface.sampler, *p.uv, 0, stops=STOPS, helpers=[wrapped])


def read(step: Step) -> dict[tuple[int, int], float]:
    """The texels, and their weights."""
    v = space.at_the_end(step)
    if not v.s.bilinear:
        return {(floor(v.x), floor(v.y)): 1}
    across, up = {v.i: 1 - v.a, v.i + 1: v.a}, {v.j - 1: 1 - v.b, v.j: v.b}
    return {(i, j): across[i] * up[j] for j in up for i in across}


def real_place(step: Step, i: int, j: int) -> tuple[int, int]:
    s = step.vars.s
    return wrapped(i, s.width, s.wrap), wrapped(j, s.height, s.wrap)


def wrapping(step: Step) -> str:
    """On the first texel read that lies outside the picture."""
    for place in read(step):
        if (real := real_place(step, *place)) != place:
            return say(
                "Texel {texel} is outside, and wrapping makes it {real}.", texel=place, real=real
            )
    return ""


def explain(step: Step) -> str:
    v, colour = step.vars, step.run.trace.result
    if step.stop == "place":
        return say(
            "Pixel {pixel} has (u, v) = {uv}. In texels, x = {u}·{width} = {x} and y = "
            "{v}·{height} = {y}.",
            pixel=step.given.picked.pixel,
            uv=(v.u, v.v),
            **{name: getattr(v, name) for name in ("u", "v", "x", "y", "width", "height")},
        )
    if step.stop == "between":
        return say(
            "That is a = {a} right of the centre of texel {texel}, and b = {b} above it.",
            a=v.a,
            b=v.b,
            texel=(v.i, v.j),
        )
    if step.stop in ("lower", "upper"):
        ends = [texel(v.s, 0, i, v.j) for i in (v.i, v.i + 1)]
        return say(
            "Along row {j}: {rest}·{left} + {a}·{right} = {mixed}.",
            j=v.j,
            rest=1 - v.a,
            a=v.a,
            left=ends[0],
            right=ends[1],
            mixed=v.low if step.stop == "lower" else v.high,
        )
    if step.stop == "nearest":
        (place,) = read(step)
        found = say(
            "It lies in texel {texel}, whose colour is {colour}.", texel=place, colour=colour
        )
    else:
        found = say(
            "Between the rows: {rest}·{low} + {b}·{high} = {colour}.",
            rest=1 - v.b,
            b=v.b,
            low=v.low,
            high=v.high,
            colour=colour,
        )
    return paragraph(found, wrapping(step))


def row(step: Step) -> dict[str, Any]:
    v = step.vars
    values = {"place": ("x", "y"), "between": ("a", "b"), "lower": ("low",), "upper": ("high",)}
    found = [getattr(v, name) for name in values.get(step.stop, ())] or [step.run.trace.result]
    return {"step": step.stop, "value": tuple(found) if found[1:] else found[0]}


def panels(step: Step) -> Panels:
    v, weights = step.vars, read(step)
    marks: list[Mark] = [Cell(place, "ideal") for place in weights]
    marks += [Label(place, f"{weight:.2f}", "ideal", "centre") for place, weight in weights.items()]
    marks.append(Dot((v.x - 0.5, v.y - 0.5), "no", hollow=True))
    yield shading.texels(say("The texels read"), v.s, 0, Box.around(weights).grown(0.6), marks)
    rows = [(place, real_place(step, *place), weight) for place, weight in weights.items()]
    yield Table(say("Their weights"), [say("texel"), say("wrapped"), say("weight")], rows)
    yield step.given.picked.story()


def why(step: Step) -> Why:
    v, sampler = Step(step.run, 0).vars, step.vars.s
    i, j = floor(v.x - 0.5), floor(v.y - 0.5)
    s: dict[str, Any] = {name: getattr(v, name) for name in ("u", "v", "x", "y", "width", "height")}
    s |= {"i": i, "j": j, "a": v.x - 0.5 - i, "b": v.y - 0.5 - j}
    s |= {"column": floor(v.x), "repeated": i % v.width}
    s |= {f"T{di}{dj}": texel(sampler, 0, i + di, j + dj)[0] for di in (0, 1) for dj in (0, 1)}
    for name, y in (("low", j), ("high", j + 1)):
        s[name] = mix(texel(sampler, 0, i, y), texel(sampler, 0, i + 1, y), s["a"])[0]
    s["red"] = sample(sampler._replace(bilinear=True), v.u, v.v, 0)[0]
    return Why(
        problem=say(
            "A fragment has a place $(u, v)$ on a picture, which runs from 0 to 1. That place is "
            "hardly ever the centre of one of its texels."
        ),
        idea=say("Take the texel that it lies in, or mix the four around it by how near each is."),
        steps=[
            Reason(say("Measure the place in texels."), "x = u·width", "y = v·height"),
            Reason(
                say(
                    "The nearest filter rounds both down, and reads that one texel. Enlarged, it "
                    "shows squares."
                ),
                "column = ⌊x⌋",
            ),
            Reason(
                say(
                    "A texel's colour belongs to its centre, half a texel in. The bilinear filter "
                    "finds the centre to the left and below, and how far past it the place is."
                ),
                "i = ⌊x - 1/2⌋",
                "a = x - 1/2 - i",
                "b = y - 1/2 - j",
            ),
            Reason(
                say(
                    "It mixes the four texels $T$ from there, along both rows by $a$, and between "
                    "the rows by $b$. In red:"
                ),
                "low = (1 - a)T00 + aT10",
                "high = (1 - a)T01 + aT11",
                "red = (1 - b)·low + b·high",
            ),
            Reason(
                say(
                    "A texel outside the picture is wrapped. Clamp takes the one at the edge, "
                    "mirror turns every other copy round, and repeat takes the remainder:"
                ),
                "repeated = i - width⌊i/width⌋",
            ),
        ],
        cost=say("One texel for nearest; four texels and three mixes for bilinear."),
        pitfall=say(
            "Within half a texel of the edge, repeat mixes in the opposite edge. A picture that "
            "is meant to show once needs clamp."
        ),
        example="repeat",
        symbols=s,
        tones=dict.fromkeys("xyab", "no"),
    )


POSTER = {"mesh": "square", "texture": "tiny", "eye": "1,0.6,4.4", "pixel": "171,133"}
TILED = POSTER | {"texture": "letter", "tiles": 3, "filter": "nearest", "pixel": "215,165"}

demo = shading.shading_demo(
    "texture filter wrap tiles",
    title="Texture",
    order=3,
    cover="mirror",
    summary="Find a fragment's place in a picture, and read the nearest texel or mix four.",
    examples={
        "bilinear": POSTER,
        "nearest": POSTER | {"filter": "nearest"},
        "repeat": TILED,
        "mirror": TILED | {"wrap": "mirror"},
        "clamp": TILED | {"texture": "tiny", "wrap": "clamp"},
        "own": {"mesh": "torus", "texture": "of-the-mesh", "lighting": "phong"},
    },
    views=("camera",),
    call=call,
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: step.stop in ("between", "nearest"),
)

if __name__ == "__main__":
    demo.main()
