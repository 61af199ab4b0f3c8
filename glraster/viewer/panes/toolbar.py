"""The top of the window: which demo, which mode."""

from typing import TYPE_CHECKING

from glraster.base.language import gettext, message, say
from glraster.gl.driver import imgui
from glraster.quiz.quizzes import QUIZZES
from glraster.running import catalog
from glraster.viewer.state.session import REFERENCE, Session
from glraster.viewer.toolkit import widgets
from glraster.viewer.toolkit.ui import Ui

if TYPE_CHECKING:
    from glraster.viewer.shell.app import App

_MODES = {
    "hand": (message("Hand"), message("The algorithm's pixels, drawn as GL_POINTS (G)")),
    "gl": ("GL", message("What the driver draws for the primitive itself (G)")),
    "split": (message("Split"), message("Both, side by side (S)")),
    "diff": (message("Diff"), message("The pixels that differ, and why (D)")),
}


def draw_toolbar(app: "App", session: Session) -> None:
    ui = app.ui
    back = app.screen.back
    if widgets.button(
        ui,
        widgets.RETURN if back else widgets.GALLERY,
        say("Back to the drawing (Esc)") if back else say("All demos (Esc)"),
        on=bool(back),
    ):
        app.go_back()
    imgui.same_line()
    _draw_picker(app, session)
    imgui.same_line(0, ui.em)
    for mode, (label, about) in _MODES.items():
        label = message("Other") if mode == "gl" and session.other_name != "OpenGL" else label
        possible = mode == "hand" or session.comparable
        if widgets.button(ui, label, about, on=session.mode == mode, enabled=possible):
            session.choose_mode(mode)
        imgui.same_line(0, 2 if mode != "diff" else ui.em)
    _draw_against(ui, session)
    quiz = session.entry.shipped and session.entry.name in QUIZZES
    widgets.at_right(
        widgets.button_width(
            *[message("Quiz")] * quiz,
            message("Present"),
            message("Export"),
            widgets.THEME,
            widgets.HELP,
        )
    )
    if quiz:
        if widgets.button(ui, "Quiz", say("Predict the next step yourself")):
            app.open_quiz(session)
        imgui.same_line()
    if widgets.button(ui, "Present", say("The whole screen, with large text (P)")):
        app.present()
    imgui.same_line()
    app.sharing.draw(app, session)
    imgui.same_line()
    app.draw_corner()


def _draw_picker(app: "App", session: Session) -> None:
    ui, shown = app.ui, f"{gettext(session.demo.topic)} › {session.run.title}"
    if widgets.width_of(shown) > ui.em * 12:
        shown = session.run.title
    with widgets.dropdown(
        ui, "demo", widgets.shortened(shown, ui.em * 12), ui.em * 14.5
    ) as is_open:
        topic = None
        for entry in catalog.everything() if is_open else ():
            if entry.demo.topic != topic:
                topic = entry.demo.topic
                with widgets.font(ui.bold):
                    widgets.text(gettext(topic), ui.palette.muted)
            title = gettext(entry.demo.title)
            if widgets.option(f"   {title}", entry.name, entry is session.entry):
                app.open_demo(entry)
            widgets.note_place(ui, f"demo:{entry.name}")


def _draw_against(ui: Ui, session: Session) -> None:
    options = {"OpenGL": None} if session.demo.has_gl else dict[str, str | None]()
    options |= {say(name) if name == REFERENCE else name: name for name in session.rivals}
    if not session.rivals:
        imgui.dummy((0, 0))
        return
    widgets.caption(ui, message("against"))
    if picked := widgets.combo(
        ui, "against", widgets.shortened(session.other_name, ui.em * 6.4), [*options], ui.em * 9
    ):
        session.against = options[picked]
        session.choose_mode("diff" if session.mode == "hand" else session.mode)
