"""A recording, put into the page's template."""

import os
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path
from string import Template

from glraster.base.errors import NoOpenGLError
from glraster.base.language import gettext
from glraster.running import presets
from glraster.trace.sentences import say
from glraster.viewer.export.svg import hex_colour
from glraster.viewer.graphics.palette import THEMES
from glraster.viewer.state.session import Session
from glraster.viewer.web import cards, markup
from glraster.viewer.web.markup import Html, element, joined
from glraster.viewer.web.recording import Progress, Recording


class Page:
    """It opens on the session's step and mode. `index` is a page to link back to."""

    def __init__(
        self,
        session: Session,
        theme: str = "light",
        scale: float = 1,
        why: bool = False,
        index: str | None = None,
        progress: Progress = lambda done, total: None,
    ) -> None:
        self.title = gettext(session.demo.title)
        self.recording = recording = Recording(session, THEMES[theme], progress)
        recording.session.go(session.step)
        body = _filled(
            "lesson.html",
            **_labels(),
            title=self.title,
            back=element("a", say("All demos"), href=index) if index else "",
            inputs=_inputs(session),
            modes=_mode_buttons(recording),
            notes=joined(element("p", note) for note in _notes(recording)),
            views=cards.views(recording.session, THEMES[theme]),
            sentence=recording.session.sentence(),
            why_button=_button(say("Why"), id="show-why") if session.run.demo.why else "",
            code=markup.source(session.run.trace.listing),
            table=markup.table(["#", *map(gettext, session.run.columns)], []),
            step=str(session.step + 1),
            mode=session.mode if session.mode in recording.modes else "hand",
            side="why" if why else "code",
            tape=recording.tape.text(),
            script=Html(_file("lesson.js")),
        )
        self.html = document(self.title, body, theme, scale)


def document(title: str, body: Html, theme: str, scale: float) -> str:
    colours = THEMES[theme]._asdict()
    rules = [
        f":root {{ color-scheme: {theme}; --scale: {scale}; }}",
        *(f":root {{ --{name}: {hex_colour(ink)}; }}" for name, ink in colours.items()),
        *(f".{name} {{ color: var(--{name}); }}" for name in colours),
    ]
    style = Html("\n".join([*rules, _file("page.css")]))
    html = _filled("page.html", lang=gettext("en"), title=title, style=style, body=body)
    return html.encode(errors="replace").decode()  # a file's name may hold half a character


def _file(name: str) -> str:
    return (files("glraster.viewer.web") / name).read_text("utf-8")


def _filled(template: str, /, **parts: str) -> Html:
    escaped = {name: joined([part]) for name, part in parts.items()}
    return Html(Template(_file(template)).substitute(escaped))


def _labels() -> dict[str, str]:
    return {
        "say_start": say("To the start"),
        "say_back": say("One step back"),
        "say_play": say("Play"),
        "say_pause": say("Pause"),
        "say_on": say("One step on"),
        "say_end": say("To the end"),
        "say_step": say("Step"),
        "say_steps": say("Steps"),
        "say_code": say("Code"),
        "say_line_back": say("Line back"),
        "say_line_on": say("Next line"),
        "say_still": say(
            "To step through this lesson, open it in a recent browser with JavaScript."
        ),
        "say_keys": say(
            "Keys: ← and → step, with Shift by line; Space plays; Home and End; "
            "G, S and D compare; W shows why it works."
        ),
    }


def _inputs(session: Session) -> str:
    """A file is named without its folders, which are the author's own business."""
    words = presets.to_words(session.demo, session.run.values)
    return " ".join(map(_without_folders, words))


def _without_folders(word: str) -> str:
    return Path(word).name if os.path.isfile(os.path.expanduser(word)) else word


def _button(label: str, **attributes: object) -> Html:
    return element("button", label, type="button", **attributes)


def _mode_buttons(recording: Recording) -> Html:
    other = recording.session.other_name.replace("OpenGL", "GL")
    names = {"hand": say("Hand"), "gl": other, "split": say("Split"), "diff": say("Diff")}
    return joined(_button(names[mode], data_mode=mode) for mode in recording.modes)


def _notes(recording: Recording) -> Iterator[str]:
    if isinstance(recording.problem, NoOpenGLError):
        yield say("OpenGL was not available where this page was made, so it shows Hand alone.")
    elif recording.problem:
        yield say(
            "These inputs could not be compared where this page was made, so it shows Hand alone."
        )
    kept, count = len(recording.kept) - 1, len(recording.session.run)
    if kept < count:
        yield say(
            "This page holds {kept:,} of the run's {all:,} steps. Smaller inputs show every step.",
            kept=kept,
            all=count,
        )
