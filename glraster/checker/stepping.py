"""One case of a check as a demo: the student's source, and our result as the reference."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from glraster.base.errors import InputError
from glraster.checker.result import Result
from glraster.checker.task import Trial
from glraster.demo import Cause, Cell, Demo, Label, Marks, Names, Pair, Panels, Step, Table
from glraster.demo.inputs import Values
from glraster.demo.model import all_numbers
from glraster.programs.tracing import trace_of
from glraster.raster.pixels import Pixel
from glraster.running.catalog import Entry
from glraster.trace.record import Trace
from glraster.trace.sentences import message, paragraph, say, say_n

ALLOWED = Cause(message("allowed"), message("Not the other side's choice, but just as right."))


def row(step: Step) -> Mapping[str, Any]:
    """The variables that change, as those that do not are in the Variables tab."""
    steps, numbers = step.run.trace.steps, all_numbers(step)
    some = [moment.variables for moment in steps[:: len(steps) // 8 + 1]]
    changing = {n: v for n, v in numbers.items() if any(other.get(n, v) != v for other in some)}
    return {"step": step.index + 1, **(changing or numbers)}


def drawing(step: Step, wrong: Collection[Pixel]) -> str:
    """What a step draws, and whether any of that is wrong."""
    line, pixels = step.run.trace.steps[step.index].row + 1, step.pixels
    listed = ", ".join(map(str, pixels[:8])) + ", …" * (len(pixels) > 8)
    extra = [pixel for pixel in pixels if pixel in wrong]
    return paragraph(
        say("Line {line} draws {pixels}.", line=line, pixels=listed) if pixels else "",
        say_n(
            "{first} should not be lit.",
            "{first} and others should not be lit.",
            len(extra),
            first=extra[0],
        )
        if extra
        else "",
    )


def demo_of(result: Result, before: Values | None = None) -> Entry:
    """It opens on the case that shows the fault; if there is none, on the one shown `before`."""
    job, task, place = result.job, result.job.task, result.place
    cases = [*([place.case] if place else []), *(trial.case for trial in result.failures[:7])]
    cases = cases or [Names(**before) if before else task.usual_case]
    word = "failure" if result.failures else "case"
    examples = {f"{word}-{n}": vars(case) for n, case in enumerate(cases, 1)}

    def paint(step: Step) -> list[Pixel]:
        """An answer that is no list of pixels can be drawn only once it is there."""
        answer = step.given.trial.answer
        return list(task.pixels(answer)) if task.pixels and answer and step.last else []

    def panels(step: Step) -> Panels:
        if task.pixels is None:
            if (answer := step.given.trial.answer) is not None:
                yield Table(say("Yours"), (), answer.reshape(4, 4).tolist())
            yield Table(say("The reference"), (), task.reference(step.given).tolist())

    def explain(step: Step) -> str:
        trial = step.given.trial
        return _conclusion(result, trial) if step.last else drawing(step, trial.verdict.extra)

    def marks(step: Step) -> Marks:
        verdict = step.given.trial.verdict
        if step.last:
            for word, wrong in ((say("extra"), verdict.extra), (say("missing"), verdict.missing)):
                yield from (Label(pixel, word, "no", "centre") for pixel in sorted(wrong)[:6])
        elif task.makes_pixels:
            yield from map(Cell, step.pixels[:8])

    def judge(pair: Pair) -> Callable[[Pixel], Cause | None]:
        verdict = pair.given.trial.verdict
        wrong = verdict.extra | verdict.missing
        return lambda pixel: None if pixel in wrong or (verdict.fault and not wrong) else ALLOWED

    def reference(given: Names) -> list[Pixel]:
        assert task.pixels
        return list(task.pixels(task.reference(given)))

    demo = Demo(
        title=job.name,
        topic=job.path.name,
        summary=say("Your {name} has not started. Saving the file loads it again.", name=job.name),
        inputs=task.inputs,
        examples=examples,
        call=lambda given: _traced(result, given),
        paint=None if task.makes_pixels else paint,
        ideal=task.ideal,
        marks=marks,
        explain=explain,
        row=row,
        panels=panels,
        reference=reference if task.pixels else None,
        judge=judge,
        telling=lambda step: step.last,
    )
    return Entry(task.name, demo, job.path)


def _conclusion(result: Result, trial: Trial) -> str:
    assert result.way
    call = result.way.text(trial.case)
    if result.passed and not trial.failed:
        return say(
            "{call} is right, and so are all {count:,} cases.", call=call, count=result.tried
        )
    if not trial.failed:
        return say("{call} is right.", call=call)
    fault = trial.verdict.fault.rstrip(".").removesuffix("?")
    likely = [say(mistake.explanation) for mistake in result.mistakes[:1]]
    return paragraph(f"{call}: {fault}.", *likely, result.place.evidence if result.place else "")


def _traced(result: Result, given: Names) -> Trace:
    way, program, case = result.way, result.job.program, Names(**vars(given))
    if way is None:
        raise InputError(f"{result.job.path.name}, {result.fault}")
    with program.running() as runner:
        ends = way.attempt(runner, case).crash is None
        plan = way.binding.plan(way.task, case, traced=True, seconds=10 if ends else 0.05)
        given.trial = trial = way.trial(case, runner.run(plan))
    by_stroke = way.pixels_by_stroke(trial)
    lit = {pixel for pixels in by_stroke for pixel in pixels}
    rest = sorted((trial.answer or set()) - lit) if way.task.makes_pixels else []
    return trace_of(program, plan, trial.outcome, by_stroke, rest)
