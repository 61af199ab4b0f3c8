"""The export command."""

from pathlib import Path
from typing import Any

import click

from glraster.base.errors import InputError
from glraster.base.files import require_folder_of, write_whole
from glraster.base.language import say
from glraster.cli import options, web
from glraster.cli.progress import progress_bar
from glraster.cli.viewing import screen_of, session_of
from glraster.demo.inputs import Size
from glraster.trace.sentences import message
from glraster.viewer.state.session import Session


@options.demo_command
@click.option("--output", "-o", required=True, type=Path, metavar="FILE.png|.gif|.svg|.pdf|.html")
@options.view
@click.option("--steps", is_flag=True, help=message("A numbered PNG for each step."))
@click.option("--figure", is_flag=True, help=message("Only the picture and its sentence."))
@click.option("--table", is_flag=True, help=message("A figure with the table of steps."))
@click.option(
    "--frame", metavar="WxH", help=message("The size; 1280x800 times the scale by default.")
)
@options.looks
def export(
    output: Path,
    steps: bool,
    figure: bool,
    table: bool,
    frame: str | None,
    theme: str,
    scale: float,
    why: bool,
    present: str | None,
    **view: Any,
) -> None:
    """Save a demo as a picture, an animation, a figure or a web page. Needs no display.

    `glraster export all -o FOLDER` writes a web page for every demo, and an index.
    """
    every_demo = view["demo"].lower() in ("all", "--all")
    if every_demo or output.suffix.lower() in web.SUFFIXES:
        web.refuse(steps=steps, figure=figure, table=table, frame=frame, present=present)
        save = web.save_all if every_demo else web.save_page
        print(*save(output, theme, scale, why, **view), sep="\n")
        return
    kind = output.suffix.lower()
    if steps and kind != ".png":
        raise InputError(
            say("--steps writes numbered PNG files, so {file} must end in .png", file=output)
        )
    if kind not in (".png", ".gif", ".svg", ".pdf"):
        raise InputError(
            say(
                "cannot export to {file}: the name must end in .png, .gif, .svg, .pdf or .html",
                file=output,
            )
        )
    require_folder_of(output)
    size = Size("frame", 200, 4096 if kind == ".gif" else 8192).parse(
        frame or f"{1280 * scale:.0f}x{800 * scale:.0f}"
    )
    session, written = session_of(**view), [output]
    if view["step"] is None:
        session.go(len(session.run))
    if kind in (".svg", ".pdf"):
        write_whole(output, _drawn_figure(session, kind, theme, table))
    else:
        from glraster.viewer.export import frames

        screen = screen_of(session, why, "table" if table else present, figure or table)
        looks = frames.Looks(size, theme, scale)
        with progress_bar(say("Exporting")) as progress:
            if steps:
                written = frames.save_steps(screen, output, looks, progress)
            elif kind == ".gif":
                frames.save_gif(screen, output, looks, progress)
            else:
                frames.save_png(screen, output, looks)
    print(*written, sep="\n")


def _drawn_figure(session: Session, kind: str, theme: str, table: bool) -> bytes:
    from glraster.viewer.export.figure import figure

    sheet = figure(session, theme, table)
    if kind == ".pdf":
        from glraster.viewer.export.pdf import as_pdf

        return as_pdf(sheet, session.demo.title)
    from glraster.viewer.export.svg import as_svg

    return as_svg(sheet, session.demo.title, session.sentence(remarks=False)).encode()
