"""Which of a file's functions may answer which tasks. The file is read here, never run."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from glraster.base.errors import InputError, choose
from glraster.checker.binding import Binding, bindings, plain_binding
from glraster.checker.task import Task
from glraster.checker.tasks import (
    clipping,
    conics,
    course,
    curves,
    fills,
    lines,
    matrices,
    seeds,
    transforms,
)
from glraster.programs.outline import TOP, Function, Hooks
from glraster.programs.program import Program
from glraster.trace.sentences import say

TASKS = {
    task.name: task
    for task in (
        *(lines.LINE, lines.POLYGON, conics.CIRCLE, conics.ELLIPSE, curves.BEZIER, curves.BSPLINE),
        *(fills.FILL, seeds.SEED_FILL, clipping.CLIP_LINE, clipping.CLIP_POLYGON),
        *(transforms.TRANSLATE, transforms.ROTATE, transforms.SCALE),
        *(matrices.LOOK_AT, matrices.ORTHO, matrices.FRUSTUM, matrices.PERSPECTIVE),
        matrices.VIEWPORT,
    )
}

# What a name may hold, the more particular first.
_HINTS = {
    "clip-polygon": "hodge?man|clip.*poly|poly.*clip|多边形裁剪",
    "clip-line": "clip|cohen|barsky|subdivi|裁剪",
    "seed-fill": "seed|flood|bound.*fill|^boundary[48]?$|种子",
    "fill": "fill|scanline|poly.*scan|填充",
    "ellipse": "ellip|椭圆",
    "circle": "circle|圆",
    "bspline": "spline|boor",
    "bezier": "bezier|casteljau",
    "look-at": "lookat",
    "line": "line|bresenham|dda|直线",
} | {name: name for name in ("polygon", "ortho", "frustum", "perspective", "viewport")}
_STYLED = "dash|dotted|thick|wide|alias|wu$|^wu|smooth"
_KNOWN_BY_THEIR_PIXELS = ("line", "circle", "ellipse", "clip-line", "clip-polygon", "fill")


class Job(NamedTuple):
    program: Program
    task: Task
    function: Function
    bindings: list[Binding]
    named: bool  # whether its name, or the user, says that it is for this task
    skipped: str = ""  # why it is not to be tried

    @property
    def path(self) -> Path:
        return self.program.path

    @property
    def name(self) -> str:
        return self.path.name if self.function.name == TOP else self.function.name


def split_target(target: str) -> tuple[Path, str | None]:
    """FILE or FILE:FUNCTION. A drive's colon is not taken for the second."""
    found = re.fullmatch(r"(.{2,}?):(\w+(?:(?:\.|::)\w+)?)", target)
    if found is None or Path(target).exists():
        return Path(target), None
    return Path(found[1]), found[2].replace("::", ".")


def task_named(name: str) -> str:
    return choose(name, [*TASKS, *(task.name for task in course.TASKS)], say("task"))


def function_of(task: Task) -> str:
    return task.signature.partition("(")[0]


def hinted(name: str) -> str | None:
    letters = name.lower().replace("_", "")
    exact = (task.name for task in TASKS.values() if name == function_of(task))
    return next(exact, None) or next((n for n, h in _HINTS.items() if re.search(h, letters)), None)


def jobs_in(path: Path, function: str | None = None, wanted: str | None = None) -> list[Job]:
    """Some may turn out to be helpers, or for another task. The program is readied for them all."""
    program, wanted = Program(path), wanted and task_named(wanted)
    jobs = _of_the_course(program, function, wanted)
    if not jobs and wanted and wanted not in TASKS:
        raise InputError(
            say(
                "{task} is a task of the course's {course}, and {file} is not that",
                task=wanted,
                course=course.FILE_NAME,
                file=str(path),
            )
        )
    jobs = jobs or (_asked_for(program, function, wanted) if function else _found(program, wanted))
    called = {b.function.name for job in jobs for b in job.bindings if b.is_a_call}
    variables = {name for job in jobs for binding in job.bindings for name in binding.variables}
    program.hooks = Hooks(frozenset(called), frozenset(variables))
    return jobs


def _missing(name: str) -> Function:
    return Function(name=name, line=1, takes_more=True)


def _of_the_course(program: Program, function: str | None, wanted: str | None) -> list[Job]:
    line = program.outline.named("draw_line")
    names = [slot.name.strip() for slot in line.parameters] if line else []
    takes_an_algorithm = len(names) == 2 and bool(re.search("list|alg|method", " ".join(names)))
    if not program.is_python or not (program.path.name == course.FILE_NAME or takes_an_algorithm):
        return []
    jobs = []
    for task in course.TASKS:
        name = function_of(task)
        if function in (None, name) and wanted in (None, task.name, task.name.partition(":")[0]):
            found = program.outline.named(name) or _missing(name)
            jobs.append(Job(program, task, found, [plain_binding(task, found)], True))
    return jobs


def _asked_for(program: Program, name: str, wanted: str | None) -> list[Job]:
    if not (task := wanted or hinted(name)):
        raise InputError(
            say(
                "which task is {name} for? Add --task with one of {tasks}",
                name=name,
                tasks=", ".join(TASKS),
            )
        )
    return [_job(program, TASKS[task], program.outline.named(name) or _missing(name), True)]


def _job(program: Program, task: Task, function: Function, named: bool) -> Job:
    found = list(bindings(task, function, program.outline))
    plain = plain_binding(task, function)
    fits = function.callable and function.takes(len(plain.parameters or ()))
    if program.is_python and named and fits:
        if not (found and found[0].by_name):
            found = [plain, *found]
        else:
            found = [plain] if _is_usual(task, found[0]) else [found[0], plain]
    return Job(program, task, function, found, named)


def _is_usual(task: Task, binding: Binding) -> bool:
    """Whether its names ask for just what the task's own signature would give it."""
    case = task.usual_case
    given = [list(a) if isinstance(a, tuple) else a for a in task.arguments(case)]
    return not binding.variables and binding.arguments(task, case)[: len(given)] == given


def _found(program: Program, wanted: str | None) -> list[Job]:
    functions = [f for f in program.outline.functions if program.outline.named(f.name) is f]
    if wanted and wanted in map(_hint_of, functions):  # then those named for others are for others
        functions = [f for f in functions if _hint_of(f) in (wanted, None)]
    jobs = [job for function in functions for job in _for_function(program, function, wanted)]
    return jobs or _last_resort(program, wanted)


def _for_function(program: Program, function: Function, wanted: str | None) -> Iterator[Job]:
    """The task that its name speaks of, and any other that its inputs would fit."""
    outline, name, hint = program.outline, function.short_name, _hint_of(function)
    loops = any(map(outline.repeats, [function, *outline.reached_from(function)]))
    is_styled, is_bound = re.search(_STYLED, name.lower()), False
    if hint and wanted in (None, hint):
        job = _job(program, TASKS[hint], function, True)
        is_bound = bool(job.bindings)
        is_plain = any(binding.is_plain for binding in job.bindings)
        needs_none = not job.task.makes_pixels or (
            is_plain and function.name not in outline.helpers
        )
        if loops or (needs_none and job.bindings) or name == function_of(job.task):
            styled = say("it is not meant to be a plain {task}", task=hint) if is_styled else ""
            yield job._replace(skipped=styled)
    if (outline.repeats(function) or (loops and function.parameters)) and not is_styled:
        tasks = [task for task in ([wanted] if wanted else _KNOWN_BY_THEIR_PIXELS) if task != hint]
        others = (_job(program, TASKS[task], function, False) for task in tasks)
        for job in others:
            found = [binding for binding in job.bindings if binding.by_name or not is_bound]
            if found and not name.startswith("__"):
                yield job._replace(bindings=found)


def _hint_of(function: Function) -> str | None:
    hint = hinted(function.short_name)
    if hint in ("translate", "rotate", "scale"):  # or it is a helper, as translate(x, y, z) is
        first = function.parameters[0].name.strip() if function.parameters else ""
        return hint if re.match("p|vert", first) else None
    return hint


def _last_resort(program: Program, wanted: str | None) -> list[Job]:
    outline = program.outline
    callable_ones = [f for f in outline.functions if f.callable]
    if wanted and len(callable_ones) == 1 and hinted(callable_ones[0].name) in (None, wanted):
        return [_job(program, TASKS[wanted], callable_ones[0], True)]
    if wanted and program.is_python and outline.functions[:1] and not outline.functions[0].loops:
        return [_job(program, TASKS[wanted], _missing(function_of(TASKS[wanted])), True)]
    if outline.fault or any(map(outline.repeats, outline.functions)) or not program.is_python:
        return [whole_file(program, wanted)]
    raise InputError(
        say(
            "no function in {file} is named after a task; write FILE:FUNCTION --task TASK, with "
            "one of {tasks}",
            file=str(program.path),
            tasks=", ".join(TASKS),
        )
    )


def topic_of(program: Program) -> str | None:
    """The task that the file's name or its text speaks of."""
    text = re.sub(r"GL_\w+|gl\w+|\binline\b|setfill\w+|\.fill\b", "", program.text).lower()
    return hinted(program.path.stem) or hinted(text.replace("\n", "\0 \n"))


def whole_file(program: Program, wanted: str | None) -> Job:
    """Stands for a file in which nothing could be tried."""
    task = TASKS[wanted or topic_of(program) or "line"]
    return Job(program, task, Function(name=TOP, line=1), [], True)
