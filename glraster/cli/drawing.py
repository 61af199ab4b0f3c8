"""The commands for instruction files: render and draw."""

import sys
from pathlib import Path

import click

from glraster.base.language import message, say
from glraster.cli import options
from glraster.cli.progress import progress_bar
from glraster.cli.viewing import open_window
from glraster.drawing.rendering import render_file

_MOST_WARNINGS = 50

reading = options.together(
    click.option("--y-up", is_flag=True, help=message("y points up in the pictures, not down.")),
    click.option(
        "--dialect", type=int, metavar="2019|2020", help=message("By default the file tells.")
    ),
)


@click.command()
@click.argument("file", type=Path)
@click.argument("outdir", type=Path)
@click.option(
    "--format", "style", default="bmp", metavar="bmp|png", help=message("The kind of picture.")
)
@reading
@click.option("--strict", is_flag=True, help=message("Make warnings errors."))
def render(
    file: Path, outdir: Path, style: str, y_up: bool, dialect: int | None, strict: bool
) -> None:
    """Draw an instruction file's pictures. Needs no OpenGL."""
    with progress_bar(say("Drawing")) as progress:
        paths, warnings = render_file(
            file, outdir, format=style, y_up=y_up, dialect=dialect, strict=strict, progress=progress
        )
    for warning in warnings[:_MOST_WARNINGS]:
        print(say("glraster: warning: {warning}", warning=warning), file=sys.stderr)
    if len(warnings) > _MOST_WARNINGS:
        print(
            say("glraster: and {count:,} more warnings", count=len(warnings) - _MOST_WARNINGS),
            file=sys.stderr,
        )
    for path in paths:
        print(path)


@click.command()
@click.argument("file", type=Path, required=False)
@reading
@options.looks
def draw(file: Path | None, y_up: bool, dialect: int | None, theme: str, scale: float) -> None:
    """Open the drawing editor, on an instruction file or a new drawing."""
    from glraster.drawing.workspace import Workspace

    workspace = Workspace(file, y_up, dialect)
    from glraster.viewer.screens.editor import Editor

    open_window(Editor(workspace), "drawing", theme, scale)
