"""pygame, and its gfxdraw."""

from collections import defaultdict
from collections.abc import Callable
from types import ModuleType, SimpleNamespace
from typing import Any

from glraster.programs.python.standins.common import (
    Anything,
    Canvas,
    Rgb,
    colour_of,
    joined,
    module,
    state,
)
from glraster.programs.recording import Stop
from glraster.programs.screen.constants import constant
from glraster.programs.screen.surface import unknown

_KINDS = {"down": "MOUSEBUTTONDOWN", "up": "MOUSEBUTTONUP", "key": "KEYDOWN"}
_FLAGS = {"QUIT", *_KINDS.values(), "KEYUP", "MOUSEMOTION", "OPENGL", "DOUBLEBUF", "RESIZABLE"}


def modules(words: set[str]) -> dict[str, ModuleType]:
    parts = {
        "display": module("display", _find, set_mode=_set_mode, flip=_flip, update=_flip),
        "event": module("event", _find, get=_events, wait=_one_event, poll=_one_event),
        "mouse": module("mouse", _find, get_pos=lambda: state.screen.mouse, get_pressed=_buttons),
        "key": module("key", _find, get_pressed=lambda: defaultdict(bool)),
        "time": module("time", _find, get_ticks=lambda: 16 * state.screen.recording.frame),
        "draw": module("draw", _drawing),
        "gfxdraw": module(
            "gfxdraw", lambda name: _refuse(f"gfxdraw.{name}"), pixel=Canvas.set_pixel
        ),
        "locals": module(
            "locals", _find, __all__=[w for w in words if w in _FLAGS or w[:2] == "K_"]
        ),
    }
    whole = module("pygame", _find, Surface=Canvas, Color=_colour, Rect=_rect, **parts)
    return {"pygame": whole, **{f"pygame.{name}": part for name, part in parts.items()}}


def _find(name: str) -> Any:
    if name.startswith("K_"):
        return ord(name[2]) if len(name) == 3 else {"K_SPACE": 32}.get(name, constant(name))
    return constant(name) if name.isupper() else Anything()


def _refuse(name: str) -> Any:
    raise unknown(f"pygame.{name}")


def _colour(*parts: Any) -> Rgb:
    return Rgb((*colour_of(parts if len(parts) > 1 else parts[0]).rgb, 255))


def _rect(*parts: Any) -> tuple[float, ...]:
    return parts if len(parts) == 4 else (*parts[0], *parts[1])


def _set_mode(size: Any = (640, 480), flags: int = 0, *_: Any, **__: Any) -> Canvas:
    state.screen.size = size
    if state.uses_gl:
        state.toolkits.gl.project()
    return Canvas(size)


def _flip(*_: Any) -> None:
    """A function that shows each pixel as it goes is still in one frame."""
    state.screen.idle()


def _events(*_: Any) -> list[SimpleNamespace]:
    screen = state.screen
    if "polled" in state.kept:
        screen.end_frame()
    state.kept["polled"] = True
    if screen.closing:
        if screen.recording.plan.function:
            return []
        raise Stop
    event = screen.next_event(*_KINDS) if screen.recording.frame else None
    if event is None:
        return []
    parts = {"pos": screen.mouse, "button": event.code + 1, "key": event.code}
    return [SimpleNamespace(type=constant(_KINDS[event.kind]), unicode=chr(event.code), **parts)]


def _one_event() -> SimpleNamespace:
    return next(iter(_events()), SimpleNamespace(type=0))


def _buttons(*_: Any) -> list[bool]:
    return [button in state.screen.held for button in range(3)]


def _drawing(name: str) -> Callable[..., None]:
    """All of these take a surface and a colour first."""
    screen = state.screen
    shapes: dict[str, Callable[..., Any]] = {
        "line": lambda a, b, *_: joined([a, b]),
        "lines": lambda closed, points, *_: joined(points, closed),
        "polygon": lambda points, *width: screen.polygon(list(map(tuple, points)), not any(width)),
        "circle": lambda at, radius, *_: screen.oval(at[0], at[1], radius, radius),
        "ellipse": lambda r, *_: screen.oval(r[0] + r[2] / 2, r[1] + r[3] / 2, r[2] / 2, r[3] / 2),
        "rect": lambda *rest: Canvas().box(screen.colour.rgb, *rest),
    }
    name = name.removeprefix("aa")
    if name not in shapes:
        _refuse(f"draw.{name}")

    def draw(surface: Any, colour: Any, *rest: Any, **named: Any) -> None:
        nonlocal screen
        screen = state.screen
        screen.colour = colour_of(colour)
        shapes[name](*rest, *named.values())

    return draw
