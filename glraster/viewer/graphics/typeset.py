"""Setting a formula: fractions stacked, powers raised, matrices in brackets.

Every part becomes a box that stands on a baseline, and boxes are put side by side, as in TeX.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, repeat
from typing import NamedTuple

from glraster.formulas.tree import (
    Brackets,
    Call,
    Chain,
    Grid,
    Negative,
    Node,
    Number,
    Operation,
    Symbol,
    bare,
)
from glraster.formulas.writing import is_word, written
from glraster.viewer.graphics.surface import ASCENT, Style, Surface
from glraster.viewer.graphics.view import Spot

_AXIS = 0.28  # of the size: how high a minus sign or a fraction's bar stands


class Glyphs(NamedTuple):
    text: str
    size: float
    style: Style
    tone: str  # a colour's name in the palette


class Stroke(NamedTuple):
    spots: Sequence[Spot]
    width: float
    tone: str


class Box(NamedTuple):
    """Its parts are placed from the left end of its baseline, with y down."""

    width: float
    above: float
    below: float
    parts: Sequence[tuple[float, float, "Box | Glyphs | Stroke"]] = ()

    @property
    def height(self) -> float:
        return self.above + self.below

    def draw(self, surface: Surface, x: float, baseline: float) -> None:
        for dx, dy, part in self.parts:
            if isinstance(part, Box):
                part.draw(surface, x + dx, baseline + dy)
            elif isinstance(part, Glyphs):
                at = (x + dx, round(baseline + dy) - round(round(part.size) * ASCENT))
                surface.text(
                    at, part.text, part.size, getattr(surface.palette, part.tone), part.style
                )
            else:
                spots = [(x + dx + sx, baseline + dy + sy) for sx, sy in part.spots]
                surface.line(spots, getattr(surface.palette, part.tone), part.width)


def row(*boxes: Box) -> Box:
    widths, aboves, belows, _ = zip(*boxes)
    *xs, width = accumulate(widths, initial=0.0)
    return Box(width, max(aboves), max(belows), list(zip(xs, repeat(0.0), boxes)))


def gap(width: float) -> Box:
    return Box(width, 0, 0)


def raised(box: Box, by: float) -> Box:
    return Box(box.width, box.above + by, box.below - by, [(0, -by, box)])


class Typesetter:
    def __init__(
        self, surface: Surface, size: float, tones: Mapping[str, str] | None = None
    ) -> None:
        self.surface, self.size, self.tones = surface, size, tones or {}

    def smaller(self, by: float) -> "Typesetter":
        return Typesetter(self.surface, max(self.size * by, min(self.size, 10)), self.tones)

    def text(self, text: str, style: Style = "plain", tone: str = "text") -> Box:
        width = self.surface.measure(text, self.size, style)
        glyphs = Glyphs(text, self.size, style, tone)
        return Box(width, self.size * 0.72, self.size * 0.2, [(0, 0, glyphs)])

    def sign(self, sign: str) -> Box:
        space = gap(self.size * {"·": 0.08, "+": 0.2, "-": 0.2, "×": 0.2}.get(sign, 0.28))
        return row(space, self.text(sign.replace("-", "−")), space)

    def chain(self, chain: Chain) -> Box:
        return row(*self.pieces(chain))

    def pieces(self, chain: Chain) -> list[Box]:
        return [self.piece(relation, side) for relation, side in chain.pieces()]

    def piece(self, relation: str, side: Node) -> Box:
        return row(self.sign(relation), self.set(side)) if relation else self.set(side)

    def set(self, node: Node) -> Box:
        match node:
            case Number(value, tone):
                return self._number(written(value), tone or "text")
            case Symbol():
                return self._symbol(node)
            case Negative(inner):
                return row(self.text("−"), self.set(inner))
            case Brackets(signs, items):
                comma = self.text(", ")
                return self._fenced(
                    signs, row(*[b for i in items for b in (comma, self.set(i))][1:])
                )
            case Call("√", arguments):
                return self._root(self.set(bare(arguments)))
            case Call(name, arguments):
                return row(self._symbol(Symbol(name)), self.set(arguments))
            case Grid(rows):
                return self._matrix([[self.set(cell) for cell in cells] for cells in rows])
            case Operation("/", top, bottom):
                small = self.smaller(
                    0.8 if isinstance(top, Number) and isinstance(bottom, Number) else 0.95
                )
                return self._fraction(small.set(bare(top)), small.set(bare(bottom)))
            case Operation("^", base, power):
                box = self.set(base)
                return row(
                    box, raised(self.smaller(0.7).set(bare(power)), box.above - self.size * 0.35)
                )
        wordy = isinstance(node.right, Call) or is_word(getattr(node.right, "name", ""))
        between = self.sign(node.sign) if node.sign else gap(self.size * (0.25 if wordy else 0.08))
        return row(self.set(node.left), between, self.set(node.right))

    def _number(self, text: str, tone: str) -> Box:
        top, _, bottom = text.removeprefix("-").partition("/")
        if not bottom:
            return self.text(text.replace("-", "−"), tone=tone)
        small = self.smaller(0.8)
        fraction = self._fraction(small.text(top, tone=tone), small.text(bottom, tone=tone), tone)
        return row(self.text("−", tone=tone), fraction) if text[0] == "-" else fraction

    def _symbol(self, symbol: Symbol) -> Box:
        (base, below), tone = symbol.parts, self.tones.get(symbol.name, "text")
        box = self.text(base, "plain" if is_word(base) else "italic", tone)
        if not below:
            return box
        script = self.smaller(0.7).text(below, "plain" if is_word(below) else "italic", tone)
        return row(box, raised(script, -self.size * 0.16))

    def _fraction(self, top: Box, bottom: Box, tone: str = "text") -> Box:
        width, axis = max(top.width, bottom.width) + self.size * 0.3, self.size * _AXIS
        up, down = axis + top.below + self.size * 0.06, bottom.above - axis + self.size * 0.06
        bar = self._stroke([(self.size * 0.08, -axis), (width - self.size * 0.08, -axis)], tone)
        parts = [((width - top.width) / 2, -up, top), ((width - bottom.width) / 2, down, bottom)]
        return Box(width, up + top.above, down + bottom.below, [*parts, (0, 0, bar)])

    def _root(self, inner: Box) -> Box:
        w, top = self.size * 0.55, -inner.above - self.size * 0.1
        spots = [(0, -w / 2), (w * 0.35, inner.below), (w * 0.9, top), (w + inner.width, top)]
        return Box(
            w + inner.width, 2 - top, inner.below, [(0, 0, self._stroke(spots)), (w, 0, inner)]
        )

    def _matrix(self, rows: list[list[Box]]) -> Box:
        """Its columns are ranged right, so that the digits line up."""
        space = self.size * 0.75
        widths = [max(cell.width for cell in column) for column in zip(*rows)]
        placed, y = [], 0.0
        for cells in rows:
            y += max(cell.above for cell in cells) + self.size * 0.08
            for i, cell in enumerate(cells):
                placed.append((sum(widths[: i + 1]) + i * space - cell.width, y, cell))
            y += max(cell.below for cell in cells) + self.size * 0.08
        table = Box(sum(widths) + space * (len(widths) - 1), 0, y, placed)
        padding = gap(self.size * 0.15)
        return self._fenced("[]", row(padding, raised(table, y / 2 + self.size * _AXIS), padding))

    def _fenced(self, signs: str, inner: Box) -> Box:
        if signs == "()" and inner.height < self.size * 1.25:
            return row(self.text("("), inner, self.text(")"))
        width = self.size * 0.38
        left = [(x * width, y) for x, y in _fence(signs, -inner.above - 1, inner.below + 1)]
        sides = (left, [(width - x, y) for x, y in left])
        opening, closing = (
            Box(width, inner.above + 2, inner.below + 2, [(0, 0, self._stroke(s))]) for s in sides
        )
        return row(opening, inner, closing)

    def _stroke(self, spots: Sequence[Spot], tone: str = "text") -> Stroke:
        return Stroke(spots, max(self.size * 0.06, 1), tone)


def _fence(signs: str, top: float, bottom: float) -> Iterable[Spot]:
    """The left one, with x from 0 to 1."""
    if signs == "()":
        return [
            (0.85 - 0.6 * math.sin(math.pi * i / 8), top + (bottom - top) * i / 8) for i in range(9)
        ]
    head = [(0.95, top)] if signs in ("[]", "⌈⌉") else []
    foot = [(0.95, bottom)] if signs in ("[]", "⌊⌋") else []
    return [*head, (0.4, top), (0.4, bottom), *foot]
