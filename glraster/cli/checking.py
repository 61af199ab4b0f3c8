"""The commands for students' own work: check and starter."""

import json
import os
from pathlib import Path

import click

from glraster.base.errors import InputError
from glraster.base.files import require_folder_of, write_whole
from glraster.base.language import message
from glraster.cli import options
from glraster.cli.progress import progress_bar
from glraster.cli.viewing import open_window
from glraster.programs.suffixes import C_SUFFIXES
from glraster.trace.sentences import say
from glraster.trace.tables import as_csv, as_plain


@click.command()
@click.argument("target", metavar="PROGRAM[:FUNCTION]|FOLDER")
@click.option(
    "--task", metavar="TASK", help=message("Only this one: line, circle, fill, clip-line, ...")
)
@options.as_json
@click.option("--show", is_flag=True, help=message("Step through the first failure in the viewer."))
@click.option(
    "--csv", type=Path, metavar="FILE", help=message("For a folder: write the marks here.")
)
@options.looks
def check(
    target: str,
    task: str | None,
    as_json: bool,
    show: bool,
    csv: Path | None,
    theme: str,
    scale: float,
) -> int:
    """Check your own code, or a class's. Exits with 1 if a task fails.

    The code is run with your rights: this is no security sandbox.
    """
    from glraster.checker import checking, finding, report

    if os.path.isdir(target):
        if show:
            raise InputError(say("--show takes one file, not a folder"))
        return _mark(Path(target), task, as_json, csv)
    if csv:
        raise InputError(say("--csv marks a folder, and {target} is not one", target=target))
    results = checking.check_file(*finding.split_target(target), task)
    found = report.as_json(results)
    print(json.dumps(found) + "\n" if as_json else report.as_text(results), end="", flush=True)
    runnable = sorted(
        (r for r in results if r.way and r.verdict != "skipped"), key=lambda r: r.passed
    )
    if show and runnable:
        from glraster.viewer.screens.own_code import checked

        open_window(checked(runnable[0]), "check", theme, scale, quietly=as_json)
    return 0 if found["passed"] else 1


def _mark(folder: Path, task: str | None, as_json: bool, csv: Path | None) -> int:
    from glraster.checker import marking, report

    if csv:
        require_folder_of(csv)
    with progress_bar(say("Marking")) as progress:
        marked = marking.mark(folder, task, progress)
    tasks = marking.tasks_of(marked)
    passed = {one.name: one.passed(tasks) for one in marked}
    if csv:  # the mark at the start makes Excel read it as UTF-8
        write_whole(
            csv, as_csv(*marking.table(marked, details=True)).encode("utf-8-sig", "replace")
        )
    if as_json:
        found = {
            one.name: report.as_json(list(one.results.values())) | {"passed": passed[one.name]}
            for one in marked
        }
        print(json.dumps({"passed": all(passed.values()), "submissions": found}))
    elif csv:
        print(
            say(
                "{passed} of {count} passed every task.\n{csv}",
                passed=sum(passed.values()),
                count=len(marked),
                csv=csv,
            )
        )
    else:
        print(as_plain(*marking.table(marked, details=False)), end="")
    if not as_json and (mistakes := marking.common_mistakes(marked)):
        print("", say("The most common mistakes, and how many make them:"), *mistakes, sep="\n")
    return 0 if all(passed.values()) else 1


@click.command()
@click.argument("task")
@click.option(
    "--output", "-o", type=Path, metavar="FILE.py", help=message("By default my_TASK.py.")
)
def starter(task: str, output: Path | None) -> None:
    """Write a file to start a task from; `course` gives cg_algorithms.py."""
    from glraster.checker.starter import starter

    name, text = starter(task)
    if output and output.suffix.lower() in C_SUFFIXES:
        raise InputError(say("a starter is in Python; for C or C++, check any program as it is"))
    if os.path.lexists(path := output or Path(name)):
        raise InputError(
            say("{path} exists already, and is left as it is; name another with -o", path=str(path))
        )
    write_whole(path, text.encode())
    print(path)
