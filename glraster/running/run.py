"""A demo run on some inputs: the one record that the window, the tables and the exports read."""

import re
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from functools import cached_property
from inspect import isgeneratorfunction
from itertools import accumulate
from typing import TYPE_CHECKING, Any

from glraster import books
from glraster.base import language
from glraster.base.errors import InputError
from glraster.base.language import gettext, message
from glraster.demo.books import DEFAULT, Book
from glraster.demo.causes import Pair
from glraster.demo.inputs import Handle, Values
from glraster.demo.marks import Mark, checked, points_of
from glraster.demo.model import Beside, Names, Step
from glraster.demo.native import primitives
from glraster.demo.panels import Panel, Table
from glraster.demo.picture import Picture
from glraster.geometry.shapes import Box
from glraster.judging.comparison import Comparison, compare
from glraster.raster.pixels import Pixel, Span
from glraster.trace.branches import telling_rows
from glraster.trace.record import Loop, Trace, record, record_loop
from glraster.trace.recorder import CutOff
from glraster.trace.sentences import say
from glraster.trace.values import show

if TYPE_CHECKING:
    from glraster.running.catalog import Entry

_WORDS = re.compile(r"(?<![\w-])[a-z]{2,}(?:,? ?[ '-][a-z]+)*(?![\w(-])", re.A)
_LOOKED_AT = 300  # steps, for the one to open on
_UNTRUSTED_LIMIT = 1_500_000  # statements, for a demo file that is not ours


class Run:
    """Steps are indexed from 0. Index -1 is the start, before anything has been drawn."""

    def __init__(self, entry: "Entry", values: Values) -> None:
        self.entry, self.demo, self.values = entry, entry.demo, values
        self.given = Names(**values)
        if self.demo.version:
            self.given.version = self.demo.version
        with entry.blamed():
            self.trace = self._record()
            self.strokes = Picture.of(self.trace.produced)
            self.backdrop = Picture.of(self.demo.backdrop(self.given) if self.demo.backdrop else [])
            self.ideal: list[Mark] = checked(
                self.demo.ideal(self.given), f"{entry.path.name}: ideal"
            )

    def _record(self) -> Trace:
        call = self.demo.call(self.given)
        if isinstance(call, Trace):  # it was recorded elsewhere
            return call
        if isinstance(call, Loop):
            return record_loop(call)
        trace = record(call, None if self.entry.shipped else _UNTRUSTED_LIMIT)
        name = self.entry.path.name
        line = trace.listing.numbers[trace.steps[-1].row] if trace.steps else 0
        if isinstance(trace.error, CutOff):
            raise InputError(
                say(
                    "{name} was stopped at line {line}: {error}",
                    name=name,
                    line=line,
                    error=str(trace.error),
                )
            )
        if (
            not (self.demo.paint or call.stops or trace.error or isgeneratorfunction(call.function))
            and trace.result is None
        ):
            raise InputError(
                say(
                    "{file}: {function} neither yields nor returns its pixels",
                    file=name,
                    function=call.function.__name__,
                )
            )
        if trace.error is not None:
            raise trace.error
        return trace

    def __len__(self) -> int:
        return len(self.trace.steps)

    def index_of(self, number: int) -> int:
        """People count steps from 1, and call the start step 0."""
        if not 0 <= number <= len(self):
            raise InputError(
                say(
                    "there is no step {number}: this run has steps 0 to {count}",
                    number=number,
                    count=len(self),
                )
            )
        return number - 1

    def is_small(self, pixels: int) -> bool:
        """Whether it draws at most this many pixels, on a grid not out of all proportion."""
        return len(self.strokes) <= pixels and self.box.width * self.box.height <= 50 * pixels

    # Pixels

    @cached_property
    def final(self) -> Picture:
        """The finished picture, with each lit pixel once."""
        return self.strokes.visible()

    @cached_property
    def only_adds(self) -> bool:
        """Whether each step's picture is a start of `strokes`, with every pixel fully lit."""
        return bool(len(self.strokes) and not self.demo.paint and self.strokes.level.min() == 1)

    def picture(self, index: int) -> Picture:
        """All that has been drawn by the end of a step."""
        return self.strokes[: self._drawn(index)]

    def drawn_by(self, index: int) -> Picture:
        return self.strokes[self._drawn(index - 1) : self._drawn(index)]

    def newest(self, index: int) -> Picture:
        """The pixels that stand out at a step."""
        return self.drawn_by(index)

    def step_of(self, pixel: tuple[int, int]) -> int | None:
        """The last step that drew a pixel."""
        stroke = self.strokes.find(pixel)
        return None if stroke is None else bisect_right(range(len(self)), stroke, key=self._drawn)

    def _drawn(self, index: int) -> int:
        items = self.trace.steps[index].produced if index >= 0 else 0
        return self._span_ends[items] if self._span_ends else items

    @cached_property
    def _span_ends(self) -> list[int]:
        """If the algorithm yields spans: how many pixels the first so many of them hold."""
        spans = self.trace.produced
        if not (len(spans) and isinstance(spans[0], Span)):
            return []
        return [0, *accumulate(span.right - span.left for span in spans)]

    @cached_property
    def box(self) -> Box:
        """Around everything there is to see."""
        points = [p for mark in self.ideal for p in points_of(mark)]
        points += [handle.at for handle in self.handles()]
        pixels = self.strokes.box()
        return Box.around(points + (pixels.corners() if pixels else []) or [(0, 0)])

    def handles(self) -> list[Handle]:
        return [handle for item in self.demo.inputs for handle in item.handles(self.values)]

    # What the demo says of a step

    def marks(self, index: int) -> list[Mark]:
        with self.entry.blamed():
            found = self.demo.marks(Step(self, index)) if index >= 0 else ()
            return checked(found, f"{self.entry.path.name}: marks")

    def panels(self, index: int) -> list[Panel]:
        with self.entry.blamed():
            found = self.demo.panels(Step(self, max(index, 0))) if len(self) else ()
            return [self._in_words(one) if isinstance(one, Table) else one for one in found]

    def sentence(self, index: int) -> str:
        if index < 0:
            before = self.demo.summary or message("Nothing is drawn yet.")
            return gettext(before if len(self) else self.demo.nothing)
        with self.entry.blamed():
            return str(self.demo.explain(Step(self, index)))

    def highlighted(self, index: int) -> list[int]:
        """The rows of the source that a step is about. The last is the one to name."""
        ahead = self.demo.looks_ahead and not (
            self.demo.version and self.demo.version.lights_chosen
        )
        return telling_rows(self.trace, index, ahead) if index >= 0 else []

    def focus(self, index: int) -> Box | None:
        """The pixels that a magnifier or a zoomed view should follow, if the step has any."""
        if index < 0:
            return None
        if self.demo.focus is None:
            return self.newest(index).box()
        with self.entry.blamed():
            return self.demo.focus(Step(self, index))

    @cached_property
    def beside(self) -> Beside:
        assert self.demo.beside
        with self.entry.blamed():
            return self.demo.beside(self.given)

    def framed(self, index: int) -> Box:
        """What the view is fitted to at a step."""
        with self.entry.blamed():
            return self.demo.frame(Step(self, max(index, 0))) if self.demo.frame else self.box

    @cached_property
    def opening(self) -> int:
        """The step that shows the algorithm best; of equals, the one nearest a third of the way."""
        if (telling := self.demo.telling) is None or not len(self):
            return (len(self) - 1) // 2
        some = sorted({*range(0, len(self), len(self) // _LOOKED_AT + 1), len(self) - 1})
        some.sort(key=lambda i: abs(i - len(self) / 3))
        with self.entry.blamed():
            return max(some, key=lambda i: telling(Step(self, i)))

    def explaining(self, pixel: Pixel) -> int | None:
        """The step that says why a pixel is lit, or why it is not."""
        return self._subjects.get(pixel, self.step_of(pixel))

    @cached_property
    def _subjects(self) -> dict[Pixel, int]:
        subject = self.demo.subject
        with self.entry.blamed():
            steps = reversed(range(len(self)))
            return {p: i for i in steps for p in subject(Step(self, i))} if subject else {}

    def row(self, index: int) -> Mapping[str, Any]:
        with self.entry.blamed():
            return dict(self.demo.row(Step(self, index)))

    @cached_property
    def columns(self) -> list[str]:
        ends = (0, len(self) // 2, len(self) - 1) if len(self) else ()
        return list({name: None for index in ends for name in self.row(index)})

    def cells(self, index: int) -> list[str]:
        row = self.row(index)
        return [show(row.get(name)) for name in self.columns]

    def worded(self, text: str) -> str:
        """A heading or a cell in the reader's language. Those of a user's code are left alone."""
        return _WORDS.sub(lambda words: gettext(words[0]), text) if self.entry.shipped else text

    @property
    def title(self) -> str:
        return gettext(self.demo.title)

    def _in_words(self, table: Table) -> Table:
        def worded(row: Sequence[Any]) -> list[Any]:
            return [self.worded(cell) if isinstance(cell, str) else cell for cell in row]

        if language.current() == "en":
            return table
        rows = table.rows if len(table.rows) > _LOOKED_AT else list(map(worded, table.rows))
        return table._replace(header=worded(table.header), rows=rows)

    def remarks(self) -> list[str]:
        """On inputs that can be used, but may not be what was meant."""
        found = [item.remark(self.values[item.name]) for item in self.demo.inputs]
        found += self.demo.remarks(self.given)
        book = self.values["book"]
        if self.entry.shipped and book is not DEFAULT and self._in_other_books_only(book):
            found.append(
                say("{book} have no version of this, so glraster's is shown.", book=book.title)
            )
        return list(filter(None, found))

    def _in_other_books_only(self, book: Book) -> bool:
        having = [
            other for other in books.everything().values() if self.entry.name in other.versions
        ]
        return bool(having) and book not in having

    @cached_property
    def work(self) -> Table:
        """What this and the other algorithms for the same job have to do, with this one marked."""
        assert self.demo.work
        with self.entry.blamed():
            table = self.demo.work(self.given)
        marked = [i for i, row in enumerate(table.rows) if row[0] == self.entry.name]
        return table._replace(header=list(map(self.worded, table.header)), marked=marked)

    # Comparing

    @property
    def rivals(self) -> list[str]:
        return [
            name for name in self.demo.rivals if name != self.entry.name or not self.entry.shipped
        ]

    def describe_native(self) -> str:
        with self.entry.blamed():
            parts = primitives(self.demo.native(self.given)) if self.demo.native else []
        if not parts:
            return ""
        likewise = say("; and likewise {count} more", count=len(parts) - 1) * (len(parts) > 1)
        named = {"note": gettext(self.demo.native_note), "how": parts[0].describe()}
        return say("{note} In OpenGL, {how}{likewise}.", **named, likewise=likewise).strip()

    def compared_with(self, other: Picture, name: str, native: bool) -> Comparison:
        with self.entry.blamed():
            return compare(Pair(self.given, self.final, other, native), name, self.demo.judge)


class PaintedRun(Run):
    """For an algorithm that yields no pixels, such as a clipper: the demo paints each step."""

    def __init__(self, entry: "Entry", values: Values) -> None:
        super().__init__(entry, values)
        self.strokes = self.picture(len(self) - 1)

    def picture(self, index: int) -> Picture:
        assert self.demo.paint
        with self.entry.blamed():
            return Picture.of(self.demo.paint(Step(self, index)) if index >= 0 else [])

    def drawn_by(self, index: int) -> Picture:
        return self.final if index == len(self) - 1 else Picture.of([])

    def newest(self, index: int) -> Picture:
        return Picture.of([])

    def step_of(self, pixel: tuple[int, int]) -> None:
        return None
