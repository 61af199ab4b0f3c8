"""The pipeline demo's Why tab, for a vertex inside the view volume."""

from typing import Any

from glraster.demo import Reason, Step, Test, Why, say
from glraster.kits.space import at_the_end


def why(step: Step) -> Why:
    end, vertex, scene = at_the_end(step), step.given.vertex, step.given.scene
    spaces = ("model", "world", "eye", "clip")
    s: dict[str, Any] = {name: getattr(end, name)[vertex][:, None] for name in spaces}
    s |= {"M": scene.world_from_model, "V": scene.eye_from_world, "P": scene.clip_from_eye}
    s |= dict(zip("xyzw", end.clip[vertex])) | {"ndc": tuple(end.ndc[vertex, :3])}
    s |= dict(zip(("x_window", "y_window", "z_window"), end.window[vertex]))
    s["width"], s["height"] = scene.size
    s["low"], s["high"] = scene.depth_range
    depth = "(z/w + 1)/2"
    if (s["low"], s["high"]) != (0, 1):
        depth = f"low + (high - low){depth}"
    return Why(
        problem=say(
            "A mesh is a list of vertices around its own origin. Which pixel does each end up in?"
        ),
        idea=say(
            "Take it through a series of coordinate systems. In each, one job is easy: placing, "
            "looking, clipping, drawing."
        ),
        steps=[
            Reason(say("The model matrix places the mesh in the world."), "world = M × model"),
            Reason(
                say("The view matrix measures everything from the camera, which looks down -z."),
                "eye = V × world",
            ),
            Reason(
                say("The projection matrix copies $-z$, the depth in front of the eye, into $w$."),
                "clip = P × eye",
            ),
            Reason(
                say(
                    "Clip before dividing: behind the eye $w < 0$, and dividing would flip a "
                    "point to the other side of the picture."
                ),
                *(Test(f"-w ≤ {axis} ≤ w", True) for axis in "xyz"),
            ),
            Reason(
                say(
                    "Dividing by $w$ makes far things small, and the view volume a cube: "
                    "normalized device coordinates."
                ),
                "ndc = (x/w, y/w, z/w)",
            ),
            Reason(
                say(
                    "The viewport stretches -1 to 1 over the pixels, and over the depth range, "
                    "which is usually 0 to 1. Rounding down gives the pixel."
                ),
                "x_window = width(x/w + 1)/2",
                "y_window = height(y/w + 1)/2",
                f"z_window = {depth}",
            ),
            Reason(
                say(
                    "Each triangle then becomes a fragment, a colour and a depth, for every pixel "
                    "that it covers, and the depth test keeps the nearest."
                )
            ),
        ],
        cost=say(
            "The three matrices can be multiplied once. A vertex then takes one product and one "
            "division."
        ),
        pitfall=say(
            "What comes nearer than the near plane is cut away, and the camera sees into the mesh."
        ),
        example="near-cut",
        symbols=s,
        tones=dict.fromkeys((*spaces, "ndc"), "focus"),
    )
