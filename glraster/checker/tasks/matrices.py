"""The camera's matrices."""

import math
import random
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from typing import Any

import numpy as np

import glraster
from glraster.base.language import message, say
from glraster.checker.task import Case, Mistake, Task, Trial, UnreadableError, Verdict, brief, most
from glraster.demo import Vector
from glraster.geometry.transforms import Matrix, linear, scaling, translation
from glraster.trace.values import show

Variant = Callable[[Case, Matrix], Matrix]  # from a case and its right matrix to another


def read_matrix(answer: Any) -> Any:
    try:
        matrix = np.array(answer, float)
    except (TypeError, ValueError, OverflowError):
        matrix = np.zeros(0)
    if matrix.shape not in ((4, 4), (16,)):
        raise UnreadableError(say("it gives {answer}, not a 4×4 matrix", answer=brief(answer)))
    return matrix


def same(a: Any, b: Any) -> bool:
    return bool(np.allclose(np.reshape(a, (4, 4)), b, rtol=1e-4, atol=1e-4))


def matrix_task(
    function: Callable[..., Matrix],
    conventions: dict[str, Variant],
    mistakes: dict[tuple[str, str], list[Variant]],
    **parts: Any,
) -> Task:
    def right(case: Case) -> Matrix:
        return function(*parts["arguments"](case))

    def judge(case: Case, matrix: Any) -> Verdict:
        expected = right(case)
        if same(matrix, expected):
            return Verdict()
        if matrix.ndim == 1 and same(matrix, expected.T):
            return Verdict(remark=say("the 16 numbers go column by column, as GL stores them"))
        for remark, variant in conventions.items():
            if same(matrix, variant(case, expected)):
                return Verdict(remark=say(remark))
        matrix = matrix.reshape(4, 4)
        i, j = np.argwhere(~np.isclose(matrix, expected, 1e-4, 1e-4))[0]
        return Verdict(
            say(
                "entry [{i}][{j}] is {found}, but should be {expected}",
                i=i,
                j=j,
                found=show(matrix[i, j]),
                expected=show(expected[i, j]),
            )
        )

    def recogniser(variants: list[Variant]) -> Callable[[list[Trial], list[Trial]], bool]:
        def fits(trial: Trial, variant: Variant) -> bool:
            return trial.answer is not None and same(
                trial.answer, variant(trial.case, right(trial.case))
            )

        return lambda failed, passed: any(
            most(failed, partial(fits, variant=v), 1) for v in variants
        )

    transposed = message("The matrix is transposed: it should act on column vectors.")
    known = {("transposed", transposed): [lambda case, matrix: matrix.T], **mistakes}
    return Task(
        read=read_matrix,
        judge=judge,
        reference=right,
        mistakes=[Mistake(*about, recogniser(variants)) for about, variants in known.items()],
        **parts,
    )


def cameras() -> Iterator[Case]:
    rng = random.Random(8)
    yield Case(eye=(0, 0, 5), look=(0, 0, 0), up=(0, 1, 0))
    yield Case(eye=(4, 4, 4), look=(0, 1, 0), up=(0, 1, 0))
    for _ in range(20):
        eye, look, up = (tuple(round(rng.uniform(-9, 9), 1) for _ in "xyz") for _ in range(3))
        yield Case(eye=eye, look=look, up=up)


def volumes() -> Iterator[Case]:
    rng = random.Random(9)
    yield Case(volume=(-2, 2, -1, 1, 1, 5))
    for _ in range(20):
        lows = (rng.randint(-9, 3), rng.randint(-9, 3), rng.randint(1, 5))
        yield Case(volume=tuple(side for low in lows for side in (low, low + rng.randint(1, 12))))


def viewports() -> Iterator[Case]:
    for rectangle in ((0, 0, 4, 2), (10, 20, 640, 480), (3, 7, 101, 55)):
        yield from (Case(rectangle=rectangle, depths=depths) for depths in ((0, 1), (0.25, 0.75)))


def turn(matrix: Matrix) -> Matrix:
    return linear(matrix[:3, :3])


def moved_to(point: Any) -> Matrix:
    return translation(*-np.array(point, float))


LOOK_AT = matrix_task(
    glraster.look_at,
    {},
    {
        ("target", message("It translates by the target instead of the eye.")): [
            lambda c, m: turn(m) @ moved_to(c.look),
            lambda c, m: moved_to(c.look) @ turn(m),
        ],
        (
            "order",
            message("The rotation and the translation are in the wrong order: translate first."),
        ): [lambda c, m: moved_to(c.eye) @ turn(m)],
        ("transposed", message("The rotation is transposed: u, v and n are its rows.")): [
            lambda c, m: turn(m).T @ moved_to(c.eye),
            lambda c, m: turn(m).T + m - turn(m),
        ],
    },
    name="look-at",
    signature="look_at(eye, center, up)",
    brief=message("The 4×4 viewing matrix of gluLookAt, as rows, for column vectors."),
    inputs=[Vector(name, (0, 0, 0)) for name in ("eye", "look", "up")],
    cases=cameras,
    style="vectors",
    arguments=lambda case: [case.eye, case.look, case.up],
)

ZERO_TO_ONE: dict[str, Variant] = {
    message("NDC z runs from 0 to 1, not from -1 to 1 as in GL"): lambda c, m: (
        scaling(1, 1, 0.5) @ translation(0, 0, 1) @ m
    )
}

ORTHO, FRUSTUM = (
    matrix_task(
        function,
        ZERO_TO_ONE,
        {},
        name=function.__name__,
        signature=f"{function.__name__}(left, right, bottom, top, near, far)",
        brief=message("The 4×4 matrix of the GL call of this name, as rows, for column vectors."),
        inputs=[Vector("volume", (0,) * 6)],
        cases=volumes,
        arguments=lambda case: list(case.volume),
        patterns={
            message("the volume is off centre"): lambda c: any(
                sum(c.volume[i : i + 2]) for i in (0, 2)
            )
        },
    )
    for function in (glraster.ortho, glraster.frustum)
)


def in_radians(case: Case, matrix: Matrix) -> Matrix:
    stretch = math.tan(math.radians(case.lens[0]) / 2) / math.tan(case.lens[0] / 2)
    return scaling(stretch, stretch, 1) @ matrix


PERSPECTIVE = matrix_task(
    glraster.perspective,
    ZERO_TO_ONE
    | {message("it takes fovy in radians, as GLM does, and not in degrees"): in_radians},
    {
        (
            "depth-sign",
            message("The signs in the third row are wrong: the camera looks along -z."),
        ): [lambda c, m: scaling(1, 1, -1) @ m],
        ("aspect", message("The aspect ratio divides the first entry, and nothing else.")): [
            lambda c, m: scaling(c.lens[1] ** 2, 1, 1) @ m,
            lambda c, m: scaling(c.lens[1], 1 / c.lens[1], 1) @ m,
        ],
    },
    name="perspective",
    signature="perspective(fovy, aspect, near, far)",
    brief=message(
        "The 4×4 matrix of gluPerspective, as rows, for column vectors. fovy is in degrees."
    ),
    inputs=[Vector("lens", (0,) * 4)],
    cases=lambda: (Case(lens=lens) for lens in product((90, 45, 70), (2, 0.8), (1, 0.5), (5, 40))),
    arguments=lambda case: list(case.lens),
)

VIEWPORT = matrix_task(
    glraster.viewport,
    {
        message("NDC z is taken to run from 0 to 1"): lambda c, m: (
            m @ translation(0, 0, -1) @ scaling(1, 1, 2)
        )
    },
    {},
    name="viewport",
    signature="viewport(x, y, width, height, near=0, far=1)",
    brief=message("The 4×4 matrix from NDC to window coordinates, as rows, for column vectors."),
    inputs=[Vector("rectangle", (0,) * 4), Vector("depths", (0, 1), 0, 1)],
    cases=viewports,
    arguments=lambda case: [
        *case.rectangle,
        *(case.depths if tuple(case.depths) != (0, 1) else ()),
    ],
    patterns={
        message("the depth range is not 0 to 1"): lambda case: case.depths != (0, 1),
        message("the corner is not the origin"): lambda case: any(case.rectangle[:2]),
    },
)
