"""Pictures, animations, and figures as SVG and PDF."""

import re
import shlex
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

import glraster
from glraster.running import catalog
from tests.support.desktop import wait_for


def test_gif_and_numbered_steps(cli, gl):
    small = ("--figure", "--frame", "500x400")
    cli("export", "dda", "-o", "a.gif", *small)
    names = cli("export", "dda", "-o", "s.png", "--steps", *small)[1].split()
    assert names == [f"s-00{n}.png" for n in range(7)]
    gif = Image.open("a.gif")
    assert gif.n_frames == 7
    for n, name in enumerate(names):
        gif.seek(n)
        assert np.abs(np.array(gif.convert("RGB"), int) - Image.open(name)).mean() < 1
    cli("export", "pipeline", "-o", "b.gif", "--step", 2, "--frame", "600x400")
    assert Image.open("b.gif").n_frames > 8


def squares(svg):
    """The cells that the figure's paths of squares cover, counted from their bottom left."""
    runs = [map(int, run) for run in re.findall(r"M(\d+) (\d+)h(\d+)v1", svg)]
    cells = {(x + i, y) for x, y, n in runs for i in range(n)}
    left, bottom = min(x for x, _ in cells), max(y for _, y in cells)
    return {(x - left, bottom - y) for x, y in cells}


def words_in(name):
    if name.endswith(".svg"):
        return " ".join(node.text or "" for node in ElementTree.parse(name).iter())
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    return subprocess.run(["pdftotext", name, "-"], capture_output=True, encoding="utf-8").stdout


@pytest.mark.parametrize("name", ["a.svg", "a.pdf"])
def test_a_figure_keeps_text_as_text(cli, name):
    Path("mine.py").write_text(
        "from glraster.demo import Label\nfrom glraster.demo.kits.lines import line_demo\n"
        "from glraster.raster.lines import dda\n"
        "demo = line_demo(dda, title='a < b & c', marks=lambda step: [Label((1, 1), '</text><x>')])"
    )
    cli("export", "mine.py", "-o", name)
    assert "a < b & c" in words_in(name)
    assert "</text><x>" in words_in(name)


def test_without_a_step_the_picture_is_finished(cli):
    cli("export", "bresenham", "-o", "a.svg")
    assert squares(Path("a.svg").read_text("utf-8")) == set(glraster.line((0, 0), (5, 2)))
    assert "done" in words_in("a.svg")


@pytest.mark.parametrize("kind", [".svg", ".pdf"])
@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("scanline --step 4", ["P0", "P6", "Edge table", "P6–P0", "Active edge table"]),
        ("liang-barsky --step 3", ["P0", "P1", "u1", "u2"]),
        ("bresenham --step 2 --table", ["d1", "NE", "Steps", "choice"]),
        ("circle --step 3", ["Magnified", "SE"]),
    ],
)
def test_a_figure_holds_all_that_the_picture_has(cli, words, expected, kind):
    cli("export", *words.split(), "-o", f"a{kind}")
    assert [text for text in expected if text not in words_in(f"a{kind}")] == []


def test_every_demo_makes_a_well_formed_figure(cli, gl):
    for i, name in enumerate(catalog.names()):
        mode = ["hand", "split", "diff"][i % 3]
        assert cli("export", name, "-o", "a.svg", "--mode", mode)[0] == 0
        assert len(list(ElementTree.parse("a.svg").iter())) > 10
        if i % 4 == 0:
            assert cli("export", name, "-o", "a.pdf", "--step", 1, "--table")[0] == 0
            assert "Steps" in words_in("a.pdf")


def test_the_export_menu(viewer):
    from glraster.gl.driver import imgui
    from glraster.viewer.panes.sharing import LABEL

    robot = viewer("bresenham", "0,0 7,3")
    robot.press("end")
    robot.click(LABEL)
    robot.click("Copy the table as LaTeX")
    assert imgui.get_clipboard_text().startswith(r"\begin{tabular}")
    robot.click(LABEL)
    robot.click("Copy the command that reopens this view")
    command = "glraster show bresenham 0,0 7,3 --step 8"
    assert shlex.split(imgui.get_clipboard_text()) == command.split()
    robot.click(LABEL)
    robot.click("Figure of this step (SVG)…")
    robot.press("enter")
    wait_for(lambda: (robot.app.poll(), robot.app.news.startswith("Saved"))[1], "the export")
    assert len(squares(Path("bresenham.svg").read_text("utf-8"))) == 8


def test_a_remark_on_the_inputs_is_for_the_terminal_and_not_for_the_slide(cli):
    warning = cli("export", "midpoint", "--book", "hearn-baker", "-o", "m.svg")[2]
    assert "have no version of this" in warning
    assert "have no version of this" not in Path("m.svg").read_text()
