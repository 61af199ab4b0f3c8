"""Exercises on paper, and a separate answer key."""

from itertools import islice
from pathlib import Path

from glraster.base.errors import InputError
from glraster.base.files import write_whole
from glraster.base.language import is_chinese
from glraster.demo import paragraph, say
from glraster.demo.books import DEFAULT
from glraster.quiz.grids import grid
from glraster.quiz.problems import Answer
from glraster.quiz.quizzes import QUIZZES, Exercise, exercises
from glraster.running.space import SpaceRun
from glraster.trace.sentences import message
from glraster.trace.tables import ESCAPES, FORMATS
from glraster.trace.values import with_decimals

_STYLES = {".md": "markdown", ".tex": "latex"}
_PAGE = {
    "markdown": "# {title}\n\n{body}\n",
    "latex": r"""\documentclass{{{kind}}}
\parindent0pt \parskip8pt \topmargin-18mm \textheight240mm
\renewcommand{{\arraystretch}}{{1.5}}
\begin{{document}}
\section*{{{title}}}
{body}
\end{{document}}
""",
}
_EXERCISE = {
    "markdown": "## {heading}\n\n{body}",
    "latex": "\\subsection*{{{heading}}}\n{body}\n\\filbreak",  # on one page, if it fits on one
}
_BLANK_ROWS = 2  # beyond those needed, so that the table does not give its length away


def write_sheet(demo: str, seed: int, count: int, path: Path, book: str) -> Path:
    """Gives the key's path: the sheet's, with -key in its name."""
    if (style := _STYLES.get(path.suffix.lower())) is None:
        raise InputError(
            say("cannot write a sheet to {path}: the name must end in .md or .tex", path=str(path))
        )
    found = list(islice(exercises(demo, seed, book), count))
    key = path.with_stem(f"{path.stem}-key")
    write_whole(key, _document(found, seed, style, True).encode())
    write_whole(path, _document(found, seed, style, False).encode())
    return key


def _document(found: list[Exercise], seed: int, style: str, key: bool) -> str:
    text, parts, run = ESCAPES[style], [], found[0].run
    for number, exercise in enumerate(found, 1):
        answer = QUIZZES[run.entry.name].answer(exercise.run)
        rows = [list(map(run.worded, row)) for row in answer.rows]
        answer = answer._replace(header=list(map(run.worded, answer.header)), rows=rows)
        lit = set(exercise.run.final.pixels() if key else ())
        paper = [] if isinstance(run, SpaceRun) else [grid(exercise.run.box, lit, style)]
        if key:
            table = FORMATS[style](
                answer.header, [list(map(with_decimals, r)) for r in answer.rows]
            )
            body = [text(exercise.problem), *paper, table.rstrip(), *map(text, answer.working)]
        else:
            task = paragraph(exercise.problem, say("Complete the table."))
            body = [text(task), *paper, _blank_table(answer, style).rstrip()]
        heading = say("Exercise {number}", number=number)
        parts.append(_EXERCISE[style].format(heading=heading, body="\n\n".join(body)))
    book = run.values["book"]
    subject = run.title + (f" ({book.title})" if book is not DEFAULT else "")
    title = (
        message("Answers: {subject}, set {seed}")
        if key
        else message("Exercises: {subject}, set {seed}")
    )
    title = say(title, subject=subject, seed=seed)
    kind = "ctexart" if is_chinese(title) else "article"  # the first is for xelatex
    return _PAGE[style].format(kind=kind, title=text(title), body="\n\n".join(parts))


def _blank_table(answer: Answer, style: str) -> str:
    """On paper, with ruled boxes that are wide enough for the answers."""
    blank = [""] * (len(answer.header) - answer.given)
    rows = [row[: answer.given] + blank for row in answer.rows]
    table = FORMATS[style](answer.header, rows + [blank] * _BLANK_ROWS * (not answer.given))
    if style != "latex":
        return table
    needs = [max(map(len, column)) + 4 for column in zip(answer.header, *answer.rows)]
    columns = "".join(
        rf"p{{\dimexpr{0.98 * n / sum(needs):.3f}\linewidth-2\tabcolsep}}|" for n in needs
    )
    lines = [line for line in table.splitlines() if line.endswith(r"\\")]
    ruled = [rf"\begin{{tabular}}{{|{columns}}}\hline", *(rf"{line} \hline" for line in lines)]
    return "\n".join([*ruled, r"\end{tabular}"])
