"""The line to look at, from evidence that needs no knowledge of the mistake."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from glraster.checker.finding import Job
from glraster.checker.locating import midpoint, repair, suspects
from glraster.checker.task import Case, Trial
from glraster.checker.trying import Way
from glraster.trace.sentences import message, paragraph, say


class Place(NamedTuple):
    line: int
    evidence: str
    case: Case  # that shows it


def locate(job: Job, way: Way, failures: Sequence[Trial]) -> Place | None:
    """The strongest evidence wins."""
    if not job.program.outline.named(job.function.name):
        return None
    first = failures[0]
    if first.outcome.stuck and first.crash and first.crash.line:  # each further run takes seconds
        return Place(first.crash.line, "", first.case)
    with job.program.running() as runner:
        sample = suspects.sample(way, runner, failures)
        ended = [trial for trial in sample.failed if not trial.crash] or sample.failed
        traced = [
            way.attempt(
                runner, trial.case, traced=True, seconds=0.05 if trial.crash else way.task.seconds
            )
            for trial in ended[:3]
        ]
    suspicion = suspects.suspicion(sample)
    repairs = repair.lines_that_mend(job, way, sample, suspicion)
    for trial in traced:
        if (drift := midpoint.first_drift(job, trial)) and (drift.line in repairs or not repairs):
            words = say(
                "After line {line}, {name} is no longer F at the midpoint.", **drift._asdict()
            )
            return Place(drift.line, words, trial.case)
    found = _weaker(job, way, sample, traced[0], first, repairs)
    return next((Place(line, words, traced[0].case) for line, words in found if line), None)


def _weaker(
    job: Job, way: Way, sample: suspects.Sample, traced: Trial, first: Trial, repairs: list[int]
) -> Iterator[tuple[int | None, str]]:
    if repairs:
        lines = say(" or ").join(map(str, repairs[:3]))
        yield repairs[0], say("A small change to line {line} mends every case tried.", line=lines)
    where = say("In {call}:", call=way.text(traced.case)) * (traced.case != first.case)
    crash = first.crash
    if crash and crash.kind != "endless":
        yield crash.line, ""
    only = suspects.only_in_failures(job, sample)
    yield only, say("Only failing cases reach line {line}.", line=only)
    if found := suspects.first_wrong_step(way, traced):
        words = message("The run leaves the right path at {pixel}, which line {line} draws.")
        yield found[0], paragraph(where, say(words, pixel=found[1], line=found[0]))
    if crash:
        yield crash.line, ""
    if missing := traced.verdict.missing:
        loop = suspects.busiest_loop(job, traced)
        words = say("The loop at line {line} never draws {pixel}.", line=loop, pixel=min(missing))
        yield loop, paragraph(where, words)
