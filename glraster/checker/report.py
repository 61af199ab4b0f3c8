"""A check's results for a person, and as JSON."""

from collections.abc import Sequence
from typing import Any

from glraster.checker.result import Result
from glraster.checker.task import Trial
from glraster.geometry.shapes import Box
from glraster.trace.sentences import message, paragraph, say

_ROOM = (36, 24)  # pixels in a text picture
WORDS = {
    "pass": message("pass"),
    "partial": message("partial"),
    "fail": message("FAIL"),
    "unjudged": message("unjudged"),
}


def as_text(results: Sequence[Result]) -> str:
    judged = [result for result in results if result.verdict != "skipped"]
    lines, width = [], max(len(result.job.task.name) for result in judged)
    for result in judged:
        head = f"{say(WORDS[result.verdict]):4}  {result.job.task.name:{width}}  {result.job.name}"
        if result.passed and result.way:
            lines.append(say("{head}, {count:,} cases", head=head, count=result.tried))
            if not result.way.binding.is_plain:
                lines.append("      " + say("Called as: {call}", call=_usual_call(result)))
        else:
            lines += [head, *(f"      {line}".rstrip() for line in _failure(result))]
        lines += ["      " + say("Remark: {remark}.", remark=remark) for remark in result.remarks]
    for result in results[len(judged) :]:
        lines.append(
            say("Skipped {name}: {why}.", name=result.job.name, why=result.fault.rstrip(".。"))
        )
    count = say("{passed} of {all} passed.", passed=sum(r.passed for r in judged), all=len(judged))
    more = say("Add --show to step through the first failure.")
    return "\n".join([*lines, "", paragraph(count, more * any(r.failures for r in judged))]) + "\n"


def as_json(results: Sequence[Result]) -> dict[str, Any]:
    found = [
        {
            "task": result.job.task.name,
            "passed": result.passed,
            "case": result.case,
            "diagnosis": result.diagnosis or None,
            "function": result.job.name,
            "mistakes": [mistake.name for mistake in result.mistakes],
            "remarks": result.remarks,
            "verdict": result.verdict,
            "line": result.line,
            "call": _usual_call(result),
        }
        for result in results
        if result.verdict != "skipped"
    ]
    skipped = [{"function": r.job.name, "why": r.fault} for r in results if r.verdict == "skipped"]
    return {"passed": all(one["passed"] for one in found), "results": found, "skipped": skipped}


def _usual_call(result: Result) -> str | None:
    return result.way.text(result.job.task.usual_case) if result.way else None


def _failure(result: Result) -> list[str]:
    job = result.job
    if not result.failures:
        lines = [f"{job.path.name}, {result.fault}" if result.line else result.fault]
        is_styled = result.obstacle and result.obstacle.kind == "styled"
        if result.verdict == "unjudged" and not (job.program.fault or is_styled):
            advice = message(
                "`glraster run` shows what it draws. For a verdict, name a function that takes "
                "the inputs of {signature}: FILE:FUNCTION --task {task}"
            )
            lines.append(say(advice, signature=job.task.signature, task=job.task.name))
        return lines
    lines = [say("Right for: {cases}", cases=result.right_for)] * bool(result.right_for)
    lines.append(say("Smallest failing input: {call}", call=result.case))
    lines.append(say("What happens: {fault}", fault=result.fault))
    lines += picture(result.failures[0])
    lines += [say("Pattern: {pattern}", pattern=result.pattern)] * bool(result.pattern)
    lines += [say("Likely mistake: {why}", why=say(one.explanation)) for one in result.mistakes]
    if place := result.place:
        source = job.program.source_of(place.line).strip()[:100]
        where = say("Look at line {line}: {source}", line=place.line, source=source)
        lines += [where, f"  {place.evidence}"] if place.evidence else [where]
    return lines


def picture(trial: Trial) -> list[str]:
    """Matched, extra and missing pixels, around the first wrong one if there is no room for all."""
    extra, missing = trial.verdict.extra, trial.verdict.missing
    if not (extra or missing):
        return []
    signs = (
        dict.fromkeys(trial.answer, "#") | dict.fromkeys(extra, "+") | dict.fromkeys(missing, "o")
    )
    box, focus = Box.around(signs).grown(1), min(missing or extra)
    xs = _in_view(int(box.xmin), int(box.xmax), focus[0], _ROOM[0])
    ys = _in_view(int(box.ymin), int(box.ymax), focus[1], _ROOM[1])
    rows = [f"{y:>5} " + " ".join(signs.get((x, y), ".") for x in xs) for y in reversed(ys)]
    key = say(
        "x from {left} to {right}     # matched   + extra   o missing", left=xs[0], right=xs[-1]
    )
    return ["", *rows, "      " + key, ""]


def _in_view(low: int, high: int, focus: int, room: int) -> range:
    start = max(low, min(focus - room // 2, high - room))
    return range(start, min(start + room, high) + 1)
