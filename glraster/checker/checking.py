"""Trying a file's functions on their tasks' cases, and drawing conclusions."""

import os
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from glraster.checker.finding import Job, jobs_in, task_named, whole_file
from glraster.checker.locating import locate
from glraster.checker.result import Result
from glraster.checker.sifting import sifted
from glraster.checker.task import Mistake, Task, Trial
from glraster.checker.trying import Way, find_way, why_not
from glraster.programs.plan import Crash
from glraster.trace.sentences import message, say

_KEEPS_STATE = Mistake(
    "state",
    message(
        "On its own this call is right, so something is kept from earlier ones, such as a global."
    ),
    lambda failed, passed: True,
)


def check_file(path: Path, function: str | None = None, task: str | None = None) -> list[Result]:
    """The skipped ones come last."""
    jobs = jobs_in(path, function, task)
    with jobs[0].program.keeping_runners(), ThreadPoolExecutor(os.cpu_count()) as pool:
        results = sifted(list(pool.map(judge, jobs)))
        if all(result.verdict == "skipped" for result in results):
            whole = judge(whole_file(jobs[0].program, task and task_named(task)))
            if not whole.job.program.fault and any(job.skipped for job in jobs):
                why = say("only plain shapes are checked, not antialiased, wide or dashed ones")
                whole = whole._replace(obstacle=Crash("styled", why, None))
            results.insert(0, whole)
        return list(pool.map(located, results))


def judge(job: Job) -> Result:
    if job.skipped:
        return Result(job, "skipped", obstacle=Crash("", job.skipped, None))
    if fault := job.program.fault:  # a compiler's may be our stand-ins' fault
        return Result(job, "fail" if job.program.is_python else "unjudged", obstacle=fault)
    with job.program.running() as runner:
        way = find_way(job, runner)
        if not isinstance(way, Way):
            return Result(job, "unjudged", obstacle=why_not(job, way))
    cases = way.cases()
    with job.program.running() as runner:  # afresh, so that the probes leave no state behind
        trials = list(way.attempts(runner, cases))
    if odd := next((t.crash for t in trials if t.crash and t.crash.kind == "unknown"), None):
        return Result(job, "unjudged", obstacle=odd)
    if obstacle := _needs_its_surroundings(job, trials):
        return Result(job, "unjudged", obstacle=obstacle)
    return _concluded(Result(job, "pass", way, len(trials)), trials, len(cases))


def _needs_its_surroundings(job: Job, trials: list[Trial]) -> Crash | None:
    """Every failure may be an index outside a grid that the rest of the program makes."""
    crashes = {trial.crash and trial.crash.kind for trial in trials if trial.failed}
    if crashes != {"IndexError"}:
        return None
    line = next(trial.crash.line for trial in trials if trial.crash) or 1
    indexed = re.findall(r"(\w+)\[[^]]*(?:,|]\[)", job.program.source_of(line))
    own = {slot.name for slot in job.function.parameters}
    for name in {slot.name for slot in job.program.outline.globals}.intersection(indexed) - own:
        why = say("the cases do not fit the program's own grid, {name}", name=name)
        return Crash("grid", why, line)
    return None


def _concluded(result: Result, trials: list[Trial], count: int) -> Result:
    task, way = result.job.task, result.way
    assert way
    counted = [trial for trial in trials if not task.lenient(trial.case)]
    failed, passed = [t for t in counted if t.failed], [t for t in counted if not t.failed]
    if len(trials) < count and not counted:  # the little there was time for is no pass
        return result._replace(verdict="fail", failures=[t for t in trials if t.failed] or trials)
    mistakes = [mistake for mistake in task.mistakes if failed and mistake.shows(failed, passed)]
    if all(task.is_negative(trial.case) for trial in failed):
        return result._replace(remarks=_remarks(way, trials, count, failed, mistakes))
    failed.sort(key=lambda trial: (task.is_negative(trial.case), not task.is_basic(trial.case)))
    first = failed[0]
    result = result._replace(verdict="fail", failures=failed)
    if not first.crash and first is not trials[0]:
        with result.job.program.running() as runner:
            if not way.attempt(runner, first.case).failed:
                return result._replace(mistakes=[_KEEPS_STATE])
    result = result._replace(pattern=_pattern(task, failed, passed), mistakes=mistakes)
    right_for = _right_for(task, failed, passed) if len(trials) > count / 3 else ""
    return result._replace(verdict="partial", right_for=right_for) if right_for else result


def _remarks(
    way: Way, trials: list[Trial], count: int, failed: list[Trial], mistakes: list[Mistake]
) -> list[str]:
    found = []
    if failed:
        where = say(
            "it goes wrong at negative coordinates, as in {call}", call=way.text(failed[0].case)
        )
        known = [say(mistake.explanation) for mistake in mistakes if mistake.name == "negative"]
        found.append(": ".join([where, *known]).rstrip(".。"))
    printed_at = next(filter(None, (trial.outcome.printed_at for trial in trials)), None)
    if printed_at and way.reading.kind == "returned":
        found.append(say("line {line} prints; that was ignored", line=printed_at))
    if any(way.reading.is_unrounded(trial.outcome) for trial in trials[-9:]):
        found.append(say("it leaves the rounding to the graphics library"))
    if len(trials) < count:
        found.append(
            say(
                "it is slow, so only {tried} of {all} cases were tried",
                tried=len(trials),
                all=count,
            )
        )
    found += [way.task.lenient(t.case) if t.failed else t.verdict.remark for t in trials]
    return list(filter(None, dict.fromkeys(found)))


def _right_for(task: Task, failed: list[Trial], passed: list[Trial]) -> str:
    """The widest class of cases that has no failure."""
    wrong = [trial.case for trial in failed if not task.is_negative(trial.case)]
    for name, holds in task.classes.items():
        if not any(map(holds, wrong)) and sum(holds(trial.case) for trial in passed) >= 8:
            return say(name)
    return ""


def _pattern(task: Task, failed: list[Trial], passed: list[Trial]) -> str:
    """The narrowest description that fits every failure."""
    if not passed:
        return say("it fails on every case tried")
    failed, passed = (
        [t for t in some if not task.is_negative(t.case)] for some in (failed, passed)
    )
    fitting = [name for name, holds in task.patterns.items() if all(holds(t.case) for t in failed)]
    also_passing = {name: sum(task.patterns[name](t.case) for t in passed) for name in fitting}
    best = min(fitting, key=also_passing.__getitem__, default=None)
    share = (also_passing.get(best or "", 0) + len(failed)) / (len(failed) + len(passed))
    if best is None or share > 0.75 or share ** len(failed) > 0.01:  # it could be chance
        return say(
            "it fails on {failed:,} of {all:,} cases",
            failed=len(failed),
            all=len(failed) + len(passed),
        )
    return say("it fails only when {condition}", condition=say(best))


def located(result: Result) -> Result:
    if not result.failures or result.way is None or _KEEPS_STATE in result.mistakes:
        return result
    return result._replace(place=locate(result.job, result.way, result.failures))
