"""Variables that a release printed in `trace --format json`, but the source no longer has.

JSON keys are promised to stay. The algorithms are free to be rewritten for clarity, so what a
rewrite drops or changes is worked out again here, by demo.
"""

from collections.abc import Callable
from typing import Any

from glraster.demo.model import Step
from glraster.geometry.polygon_clipping import clip_polygon
from glraster.raster.seeds import NEIGHBOURS
from glraster.raster.triangles import owns

Variables = dict[str, Any]


def former_variables(demo: str, step: Step) -> Variables:
    return _BY_DEMO[demo](step) if demo in _BY_DEMO else {}


def _line(step: Step) -> Variables:
    """These loops once took every octant themselves."""
    (x0, y0), (x1, y1) = sorted(step.given.points)
    (x, y), steep = step.pixels[0], abs(y1 - y0) > x1 - x0
    ends = {"x0": x0, "y0": y0, "x1": x1, "y1": y1}
    return ends | {"x": x, "y": y, "steep": steep, "sy": 1 if y1 >= y0 else -1}


def _midpoint(step: Step) -> Variables:
    v = _line(step)
    return v | {"dx": v["x1"] - v["x0"], "dy": abs(v["y1"] - v["y0"])}


def _slope(step: Step) -> Variables:
    v, row = _line(step), step.run.row(step.index)
    if not v.pop("steep"):
        del v["sy"]
    return v | {"x": row["x"], "y": row["y"], "dx": v["x1"] - v["x0"], "dy": v["y1"] - v["y0"]}


def _wu(step: Step) -> Variables:
    v, row = step.vars, step.run.row(step.index)
    (x0, y0), (x1, y1) = step.given.points
    two = [(*row["first"], 1 - v.f), (*row["second"], v.f)]
    return {"steep": abs(y1 - y0) > abs(x1 - x0), "two": two, "y": v.low + v.f}


def _ellipse(step: Step) -> Variables:
    found = {"a": step.vars.rx2, "b": step.vars.ry2}
    if step.stop == "tip":
        first = next(moment for moment in step.run.trace.steps if moment.stop == "tip")
        found |= {"tip": step.vars.x, "x": first.variables["x"]}
    return found


def _area_sampling(step: Step) -> Variables:
    """The same piece, but its vertices once came in another order."""
    return {"piece": clip_polygon(list(step.vars.vertices), step.vars.square)}


def _seed_fill(step: Step) -> Variables:
    dx, dy = NEIGHBOURS[step.vars.ways][-1]
    return {"dx": dx, "dy": dy, "pushed": len(step.vars.pushed)}


def _product(step: Step) -> Variables:
    return {"matrices": [make(*numbers) for make, numbers in step.vars.transforms]}


def _triangle(step: Step) -> Variables:
    v = step.vars
    return {"ma": 1 - owns(v.b, v.c), "mb": 1 - owns(v.c, v.a), "mc": 1 - owns(v.a, v.b)}


_BY_DEMO: dict[str, Callable[[Step], Variables]] = {
    "slope": _slope,
    "midpoint": _midpoint,
    "bresenham": _line,
    "bresenham-error": _line,
    "wu": _wu,
    "area-sampling": _area_sampling,
    "ellipse": _ellipse,
    "seed-fill": _seed_fill,
    "transform-2d": _product,
    "transform-3d": _product,
    "triangle": _triangle,
}
