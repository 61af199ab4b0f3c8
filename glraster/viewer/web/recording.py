"""Walking through a lesson, and keeping all that the page will show."""

from collections import Counter
from collections.abc import Callable, Iterator
from copy import copy
from typing import Any

from glraster.base.errors import InputError, NoOpenGLError
from glraster.base.language import gettext
from glraster.running.space import SpaceRun
from glraster.running.why import why_of
from glraster.trace.recorder import Moment
from glraster.trace.sentences import say
from glraster.trace.values import as_a_variable, with_decimals
from glraster.viewer.graphics.palette import Palette
from glraster.viewer.state.session import Session
from glraster.viewer.web import cards, markup, why
from glraster.viewer.web.markup import Html, element
from glraster.viewer.web.tape import Tape

MOST_STEPS, MOST_STEPS_IN_SPACE = 500, 60
MOST_PIXELS = 20_000_000  # drawn for all steps together, which is what takes the time
MOST_BYTES = 800_000  # no further step is added to a tape of this size
MOST_STATEMENTS = 100  # in a step that can be followed line by line
_IN_A_ROW = 12  # steps at the start of a long run, which show how one leads to the next

Progress = Callable[[int, int], object]


class Recording:
    def __init__(self, session: Session, palette: Palette, progress: Progress) -> None:
        self.session, self.palette, self.tape = copy(session), palette, Tape()
        self.kept: list[int] = []  # steps, by their index
        self.problem: Exception | None = None  # why there is only Hand
        self.modes = ["hand", *self._record_comparisons()]
        self._record_steps(session.step, progress)
        self._record_statements()

    def _record_comparisons(self) -> list[str]:
        """These modes show the finished picture."""
        session = self.session
        if not session.comparable:
            return []
        try:
            frames = {mode: self._compared(mode) for mode in ("diff", "gl", "split")}
        except (NoOpenGLError, InputError) as error:
            self.problem = error
            return []
        for mode, frame in frames.items():
            self.tape.write({"mode": mode, **frame})
        return ["gl", "split", "diff"]

    def _compared(self, mode: str) -> dict[str, Any]:
        session = self.session
        session.go(len(session.run))
        session.choose_mode(mode)
        comparison = session.comparison()
        if comparison is None:
            raise InputError(session.error)
        found = Counter(difference.cause for difference in comparison.differences)
        rows = [
            markup.row([f"{n:,}", gettext(cause.name), gettext(cause.meaning)])
            for cause, n in found.most_common()
        ]
        causes = markup.table([say("Pixels"), say("Cause"), say("Meaning")], rows)
        return self._frame(element("section", causes, class_="card causes") if rows else Html())

    def _record_steps(self, opening: int, progress: Progress) -> None:
        session, run = self.session, self.session.run
        session.choose_mode("hand")
        most = MOST_STEPS_IN_SPACE if isinstance(run, SpaceRun) else MOST_STEPS
        most = min(most, max(MOST_PIXELS // (len(run.strokes) or 1), 2 * _IN_A_ROW))
        needed = {-1, opening, len(run) - 1}
        wanted = list(dict.fromkeys([*sorted(needed), *_by_worth(len(run), most)]))[: most + 1]
        for step in wanted:
            if step not in needed and self.tape.size() > MOST_BYTES:
                break
            session.go(step)
            self.tape.write(self._step())
            self.kept.append(step)
            progress(len(self.kept), len(wanted))

    def _record_statements(self) -> None:
        """In order, as the tracer runs the function again for each jump."""
        run = self.session.run
        if run.trace.looped or len(self.kept) <= len(run):
            return
        for step in range(len(run)):
            if self.tape.size() > MOST_BYTES:
                return
            self.session.go(step)
            self.tape.write({"before": step + 1, "lines": list(self._statements())})

    def _step(self) -> dict[str, Any]:
        session, run, step = self.session, self.session.run, self.session.step
        return self._frame(cards.of_panels(session, self.palette)) | {
            "number": step + 1,
            "place": say("Step {step:,} of {all:,}", step=step + 1, all=len(run)),
            "rows": session.highlighted,
            "cells": list(map(with_decimals, run.cells(step))) if step >= 0 else [],
            "variables": self._variables(session.moment),
            "why": self.tape.pieces(self._why()),
        }

    def _frame(self, panels: Html) -> dict[str, Any]:
        session = self.session
        views, sentence = cards.views(session, self.palette), session.sentence()
        if session.error:
            raise InputError(session.error)
        pieces = self.tape.pieces
        return {"views": pieces(views), "panels": pieces(panels), "sentence": sentence}

    def _why(self) -> str:
        run = self.session.run
        if not run.demo.why:
            return ""
        with run.entry.blamed():
            return why.as_html(*why_of(run, self.session.step))

    def _statements(self) -> Iterator[dict[str, Any]]:
        """Those that lead up to the step. Its last is the step itself."""
        session = self.session
        moments = session.run.trace.lines(session.step)[:-1]
        for line, moment in enumerate(moments if len(moments) < MOST_STATEMENTS else []):
            session.line = line
            yield {
                "rows": [moment.row],
                "sentence": session.sentence(),
                "variables": self._variables(moment),
            }

    def _variables(self, moment: Moment | None) -> list[int]:
        values = moment.variables.items() if moment else ()
        lines = (element("span", f"{name} = {as_a_variable(value)}") for name, value in values)
        return self.tape.pieces("\n".join(lines))


def _by_worth(count: int, most: int) -> Iterator[int]:
    """The first steps, then ever more finely spread ones, so that any first so many cover the run.
    Some come twice."""
    yield from range(min(count, _IN_A_ROW))
    parts = 1
    while parts < min(count, most):
        parts *= 2
        yield from (count * i // parts for i in range(1, parts, 2))
