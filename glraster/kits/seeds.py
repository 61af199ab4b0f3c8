"""What the two seed fill demos share."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import Any

from glraster.api.arguments import limit_area
from glraster.api.fills import SEED_FILLS, seed_on
from glraster.base.language import say
from glraster.demo import (
    Call,
    Cell,
    Choice,
    Demo,
    Dot,
    Marks,
    Names,
    NativeFill,
    Panels,
    Path,
    Point,
    Points,
    Size,
    Step,
    Table,
)
from glraster.fast.seeds import SeedFill, scanline_seed_heights
from glraster.geometry.shapes import Box
from glraster.judging.regions import judge_seed_fill
from glraster.raster.lines import polygon
from glraster.raster.pixels import Pixel
from glraster.raster.seeds import seed_fill
from glraster.trace.record import Trace, record_by_twin
from glraster.trace.snapshots import SMALL, Pile

_SHOWN = 60  # of the stack's entries
_MOST_TRACED = 10_000  # pixels of a canvas; on a larger one, a twin takes `seed_fill`'s steps
_twin = lru_cache(maxsize=1)(SeedFill)

ROOM = "1,1 16,1 16,10 11,10 11,5 7,5 7,10 1,10"
DIAMOND = "8,1 14,6 8,11 2,6"
EXAMPLES = {
    "room": {"points": ROOM, "seed": "3,3"},
    "diamond": {"points": DIAMOND, "seed": "8,6"},
    "leak": {"points": DIAMOND, "seed": "8,6", "connectivity": "8"},
    "bow-tie": {"points": "1,1 16,10 16,1 1,10", "seed": "3,5"},
    "open": {"points": ROOM, "seed": "3,3", "shape": "open"},
    "on-the-boundary": {"points": ROOM, "seed": "1,3"},
    "large": {
        "points": "10,10 589,30 560,449 300,380 20,440",
        "seed": "300,200",
        "size": "600x460",
    },
}


def seed_demo(algorithm: Callable[..., Any], helpers: Sequence[Any], **parts: Any) -> Demo:
    def call(given: Names) -> Call | Trace:
        limit_area([(1, 1), given.size], 300_000, say("this demo's canvas"))
        call = Call(algorithm, *_arguments(given), helpers=helpers)
        large = given.size[0] * given.size[1] > _MOST_TRACED
        return _by_twin(call) if large and algorithm is seed_fill else call

    return Demo(
        topic="Fills",
        inputs=[
            Points(3, closed=True),
            Point("seed", "seed"),
            Choice("connectivity", ["4", "8"]),
            Choice("shape", ["closed", "open"], tucked=True),
            Size("size", 1, 4096, "18x12", tucked=True),
        ],
        examples=EXAMPLES,
        call=call,
        backdrop=lambda given: sorted(boundary(given)),
        ideal=canvas_marks,
        marks=stack_marks,
        panels=panels,
        native=lambda given: NativeFill(given.points),
        native_note=say("OpenGL has no seed fill, so this is its fill of the same outline."),
        judge=lambda pair: judge_seed_fill(boundary(pair.given), pair),
        rivals=SEED_FILLS,
        work=lambda given: _work(*_arguments(given)),
        nothing=say("The seed is on the boundary, so there is nothing to fill."),
        **parts,
    )


def boundary(given: Names) -> frozenset[Pixel]:
    return frozenset(polygon(given.points, closed=given.shape == "closed"))


def _arguments(given: Names) -> tuple[Any, ...]:
    return boundary(given), seed_on(given.seed, given.size), given.size, int(given.connectivity)


def from_the_top(step: Step) -> Iterator[Pixel]:
    return islice(reversed(step.vars.stack), _SHOWN)


def canvas_marks(given: Names) -> Marks:
    width, height = given.size
    return [Path(Box(0, 0, width - 1, height - 1).grown(0.5).corners(), "guide", closed=True)]


def stack_marks(step: Step) -> Marks:
    waiting = list(from_the_top(step))
    if max(step.given.size) <= 100:  # on smaller pixels, the dots would run into a blot
        yield from (Dot(pixel, "second") for pixel in waiting[1:])
    yield from (Cell(pixel, "no") for pixel in waiting[:1])


def panels(step: Step) -> Panels:
    size = len(step.vars.stack)
    rows = [(size - i, pixel) for i, pixel in enumerate(from_the_top(step))]
    yield Table(say("Stack: {size:,}", size=size), ["place", "seed"], rows, [0] * bool(rows))
    yield step.run.work


def _by_twin(call: Call) -> Trace:
    fill = _twin(*call.arguments)

    def variables(step: int) -> dict[str, Any]:
        x, y = fill.pixels[step].tolist()
        stack = Pile(step, int(fill.heights[step]), fill.from_the_top)
        kept = stack if len(stack) > SMALL else list(stack)
        return {"x": x, "y": y, "stack": kept, "pushed": fill.pushed(step)}

    return record_by_twin(call, fill.pixels, variables)


def _work(*arguments: Any) -> Table:
    fill, heights = _twin(*arguments), scanline_seed_heights(*arguments)
    counts = (len(fill.pixels), fill.heights.max(initial=1)), (len(heights), max([1, *heights]))
    rows = [(name, f"{steps:,}", f"{peak:,}") for name, (steps, peak) in zip(SEED_FILLS, counts)]
    return Table(say("Work on this region"), ["algorithm", "steps", "peak stack"], rows)
