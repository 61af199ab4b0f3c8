"""Which statements the failing cases run and the passing ones do not, and the first wrong step."""

from collections import Counter
from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from glraster.checker.finding import Job
from glraster.checker.task import Trial
from glraster.checker.trying import Way
from glraster.programs.plan import Runner
from glraster.raster.pixels import Pixel

_SAMPLED = 24  # of each kind


class Sample(NamedTuple):
    failed: list[Trial]
    passed: list[Trial]


def _spread(items: Sequence[Trial]) -> list[Trial]:
    """From the middle on, as the smallest cases run little code and the largest are slow."""
    some = list(items[:: len(items) // _SAMPLED + 1])
    return some[len(some) // 2 :] + some[: len(some) // 2]


def sample(way: Way, runner: Runner, failures: Sequence[Trial]) -> Sample:
    task, known = way.task, [trial.case for trial in failures]
    others = [case for case in way.cases() if case not in known and not task.lenient(case)]
    others = [case for case in others if not task.is_negative(case)]
    tried = way.attempts(runner, others[:: len(others) // _SAMPLED + 1])
    counted = [trial for trial in failures if not task.is_negative(trial.case)] or failures
    if any(task.is_basic(trial.case) for trial in counted):  # other faults may be beside this one
        counted = [trial for trial in counted if task.is_basic(trial.case)]
    return Sample(_spread(counted), [trial for trial in tried if not trial.failed])


def suspicion(found: Sample) -> dict[int, float]:
    """Ochiai's measure, for each line that a failing case runs."""
    failing, passing = (Counter(n for t in some for n in t.outcome.lines) for some in found)
    return {n: k / sqrt(len(found.failed) * (k + passing[n])) for n, k in failing.items()}


def only_in_failures(job: Job, found: Sample) -> int | None:
    """A line that every failing case runs and no passing one does. Of several, the last that is a
    statement and no condition."""
    if len(found.passed) < 3:
        return None
    always = set.intersection(*(set(trial.outcome.lines) for trial in found.failed))
    lines = always.difference(*(trial.outcome.lines for trial in found.passed))
    statements = {p.line for f in job.program.outline.functions for p in f.pieces if p.is_statement}
    return max(lines & statements or lines, default=None)


def first_wrong_step(way: Way, trial: Trial) -> tuple[int, Pixel] | None:
    """The line after which the first pixel is there that should not be, and that pixel."""
    outcome, wrong = trial.outcome, trial.verdict.extra
    for i, pixels in enumerate(way.pixels_by_stroke(trial)):
        if pixels and pixels[0] in wrong:  # after a helper's call, the line is its caller's
            after = (s for s in outcome.snapshots if s.strokes > i and s.may_end_step)
            return next(((snapshot.line, pixels[0]) for snapshot in after), None)
    return None


def busiest_loop(job: Job, trial: Trial) -> int | None:
    loops = job.program.outline.loops
    turns = Counter(one.line for one in trial.outcome.snapshots if one.line in loops)
    return max(turns, key=turns.__getitem__, default=None)
