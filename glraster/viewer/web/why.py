"""A Why as HTML. Its formulas are MathML, which a browser can wrap and read aloud."""

from collections.abc import Iterator, Mapping

from glraster.demo.why import Shown, Why, runs_of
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
from glraster.formulas.writing import written
from glraster.trace.sentences import say
from glraster.viewer.web.markup import Html, element, joined

Tones = Mapping[str, str]


def as_html(why: Why, note: str) -> Html:
    def section(heading: str, words: str) -> list[Html]:
        return [element("h2", heading), _text(why, words)] if words else []

    reasons = (
        element(
            "li", _text(why, reason.text), *(_shown(f, why.tones) for f in why.formulas(reason))
        )
        for reason in why.steps
    )
    parts = [
        *section(say("The problem"), why.problem),
        *section(say("The idea"), why.idea),
        element("h2", say("The derivation")),
        element("p", note, class_="muted"),
        element("ol", joined(reasons, "\n")),
        *section(say("What it costs"), why.cost),
        *section(say("Where it goes wrong"), why.pitfall),
    ]
    return joined(parts, "\n")


def _text(why: Why, words: str) -> Html:
    parts = (
        joined(_pieces(why.read(part), why.tones)) if is_formula else part
        for part, is_formula in runs_of(words)
    )
    return element("p", *parts)


def _shown(formula: Shown, tones: Tones) -> Html:
    parts: list[str] = [*_pieces(formula.chain, tones)]
    if formula.numbers:
        verdict, tone = (say("true"), "yes") if formula.holds else (say("false"), "no")
        parts += [" ?\u2003", *_pieces(formula.numbers, tones)]
        parts += ["\u2003", element("b", verdict, class_=tone)]
    return element("div", *parts, class_="formula")


def _pieces(chain: Chain, tones: Tones) -> Iterator[Html]:
    for relation, side in chain.pieces():
        yield element("math", _sign(relation), _math(side, tones))


def _math(node: Node, tones: Tones) -> Html:
    def of(inner: Node) -> Html:
        return _math(inner, tones)

    match node:
        case Number(value, tone):
            return _number(written(value), tone)
        case Symbol(name):
            base, below = (element("mn" if p.isdigit() else "mi", p) for p in node.parts)
            parts = ("msub", base, below) if node.parts[1] else ("mrow", base)
            return element(*parts, class_=tones.get(name))
        case Negative(inner):
            return element("mrow", _sign("-"), of(inner))
        case Brackets(signs, items):
            listed = joined(map(of, items), _sign(","))
            return element("mrow", _fence(signs[0]), listed, _fence(signs[1]))
        case Call("√", arguments):
            return element("msqrt", of(bare(arguments)))
        case Call(name, arguments):
            return element("mrow", of(Symbol(name)), of(arguments))
        case Grid(rows):
            cells = ([element("mtd", of(cell)) for cell in row] for row in rows)
            return element("mtable", *(element("mtr", *row) for row in cells))
        case Operation("/", top, bottom):
            return element("mfrac", of(bare(top)), of(bare(bottom)))
        case Operation("^", left, power):
            return element("msup", of(left), of(bare(power)))
    return element("mrow", of(node.left), _sign(node.sign), of(node.right))


def _number(text: str, tone: str) -> Html:
    parts = [element("mn", part) for part in text.removeprefix("-").split("/")]
    size = element("mfrac", *parts) if parts[1:] else parts[0]
    return element("mrow", _sign("-" * text.startswith("-")), size, class_=tone or None)


def _sign(sign: str) -> str:
    return sign and element("mo", sign.replace("-", "−"))


def _fence(sign: str) -> Html:
    return element("mo", sign, lspace=0, rspace=0)
