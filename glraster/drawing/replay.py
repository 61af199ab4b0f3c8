"""Carrying out a document's commands."""

from collections.abc import Iterator
from difflib import get_close_matches

from glraster.base.language import say
from glraster.drawing.commands import LARGEST_NUMBER, MOST_OUTPUT, MOST_PICTURES, Colour, Command
from glraster.drawing.document import Document, FileError, Remark
from glraster.drawing.items import CLIPPABLE, Item

DEFAULT_SIZE = (600, 600)


class Replay:
    """The state of the drawing, after the commands that `run` has reached."""

    def __init__(self, document: Document, y_up: bool = False) -> None:
        self.document, self.y_up = document, y_up
        self.size = DEFAULT_SIZE
        self.pen: Colour = (0, 0, 0)
        self.items: dict[str, Item] = {}  # by id, from the bottom up
        self.start: int | None = None  # the statement that began this canvas
        self.saved: dict[str, int] = {}  # each picture's name, and its line
        self.remarks: list[Remark] = []
        self._line, self._output, self._has_canvas = 0, 0, False

    def run(self, until: int | None = None) -> Iterator[Command]:
        """Yields each command after carrying it out, up to the statement `until`."""
        for index, line, command in self.document.commands():
            self._line = line
            if until is not None and index >= until:
                return
            self._obey(index, command)
            yield command
        if not self.saved:
            self._line = self._line or 1
            self._warn(say("there is no saveCanvas, so no picture is written"))

    def after(self, until: int | None = None) -> "Replay":
        for _ in self.run(until):
            pass
        return self

    def _obey(self, index: int, command: Command) -> None:
        if command.verb == "setColor":
            red, green, blue = map(int, command.numbers)
            self.pen = (red, green, blue)
            return
        if command.verb == "resetCanvas":
            width, height = map(int, command.numbers)
            self.size, self.items, self.start = (width, height), {}, index
        elif not self._has_canvas:
            self._warn(say("no resetCanvas comes before this, so the canvas is 600×600"))
        self._has_canvas = True
        if command.verb == "saveCanvas":
            self._save(command.name)
        elif command.draws:
            self._draw(command)
        elif command.item:
            self._change(command)

    def _save(self, name: str) -> None:
        if name in self.saved:
            self._warn(
                say(
                    "this replaces the picture {name} of line {line}",
                    name=repr(name),
                    line=self.saved[name],
                )
            )
        if name.lower().endswith((".bmp", ".png")):
            self.remarks.append(
                Remark(
                    self._line,
                    say("an ending is added to {name}, so leave its own off", name=repr(name)),
                    True,
                )
            )
        self.saved[name] = self._line
        self._output += 3 * self.size[0] * self.size[1]
        if len(self.saved) > MOST_PICTURES or self._output > MOST_OUTPUT:
            limit = say(
                "{most_pictures:,} pictures or {most_output} GB of pixels",
                most_pictures=MOST_PICTURES,
                most_output=MOST_OUTPUT // 10**9,
            )
            raise self._error(say("the output is past the limit of {limit}", limit=limit))

    def _draw(self, command: Command) -> None:
        if command.name in self.items:
            self._warn(
                say(
                    "the id {name} is used again; this item replaces the old one",
                    name=repr(command.name),
                )
            )
        if command.algorithm == "B-spline" and len(command.numbers) < 8:
            self._warn(say("a cubic B-spline needs four points, so this one draws nothing"))
        self.items[command.name] = Item.drawn_by(command, self.pen)

    def _change(self, command: Command) -> None:
        if (item := self.items.get(command.name)) is None:
            raise self._error(
                say(
                    "there is no item {name} on this canvas; {fix}",
                    name=repr(command.name),
                    fix=self._fix(command.name),
                )
            )
        if not item.points:
            self._warn(
                say(
                    "{name} was clipped away, so {verb} does nothing",
                    name=repr(command.name),
                    verb=command.verb,
                )
            )
        elif command.verb == "clip" and item.verb not in CLIPPABLE:
            self._warn(
                say(
                    "only lines and polygons can be clipped, so {name} stays whole",
                    name=repr(command.name),
                )
            )
        else:
            item = self.items[command.name] = item.changed_by(command, self.y_up)
            if any(abs(v) > LARGEST_NUMBER for point in item.points for v in point):
                raise self._error(
                    say(
                        "this takes {name} past the limit of ±{largest_number:,}",
                        name=repr(command.name),
                        largest_number=LARGEST_NUMBER,
                    )
                )

    def _fix(self, name: str) -> str:
        for text, command in self.document.statements:
            if command is None and text.split()[1:2] == [name] and text.lstrip()[0].isalpha():
                return say("{word}, which names it, is no command", word=repr(text.split()[0]))
        known = {other.lower(): other for other in list(self.items)[-2000:]}
        near = get_close_matches(name.lower(), known, 1)
        return (
            say("did you mean {near}?", near=repr(known[near[0]]))
            if near
            else say("draw it after the last resetCanvas")
        )

    def _warn(self, text: str) -> None:
        self.remarks.append(Remark(self._line, text))

    def _error(self, problem: str) -> FileError:
        return FileError(self.document.source, self._line, problem)
