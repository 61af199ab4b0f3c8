"""The manual's commands and examples are run, and its links followed."""

import doctest
import re
import shlex
import sys
from pathlib import Path

import pytest

import glraster
from glraster.running import catalog
from tests.support.desktop import headless

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere, the commands would open windows")
@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if "\nglraster " in "\n".join(["", *blocks(p, "sh")])],
    ids=lambda p: p.name,
)
def test_commands(gl, cli, page):
    """Those that may open a window get a process with no display."""
    for line in "".join(blocks(page, "sh")).splitlines():
        if line.startswith("glraster "):
            words = shlex.split(line.replace(" docs/", f" {ROOT}/docs/"))[1:]
            if {"show", "run", "draw", "quiz", "--show", "--lang"} & set(words):
                done = headless(*words)
                status, errors = done.returncode, done.stderr
            else:
                status, _, errors = cli(*words)
            assert (status, errors) == (int("glraster check" in line), ""), line


@pytest.mark.parametrize("name", ["README.md", "docs/python.md"])
def test_python_examples(name):
    failed, tried = doctest.testfile(str(ROOT / name), module_relative=False, encoding="utf-8")
    assert failed == 0 < tried


def test_the_example_demo_and_instruction_file(cli):
    Path("staircase.py").write_text(blocks(ROOT / "docs/writing-a-demo.md", "python")[0])
    assert "Light (7, 3)." in cli("trace", "staircase.py", "--notes")[1]
    start, why = blocks(ROOT / "docs/writing-a-demo.md", "python")
    Path("stairs.py").write_text(why + start.replace("Demo(", "Demo(why=why,"), "utf-8")
    assert "true" in cli("why", "stairs.py", "--step", 1)[1]
    Path("d.txt").write_text(blocks(ROOT / "docs/drawings.md", "text")[0])
    assert cli("render", "d.txt", "out", "--strict") == (0, f"{Path('out/first.bmp')}\n", "")


@every_page
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_every_public_name_and_every_demo_is_in_the_manual():
    python, gallery = (
        (ROOT / "docs" / name).read_text("utf-8") for name in ("python.md", "gallery.md")
    )
    assert [name for name in glraster.__all__ if not re.search(rf"\b{name}\b", python)] == []
    assert [name for name in catalog.names() if f"`{name}`" not in gallery] == []


@every_page
def test_windows_lines_suit_powershell_5_and_a_chinese_folder(page):
    for block in blocks(page, "powershell"):
        assert not re.search(r"&&|\|\|| -e |/bin/", block)


def test_the_first_test_command_in_the_readme_is_the_one_that_ci_can_run():
    line = re.search(r".*venv .*pytest.*", PAGES[0].read_text("utf-8"))[0]
    assert f"{line}\n" in blocks(PAGES[0], "sh")
