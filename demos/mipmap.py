"""Mipmaps: a pixel's footprint picks the level of the texture to read."""

from functools import lru_cache
from math import hypot
from typing import Any

import numpy as np

from glraster.demo import Call, Dot, Names, Panels, Path, Reason, Step, Why, say
from glraster.demo.space import Shot
from glraster.geometry.shapes import Box
from glraster.kits import shading, space
from glraster.pipeline.scene import Scene
from glraster.pipeline.texturing import between_levels, level_of, mipmap, size_of

STOPS = {
    "footprint": "along_y = (",
    "level": "level = level_of",
    "sharp": "sharp =",
    "blurred": "blurred =",
    "mixed": "return mix",
}


def call(given: Names) -> Call:
    p = shading.pick(given, filter="mipmap")
    places = (p.uv, p.uv_at(1, 0), p.uv_at(0, 1))
    return Call(
        mipmap, p.surface.sampler, *places, 0, stops=STOPS, helpers=[level_of, between_levels]
    )


@lru_cache(maxsize=1)
def shot(scene: Scene) -> Shot:
    plain = shading.with_material(scene, filter="bilinear")
    return Shot(scene, other=(say("Without mipmaps: it shimmers when it moves"), plain))


def sides(step: Step) -> list[tuple[float, ...]]:
    """Of the footprint, in texels of level 0."""
    v = Step(step.run, 0).vars
    return [(u * v.s.width, w * v.s.height) for u, w in (v.along_x, v.along_y)]


def levels(step: Step) -> tuple[int, int]:
    v = space.at_the_end(step)
    return v.fine, min(v.fine + 1, v.last)


def explain(step: Step) -> str:
    v, (across, up) = step.vars, sides(step)
    if step.stop == "footprint":
        return say(
            "From pixel {pixel}, one step right moves by {across} texels, and one step up by {up}.",
            pixel=step.given.picked.pixel,
            across=across,
            up=up,
        )
    if step.stop == "level":
        return say(
            "The longer of those is ρ = {rho} texels, so the level is log2(ρ) = {level}.",
            rho=max(hypot(*across), hypot(*up)),
            level=v.level,
        )
    if step.stop == "mixed":
        share = v.level - v.fine
        return say(
            "Mixed: {rest}·{sharp} + {share}·{blurred} = {colour}.",
            rest=1 - share,
            share=share,
            sharp=v.sharp,
            blurred=v.blurred,
            colour=step.run.trace.result,
        )
    level = levels(step)[step.stop == "blurred"]
    width, height = size_of(v.s, level)
    colour = v.sharp if step.stop == "sharp" else v.blurred
    return say(
        "Level {level} has {width}×{height} texels. Read bilinearly, it gives {colour}.",
        level=level,
        width=width,
        height=height,
        colour=colour,
    )


def row(step: Step) -> dict[str, Any]:
    if step.stop == "footprint":
        value = max(hypot(*side) for side in sides(step))
    elif step.stop == "mixed":
        value = step.run.trace.result
    else:
        value = getattr(step.vars, step.stop)
    return {"step": step.stop, "value": value}


def panels(step: Step) -> Panels:
    p = step.given.picked
    corners = np.array([p.uv_at(dx, dy) for dx, dy in Box(-0.5, -0.5, 0.5, 0.5).corners()])
    for level in dict.fromkeys((0, *levels(step))):
        size = size_of(p.surface.sampler, level)
        middle, footprint = np.multiply(p.uv, size) - 0.5, corners * size - 0.5
        box = Box.around([middle]).grown(min(max(np.ptp(footprint, axis=0).max(), 1.5), 16))
        marks = Path(footprint, "no", closed=True, bold=True), Dot(middle, "no")
        title = say("Level {level}", level=level) if level else say("The footprint, on level 0")
        yield shading.texels(title, p.surface.sampler, level, box, marks)
    yield p.story()


def why(step: Step) -> Why:
    v, (across, up) = space.at_the_end(step), sides(step)
    s: dict[str, Any] = {"X": across, "Y": up, "ρ": max(hypot(*across), hypot(*up), 1e-9)}
    s["λ"] = Step(step.run, 1).vars.level
    s |= {"last": v.last, "level": v.level, "fine": v.fine, "t": v.level - v.fine}
    s |= {"sharp": v.sharp[0], "blurred": v.blurred[0], "red": step.run.trace.result[0]}
    return Why(
        problem=say(
            "Far away, one pixel covers many texels. Reading only one or four of them is a matter "
            "of luck, which changes with every move."
        ),
        idea=say(
            "Work out the means beforehand: keep the picture at half its size, a quarter, and so "
            "on. Read the level on which a texel is as large as the pixel."
        ),
        steps=[
            Reason(
                say(
                    "One pixel to the right, the place in the texture has moved by $X$ texels, "
                    "and one up by $Y$. Those span the pixel's footprint. Take its longer side."
                ),
                "ρ = max(|X|, |Y|)",
            ),
            Reason(
                say(
                    "Each level's texels are twice as wide as the last one's. So count the "
                    "doublings."
                ),
                "λ = log2(ρ)",
            ),
            Reason(
                say("Keep to the levels that there are, and take the one below."),
                "level = min(max(λ, 0), last)",
                "fine = ⌊level⌋",
            ),
            Reason(
                say(
                    "Read that level and the next, each bilinearly. Mixing them hides the seam "
                    "where the level changes. In red:"
                ),
                "t = level - fine",
                "red = (1 - t)sharp + t·blurred",
            ),
        ],
        cost=say("A third more memory, and eight texels for each fragment."),
        pitfall=say(
            "At a grazing angle the footprint is long and thin. A square texel as large as its "
            "long side blurs the short one too."
        ),
        example="grazing",
        symbols=s,
        tones=dict.fromkeys(("X", "Y", "ρ"), "no"),
    )


FLOOR = {
    "mesh": "floor",
    "texture": "checker",
    "tiles": 6,
    "eye": "0,0.2,3.6",
    "look": "0,-1,-0.5",
    "near": 0.5,
    "far": 12,
}

demo = shading.shading_demo(
    "texture tiles",
    title="Mipmaps",
    order=4,
    summary="Read a smaller copy of the texture where a pixel covers many texels.",
    examples={
        "floor": FLOOR | {"pixel": "170,125"},
        "grazing": FLOOR | {"eye": "0,-0.7,2.6"},
        "near": FLOOR | {"tiles": 0.5},
        "sphere": {"mesh": "sphere", "texture": "checker", "tiles": 8},
    },
    views=("camera", "other"),
    call=call,
    shot=lambda step: shot(step.given.scene),
    explain=explain,
    row=row,
    panels=panels,
    why=why,
    telling=lambda step: step.stop == "level",
)

if __name__ == "__main__":
    demo.main()
