"""A demo's GL-native counterpart, as data. `glraster.gl.native` hands it to the driver."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from glraster.base.language import message, say
from glraster.geometry.shapes import Point
from glraster.geometry.transforms import Matrix

Scissor = tuple[int, int, int, int]  # the first and last column and row that may be drawn

_SCISSORED = message(", unclipped but under a scissor test")


class NativeLines(NamedTuple):
    points: Sequence[Point]
    mode: Literal["GL_POINTS", "GL_LINES", "GL_LINE_STRIP", "GL_LINE_LOOP"] = "GL_LINES"
    scissor: Scissor | None = None
    matrix: Matrix | None = None  # 3×3, for the vertex shader
    smooth: bool = False

    def describe(self) -> str:
        return (
            say(
                "the driver is given {count:,} vertices as {mode}",
                count=len(self.points),
                mode=self.mode,
            )
            + say(_SCISSORED) * (self.scissor is not None)
            + say(", and the matrix in the vertex shader") * (self.matrix is not None)
            + say(", with GL_LINE_SMOOTH and blending") * self.smooth
        )


class NativeFill(NamedTuple):
    """A polygon, filled through the stencil buffer; or with "triangles", every three points."""

    points: Sequence[Point]
    rule: Literal["even-odd", "nonzero", "triangles"] = "even-odd"
    scissor: Scissor | None = None
    samples: int = 0  # to a pixel, for multisampling

    def describe(self) -> str:
        if self.rule == "triangles":
            return say(
                "the driver is given {count} vertices as GL_TRIANGLES", count=len(self.points)
            )
        how = say("each triangle of a fan flips the stencil buffer, and what is not 0 is filled")
        if self.rule == "nonzero":
            how = say(
                "each triangle of a fan counts up or down in the stencil buffer, and what is not 0 "
                "is filled"
            )
        return (
            how
            + say(_SCISSORED) * (self.scissor is not None)
            + say(", with {samples} samples to a pixel", samples=self.samples) * bool(self.samples)
        )


Native = NativeLines | NativeFill


def primitives(native: Native | list[Native]) -> list[Native]:
    return native if isinstance(native, list) else [native]
