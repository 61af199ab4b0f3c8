"""A table of text as plain columns, CSV, Markdown or LaTeX. In each of them, text stays text."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from unicodedata import east_asian_width

Row = Sequence[str]

_NUMBER = re.compile(r"[-+]?(\d[\d./]*|∞)°?")

_PAGE_EMS, _LONGEST_EMS = 34, 22  # of a line, and of a cell that is not wrapped

_LATEX = {c: "\\" + c for c in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "[": "{[}",  # after \\ a bracket would start an option, and a star its other form
    "]": "{]}",
    "*": "{*}",
    "“": "``",
    "”": "''",
    "–": "--",
    "—": "---",
    "…": r"\ldots{}",
    "é": r"\'e",
    "\n": " ",
}
_SIGNS = r"""< < > > | | Δ \Delta θ \theta λ \lambda π \pi φ \varphi α \alpha ρ \rho Σ \Sigma
≤ \le ≥ \ge ≠ \ne
≈ \approx × \times · \cdot ± \pm → \to ← \leftarrow ∞ \infty ° ^\circ ² ^2 ³ ^3 ½ \frac12 ′ ' − -"""
_MATH = dict(zip(_SIGNS.split()[::2], _SIGNS.split()[1::2]))
_LATEX |= {sign: f"${macro}$" for sign, macro in _MATH.items()}

# A symbol with a subscript, and a product of symbols such as 2ry²x[k+1]. No word looks like one.
_SUBSCRIPTED = r"r[xy]|[xyuPpd]\d\d?(?!\d)|[xy]m(?:in|ax)|[pxy]\[k(?:\+1)?\]"
_PRODUCT = re.compile(rf"(?<![\w.])(\d*(?:(?:{_SUBSCRIPTED}|Δ?[xyabk])[²′]?)+|w[abc])(?![\w\[])")


def latex_text(text: str) -> str:
    r"""
    >>> print(latex_text("2ry²x and P0, at 100%"))
    $2r_{y}^2x$ and $P_{0}$, at 100\%
    """
    parts = _PRODUCT.split(text)
    written = [_product(part) if i % 2 else _escaped(part) for i, part in enumerate(parts)]
    return re.sub(r"(?<![\w-])-(?=\d)", "$-$", "".join(written))


def latex_math(text: str) -> str:
    """For use between dollar signs."""
    written = "".join(f"{_MATH[c]} " if c in _MATH else _LATEX.get(c, c) for c in text)
    return re.sub(r" (?![A-Za-z])|(?<![A-Za-z]) ", "", written)


def _escaped(text: str) -> str:
    return "".join(_LATEX.get(c, c) for c in text)


def _product(text: str) -> str:
    parts = re.split(f"({_SUBSCRIPTED}|^w[abc])", text)
    if len(parts) == 1 and not {"²", "Δ", "′"} & set(text):
        return text
    symbols = (
        f"{part[0]}_{{{part[1:].strip('[]')}}}" if i % 2 else latex_math(part)
        for i, part in enumerate(parts)
    )
    return f"${''.join(symbols)}$"


def markdown_text(text: str) -> str:
    return re.sub(r"([\\`*_\[\]|$~&]|<(?=\S))", r"\\\1", text).replace("\n", " ")


def spreadsheet_text(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula; a quote in front stops that."""
    formula = text.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(text)
    return f"'{text}" if formula else text


def as_plain(header: Row, rows: Sequence[Row]) -> str:
    if not header:
        return ""
    header, *rows = _aligned(header, rows)
    rule = ["-" * width_of(name) for name in header]
    rule[-1] = rule[-1][:40]
    top = [header, rule] if "".join(header).strip() else []
    return "".join("  ".join(row).rstrip() + "\n" for row in (*top, *rows))


def as_csv(header: Row, rows: Sequence[Row]) -> str:
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    writer.writerows([spreadsheet_text(cell) for cell in row] for row in (header, *rows))
    return out.getvalue()


def as_markdown(header: Row, rows: Sequence[Row]) -> str:
    header, *rows = [[markdown_text(cell) for cell in row] for row in (header, *rows)]
    rule = ["--:" if numeric else ":--" for numeric in _numeric(header, rows)]
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, rule, *rows))


def as_latex(header: Row, rows: Sequence[Row]) -> str:
    columns = "".join(_latex_columns(header, rows))
    top, *body = [" & ".join(map(latex_text, row)) + r" \\" for row in (header, *rows)]
    lines = [rf"\begin{{tabular}}{{{columns}}}", r"\hline", top, r"\hline", *body, r"\hline"]
    return "\n".join([*lines, r"\end{tabular}", ""])


def _latex_columns(header: Row, rows: Sequence[Row]) -> Iterator[str]:
    """Sentences are wrapped, in the room that the other columns leave on an article's page."""
    ems = [max(map(width_of, column)) / 2 for column in zip(header, *rows)]
    spare = _PAGE_EMS - sum(1.2 + width * (width <= _LONGEST_EMS) for width in ems)
    for width, numeric in zip(ems, _numeric(header, rows)):
        yield f"p{{{max(spare, 10):.0f}em}}" if width > _LONGEST_EMS else "r" if numeric else "l"


def _numeric(header: Row, rows: Sequence[Row]) -> list[bool]:
    return [
        all(not row[i] or _NUMBER.fullmatch(row[i]) for row in rows) for i in range(len(header))
    ]


def _aligned(header: Row, rows: Sequence[Row]) -> list[Row]:
    widths = [max(map(width_of, column)) for column in zip(header, *rows)]
    pads = [str.rjust if numeric else str.ljust for numeric in _numeric(header, rows)]
    return [
        [pad(c, w - count_wide(c)) for c, w, pad in zip(row, widths, pads)]
        for row in (header, *rows)
    ]


def width_of(text: str) -> int:
    """In a terminal's columns."""
    return len(text) + count_wide(text)


def count_wide(text: str) -> int:
    """How many of its characters take two columns of a terminal."""
    return 0 if text.isascii() else sum(east_asian_width(c) in "WF" for c in text)


FORMATS: dict[str, Callable[[Row, Sequence[Row]], str]] = {
    "table": as_plain,
    "csv": as_csv,
    "markdown": as_markdown,
    "latex": as_latex,
}
ESCAPES: dict[str, Callable[[str], str]] = {
    "table": str,
    "markdown": markdown_text,
    "latex": latex_text,
}
