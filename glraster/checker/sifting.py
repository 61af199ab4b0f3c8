"""Of all the functions that were tried, which are answers, and which only serve another."""

from glraster.checker.result import Result
from glraster.checker.trying import ALIKE
from glraster.programs.plan import Crash
from glraster.trace.sentences import say


def sifted(results: list[Result]) -> list[Result]:
    """Guesses that came to nothing are left out, and the skipped come last."""
    results = [result for result in results if result.job.named or result.way]
    judged = [result for result in results if result.way]
    kept, skipped = list[Result](), dict[str, Result]()
    for result in results:
        why = _outdone(result, judged) if result.way else _beside_the_point(result, judged)
        if why:
            skipped[result.job.name] = Result(result.job, "skipped", obstacle=Crash("", why, None))
        elif result.verdict != "unjudged" or not any(_says_as_much(one, result) for one in kept):
            kept.append(result)
        else:
            skipped[result.job.name] = result._replace(verdict="skipped")
    names = {result.job.name for result in kept}
    return kept + [result for name, result in skipped.items() if name not in names]


def _says_as_much(kept: Result, unjudged: Result) -> bool:
    same = kept.job.task is unjudged.job.task or kept.obstacle == unjudged.obstacle
    return kept.verdict == "unjudged" and same


def _beside_the_point(result: Result, judged: list[Result]) -> str:
    """A function that could not be tried stays unjudged only if it may be a task's sole answer."""
    job, kind = result.job, result.obstacle and result.obstacle.kind
    if job.program.fault and not job.skipped:
        return ""
    covered = any(o.job.task is job.task or o.job.function is job.function for o in judged)
    is_minor = job.task.name in ("line", "polygon") or not job.program.outline.repeats(job.function)
    return result.fault * bool(job.skipped or covered or kind == "library" or (judged and is_minor))


def _outdone(result: Result, judged: list[Result]) -> str:
    job, outline = result.job, result.job.program.outline
    for other in judged:
        assert other.way and result.way
        if other.job.function is job.function:
            if (other.way.likeness, other.job.named) > (result.way.likeness, job.named):
                return say("it was checked as {task}", task=other.job.task.name)
        elif other.job.task is job.task and not result.way.binding.is_a_call:
            if _standing(other) > _standing(result):
                return say("its algorithm is checked through {name}", name=other.job.name)
        elif other.job.task is job.task and other.way.binding.is_a_call:
            is_called = job.function in outline.reached_from(other.job.function)
            if is_called and not result.passed and other.way.likeness >= ALIKE:
                return say("it is checked as a part of {name}", name=other.job.name)
    return ""


def _standing(result: Result) -> tuple[bool, bool, int, int]:
    """A call says more than a run of the whole program, and one such run is as good as another."""
    is_a_call, function = bool(result.way and result.way.binding.is_a_call), result.job.function
    return is_a_call, result.job.named, len(function.pieces), function.line
