"""Rectangles on the screen, and which part of the grid one of them shows."""

from typing import Any, NamedTuple

from glraster.geometry.shapes import Box

Spot = tuple[float, float]  # on the screen, from its top left

SMALLEST, LARGEST = 0.01, 1000.0  # screen units for one cell


class Rect(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def start(self) -> Spot:
        return self.x, self.y

    @property
    def end(self) -> Spot:
        return self.x + self.width, self.y + self.height

    @property
    def size(self) -> Spot:
        return max(self.width, 1), max(self.height, 1)

    @property
    def centre(self) -> Spot:
        return self.x + self.width / 2, self.y + self.height / 2

    def corners(self) -> list[Spot]:
        (left, top), (right, bottom) = self.start, self.end
        return [(left, top), (right, top), (right, bottom), (left, bottom)]

    def holds(self, spot: Spot) -> bool:
        x, y, width, height = self
        return x <= spot[0] < x + width and y <= spot[1] < y + height

    def inset(self, left: float, top: float, right: float, bottom: float) -> "Rect":
        x, y = round(self.x + left), round(self.y + top)
        return Rect(
            x, y, max(round(self.end[0] - right) - x, 1), max(round(self.end[1] - bottom) - y, 1)
        )

    def beside(self, width: float, gap: float) -> tuple["Rect", "Rect"]:
        """A left part of this width, and the rest."""
        return self.inset(0, 0, self.width - width, 0), self.inset(width + gap, 0, 0, 0)

    def above(self, height: float, gap: float) -> tuple["Rect", "Rect"]:
        """A top part of this height, and the rest."""
        return self.inset(0, 0, 0, self.height - height), self.inset(0, height + gap, 0, 0)

    def halves(self, gap: float, aspect: float = 1) -> tuple["Rect", "Rect"]:
        """Side by side or stacked, whichever shows a picture of this shape larger."""

        def shown(width: float, height: float) -> float:
            frame = 12 * gap  # about what the title, the rulers and the margins take
            return min((width - frame) / aspect, height - frame)

        if shown(self.width / 2, self.height) >= shown(self.width, self.height / 2):
            return self.beside((self.width - gap) / 2, gap)
        return self.above((self.height - gap) / 2, gap)


class View:
    """The grid point in the middle, and the size of a cell. It fits itself until it is moved."""

    def __init__(self, up: int = 1) -> None:
        self.up = up  # -1 if y points down
        self.centre, self.zoom, self.fitting = (0.0, 0.0), 1.0, True
        self.rect = Rect(0, 0, 1, 1)

    def fit(self, box: Box, margin: float = 0, largest: float = LARGEST) -> None:
        """Show all of a box's cells, with `margin` screen units around them."""
        room = [max(side - 2 * margin, side / 2) for side in self.rect.size]
        cell = min(max(box.width, box.height), 1) or 1  # less, for a shape within one pixel
        zoom = min(room[0] / (box.width + cell), room[1] / (box.height + cell), largest / cell)
        self.zoom = min(float(zoom), 100 * LARGEST)
        self.centre = (float(box.xmin + box.xmax) / 2, float(box.ymin + box.ymax) / 2)

    def align(self) -> None:
        """Shift by less than a screen unit, so that cells of a whole size are all drawn alike."""
        x, y = self.to_screen((-0.5, -0.5))
        self.pan(round(x) - x, round(y) - y)

    def follow(self, box: Box) -> None:
        """Bring a box to the middle, if the view has been moved and the box is leaving it."""
        point, border = (
            ((box.xmin + box.xmax) / 2, (box.ymin + box.ymax) / 2),
            min(self.rect.size) / 8,
        )
        if not self.fitting and not self.rect.inset(*[border] * 4).holds(self.to_screen(point)):
            self.centre = (float(point[0]), float(point[1]))

    def to_screen(self, point: Any) -> Spot:
        x, y = self.rect.centre
        return (
            x + (float(point[0]) - self.centre[0]) * self.zoom,
            y - (float(point[1]) - self.centre[1]) * self.zoom * self.up,
        )

    def to_grid(self, spot: Spot) -> tuple[float, float]:
        (x, y), (middle_x, middle_y) = self.rect.centre, self.centre
        return middle_x + (spot[0] - x) / self.zoom, middle_y - (spot[1] - y) / self.zoom * self.up

    def pan(self, dx: float, dy: float) -> None:
        self.centre = (self.centre[0] - dx / self.zoom, self.centre[1] + dy / self.zoom * self.up)
        self.fitting = False

    def zoom_at(self, spot: Spot, factor: float) -> None:
        """Zoom so that the grid point under `spot` stays there."""
        anchor = self.to_grid(spot)
        self.zoom = min(max(self.zoom * factor, SMALLEST), LARGEST)
        x, y = self.to_screen(anchor)
        self.pan(spot[0] - x, spot[1] - y)

    def around(self, pixel: Any) -> Rect:
        """Where a cell is on the screen."""
        x, y = self.to_screen(pixel)
        return Rect(x - self.zoom / 2, y - self.zoom / 2, self.zoom, self.zoom)
