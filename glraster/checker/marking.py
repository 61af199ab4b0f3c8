"""Marking a class: a row for each submission, and a column for each task."""

import os
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from glraster.base.errors import InputError
from glraster.checker.checking import check_file
from glraster.checker.finding import task_named
from glraster.checker.report import WORDS
from glraster.checker.result import Result
from glraster.checker.tasks import course
from glraster.programs.suffixes import SUFFIXES
from glraster.trace.sentences import message, say


class Marked(NamedTuple):
    name: str
    results: dict[str, Result]  # by task
    problem: str = ""  # why nothing could be checked

    def passed(self, tasks: list[str]) -> bool:
        return bool(tasks) and all(t in self.results and self.results[t].passed for t in tasks)


def submissions(folder: Path) -> dict[str, list[Path]]:
    """Each program in the folder, and each subfolder: its course module, or all its files."""
    found = {}
    for entry in sorted(folder.iterdir()):
        if entry.is_dir() and not entry.name.startswith((".", "__")):
            files = [
                f
                for f in sorted(entry.rglob("*"))
                if f.suffix.lower() in SUFFIXES and not _is_foreign(f.relative_to(entry))
            ]
            of_the_course = [file for file in files if file.name == course.FILE_NAME]
            found[f"{entry.name}/"] = of_the_course[:1] or files[:50]
        elif entry.suffix.lower() in SUFFIXES and not entry.name.startswith("."):
            found[entry.name] = [entry]
    if not found:
        raise InputError(say("there is no program or folder in {folder}", folder=str(folder)))
    return found


def mark(folder: Path, task: str | None, progress: Callable[[int, int], object]) -> list[Marked]:
    task, found, marked = task and task_named(task), submissions(folder), []
    pool = ThreadPoolExecutor(os.cpu_count())
    try:
        for one in pool.map(lambda name: _mark(name, found[name], task), found):
            marked.append(one)
            progress(len(marked), len(found))
    finally:
        pool.shutdown(cancel_futures=True)
    return marked


def tasks_of(marked: list[Marked]) -> list[str]:
    """Every task that anyone has answered."""
    return list(dict.fromkeys(task for one in marked for task in one.results))


def table(marked: list[Marked], details: bool) -> tuple[list[str], list[list[str]]]:
    """With `details` it is for a file, whose headings and verdicts scripts rely on in English."""
    tasks, worded = tasks_of(marked), str if details else say

    def cell(result: Result | None) -> str:
        if result is None:
            return "missing" if details else say("no answer")
        more = [result.case, result.diagnosis] if details else []
        return ": ".join(filter(None, [worded(WORDS[result.verdict]), *more]))

    rows = [
        [
            one.name,
            str(sum(r.passed for r in one.results.values())),
            *(cell(one.results.get(t)) for t in tasks),
            one.problem,
        ]
        for one in marked
    ]
    *first, last = map(worded, (message("submission"), message("passed"), message("problem")))
    return [*first, *tasks, last], rows


def _mark(name: str, files: list[Path], task: str | None) -> Marked:
    results: dict[str, Result] = {}
    problem, has_broken = say("there is no program"), False
    for file in files:
        try:
            for result in check_file(file, None, task):
                name_of_task = result.job.task.name
                if result.verdict != "skipped" and _replaces(result, results.get(name_of_task)):
                    results[name_of_task] = result
        except InputError as error:
            problem = problem if has_broken else str(error)
        except Exception as error:  # one submission must never stop the rest
            problem, has_broken = say("the checker failed: {error}", error=repr(error)), True
    return Marked(name, results, problem if has_broken or not results else "")


def _replaces(new: Result, old: Result | None) -> bool:
    """Of several functions for one task, the worst that could be tried counts."""
    if old is None or (new.way is None) != (old.way is None):
        return old is None or old.way is None
    return list(WORDS).index(new.verdict) > list(WORDS).index(old.verdict)


def common_mistakes(marked: list[Marked]) -> list[str]:
    """The commonest first, each with how many submissions make it."""
    counts = Counter(
        found
        for one in marked
        for found in {
            (task.partition(":")[0], mistake.explanation)
            for task, result in one.results.items()
            for mistake in result.mistakes
        }
    )
    ranked = sorted(counts, key=lambda found: (-counts[found], found))[:10]
    return [f"{counts[task, why]:3}  {task}: {say(why)}" for task, why in ranked]


def _is_foreign(path: Path) -> bool:
    return any(
        part.startswith((".", "__MACOSX")) or part in ("venv", "site-packages")
        for part in path.parts
    )
