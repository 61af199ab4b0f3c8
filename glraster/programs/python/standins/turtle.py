"""turtle. Its dots are pixels, and so are the places that its pen reaches a pixel at a time."""

import math
from types import ModuleType
from typing import Any

from glraster.programs.python.standins.common import Anything, module, state
from glraster.programs.recording import Stop

_HARMLESS = """speed color pencolor fillcolor pensize width hideturtle ht showturtle shape title
bgcolor setup tracer update write begin_fill end_fill screensize delay Screen getscreen""".split()


class Turtle(Anything):
    def __init__(self, *_: Any, **__: Any) -> None:
        self._at, self._heading, self._down = (0.0, 0.0), 0.0, True
        self._plotted: tuple[float, float] | None = None

    def goto(self, x: Any, y: Any = None) -> None:
        start, self._at = self._at, (x, y) if y is not None else (x[0], x[1])
        if self._down and 0 < math.dist(start, self._at) < 1.5:
            for point in (start, self._at):
                self._plot(point)
        elif self._down and start != self._at:
            state.screen.path([start, self._at])

    setpos = setposition = goto

    def dot(self, *_: Any, **__: Any) -> None:
        self._plot(self._at)

    stamp = dot

    def _plot(self, point: tuple[float, float]) -> None:
        if point != self._plotted:
            state.screen.point(*point)
        self._plotted = point

    def forward(self, distance: float) -> None:
        angle, (x, y) = math.radians(self._heading), self._at
        self.goto(
            round(x + distance * math.cos(angle), 9), round(y + distance * math.sin(angle), 9)
        )

    fd = forward

    def backward(self, distance: float) -> None:
        self.forward(-distance)

    back = bk = backward

    def left(self, degrees: float) -> None:
        self._heading += degrees

    def right(self, degrees: float) -> None:
        self._heading -= degrees

    def setheading(self, degrees: float) -> None:
        self._heading = degrees

    lt, rt, seth = left, right, setheading

    def penup(self) -> None:
        self._down = False

    def pendown(self) -> None:
        self._down = True

    up = pu = penup
    down = pd = pendown

    def position(self) -> tuple[float, float]:
        return self._at

    pos = position

    def circle(self, radius: float, *_: Any) -> None:
        state.screen.oval(self._at[0], self._at[1] + radius, abs(radius), abs(radius))

    def done(self) -> None:
        if not state.screen.recording.plan.function:
            raise Stop

    mainloop = exitonclick = done


def modules(words: set[str]) -> dict[str, ModuleType]:
    def find(name: str) -> Any:
        def of_the_one_turtle(*arguments: Any, **named: Any) -> Any:
            return getattr(state.kept.setdefault("turtle", Turtle()), name)(*arguments, **named)

        return of_the_one_turtle

    names = [name for name in (*vars(Turtle), *_HARMLESS, "Turtle", "Pen") if name in words]
    return {"turtle": module("turtle", find, __all__=names, Turtle=Turtle, Pen=Turtle)}
