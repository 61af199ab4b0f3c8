"""Camera and projection matrices: 4×4 arrays that act on column vectors, equal to OpenGL's."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from glraster.api.arguments import exact, items
from glraster.base.errors import InputError
from glraster.base.language import say
from glraster.geometry import camera, projection
from glraster.geometry.transforms import Matrix, Vector

LARGEST = 10**15


def look_at(eye: Iterable[float], center: Iterable[float], up: Iterable[float]) -> Matrix:
    """eye_from_world for a camera at `eye` that looks at `center`, as gluLookAt."""
    at, target, upward = _vector(eye, "eye"), _vector(center, "center"), _vector(up, "up")
    view = target - at
    if np.linalg.norm(view) < 1e-100:
        raise InputError(
            say("eye and look are both {point}: the camera has no direction", point=_text(at))
        )
    if np.linalg.norm(np.cross(upward, view)) <= 1e-9 * np.linalg.norm(upward) * np.linalg.norm(
        view
    ):
        raise InputError(
            say(
                "up {up} lies along the view direction {view}",
                up=_text(upward),
                view=_text(view),
            )
        )
    return camera.look_at(at, target, upward)


def ortho(left: float, right: float, bottom: float, top: float, near: float, far: float) -> Matrix:
    """clip_from_eye for a box, as glOrtho."""
    return projection.ortho(*_volume(left, right, bottom, top, near, far))


def frustum(
    left: float, right: float, bottom: float, top: float, near: float, far: float
) -> Matrix:
    """clip_from_eye for a frustum with these sides on its near plane, as glFrustum."""
    return projection.frustum(*_volume(left, right, bottom, top, *_in_front(near, far)))


def perspective(fovy: float, aspect: float, near: float, far: float) -> Matrix:
    """clip_from_eye for a view `fovy` degrees high, as gluPerspective."""
    fovy, aspect = _number(fovy, "fovy"), _number(aspect, "aspect")
    if not 1e-9 < fovy < 180:
        raise InputError(say("fovy must be between 0 and 180 degrees, not {fovy:g}", fovy=fovy))
    if aspect <= 1e-9:
        raise InputError(say("aspect must be positive, not {aspect:g}", aspect=aspect))
    return projection.perspective(fovy, aspect, *_in_front(near, far))


def viewport(
    x: float, y: float, width: float, height: float, near: float = 0, far: float = 1
) -> Matrix:
    """window_from_ndc, as glViewport and glDepthRange together. Depths are clamped to 0..1."""
    names = ("x", "y", "width", "height", "near", "far")
    x, y, width, height, near, far = map(_number, (x, y, width, height, near, far), names)
    if width <= 0 or height <= 0:
        raise InputError(
            say(
                "the viewport is empty: it is {width:g} wide and {height:g} high",
                width=width,
                height=height,
            )
        )
    return projection.viewport(x, y, width, height, *np.clip([near, far], 0, 1))


def _volume(*sides: float) -> list[float]:
    names = ("left", "right", "bottom", "top", "near", "far")
    numbers = list(map(_number, sides, names))
    for i in (0, 2, 4):
        if abs(numbers[i] - numbers[i + 1]) < 1e-100:
            both = say(
                "{first} and {second} are both {number:g}",
                first=names[i],
                second=names[i + 1],
                number=numbers[i],
            )
            raise InputError(say("the view volume is empty: {both}", both=both))
    return numbers


def _in_front(near: float, far: float) -> list[float]:
    near, far = _number(near, "near"), _number(far, "far")
    if min(near, far) <= 1e-100:
        raise InputError(
            say(
                "in perspective, near and far must be above 0, not {near:g} and {far:g}",
                near=near,
                far=far,
            )
        )
    return _volume(0, 1, 0, 1, near, far)[4:]


def _number(value: Any, what: str) -> float:
    return float(exact(value, what, LARGEST))


def _vector(values: Any, what: str) -> Vector:
    return np.array([_number(value, what) for value in items(values, 3, what)])


def _text(vector: Vector) -> str:
    return f"({', '.join(f'{v + 0:g}' for v in vector)})"
