"""A demo: one algorithm, its inputs and examples, and how to show a step of it."""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, NamedTuple

from glraster.base.language import message, say
from glraster.demo.books import Version
from glraster.demo.causes import Judge
from glraster.demo.inputs import Input
from glraster.demo.marks import Mark, Marks
from glraster.demo.native import Native
from glraster.demo.panels import Panels, Table
from glraster.demo.why import Why
from glraster.geometry.shapes import Box
from glraster.raster.pixels import Pixel
from glraster.trace.call import Call
from glraster.trace.record import Loop, Trace

if TYPE_CHECKING:
    from glraster.running.run import Run

Names = SimpleNamespace  # inputs or variables, read as attributes: `given.points`, `v.p`


class Step:
    """One step of a run, as a demo's functions see it."""

    def __init__(self, run: "Run", index: int) -> None:
        self.run, self.index, self.given = run, index, run.given
        self.last = index == len(run) - 1

    @cached_property
    def vars(self) -> Names:
        """The algorithm's own local variables; a book's, also under the demo's names for them."""
        found = self.run.trace.steps[self.index].variables
        renamed = self.run.demo.version.names.items() if self.run.demo.version else ()
        return Names(**found | {ours: found[theirs] for ours, theirs in renamed if theirs in found})

    @property
    def version(self) -> Version:
        assert self.run.demo.version, say("this demo names no version")
        return self.run.demo.version

    def name(self, variable: str) -> str:
        """What the book in use calls a variable."""
        return self.version.names.get(variable, variable)

    @property
    def stop(self) -> str:
        """The name of the stop that ended this step."""
        return self.run.trace.steps[self.index].stop

    @cached_property
    def pixels(self) -> list[Pixel]:
        """The pixels that this step drew."""
        return self.run.drawn_by(self.index).pixels()

    @property
    def previous(self) -> "Step":
        return Step(self.run, self.index - 1)

    @property
    def next(self) -> "Step":
        return Step(self.run, self.index + 1)


class Beside(NamedTuple):
    """A second grid, left of the picture, with marks of its own and these inputs' handles."""

    title: str
    marks: Sequence[Mark]
    inputs: Sequence[str]


def _none(_: Any) -> Iterable[Any]:
    return ()


def all_numbers(step: Step) -> Mapping[str, Any]:
    """The table row of a demo that names no columns: every variable that is a number."""
    return {name: v for name, v in vars(step.vars).items() if hasattr(v, "real")}


def pixels_drawn(step: Step) -> str:
    return (
        say("Draw {pixels}.", pixels=", ".join(map(str, step.pixels[:8])))
        if step.pixels
        else say("Nothing is drawn.")
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class Demo:
    """docs/writing-a-demo.md describes each field. The demo's name is its file's."""

    title: str
    inputs: Sequence[Input]
    examples: Mapping[str, Mapping[str, Any]]
    call: Callable[[Names], Call | Loop | Trace]
    topic: str = message("Your demos")
    order: int = 0
    summary: str = ""
    cover: str | None = None
    cover_backdrop: Callable[[Names], Sequence[Pixel]] | None = None
    nothing: str = message("There is nothing to draw for these inputs.")
    paint: Callable[[Step], Sequence[Any]] | None = None
    backdrop: Callable[[Names], Sequence[Pixel]] | None = None
    work: Callable[[Names], Table] | None = None
    ideal: Callable[[Names], Marks] = _none
    marks: Callable[[Step], Marks] = _none
    explain: Callable[[Step], str] = pixels_drawn
    row: Callable[[Step], Mapping[str, Any]] = all_numbers
    panels: Callable[[Step], Panels] = _none
    native: Callable[[Names], Native | list[Native]] | None = None
    reference: Callable[[Names], Sequence[Pixel]] | None = None
    native_note: str = ""
    judge: Judge | None = None
    rivals: Sequence[str] = ()
    fixed: Mapping[str, Any] = field(default_factory=dict)
    details: bool = False
    why: Callable[[Step], Why | None] | None = None
    telling: Callable[[Step], float] | None = None
    subject: Callable[[Step], Iterable[Pixel]] | None = None
    focus: Callable[[Step], Box | None] | None = None
    frame: Callable[[Step], Box] | None = None
    beside: Callable[[Names], Beside] | None = None
    glsl: str = ""  # the file in shaders/ that does the same
    remarks: Callable[[Names], Iterable[str]] = _none
    looks_ahead: bool = False
    is_a_program: bool = False  # a student's own, run whole
    version: Version | None = None
    variant: Callable[[Names], Mapping[str, Any]] | None = None

    @property
    def has_gl(self) -> bool:
        return self.native is not None

    def main(self) -> None:
        """Open the running demo file in the viewer, as `glraster show FILE` would."""
        from glraster.cli.main import main  # a demo knows nothing of the viewer until it is run

        main(["show", sys.argv[0], *sys.argv[1:]])
