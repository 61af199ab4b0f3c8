"""What a check concludes about one function."""

from collections.abc import Sequence
from typing import NamedTuple

from glraster.base.language import is_chinese
from glraster.checker.finding import Job
from glraster.checker.locating import Place
from glraster.checker.task import Mistake, Trial
from glraster.checker.trying import Way
from glraster.programs.plan import Crash
from glraster.trace.sentences import paragraph, say


def as_sentence(clause: str) -> str:
    """
    >>> [as_sentence(clause) for clause in ("it ends", "does it end?", "它不结束")]
    ['It ends.', 'Does it end?', '它不结束。']
    """
    stop = "" if clause[-1] in ".?？。" else "。" if is_chinese(clause) else "."
    return clause[0].upper() + clause[1:] + stop


class Result(NamedTuple):
    job: Job
    verdict: str  # pass, partial, fail or unjudged; or skipped, for what is no answer to a task
    way: Way | None = None
    tried: int = 0
    failures: Sequence[Trial] = ()  # the smallest first
    obstacle: Crash | None = None  # why it could not be tried
    pattern: str = ""
    mistakes: Sequence[Mistake] = ()
    remarks: Sequence[str] = ()
    right_for: str = ""  # the cases that a partial answer gets right
    place: Place | None = None

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"

    @property
    def fault(self) -> str:
        return str(self.obstacle or (self.failures[0].verdict.fault if self.failures else ""))

    @property
    def case(self) -> str | None:
        return self.way.text(self.failures[0].case) if self.way and self.failures else None

    @property
    def line(self) -> int | None:
        return self.place.line if self.place else self.obstacle and self.obstacle.line

    @property
    def diagnosis(self) -> str:
        """What went wrong, when, and, only if the evidence shows it, why and where."""
        right = say("it is right for {cases}", cases=self.right_for) if self.right_for else ""
        parts = (as_sentence(part) for part in (right, self.fault, self.pattern) if part)
        explanations = (say(mistake.explanation) for mistake in self.mistakes)
        return paragraph(*parts, *explanations, self.place.evidence if self.place else "")
