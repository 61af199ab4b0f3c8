"""What pictures, formulas and tables are drawn on: the window, or a sheet for SVG and PDF."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Sequence
from contextlib import AbstractContextManager
from typing import Any, Literal, TypeVar

from glraster.demo.space import Outside
from glraster.gl.layer import Layer
from glraster.viewer.graphics.orbit import Orbit
from glraster.viewer.graphics.palette import Colour, Palette
from glraster.viewer.graphics.view import Rect, Spot, View

Style = Literal["plain", "bold", "italic"]

Kept = TypeVar("Kept")

ASCENT = 0.79  # of a text's size, from its top to its baseline
FONT_SIZE = 0.853  # Roboto's em, as a share of its line's height
MOST_WIRED = 1500  # triangles whose edges are drawn


class Surface(ABC):
    """A text's size is the height of its line, and `em` is the usual one."""

    @property
    @abstractmethod
    def palette(self) -> Palette: ...

    @property
    @abstractmethod
    def em(self) -> float: ...

    @property
    def gap(self) -> float:
        return round(self.em / 2)

    @property
    def density(self) -> float:
        """A display's pixels to a unit: 2 on a Retina display."""
        return 1

    def keep(self, name: str, key: Hashable, make: Callable[[], Kept]) -> Kept:
        """What `make` gives. A surface that is drawn many times keeps it until `key` changes."""
        return make()

    def keep_each(
        self, name: str, key: Hashable, item: Hashable, make: Callable[[], Kept], most: int = 16
    ) -> Kept:
        """The same for several items under one key, such as the steps of a run, which people go
        back and forth between."""
        kept: dict[Hashable, Kept] = self.keep(name, key, dict)
        if item not in kept:
            if len(kept) >= most:
                del kept[next(iter(kept))]
            kept[item] = make()
        return kept[item]

    @abstractmethod
    def measure(self, text: str, size: float, style: Style = "plain") -> float:
        """A text's width."""

    @abstractmethod
    def text(self, at: Spot, text: str, size: float, ink: Colour, style: Style = "plain") -> None:
        """From its top left corner."""

    @abstractmethod
    def line(
        self, spots: Sequence[Spot], ink: Colour, width: float, opacity: float = 1, dash: float = 0
    ) -> None:
        """With a `dash`, a straight one in dashes of about that length."""

    @abstractmethod
    def polygon(self, spots: Sequence[Spot], ink: Colour, opacity: float = 1) -> None:
        """A convex one, filled."""

    @abstractmethod
    def disc(self, at: Spot, radius: float, ink: Colour) -> None: ...

    @abstractmethod
    def clipped(self, rect: Rect) -> AbstractContextManager[None]: ...

    @abstractmethod
    def cells(
        self, name: str, view: View, layers: Sequence[Layer], palette: Palette, rules: float
    ) -> None:
        """Fill a view with paper and pixels, and rule it with this opacity."""

    @abstractmethod
    def mesh(self, orbit: Orbit, scene: Outside) -> Any:
        """Fill the orbit's rectangle with a scene's triangles."""

    def fill(self, rect: Rect, ink: Colour, opacity: float = 1) -> None:
        self.polygon(rect.corners(), ink, opacity)

    def lay_paper(self, rect: Rect) -> None:
        """Before anything else is drawn there."""
        self.fill(rect, self.palette.paper)

    def outline(self, rect: Rect, ink: Colour) -> None:
        corners = rect.inset(0, 0, 1, 1).corners()
        self.line([(x + 0.5, y + 0.5) for x, y in [*corners, corners[0]]], ink, 1)

    def shortened(self, text: str, width: float, size: float, style: Style = "plain") -> str:
        return cut_short(text, width, lambda part: self.measure(part, size, style))


def cut_short(text: str, width: float, measure: Callable[[str], float]) -> str:
    if (whole := measure(text)) <= width:
        return text
    text = text[: max(int(len(text) * width / whole), 1)]
    while len(text) > 1 and measure(text + "…") > width:
        text = text[:-1]
    return text + "…"
