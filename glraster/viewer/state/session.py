"""Where the student is in one demo: its inputs, the step, the mode. Nothing here draws."""

import os
import shlex
import subprocess
import time
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from glraster.base.errors import InputError
from glraster.books import BOOK
from glraster.demo.inputs import Values
from glraster.demo.picture import Picture
from glraster.fast import compiling
from glraster.judging.comparison import Comparison
from glraster.running import presets
from glraster.running.catalog import Entry
from glraster.running.rivals import compared_with_rival, rival
from glraster.running.run import Run
from glraster.trace.recorder import MOST_LINES_A_STEP, Moment
from glraster.trace.sentences import message, paragraph, say

MODES = ("hand", "gl", "split", "diff")
REFERENCE = message("Reference")  # our own algorithm, beside a student's

Result = TypeVar("Result")


class Session:
    def __init__(self, entry: Entry, words: Sequence[str] = (), example: str | None = None) -> None:
        self.entry, self.demo = entry, entry.demo
        self.waiting, self._skipped = False, compiling.skipped  # for numba
        self.example = presets.example_name(entry.demo, example)
        self.seconds = 0.0  # that the last run took
        self.run = self._timed(presets.from_words(entry.demo, words, example))
        self.edited = self._own_values() != self._own_values(presets.preset(self.demo, example))
        self.book_named = any(word.lower().partition("=")[0] == "--book" for word in words)
        self.step = self.run.opening
        self._stepped = False  # by the user; until then, new inputs open on their own best step
        self.about_mode = False  # whether the sentence is about the mode just chosen, not the step
        self.line: int | None = None  # which of the step's statements, while stepping by line
        self.mode = "hand"
        self.against: str | None = None  # an algorithm that takes GL's place
        self.playing, self.speed = False, 2.0  # steps a second
        self.error = self.pinned = ""  # the second stands in for the sentence until the next step
        self._from_gl: Picture | None = None
        self._owed = 0.0  # of a step, while playing
        self._compared: tuple[Run, str | None, Comparison | None] | None = None

    # Inputs

    def change(self, name: str, value: Any, dragged: bool = False) -> None:
        """Set one input, from text or a value. If that fails, the last good picture stays."""
        item = next(item for item in self.demo.inputs if item.name == name)
        fresh = {
            other.name: other.check(other.default)
            for other in self.demo.inputs
            if other.about == name or (other.part_of == name and isinstance(value, str))
        }
        if self._rerun(lambda: {**self.run.values, **fresh, name: item.check(value)}, dragged):
            self.edited |= item.about is None

    def choose_book(self, name: str) -> None:
        if self.entry.shipped and self.run.values[BOOK.name].name != name:
            self._rerun(lambda: {**self.run.values, BOOK.name: BOOK.parse(name)})

    def _own_values(self, values: Values | None = None) -> dict[str, str]:
        """As text, and without the book."""
        values = values or self.run.values
        return {item.name: item.text(values[item.name]) for item in self.demo.inputs}

    def continue_from(self, other: "Session") -> None:
        """Keep another demo's mode, and its edited inputs too if it does the same job."""
        self.choose_mode(other.mode)
        if other.entry.name in self.demo.rivals:
            shared = {name: v for name, v in other.run.values.items() if name in self.run.values}
            if other.edited and self._rerun(lambda: {**self.run.values, **shared}):
                self.edited = True
            self.error = ""

    def choose_example(self, name: str) -> None:
        if self._rerun(lambda: {**self.run.values, **self._example_values(name)}):
            self.example, self.edited = name, False
            self.open()

    def _example_values(self, name: str) -> Values:
        values = presets.preset(self.demo, name)
        return {item.name: values[item.name] for item in self.demo.inputs}

    def _rerun(self, values: Callable[[], Values], dragged: bool = False) -> bool:
        self.error = ""
        finished, stepped, about_mode = self.finished, self._stepped, self.about_mode
        run = self.safely(lambda: self._timed(values()))
        if run is not None:
            self.run = run
            self.go(len(run) - 1 if finished else self.step)
            if not stepped and not dragged:
                self.open()
            self._stepped, self.about_mode = stepped, about_mode
        return run is not None

    def _timed(self, values: Values) -> Run:
        start = time.perf_counter()
        run = self.entry.run(values)
        self.seconds = time.perf_counter() - start
        return run

    def safely(self, ask: Callable[[], Result]) -> Result | None:
        """A demo's fault becomes a message on the screen, and the answer None."""
        try:
            return ask()
        except InputError as error:
            self.error = str(error)
            return None

    # Stepping

    @property
    def finished(self) -> bool:
        return self.step == len(self.run) - 1 and self.line is None

    @property
    def moment(self) -> Moment | None:
        if self.step < 0:
            return None
        trace = self.run.trace
        return trace.steps[self.step] if self.line is None else trace.lines(self.step)[self.line]

    @property
    def shown(self) -> int:
        """The last step that is complete. Partway through a step, it is the one before."""
        return self.step if self.line is None or self._on_last_line() else self.step - 1

    @property
    def marked(self) -> int:
        """The step whose marks are drawn. A long loop's are wanted while it runs."""
        return self.step if self.run.trace.looped else self.shown

    def open(self) -> None:
        """Go to the step that shows the algorithm best."""
        self.go(self.safely(lambda: self.run.opening) or 0)
        self._stepped = False

    def go(self, step: int) -> None:
        self.error, self.pinned, self._stepped, self.about_mode = "", "", True, False
        self.step, self.line, self.playing = min(max(step, -1), len(self.run) - 1), None, False

    def go_to_number(self, number: int) -> None:
        self.go(self.run.index_of(number))

    def go_to_row(self, row: int) -> None:
        """To the first time that a statement has run, if that is among the first steps."""
        for step in range(min(len(self.run), 200)):
            rows = [moment.row for moment in self.run.trace.lines(step)]
            if row in rows:
                self.go(step)
                self.line, self.pinned = rows.index(row), self.run.sentence(len(self.run) - 1)
                return

    @property
    def highlighted(self) -> list[int]:
        """The rows of the source to mark."""
        moment = self.moment
        return [moment.row] if moment and self.line is not None else self.run.highlighted(self.step)

    def sentence(self, remarks: bool = True) -> str:
        """Remarks on the inputs are for whoever chose them, not for an audience."""
        run, moment = self.run, self.moment
        if self.waiting:
            return say(
                "This picture is only a sketch until numba has compiled the pixel loop. The first "
                "time, that takes up to half a minute."
            )
        if self.pinned:
            return self.pinned
        if moment is not None and self.shown != self.step:
            return say(
                "Within step {step:,}, line {line} has just run: {source}",
                step=self.step + 1,
                line=run.trace.listing.numbers[moment.row],
                source=run.trace.listing.rows[moment.row].strip(),
            )
        if self.line is not None and self.line >= MOST_LINES_A_STEP:
            return say(
                "The step is done. Only its first {most:,} statements can be stepped.",
                most=MOST_LINES_A_STEP,
            )
        # A student's function has a verdict of its own, which says more than a count of pixels.
        if (self.finished or self.about_mode) and self.mode != "hand" and not self.is_a_check:
            if self.mode == "gl" and self.against is None:
                return self.safely(run.describe_native) or ""
            if (self.mode == "diff" or self.compared) and (comparison := self.comparison()):
                return comparison.verdict()
        sentence = self.safely(lambda: run.sentence(self.step)) or ""
        return paragraph(*(run.remarks() if remarks else ()), sentence)

    def advance(self, by: int) -> None:
        self.go(self.shown + by if by > 0 else self.step + by)

    def advance_line(self, by: int) -> None:
        """One statement forward or back, into the next step or the last if need be."""
        lines = self.run.trace.lines
        count = len(lines(self.step)) if self.step >= 0 else 0
        line = (count - 1 if self.line is None else self.line) + by
        if 0 <= line < count:
            self.line, self.playing, self.pinned = line, False, ""
        elif by > 0 and self.step == len(self.run) - 1:
            self.go(self.step)
        else:
            self.go(self.step + by)
            if self.step >= 0:
                self.line = 0 if by > 0 else len(lines(self.step)) - 1

    def _on_last_line(self) -> bool:
        return self.line == len(self.run.trace.lines(self.step)) - 1

    def toggle_play(self) -> None:
        playing = not self.playing
        self.go(-1 if playing and self.finished else self.shown)
        self.playing, self._owed = playing, 0.5

    def tick(self, seconds: float) -> None:
        self.waiting = compiling.skipped != self._skipped
        if self.waiting and not compiling.busy():
            self._skipped, self.waiting, playing = compiling.skipped, False, self.playing
            self._rerun(lambda: self.run.values)
            self.playing = playing
        if self.playing:
            steps, self._owed = divmod(self._owed + seconds * self.speed, 1)
            self.go(self.step + int(steps))
            self.playing = not self.finished

    # Comparing

    def toggle(self, mode: str) -> None:
        self.choose_mode("hand" if self.mode == mode else mode)

    def choose_mode(self, mode: str) -> None:
        if mode == "hand" != self.mode:
            self.error = ""  # if GL could not draw this, that no longer matters
        self.mode = mode if self.comparable else "hand"
        self.about_mode = self.mode != "hand"

    @property
    def is_a_check(self) -> bool:
        """Whether it shows one case of a student's function, which no command reopens."""
        return self.demo.reference is not None and not self.demo.has_gl

    @property
    def comparable(self) -> bool:
        return self.against is not None or self.demo.has_gl or self.demo.reference is not None

    @property
    def compared(self) -> bool:
        """Whether `comparison` is at hand, at no cost."""
        return self._compared is not None and self._compared[:2] == (self.run, self.against)

    def comparison(self) -> Comparison | None:
        if compiling.skipped != self._skipped:  # the hand picture is not there yet
            return None
        if self._compared is None or not self.compared:
            found = self.safely(self._compare) if self.comparable else None
            if found is None and self._compared and self.comparable:  # the last good one stays
                found = self._compared[2]
            self._compared = (self.run, self.against, found)
        return self._compared[2]

    @property
    def other_name(self) -> str:
        return say(REFERENCE) if self._with_reference else self.against or "OpenGL"

    @property
    def _with_reference(self) -> bool:
        """A demo that has GL's picture too shows that, unless it is told otherwise."""
        chosen = self.against == REFERENCE if self.demo.has_gl else self.against is None
        return self.demo.reference is not None and chosen

    @property
    def rivals(self) -> list[str]:
        return self.run.rivals + [REFERENCE] * bool(self.demo.reference and self.demo.has_gl)

    def other_picture(self) -> Picture | None:
        """GL's or the rival's, without the cost of comparing."""
        if self._with_reference and self.demo.reference:
            return Picture.of(self.demo.reference(self.run.given)).visible()
        if self.against is not None:
            return self.safely(lambda: rival(self.run, self.against or "").final)
        from glraster.gl.compare import gl_picture

        picture = self.safely(lambda: gl_picture(self.run))  # after a fault, the last good one
        self._from_gl = self._from_gl if picture is None else picture
        return self._from_gl

    def _compare(self) -> Comparison:
        if self._with_reference and (reference := self.other_picture()) is not None:
            return self.run.compared_with(reference, self.other_name, native=False)
        if self.against is not None:
            return compared_with_rival(self.run, self.against)
        from glraster.gl.compare import compare_with_gl

        return compare_with_gl(self.run)

    # Coming back

    def words(self) -> list[str]:
        """What follows `glraster show` to open this very view."""
        words = [self.entry.name if self.entry.shipped else str(self.entry.path)]
        words += presets.to_words(self.demo, self.run.values, self.example)
        words += ["--mode", self.mode] * (self.mode != "hand" or bool(self.against))
        words += ["--against", self.against] if self.against else []
        return [*words, "--step", str(self.step + 1)]

    def command(self) -> str:
        join = subprocess.list2cmdline if os.name == "nt" else shlex.join
        return join(["glraster", "show", *self.words()])
