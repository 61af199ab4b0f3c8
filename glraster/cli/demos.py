"""The commands that print: list, trace, why and compare."""

import json
import sys
from itertools import groupby
from pathlib import Path

import click

from glraster import books
from glraster.base.files import write_whole
from glraster.base.language import gettext, message, say
from glraster.checker.opening import find
from glraster.cli import options
from glraster.cli.output import for_excel
from glraster.demo.inputs import Choice
from glraster.running import catalog, presets, report
from glraster.running.rivals import compared_with_rival
from glraster.running.run import Run
from glraster.running.why import markdown


@click.command("list")
@click.argument("demo", required=False)
@options.as_json
def list_demos(demo: str | None, as_json: bool) -> None:
    """List the demos, or one demo's inputs and examples."""
    entries = [find(demo)] if demo else catalog.everything()
    if as_json:
        found = [
            {"name": name, "topic": d.topic, "title": d.title, "examples": list(d.examples)}
            for name, d, _ in entries
        ]
        print(json.dumps(found))
    elif demo:
        describe(entries[0])
    else:
        width = max(len(entry.name) for entry in entries)
        for topic, members in groupby(entries, lambda entry: entry.demo.topic):
            print(gettext(topic))
            for entry in members:
                print(f"  {entry.name:{width}}  {gettext(entry.demo.title)}")


def describe(entry: catalog.Entry) -> None:
    demo, first = entry.demo, presets.preset(entry.demo)
    print(
        say(
            "{title}. {summary}\n\nInputs, with the first example's values",
            title=gettext(demo.title),
            summary=gettext(demo.summary),
        )
    )
    for item in demo.inputs:
        line = f"  --{item.flag} {item.text(first[item.name])}"
        if isinstance(item, Choice):
            line += "  " + say("(of {options})", options=", ".join(item.options))
        print(line)
    if versions := [
        name for name, book in books.everything().items() if entry.name in book.versions
    ]:
        print("  --book default  " + say("(or {books})", books=", ".join(versions)))
    print(say("\nExamples"))
    width = max(map(len, demo.examples))
    for name in demo.examples:
        words = presets.to_words(demo, presets.preset(demo, name))
        print(f"  {name:{width}}  {' '.join(words)}".rstrip())


@options.demo_command
@click.option(
    "--format",
    "style",
    default="table",
    metavar="table|json|csv|markdown|latex",
    help=message("How to write it."),
)
@click.option("--notes", is_flag=True, help=message("Add each step's sentence to the table."))
@click.option(
    "--panels", is_flag=True, help=message("Add each step's own tables, as under the picture.")
)
@click.option(
    "--output", "-o", type=Path, metavar="FILE", help=message("Write it here; CSV suits Excel.")
)
def trace(
    demo: str,
    inputs: list[str],
    example: str | None,
    style: str,
    notes: bool,
    panels: bool,
    output: Path | None,
) -> None:
    """Print an algorithm's steps. Needs no OpenGL."""
    run = _run(demo, inputs, example)
    if output and output.suffix.lower() == ".csv" and style == "table":
        style = "csv"
    text = report.trace_text(run, style, notes, panels)
    if output:
        is_csv = style.strip().lower() == "csv"
        write_whole(output, for_excel(text) if is_csv else text.encode("utf-8", "replace"))
        print(output)
    else:
        print(text, end="")
    if not len(run):
        print(run.sentence(-1), file=sys.stderr)


@options.demo_command
@click.option("--step", type=int, metavar="N", help=message("Take the numbers of step N."))
def why(demo: str, inputs: list[str], example: str | None, step: int | None) -> None:
    """Print why an algorithm works, with these numbers, as Markdown."""
    run = _run(demo, inputs, example)
    print(markdown(run, run.opening if step is None else run.index_of(step)), end="")


@options.demo_command
@options.against
@options.as_json
def compare(
    demo: str, inputs: list[str], example: str | None, against: str | None, as_json: bool
) -> int:
    """Compare with OpenGL. Exits with 1 if a pixel is unexplained."""
    run = _run(demo, inputs, example)
    if against:
        comparison = compared_with_rival(run, against)
        renderer = comparison.other_name
    else:
        from glraster.gl import context
        from glraster.gl.compare import compare_with_gl

        comparison, renderer = compare_with_gl(run), context.renderer()
    write = report.comparison_json if as_json else report.comparison_text
    print(write(comparison, renderer), end="")
    return 1 if comparison.unexplained else 0


def warned(run: Run) -> Run:
    for remark in run.remarks():
        print(say("glraster: warning: {remark}", remark=remark), file=sys.stderr)
    return run


def _run(demo: str, inputs: list[str], example: str | None) -> Run:
    entry = find(demo)
    return warned(entry.run(presets.from_words(entry.demo, inputs, example)))
