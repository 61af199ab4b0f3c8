"""The editor's tools. Each turns presses and drags on the canvas into one edit."""

import math
from typing import NamedTuple

import numpy as np

from glraster.base.language import message, say
from glraster.demo.marks import Dot, Label, Mark, Path, Segment
from glraster.drawing.commands import Command
from glraster.drawing.items import CLIPPABLE, Item
from glraster.drawing.painting import outline
from glraster.fast.nearness import to_strip
from glraster.geometry.shapes import Box, edges
from glraster.raster.inside import crosses
from glraster.raster.pixels import Pixel
from glraster.viewer.editor.bench import Bench

_ABOUT_A_PIVOT = {
    "rotate": message(
        "Click to put the pivot there, then drag to rotate the selected item about it."
    ),
    "scale": message(
        "Click to put the pivot there, then drag to scale the selected item about it."
    ),
}


class Pointer(NamedTuple):
    at: Pixel
    reach: float  # how many pixels away still counts as on something


class Tool:
    hint = ""
    changes_selection = False  # whether the preview stands in for the selected item

    def __init__(self, bench: Bench) -> None:
        self.bench = bench
        self.start: Pixel | None = None  # of the drag
        self.at: Pixel = (0, 0)

    @property
    def busy(self) -> bool:
        return self.start is not None

    def press(self, pointer: Pointer) -> None:
        self.start = self.at = pointer.at

    def release(self, pointer: Pointer) -> None:
        if self.start is not None and self.start != self.at:
            self.commit()
        self.start = None

    def finish(self) -> None:
        """A double click, a right click, or Enter."""

    def cancel(self) -> None:
        self.start = None

    def put_down(self) -> None:
        """Another tool is taken up."""
        self.cancel()

    def take_back(self) -> None:
        """Undo, in the middle of a shape."""
        self.cancel()

    def commit(self) -> None:
        if item := self.preview():
            self.bench.add(item)

    def preview(self) -> Item | None:
        return None

    def marks(self) -> list[Mark]:
        return []


class Stretch(Tool):
    """A line or an ellipse, from where the button goes down to where it comes up."""

    def __init__(self, bench: Bench, verb: str) -> None:
        super().__init__(bench)
        self.verb = verb
        self.hint = (
            message("Drag from one end to the other.")
            if verb == "drawLine"
            else message("Drag out its box.")
        )

    def press(self, pointer: Pointer) -> None:
        self.bench.select(None)
        super().press(pointer)

    def preview(self) -> Item | None:
        algorithm = self.bench.algorithm if self.verb == "drawLine" else ""
        return self.start and Item(self.verb, (self.start, self.at), algorithm, self.bench.colour)


class Place(Tool):
    """Anything that is made of a row of clicked points."""

    hint = message(
        "Click each point. A double click, a right click or Enter finishes; Esc gives up."
    )

    def __init__(self, bench: Bench, verb: str, least: int, algorithm: str | None = None) -> None:
        super().__init__(bench)
        self.verb, self.least, self.algorithm = verb, least, algorithm
        self.points: list[Pixel] = []

    @property
    def busy(self) -> bool:
        return bool(self.points)

    def press(self, pointer: Pointer) -> None:
        self.bench.select(None)
        if pointer.at not in self.points[-1:]:
            self.points.append(pointer.at)

    def finish(self) -> None:
        if len(self.points) >= self.least:
            if self.bench.add(self._item(self.points)):  # if it is refused, it can be mended
                self.points = []
        elif self.points:
            self.bench.error = say(
                "This needs at least {least} points. Click more, or press Esc.", least=self.least
            )

    def cancel(self) -> None:
        self.points = []

    def put_down(self) -> None:
        """A shape that has enough points is finished. One that has not waits for this tool."""
        if len(self.points) >= self.least:
            self.finish()
        elif self.points:
            self.bench.news = say(
                "That shape needs more points. Pick its tool again to go on with it."
            )

    def take_back(self) -> None:
        self.points.pop()

    def preview(self) -> Item | None:
        return self._item([*self.points, self.at]) if self.points else None

    def marks(self) -> list[Mark]:
        legs = Path([*self.points, self.at], "guide", dashed=True)
        return [legs, *(Dot(point, "first") for point in self.points)]

    def _item(self, points: list[Pixel]) -> Item:
        algorithm = self.bench.algorithm if self.algorithm is None else self.algorithm
        return Item(self.verb, tuple(points), algorithm, self.bench.colour)


class Transform(Tool):
    """A drag that becomes a command on the selected item. With none selected, a click selects."""

    changes_selection = True

    def press(self, pointer: Pointer) -> None:
        if self.bench.item:
            super().press(pointer)
        else:
            self.bench.select(item_at(self.bench, pointer))

    def command(self, name: str, start: Pixel) -> Command:
        raise NotImplementedError

    def preview(self) -> Item | None:
        name, item = self.bench.selected, self.bench.item
        if not (name and item and self.start) or self.start == self.at:
            return None
        return item.changed_by(self.command(name, self.start), self.bench.workspace.y_up)

    def commit(self) -> None:
        if (name := self.bench.selected) and (start := self.start):
            self.bench.edit(lambda edit: edit.do(self.command(name, start)))
            if not self.bench.item:
                self.bench.news = say(
                    "Nothing of {name} was in the window, so it is gone. Ctrl+Z brings it back.",
                    name=name,
                )


class Select(Transform):
    hint = message("Drag it to move it, or drag one of its points.")
    _point: int | None = None  # the control point being dragged

    def press(self, pointer: Pointer) -> None:
        points = self.bench.item.points if self.bench.item else ()
        away = [math.dist(point, pointer.at) for point in points]
        self._point = int(np.argmin(away)) if away and min(away) <= pointer.reach else None
        if self._point is None:
            self.bench.select(item_at(self.bench, pointer))
        if self.bench.item:
            super().press(pointer)

    def command(self, name: str, start: Pixel) -> Command:
        return Command("translate", name, (self.at[0] - start[0], self.at[1] - start[1]))

    def preview(self) -> Item | None:
        item, i = self.bench.item, self._point
        if i is None or item is None or self.start in (None, self.at):
            return super().preview()
        return item._replace(points=(*item.points[:i], self.at, *item.points[i + 1 :]))

    def commit(self) -> None:
        if self._point is None:
            super().commit()
        elif (name := self.bench.selected) and (item := self.preview()):
            self.bench.edit(lambda edit: edit.replace(name, item))


class AboutPivot(Transform):
    def __init__(self, bench: Bench, verb: str) -> None:
        super().__init__(bench)
        self.verb, self.hint = verb, _ABOUT_A_PIVOT[verb]

    def release(self, pointer: Pointer) -> None:
        if self.start == self.at:
            self.bench.pivot = self.at
        super().release(pointer)

    def command(self, name: str, start: Pixel) -> Command:
        pivot = self.bench.pivot
        before, after = (complex(*p) - complex(*pivot) for p in (start, self.at))
        change = after / before if before else 1
        degrees = math.degrees(math.atan2(change.imag, change.real))
        clockwise = round(-degrees if self.bench.workspace.y_up else degrees)
        amount = clockwise if self.verb == "rotate" else max(round(abs(change), 2), 0.01)
        return Command(self.verb, name, (*pivot, amount))

    def marks(self) -> list[Mark]:
        if not self.bench.item:
            return []
        pivot = self.bench.pivot
        arms: list[Mark] = [
            Segment(pivot, p, "no", dashed=True) for p in (self.start, self.at) if self.start
        ]
        return [*arms, Dot(pivot, "no", hollow=True), Label(pivot, say("pivot"), "no")]


class Clip(Transform):
    hint = message("Drag a window over the selected line or polygon.")

    def press(self, pointer: Pointer) -> None:
        if self.bench.item and self.bench.item.verb not in CLIPPABLE:
            self.bench.error = say("Only lines and polygons can be clipped.")
        else:
            super().press(pointer)

    def command(self, name: str, start: Pixel) -> Command:
        line = self.bench.item and self.bench.item.verb == "drawLine"
        return Command(
            "clip", name, (*start, *self.at), self.bench.clipper if line else "Sutherland-Hodgman"
        )

    def marks(self) -> list[Mark]:
        return (
            [Path(Box.around([self.start, self.at]).corners(), "no", True, True)]
            if self.start
            else []
        )


def all_tools(bench: Bench) -> dict[str, Tool]:
    return {
        message("Select"): Select(bench),
        message("Line"): Stretch(bench, "drawLine"),
        message("Polyline"): Place(bench, "drawPolyline", 2),
        message("Polygon"): Place(bench, "drawPolygon", 3),
        message("Filled"): Place(bench, "fillPolygon", 3, ""),
        message("Ellipse"): Stretch(bench, "drawEllipse"),
        message("Bézier"): Place(bench, "drawCurve", 2, "Bezier"),
        message("B-spline"): Place(bench, "drawCurve", 4, "B-spline"),
        message("Rotate"): AboutPivot(bench, "rotate"),
        message("Scale"): AboutPivot(bench, "scale"),
        message("Clip"): Clip(bench),
    }


def item_at(bench: Bench, pointer: Pointer) -> str | None:
    """The closest outline within reach; of equals, the selected or the topmost. A fill hides what
    lies under it."""
    best, least = None, pointer.reach
    for name, item in reversed(bench.workspace.state.items.items()):
        if item.points:
            strip = outline(item)
            away = to_strip([pointer.at], np.vstack([strip, strip[-1:]]))[0]  # it may be one point
            away -= (name == bench.selected) * pointer.reach / 2
            if away < least:
                best, least = name, away
            if (
                item.verb == "fillPolygon"
                and sum(crosses(*e, *pointer.at) for e in edges(item.points)) % 2
            ):
                return best or name
    return best
