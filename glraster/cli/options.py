"""The arguments that several commands share."""

from collections.abc import Callable
from typing import Any

import click

from glraster.base.errors import InputError, choose
from glraster.base.language import message, say

Command = Callable[..., Any]

_INPUTS = message(
    "DEMO is a name from `glraster list`, or a demo file. INPUTS are points such "
    "as 0,0 5,2 and the demo's own options; `glraster list DEMO` shows them. With "
    "--book hearn-baker or --book foley, the code, the conventions and table are "
    "that textbook's."
)
BOOKS = message("Follow a textbook: hearn-baker or foley.")

as_json = click.option("--json", "as_json", is_flag=True, help=message("Print JSON."))
against = click.option(
    "--against", metavar="DEMO", help=message("Another algorithm, in GL's place.")
)


def together(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(function: Command) -> Command:
        for option in reversed(options):
            function = option(function)
        return function

    return decorate


class _DemoCommand(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Help that is asked for after a demo's name ends with that demo's own options."""
        if {"--help", "-h"} & set(args[1:]) and not args[0].startswith("-"):
            from glraster.cli.demos import describe
            from glraster.running import catalog

            entry = catalog.find(args[0])
            print(ctx.get_help(), end="\n\n")
            describe(entry)
            ctx.exit()
        return super().parse_args(ctx, args)


def demo_command(function: Command) -> click.Command:
    """A demo's own options, and negative coordinates, pass through as `inputs`."""
    arguments = together(
        click.argument("demo"),
        click.argument("inputs", nargs=-1, type=click.UNPROCESSED),
        click.option("--example", metavar="NAME", help=message("A preset to start from.")),
    )
    settings = {"ignore_unknown_options": True}
    return click.command(cls=_DemoCommand, context_settings=settings, epilog=_INPUTS)(
        arguments(function)
    )


def _theme(context: object, option: object, theme: str) -> str:
    return choose(theme, ("light", "dark"), say("theme"))


def _scale(context: object, option: object, scale: float) -> float:
    if not 0.5 <= scale <= 4:
        raise InputError(say("--scale must be from 0.5 to 4, not {scale:g}", scale=scale))
    return scale


view = together(
    click.option(
        "--mode",
        metavar="hand|gl|split|diff",
        help=message("Whose pixels: ours, OpenGL's, both, or their difference."),
    ),
    click.option("--step", type=int, metavar="N", help=message("The state after N steps.")),
    click.option("--why", is_flag=True, help=message("With the Why tab open.")),
    click.option("--present", metavar="picture|table|code", help=message("As on a projector.")),
    against,
)
looks = together(
    click.option(
        "--theme",
        default="light",
        metavar="light|dark",
        callback=_theme,
        help=message("The colours."),
    ),
    click.option(
        "--scale", default=1.0, callback=_scale, help=message("The size of the text, 0.5 to 4.")
    ),
)
