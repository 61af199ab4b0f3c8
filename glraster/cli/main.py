"""The commands, and the one place where an error becomes a message and an exit status."""

import sys
from collections.abc import Sequence
from typing import NoReturn

import click

from glraster.base.errors import InputError, NoOpenGLError
from glraster.base.language import say
from glraster.cli import (
    checking,
    demos,
    doctor,
    drawing,
    exporting,
    output,
    quiz,
    speaking,
    viewing,
)
from glraster.running import catalog

app = viewing.gallery
for command in (
    demos.list_demos,
    viewing.show,
    demos.trace,
    demos.why,
    demos.compare,
    exporting.export,
    drawing.render,
    drawing.draw,
    viewing.run,
    checking.check,
    checking.starter,
    quiz.quiz,
    doctor.doctor,
):
    app.add_command(command)


def main(words: Sequence[str] | None = None) -> NoReturn:
    output.prepare_streams()
    try:
        words = speaking.without_lang(sys.argv[1:] if words is None else words)
        speaking.translate_help(app)
        status = app.main(words, "glraster", standalone_mode=False) or 0
        sys.stdout.flush()
    except (InputError, NoOpenGLError) as error:
        status = _refuse(str(error))
    except click.ClickException as error:
        first = [*(words or ()), ""][0]
        problem = error.format_message()
        if first in catalog.names():
            problem = say(
                "{problem} To open that demo: glraster show {demo}", problem=problem, demo=first
            )
        status = _refuse(problem)
    except (click.Abort, KeyboardInterrupt):
        status = 130
    except OSError as error:
        if not output.is_closed_pipe(error):
            raise
        output.discard_the_rest()
        status = 0
    sys.exit(status)


def _refuse(message: str) -> int:
    print(f"glraster: {' '.join(message.splitlines())}", file=sys.stderr)
    return 2
