"""Model transforms in space, and their product."""

from typing import Any

import numpy as np

from glraster.demo import (
    Call,
    Identity,
    Mark,
    Names,
    Panels,
    Product,
    Reason,
    Segment,
    Step,
    Transforms,
    Why,
    paragraph,
    say,
)
from glraster.demo.space import Outside, Shot
from glraster.geometry.transforms import apply, combine
from glraster.kits.matrices import column, makers, matrix_panel, rows_times
from glraster.kits.outside import axes, in_world
from glraster.kits.space import TRANSFORMS, fragment_panels, scene_of, space_demo

MOST_LISTED = 64  # vertices in the table


def call(given: Names) -> Call:
    transforms = [TRANSFORMS.transform(operation) for operation in given.transforms]
    stops = {"multiply": "product = matrix @"}
    return Call(combine, transforms, 4, stops=stops, helpers=makers(transforms))


def shot(step: Step) -> Shot:
    product = step.vars.product if step.index >= 0 else np.eye(4)
    return Shot(scene_of(step.given, world_from_model=product))


def outside(step: Step) -> Outside:
    name, numbers = step.given.transforms[step.index]
    more: list[Mark] = []
    if name == "rotate" and step.index >= 0:
        axis = 3.5 * np.array(numbers[1:]) / np.linalg.norm(numbers[1:])
        more.append(Segment(-axis, axis, "second", dashed=True, bold=True))
    if step.index >= 0:
        more += axes("XYZ", step.vars.matrix[:3, 3], 1.6 * step.vars.matrix[:3, :3].T)
    return in_world(shot(step).scene, step.given.vertex, more)


def vertex_after(step: Step) -> tuple[float, ...]:
    given = step.given
    return tuple(apply(step.vars.product, [given.mesh.mesh.vertices[given.vertex]])[0])


def vertex_before(step: Step) -> tuple[float, ...]:
    if step.index:
        return vertex_after(step.previous)
    return tuple(step.given.mesh.mesh.vertices[step.given.vertex])


def explain(step: Step) -> str:
    given, before = step.given, vertex_before(step)
    moves = say(
        "“{transform}” takes vertex {vertex} from {before} to {sums}.",
        transform=str(given.transforms[step.index]),
        vertex=given.vertex,
        before=before,
        sums=rows_times(step.vars.matrix, before, vertex_after(step)),
    )
    order = say(
        "It goes on the left of the product, so in OpenGL its call comes before those of the "
        "earlier ones."
    )
    return paragraph(moves, order if step.index else "")


def row(step: Step) -> dict[str, Any]:
    """The vertex that is followed, and then all of a small mesh's."""
    vertices = step.given.mesh.mesh.vertices
    listed: Any = apply(step.vars.product, vertices) if len(vertices) <= MOST_LISTED else []
    return {
        "transform": str(step.given.transforms[step.index]),
        **dict(zip("xyz", vertex_after(step))),
        **{f"vertex {i}": tuple(point) for i, point in enumerate(listed)},
    }


def panels(step: Step) -> Panels:
    yield Transforms(say("Transforms, done from the top"), step.index)
    yield from fragment_panels(step.given, shot(step).scene) or [
        matrix_panel(say("Their product so far"), step.vars.product),
        Product(say("This transform × the vertex"), step.vars.matrix, (*vertex_before(step), 1)),
    ]


def why(step: Step) -> Why:
    matrix, start, end = step.vars.matrix, vertex_before(step), vertex_after(step)
    s: dict[str, Any] = {"M": matrix, "P": column(start), "P′": column(end)}
    s["before"] = step.previous.vars.product if step.index else np.eye(4)
    s |= dict(zip(("X", "Y", "Z", "T"), map(tuple, matrix[:3].T))) | dict(zip("xyz", start))
    s |= {f"{name}_x": s[name][0] for name in "XYZT"}
    s |= {"Q": end, "x′": end[0], "product": step.vars.product}
    return Why(
        problem=say(
            "A model is built around its own origin. How is it placed in the world, at any size "
            "and angle?"
        ),
        idea=say(
            "Say where its three axes and its origin go. Those four vectors are the columns of a "
            "matrix."
        ),
        steps=[
            Reason(
                say(
                    "A vertex $(x, y, z)$ is so many steps along each axis. After the transform "
                    "it takes the same steps along the new axes $X$, $Y$ and $Z$, from the new "
                    "origin $T$."
                ),
                Identity("Q = xX + yY + zZ + T"),
                "x′ = x·X_x + y·Y_x + z·Z_x + T_x",
            ),
            Reason(
                say("With a fourth coordinate of 1 to pick up $T$, that is one product."),
                "P′ = M × P",
            ),
            Reason(
                say("The matrix next to the vertex acts first, so each new one goes on the left."),
                "product = M × before",
            ),
        ],
        cost=say(
            "One product of matrices for each transform, and then sixteen multiplications a vertex."
        ),
        pitfall=say(
            "The order matters: a rotation after a translation swings the model round the origin. "
            "And OpenGL multiplies on the right, so write its calls in reverse."
        ),
        example="other-order",
        symbols=s,
        tones={"X": "no", "Y": "yes", "Z": "first", "P": "first", "P′": "no"},
    )


demo = space_demo(
    "mesh vertex",
    [TRANSFORMS],
    title="Transforms in space",
    order=1,
    summary="Each transform is a 4×4 matrix, and their product does them all at once.",
    examples={
        "place": {"transforms": "scale 1 0.4 0.6; rotate 40 0 0 1; translate 0.8 0.3 0"},
        "other-order": {"transforms": "translate 0.8 0.3 0; rotate 40 0 0 1; scale 1 0.4 0.6"},
        "any-axis": {"transforms": "rotate 60 1 1 1; rotate 60 1 1 1"},
        "mirror": {"transforms": "scale 0.5 0.5 0.5; translate 1 0 0; reflect 1 0 0"},
        "shear": {"transforms": "scale 0.7 0.7 0.7; shear 0.8 0"},
        "torus": {"mesh": "torus", "transforms": "rotate 70 1 0 0; scale 1.2 0.7 1"},
    },
    call=call,
    shot=shot,
    outside=outside,
    explain=explain,
    row=row,
    panels=panels,
    details=True,
    why=why,
)

if __name__ == "__main__":
    demo.main()
