"""The errors that reach a user. Each is one line that names its cause."""

import difflib
from collections.abc import Iterable

from glraster.base.language import say


class InputError(ValueError):
    """Something the user gave cannot be used."""


class NoOpenGLError(RuntimeError):
    """This machine has no OpenGL 3.3. The message says what to install."""


def choose(word: object, options: Iterable[str], what: str) -> str:
    """The option that `word` spells in any letter case. A near miss gets a suggestion.

    >>> choose("DDA", ["dda", "bresenham"], "algorithm")
    'dda'
    """
    known = {_plain(option): option for option in options}
    if (wanted := _plain(str(word))) in known:
        return known[wanted]
    near = difflib.get_close_matches(wanted, known, n=1)
    near = near or [option for option in known if wanted and wanted in option]
    hint = (
        say("did you mean '{near}'?", near=known[near[0]])
        if near
        else say("choose from {names}", names=", ".join(known.values()))
    )
    raise InputError(say("unknown {what} {word}; {hint}", what=what, word=repr(word), hint=hint))


def _plain(word: str) -> str:
    return word.strip().casefold().replace("–", "-").replace("_", "-")
