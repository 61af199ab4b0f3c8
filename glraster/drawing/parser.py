"""From the text of an instruction file to a document."""

import re
import unicodedata
from difflib import get_close_matches
from pathlib import Path
from typing import NoReturn

from glraster.base.errors import InputError
from glraster.base.language import say
from glraster.base.memory import no_collecting
from glraster.base.reading import read_text
from glraster.drawing import commands
from glraster.drawing.commands import COUNTED, FORMS, Command
from glraster.drawing.document import Document, FileError, Remark, Statement

DIALECT_NOTE = "# dialect: 2019"  # says so where no polygon or curve does

COMMENT = re.compile(r"%[^%\n]*%|[#%].*")
_NUMBER = re.compile(r"[-+]?(\d{1,40}\.?\d{0,40}|\.\d{1,40})([eE][-+]?\d{1,3})?")
_SHORT_INTEGERS = re.compile(r"-?[0-9]{1,6}( -?[0-9]{1,6})*")  # all within the limit
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))
_VERBS = {verb.lower(): verb for verb in FORMS}


def read(path: Path, dialect: int | None = None) -> tuple[Document, list[Remark]]:
    return parse(
        read_text(path, say("an instruction file"), commands.MOST_MEGABYTES), str(path), dialect
    )


@no_collecting()
def parse(
    text: str, source: str = "text", dialect: int | None = None
) -> tuple[Document, list[Remark]]:
    if dialect not in (None, 2019, 2020):
        raise InputError(say("the dialect is 2019 or 2020, not {dialect}", dialect=repr(dialect)))
    parser = _Parser(text, source, dialect)
    return parser.document(), parser.remarks


def _plain(word: str) -> str:
    return word if word.isascii() else unicodedata.normalize("NFKC", word).translate(_DASHES)


def _is_number(word: str) -> bool:
    return bool(_NUMBER.fullmatch(_plain(word)))


def _verb(words: list[str]) -> str | None:
    return _VERBS.get(_plain(words[0]).lower()) if words else None


def _is_counted(words: list[str]) -> bool:
    """Whether this is a 2019 polygon or curve: its fourth token is a word."""
    return len(words) > 3 and words[3][0].isalpha() and _verb(words) in COUNTED


def _unless_whole(numbers: tuple[float, ...], least: int, most: int) -> str:
    """Nothing if all are whole and in range; or else their text, for the message."""
    for number in numbers:
        if number % 1 or not least <= number <= most:
            return " ".join(f"{number:g}" for number in numbers)
    return ""


class _Parser:
    def __init__(self, text: str, source: str, dialect: int | None) -> None:
        self.source, self.remarks = source, list[Remark]()
        self.lines = text.removesuffix("\n").split("\n") if text else []
        self.words = [line.split() for line in COMMENT.sub(" ", text).split("\n")][
            : len(self.lines)
        ]
        exits = (n for n, words in enumerate(self.words) if _is_exit(words))
        self.end = next(exits, len(self.lines))
        marked = any(map(_is_counted, self.words[: self.end])) or DIALECT_NOTE in self.lines
        self.dialect, self.forced = dialect or (2019 if marked else 2020), dialect is not None
        self.first = self.last = 0  # the lines of the statement being read

    def document(self) -> Document:
        statements = []
        while self.first < len(self.lines):
            self.last = self.first
            command = self._command() if self.first < self.end and self.words[self.first] else None
            statements.append(Statement("\n".join(self.lines[self.first : self.last + 1]), command))
            self.first = self.last + 1
        document = Document(self.source, self.dialect, tuple(statements))
        self._mention_dialect(document)
        return document

    def fail(self, problem: str) -> NoReturn:
        raise FileError(self.source, self.last + 1, problem)

    def warn(self, text: str) -> None:
        self.remarks.append(Remark(self.last + 1, text))

    def _command(self) -> Command | None:
        words = self.words[self.first]
        if (verb := _verb(words)) is None:
            near = get_close_matches(words[0][:40].lower(), _VERBS, 1, 0.7)
            hint = say("; did you mean {near}?", near=_VERBS[near[0]]) if near else ""
            self.warn(
                say(
                    "{word} is no command, so the line is skipped{hint}",
                    word=repr(words[0][:40]),
                    hint=hint,
                )
            )
            return None
        form, rest = FORMS[verb], words[1:]
        if form.named and not rest:
            self.fail(say("{verb} needs more: write `{usage}`", verb=verb, usage=self._usage(verb)))
        name = rest.pop(0) if form.named else ""
        if _is_counted(words):
            numbers, algorithm, rest = self._counted(verb, rest)
        else:
            count = form.numbers if form.numbers is not None else self._how_many(verb, rest)
            numbers, rest = self._numbers(verb, rest, count), rest[count:]
            algorithm = (
                self._algorithm(verb, rest.pop(0) if rest else "") if form.algorithms else ""
            )
        if rest:
            self.warn(
                say("{rest} after the complete command is ignored", rest=repr(" ".join(rest)[:40]))
            )
        return self._checked(Command(verb, name, numbers, algorithm))

    def _how_many(self, verb: str, words: list[str]) -> int:
        """Coordinates run up to the first word; but `2O` among them is a bad number, not a word."""
        count = next((i for i, word in enumerate(words) if not _is_number(word)), len(words))
        after = words[count:]
        amid_numbers = len(after) > 1 and _is_number(after[1]) and not self._spelled(verb, after[0])
        if after and (amid_numbers or not after[0][0].isalpha()):
            return count + 1
        if count % 2:
            self.fail(
                say(
                    "{verb} has {count} coordinates: the last x has no y, or a count stands in "
                    "front",
                    verb=verb,
                    count=count,
                )
            )
        return count

    def _counted(self, verb: str, words: list[str]) -> tuple[tuple[float, ...], str, list[str]]:
        (count,) = self._numbers(verb, words, 1)
        if self.dialect == 2020:
            self.fail(say("this is the 2019 form, `id n algorithm`; leave out --dialect 2020"))
        if count % 1 or not 0 < count <= commands.MOST_POINTS:
            self.fail(
                say(
                    "the number of points must be from 1 to {most:,}, not {count}",
                    most=commands.MOST_POINTS,
                    count=words[0],
                )
            )
        algorithm, words, wanted = self._algorithm(verb, words[1]), words[2:], 2 * int(count)
        for n in range(self.first + 1, self.end):
            if len(words) >= wanted or _verb(self.words[n]):
                break
            if self.words[n]:
                words, self.last = words + self.words[n], n
        return self._numbers(verb, words, wanted), algorithm, words[wanted:]

    def _numbers(self, verb: str, words: list[str], count: int) -> tuple[float, ...]:
        if len(words) >= count and _SHORT_INTEGERS.fullmatch(" ".join(words[:count])):
            return tuple(map(float, words[:count]))  # as nearly all are
        for i, word in enumerate(words[:count]):
            if self._spelled(verb, word) and i == len(words) - 1:
                words = words[:i]
            elif not _is_number(word):
                fix = (
                    say("put spaces between numbers, and a point in decimals")
                    if "," in _plain(word)
                    else ""
                )
                self.fail(
                    say(
                        "{word} is not a number: {fix}",
                        word=repr(word[:40]),
                        fix=fix or say("write `{usage}`", usage=self._usage(verb)),
                    )
                )
            elif abs(float(_plain(word))) > commands.LARGEST_NUMBER:
                self.fail(
                    say(
                        "{word} is past the limit of ±{largest_number:,}",
                        word=word,
                        largest_number=commands.LARGEST_NUMBER,
                    )
                )
        if len(words) < count:
            self.fail(
                say(
                    "{verb} needs {count} numbers, but has {found}: write `{usage}`",
                    verb=verb,
                    count=count,
                    found=len(words),
                    usage=self._usage(verb),
                )
            )
        return tuple(float(_plain(word)) for word in words[:count])

    def _usage(self, verb: str) -> str:
        if self.dialect == 2019 and verb in COUNTED:
            return f"{verb} id n algorithm x0 y0 x1 y1 ..."
        by_centre = self.dialect == 2019 and verb == "drawEllipse"
        return f"{verb} {'id x y rx ry' if by_centre else FORMS[verb].usage}"

    @staticmethod
    def _spelled(verb: str, word: str) -> str | None:
        if word in FORMS[verb].algorithms:
            return word
        letters = re.sub(r"[-_]", "", _plain(word).lower().replace("é", "e"))
        return next(
            (a for a in FORMS[verb].algorithms if a.lower().replace("-", "") == letters), None
        )

    def _algorithm(self, verb: str, word: str) -> str:
        if found := self._spelled(verb, word):
            return found
        options = {option.lower(): option for option in FORMS[verb].algorithms}
        near = get_close_matches(word[:40].lower(), options, 1)
        fix = (
            say("did you mean {near}?", near=options[near[0]])
            if near
            else say("use {names}", names=", ".join(options.values()))
        )
        self.fail(
            say("unknown algorithm {word}; {fix}", word=repr(word[:40]), fix=fix)
            if word
            else say("the algorithm is missing; {fix}", fix=fix)
        )

    def _checked(self, command: Command) -> Command:
        verb, name, numbers, algorithm = command
        if verb == "setColor" and (text := _unless_whole(numbers, 0, 255)):
            self.fail(say("a colour is three whole numbers from 0 to 255, not {text}", text=text))
        if verb == "resetCanvas" and (text := _unless_whole(numbers, 1, commands.LARGEST_SIDE)):
            self.fail(
                say(
                    "a canvas's sides are whole numbers from 1 to {largest_side:,}, not {text}",
                    largest_side=commands.LARGEST_SIDE,
                    text=text,
                )
            )
        if verb == "saveCanvas":
            self._check_name(name)
        if verb == "drawEllipse" and self.dialect == 2019:
            x, y, rx, ry = numbers
            if min(rx, ry) < 0:
                self.fail(say("a radius is negative; for two corners, use --dialect 2020"))
            return command._replace(numbers=(x - rx, y - ry, x + rx, y + ry))
        if FORMS[verb].numbers is None:
            points = len(numbers) // 2
            most = commands.MOST_BEZIER_POINTS if algorithm == "Bezier" else commands.MOST_POINTS
            if not 1 <= points <= most:
                self.fail(
                    say(
                        "{verb} takes 1 to {most:,} points here, not {points:,}: write `{usage}`",
                        verb=verb,
                        most=most,
                        points=points,
                        usage=self._usage(verb),
                    )
                )
            if verb == "fillPolygon" and points < 3:
                self.warn(say("a filled polygon needs three points, so this one draws nothing"))
            elif points == 1 and algorithm != "B-spline":
                self.warn(say("{verb} has a single point, so it draws one pixel", verb=verb))
        return command

    def _check_name(self, name: str) -> None:
        parts = re.split(r"[/\\]", name)
        if "" in parts or ".." in parts or re.match(r"[A-Za-z]:", name):
            self.fail(
                say(
                    "the name {name} leads out of the output folder; use a plain name",
                    name=repr(name[:60]),
                )
            )
        if len(name.encode("utf-8", "replace")) > 200 or not name.isprintable():
            self.fail(say("a picture's name is at most 200 bytes of printable text"))

    def _mention_dialect(self, document: Document) -> None:
        drawn = [(line, command) for _, line, command in document.commands() if command.draws]
        ellipses = [line for line, command in drawn if command.verb == "drawEllipse"]
        unsure = (
            self.dialect == 2020 and not self.forced and all(c.name.isdigit() for _, c in drawn)
        )
        if ellipses and unsure:
            text = say(
                "the ellipse is read as two corners; for centre and radii, use --dialect 2019"
            )
            self.remarks.append(Remark(ellipses[0], text, advice=True))


def end_of(document: Document) -> int:
    """How many statements come before `exit`."""
    lines = (
        COMMENT.sub(" ", s.text).split() if s.command is None else [] for s in document.statements
    )
    return next((i for i, words in enumerate(lines) if _is_exit(words)), len(document.statements))


def _is_exit(words: list[str]) -> bool:
    return bool(words) and words[0].lower() == "exit"
