"""A run as text: the trace table in each format, and JSON."""

import json
from collections.abc import Iterator
from typing import Any

from glraster.base.errors import choose
from glraster.base.language import gettext, message, say
from glraster.demo.model import Step
from glraster.demo.panels import Calls, Product, Table
from glraster.formulas.writing import written
from glraster.judging.comparison import Comparison
from glraster.running.former import former_variables
from glraster.running.run import Run
from glraster.trace.tables import ESCAPES, FORMATS, as_plain
from glraster.trace.values import as_json, show, with_decimals


def trace_text(run: Run, style: str = "table", notes: bool = False, panels: bool = False) -> str:
    """The steps as a table; with `notes` their sentences too, and with `panels` their tables."""
    style, panels = choose(style, [*FORMATS, "json"], say("format")), panels or run.demo.details
    if style == "json":
        return json.dumps(trace_json(run, panels)) + "\n"
    steps = range(len(run))

    def readable(text: str) -> str:
        return text if style == "csv" else run.worded(with_decimals(text))

    header, rows = list(run.columns), [list(map(readable, run.cells(i))) for i in steps]
    if notes or not header:
        header, rows = [*header, message("note")], [[*rows[i], run.sentence(i)] for i in steps]
    if panels and style == "csv":  # it has room for one table only
        header, rows = [*header, "panels"], [[*rows[i], _flattened(run, i)] for i in steps]
    parts = [FORMATS[style](header if style == "csv" else list(map(run.worded, header)), rows)]
    for i in steps if panels and style != "csv" else ():
        for title, top, cells in tables_of(run, i):
            parts.append(
                ESCAPES[style](
                    say("Step {i}, {rows}: {title}", i=i + 1, rows=rows[i][0], title=title)
                )
                + "\n" * (style != "table")
            )
            parts.append(FORMATS[style](top, [list(map(readable, row)) for row in cells]))
    if panels and run.demo.work and style != "csv":
        cells = [[show(cell) for cell in row] for row in run.work.rows]
        parts += [ESCAPES[style](run.work.title) + "\n", FORMATS[style](run.work.header, cells)]
    if run.values.get("pixel") and not panels and style != "csv":  # it asks for the fragments
        for title, top, cells in tables_of(run, len(run) - 1):
            parts += [ESCAPES[style](title) + "\n", FORMATS[style](top, cells)]
    return "\n".join(parts)


def tables_of(run: Run, index: int) -> Iterator[tuple[str, list[str], list[list[str]]]]:
    """The panels of a step that can be written as text: title, header and rows."""
    for panel in run.panels(index):
        if isinstance(panel, Table) and len(panel.rows):
            rows = [list(map(written, row)) for row in panel.rows]
            yield panel.title, list(panel.header) or [""] * len(rows[0]), rows
        elif isinstance(panel, Product):
            yield (
                panel.title,
                [""] * len(panel.matrix),
                [list(map(written, row)) for row in panel.matrix],
            )
        elif isinstance(panel, Calls):
            yield panel.title, [""], [[call.written(run.values)] for call in panel.calls]


def _flattened(run: Run, index: int) -> str:
    tables = tables_of(run, index)
    return " | ".join(f"{title}: {'; '.join(map(' '.join, rows))}" for title, _, rows in tables)


def _variables(run: Run, index: int) -> dict[str, Any]:
    """The table's columns and the function's locals. Where both have a name, a book's table wins;
    by default, the variable does."""
    row, local = run.row(index), run.trace.steps[index].variables
    if not run.entry.shipped:
        return {**row, **local}
    if run.entry.name in run.values["book"].versions:
        return {**local, **row}
    return {**row, **local, **former_variables(run.entry.name, Step(run, index))}


def trace_json(run: Run, panels: bool = False) -> dict[str, Any]:
    steps = []
    for i in range(len(run)):
        step: dict[str, Any] = {
            "variables": {name: as_json(value) for name, value in _variables(run, i).items()},
            "pixels": run.drawn_by(i).xy.tolist(),
            "note": run.sentence(i),
            "source": run.trace.listing.rows[run.highlighted(i)[-1]].strip(),
        }
        if panels:
            step["panels"] = [dict(zip(("title", "header", "rows"), t)) for t in tables_of(run, i)]
        steps.append(step)
    return {"demo": run.entry.name, "pixels": run.final.xy.tolist(), "steps": steps}


def comparison_json(comparison: Comparison, renderer: str) -> str:
    found = [{"x": d.x, "y": d.y, "cause": d.cause.name} for d in comparison.differences]
    counts = {
        "hand": len(comparison.hand),
        "gl": len(comparison.other),
        "same": len(comparison.same),
        "unexplained": comparison.unexplained,
    }
    return json.dumps({"renderer": renderer, **counts, "differences": found}) + "\n"


def comparison_text(comparison: Comparison, renderer: str, most: int = 40) -> str:
    lines = [
        say("Compared with {renderer}", renderer=renderer),
        say(
            "{summary} ({count:,} the same)",
            summary=comparison.summary(),
            count=len(comparison.same),
        ),
    ]
    worst_first = comparison.worst_first
    rows = [
        [str(d.x), str(d.y), comparison.sides(d), gettext(d.cause.name)] for d in worst_first[:most]
    ]
    if rows:
        lines += ["", as_plain(["x", "y", say("lit by"), say("cause")], rows).rstrip()]
        if len(worst_first) > most:
            lines.append(
                say("… and {count:,} more; --json lists them all", count=len(worst_first) - most)
            )
        lines += [
            "",
            *(f"{gettext(cause.name)}: {gettext(cause.meaning)}" for cause in comparison.counts),
        ]
    return "\n".join(lines) + "\n"
