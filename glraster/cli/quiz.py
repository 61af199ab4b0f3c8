"""`glraster quiz`: in the window, or on paper."""

import random
from pathlib import Path

import click

from glraster.base.language import message
from glraster.cli import options
from glraster.cli.viewing import open_window


@click.command()
@click.argument("demo")
@click.option("--seed", type=int, metavar="N", help=message("The same N gives the same questions."))
@click.option(
    "--sheet", type=Path, metavar="FILE.md|.tex", help=message("Write exercises and their key.")
)
@click.option(
    "--count", type=click.IntRange(1, 50), default=5, help=message("Exercises on a sheet.")
)
@click.option("--book", metavar="BOOK", help=options.BOOKS)
@options.looks
def quiz(
    demo: str,
    seed: int | None,
    sheet: Path | None,
    count: int,
    book: str | None,
    theme: str,
    scale: float,
) -> None:
    """Predict an algorithm's next step, in the window or on paper."""
    from glraster.quiz import quizzes, sheets

    seed = random.randrange(10_000) if seed is None else seed
    if sheet:
        print(sheet, sheets.write_sheet(demo, seed, count, sheet, book or "default"), sep="\n")
        return
    quizzes.exercises(demo, seed, book or "default")  # refuses a demo with none, before GL loads
    from glraster.viewer.screens.quiz import Quiz

    open_window(Quiz(demo, seed, book), "quiz", theme, scale)
