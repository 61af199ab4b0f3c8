"""Text and formulas, broken into lines."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from itertools import starmap

from glraster.demo.why import Shown, Why, runs_of
from glraster.formulas.tree import Node
from glraster.trace.sentences import say
from glraster.viewer.graphics.surface import Kept, Style, Surface
from glraster.viewer.graphics.typeset import Box, Typesetter, gap, row

# A line may break after a space, and after any Chinese character but not before its punctuation.
_WORD = re.compile(
    r"[（“]?(?:[\u2e80-\u9fff]|[^\s\u2e80-\u9fff，；：？！（）]+)[，。；：、？！）”]*\s*|\s+|."
)
_MOST_KEPT = 500  # paragraphs and formulas
_SIGN = re.compile(r"[+−=≈<>≤≥×]\s*")


def wrapped(
    setter: Typesetter, text: str, width: float, style: Style = "plain", tone: str = "text"
) -> list[Box]:
    """Plain text, as lines."""
    return _flow(setter, _WORD.findall(text), width, style, tone)


def sentence(setter: Typesetter, text: str, width: float, tone: str = "text") -> list[Box]:
    """The same with true minus signs, and no break within a sum that fits on a line."""
    groups: list[list[str]] = []
    for word in _WORD.findall(re.sub(r"(?<![\w-])-(?!-)", "−", text)):
        last = "".join(groups[-1]) if groups else ""
        joined = _SIGN.fullmatch(word) or (last and _SIGN.fullmatch(groups[-1][-1]))
        if last and (joined or last.count("(") > last.count(")")):
            groups[-1].append(word)
        else:
            groups.append([word])
    items: list[str] = []
    for group in groups:
        fits = setter.surface.measure("".join(group), setter.size) < width * 0.8
        items += ["".join(group)] if fits else group
    return _flow(setter, items, width, "plain", tone)


def _flow(
    setter: Typesetter, items: Iterable[str | Box], width: float, style: Style, tone: str
) -> list[Box]:
    """Words that follow each other on a line become one text."""
    lines: list[list[str | Box]] = [[]]
    used = 0.0
    for item in items:
        size = (
            item.width
            if isinstance(item, Box)
            else setter.surface.measure(item, setter.size, style)
        )
        sticks = isinstance(item, str) and item[0] in ".,;:)，。；：、？！）"
        if used + size > width and lines[-1] and not sticks:
            lines.append([])
            used = 0
        if isinstance(item, str) and lines[-1] and isinstance(last := lines[-1][-1], str):
            lines[-1][-1] = last + item
        elif lines[-1] or not (isinstance(item, str) and item.isspace()):
            lines[-1].append(item)
        used += size
    strut = Box(0, setter.size * 0.85, setter.size * 0.3)
    return [
        row(strut, *(i if isinstance(i, Box) else setter.text(i, style, tone) for i in line))
        for line in lines
    ]


class Page:
    """A Why tab, set to a width. Lines are gathered from the top down."""

    def __init__(self, surface: Surface, why: Why, note: str, width: float, size: float) -> None:
        self.why, self.width, self.size = why, width, size
        self._looks = f"{why.tones} {list(why.symbols)}"
        self.setter = Typesetter(surface, size, why.tones)
        self.lines: list[tuple[float, float, Box]] = []  # each from its top left corner
        self.height = 0.0
        self._section(say("The problem"), why.problem)
        self._section(say("The idea"), why.idea)
        self._heading(say("The derivation"))
        self._add(wrapped(self.setter.smaller(0.9), note, width, tone="muted"))
        for number, reason in enumerate(why.steps, 1):
            self._space(0.3)
            self.lines.append(
                (0, self.height + size * 0.13, self.setter.text(f"({number})", "bold", "accent"))
            )
            self._paragraph(reason.text, size * 1.5)
            for formula in why.formulas(reason):
                self._formula(formula, size * 2)
        self._section(say("What it costs"), why.cost)
        self._section(say("Where it goes wrong"), why.pitfall)

    def draw(
        self, surface: Surface, x: float, y: float, top: float = 0, bottom: float = 1e9
    ) -> None:
        """Only what lies between `top` and `bottom` on the surface."""
        for dx, dy, box in self.lines:
            if y + dy + box.height > top and y + dy < bottom:
                box.draw(surface, x + dx, y + dy + box.above)

    def _add(self, boxes: Iterable[Box], indent: float = 0) -> None:
        for box in boxes:
            self.lines.append((indent, self.height, box))
            self.height += box.height

    def _space(self, sizes: float) -> None:
        self.height += self.size * sizes

    def _heading(self, text: str) -> None:
        self._space(0.6 * bool(self.lines))
        self._add(wrapped(self.setter, text, self.width, "bold", "accent"))

    def _section(self, heading: str, text: str) -> None:
        if text:
            self._heading(heading)
            self._paragraph(text)

    def _paragraph(self, text: str, indent: float = 0) -> None:
        def lines() -> list[Box]:
            return _flow(self.setter, self._items(text), self.width - indent, "plain", "text")

        self._add(self._kept((text, indent), lines), indent)

    def _kept(self, what: Hashable, make: Callable[[], Kept]) -> Kept:
        """Most of a page stays the same while a handle is dragged, so it is set only once."""
        key, item = (self.width, self.size), (self._looks, what)
        return self.setter.surface.keep_each("typeset", key, item, make, _MOST_KEPT)

    def _items(self, text: str) -> Iterator[str | Box]:
        for part, is_formula in runs_of(text):
            yield from (
                self._kept(part, partial(self.setter.pieces, self.why.read(part)))
                if is_formula
                else _WORD.findall(part)
            )

    def _formula(self, formula: Shown, indent: float) -> None:
        """It breaks before a relation, and is set smaller if even one side is too wide."""
        room, setter = (
            self.width - indent,
            Typesetter(self.setter.surface, self.size * 1.08, self.why.tones),
        )
        pieces = self._pieces(setter, formula)
        if (widest := max(piece.width for piece in pieces)) > room - self.size:
            setter = setter.smaller(max((room - self.size) / widest - 0.03, 0.55))
            pieces = self._pieces(setter, formula)
        for i, line in enumerate(_filled(pieces, room, self.size)):
            self._space(0.22 if line.height < 2.5 * self.size else 0.4)
            self._add([line], indent + self.size * bool(i))
        self._space(0.15)

    def _pieces(self, setter: Typesetter, formula: Shown) -> list[Box]:
        def piece(relation: str, side: Node) -> Box:
            key = (setter.size, relation, id(side))  # the side is kept too, so no other gets its id
            return self._kept(key, lambda: (setter.piece(relation, side), side))[0]

        pieces = list(starmap(piece, formula.chain.pieces()))
        if formula.numbers:
            verdict, tone = (say("true"), "yes") if formula.holds else (say("false"), "no")
            pieces[-1] = row(pieces[-1], setter.text(" ?"), gap(setter.size))
            pieces += starmap(piece, formula.numbers.pieces())
            pieces[-1] = row(pieces[-1], gap(setter.size * 0.6), setter.text(verdict, "bold", tone))
        return pieces


def _filled(pieces: Sequence[Box], width: float, hanging: float) -> Iterator[Box]:
    line, room = [pieces[0]], width - pieces[0].width
    for piece in pieces[1:]:
        if piece.width > room:
            yield row(*line)
            line, room = [], width - hanging
        line.append(piece)
        room -= piece.width
    yield row(*line)
