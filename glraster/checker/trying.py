"""Finding out how to call a function and read its result, and then trying it on cases."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from glraster.checker import reading
from glraster.checker.binding import USUAL_ORDERS, Binding
from glraster.checker.finding import Job, topic_of
from glraster.checker.reading import Reading
from glraster.checker.task import Case, Task, Trial, UnreadableError, Verdict
from glraster.programs.pixels import Drawn, Units
from glraster.programs.plan import Crash, Outcome, Runner
from glraster.programs.tracing import pixels_by_stroke
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import say

PATIENCE = 4  # seconds for all cases together, not counting the first few
_ONCE_WRONG = 1.2  # and after a failure, as more cases then only refine the verdict
ALIKE = 0.6  # the likeness from which a function is plainly doing the task
_PROBING = 0.25  # of a case's time


class Way(NamedTuple):
    """How a job's function is tried."""

    task: Task
    binding: Binding
    reading: Reading
    likeness: float = 0

    def text(self, case: Case) -> str:
        return self.binding.text(self.task, case)

    def roles(self) -> dict[str, str]:
        """Of its parameters and variables, by name."""
        binding = self.binding
        usual = USUAL_ORDERS.get(self.task.name, [""])[0].split()
        names = [slot.name for slot in binding.function.parameters]
        return (
            dict(zip(names, usual if binding.is_plain else binding.parameters or ()))
            | binding.variables
        )

    def attempt(self, runner: Runner, case: Case, **changes: Any) -> Trial:
        outcome = runner.run(self.binding.plan(self.task, case, **changes))
        if outcome.crash and self.task.style == "vectors" and "style" not in changes:
            second = self.attempt(runner, case, style="tuples", **changes)
            return second if not second.crash else self.trial(case, outcome)
        return self.trial(case, outcome)

    def trial(self, case: Case, outcome: Outcome) -> Trial:
        if crash := outcome.crash:
            return Trial(case, self._so_far(case, outcome), crash, Verdict(str(crash)), outcome)
        try:
            answer = self.reading.answer(self.task, case, outcome)
        except UnreadableError as error:
            return Trial(case, None, None, Verdict(str(error)), outcome)
        return Trial(case, answer, None, self.task.judge(case, answer), outcome)

    def _so_far(self, case: Case, outcome: Outcome) -> Any:
        """What it was going to return is in its longest list of points."""
        if not self.task.makes_pixels:
            return None
        way = self.reading
        if way.kind == "returned":
            lists = outcome.channels("local", "kept")
            way = Reading(max(lists, key=lambda name: len(outcome.points(name)), default="drawn"))
        with suppress(UnreadableError):
            return way.answer(self.task, case, replace(outcome, strokes=outcome.strokes[:4000]))
        return None

    def pixels_by_stroke(self, trial: Trial) -> list[list[Pixel]]:
        """What it returns was gathered in the list that has most of it."""
        outcome, way = trial.outcome, self.reading
        if not self.task.makes_pixels:
            return [[] for _ in outcome.strokes]
        if way.kind == "returned":

            def shared(name: str) -> tuple[bool, int]:
                pixels = set(Units().pixels(outcome.points(name)))
                return bool(trial.crash) or pixels <= (trial.answer or set()), len(pixels)

            best = max(outcome.channels("local", "kept"), key=shared, default="")
            way = Reading(best if best and shared(best)[0] else "")
        shift = np.add(way.units.offset, trial.case.center if way.from_centre else 0)
        units = way.units._replace(offset=shift)
        return pixels_by_stroke(outcome, Drawn(way.channel, units, units))

    def attempts(self, runner: Runner, cases: Sequence[Case]) -> Iterator[Trial]:
        """After one endless loop, later cases that count the same are cut off much sooner.
        One that is stuck cannot be, and costs seconds, so the second such case is the last."""
        task, limits, slowest, spent = self.task, dict[object, float](), 0.0, 0.0
        stuck, patience = 0, float(PATIENCE)
        for number, case in enumerate(cases):
            if stuck == 2 or (number > 3 and spent > patience + task.seconds * (1 + bool(limits))):
                return
            counts = not (task.lenient(case) or task.is_negative(case))
            kind = counts, task.is_basic(case)
            yield (trial := self.attempt(runner, case, seconds=limits.get(kind, task.seconds)))
            spent += trial.outcome.seconds
            stuck += counts and trial.outcome.stuck
            patience = _ONCE_WRONG if trial.crash or (counts and trial.failed) else patience
            if trial.crash and trial.crash.kind in ("endless", "died"):
                limits.setdefault(kind, min(task.seconds, max(20 * slowest, 0.004)))
            else:
                slowest = max(slowest, trial.outcome.seconds)

    def cases(self) -> list[Case]:
        """A viewport with no depth range is not asked for one; and a clipper that maps its window
        elsewhere keeps to one window."""
        task, cases = self.task, list(self.task.cases())
        if self.binding.is_plain:
            takes = self.binding.function.takes
            return [case for case in cases if takes(len(task.arguments(case)))] or cases
        if task.name == "clip-line" and self.reading.units != Units():
            return [case for case in cases if case.window == task.probes[0].window]
        return cases


def find_way(job: Job, runner: Runner) -> Way | Trial | None:
    """With no way that can be trusted, a probe that shows why."""
    task, ways, first = job.task, list[Way](), None
    cases = task.probes or list(task.cases())[:2]
    for binding in job.bindings:
        probes = _probes(task, binding, runner, cases)
        takes_centre = not hasattr(cases[0], "center") or binding.has("cx", "centre")
        found = [
            Way(task, binding, way, reading.likeness(task, way, probes))
            for way in reading.readings(task, probes, takes_centre)
        ]
        if binding.is_plain and not any(way.likeness for way in found):
            found = [way for way in found if way.reading.channel != "changed"]
            found += [Way(task, binding, Reading())]
        ways += found
        if binding.by_name:
            first = first or Way(task, binding, Reading()).trial(*probes[0])
        if any(way.likeness == 1 for way in found) or probes[0][1].seconds > 1:
            break
    alike = [way for way in ways if way.likeness >= ALIKE and _is_direct_enough(way)]
    best = max(alike, key=lambda way: round(way.likeness, 1), default=None)
    if best:  # a wrong drawing is not made right by the list or the table that went with it
        return next(w for w in alike if w.binding == best.binding) if task.makes_pixels else best
    return next((way for way in ways if _is_meant(job, way, first)), first)


def _probes(task: Task, binding: Binding, runner: Runner, cases: Sequence[Case]) -> reading.Probes:
    seconds = task.seconds * (1 if task.seconds > 1 else _PROBING)
    probes = []
    for case in cases:
        probes.append((case, runner.run(binding.plan(task, case, seconds=seconds))))
        if probes[0][1].stuck:
            break
    return probes


def _is_direct_enough(way: Way) -> bool:
    """A clipper's other output, such as a list from halfway through, passes some probes too."""
    least = {"returned": 0, "kept": 0.99}.get(way.reading.kind, 0.7)
    return way.task.makes_pixels or way.likeness > least


def _is_meant(job: Job, way: Way, first: Trial | None) -> bool:
    """Whether it is for this task even though its result is not like the right one."""
    binding, channel = way.binding, way.reading.kind
    strokes = first.outcome.strokes if first else []
    draws = any(stroke[0] in ("segment", "drawn", "block") for stroke in strokes)
    if binding.is_plain and channel == "returned":
        readable = way.likeness > 0 or way.reading.channel == "returned"
        trouble = (
            first and first.crash and first.crash.kind == "NameError" and first.outcome.trouble
        )
        return readable and not (draws and not (first and first.outcome.returned)) and not trouble
    named = job.named or (not binding.is_a_call and topic_of(job.program) == job.task.name)
    direct = channel in ("returned", "drawn", "helper") and job.task.makes_pixels
    return named and binding.by_name and direct and way.likeness > 0


def why_not(job: Job, probe: Trial | None) -> Crash:
    """Why no way was found."""
    if probe is None:
        why = say("its inputs cannot be told from its parameters, globals or prompts")
        return Crash("inputs", why, None)
    if probe.crash:
        return (probe.crash.kind == "NameError" and probe.outcome.trouble) or probe.crash
    if job.task.makes_pixels and probe.outcome.channels("drawn", "segment") == ["segment"]:
        return Crash("library", say("it leaves its drawing to the library"), None)
    why = say("its result does not look like that of the task {task}", task=job.task.name)
    return Crash("result", why, None)
