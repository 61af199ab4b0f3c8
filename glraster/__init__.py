"""The classic raster algorithms. These names are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from glraster.api.canvas import Canvas
    from glraster.api.clipping import clip_line, clip_point, clip_polygon
    from glraster.api.fills import coverage, fill_polygon, line_coverage, seed_fill
    from glraster.api.matrices import frustum, look_at, ortho, perspective, viewport
    from glraster.api.meshes import load_mesh, render_mesh
    from glraster.api.outlines import bezier, bspline, circle, ellipse, line, parabola, polygon
    from glraster.api.transforms import reflect, rotate, scale, shear, translate, window_to_viewport
    from glraster.base.errors import InputError
    from glraster.drawing.rendering import render_file
    from glraster.viewer.web.notebook import Lesson

__all__ = [
    "Canvas",
    "InputError",
    "bezier",
    "bspline",
    "circle",
    "clip_line",
    "clip_point",
    "clip_polygon",
    "coverage",
    "ellipse",
    "fill_polygon",
    "frustum",
    "lesson",
    "line",
    "line_coverage",
    "load_mesh",
    "look_at",
    "ortho",
    "parabola",
    "perspective",
    "polygon",
    "reflect",
    "render_file",
    "render_mesh",
    "rotate",
    "scale",
    "seed_fill",
    "shear",
    "translate",
    "viewport",
    "window_to_viewport",
]

_HOMES = """base.errors api.outlines api.fills api.clipping api.transforms api.matrices api.canvas
api.meshes drawing.rendering""".split()

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Each name is loaded when it is first used. A student's program runs in a process that
        needs none of them, and numpy would take most of its time."""
        if name in __all__:
            for home in _HOMES:
                found = getattr(import_module(f"glraster.{home}"), name, None)
                if getattr(found, "__module__", None) == f"glraster.{home}":
                    return globals().setdefault(name, found)
        raise AttributeError(f"module 'glraster' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


def lesson(demo: object, *words: object) -> "Lesson":
    """A demo to step through in a notebook, as in `lesson("circle", "--radius", 7)`.

    The demo and the words are those of `glraster export`. No display is needed.
    """
    from glraster.cli.web import lesson_of  # here, so that `import glraster` stays light

    return lesson_of(demo, words)
