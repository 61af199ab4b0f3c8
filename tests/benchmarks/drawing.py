"""Instruction files of mixed lines, polygons, ellipses and curves on a 1000×1000 canvas."""

import random
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import glraster
from tests.benchmarks.stage import BARE, WINDOW, Stage, dragging
from tests.benchmarks.timing import GLRASTER, paired, process, ratio
from tests.support.desktop import Desktop

SHAPES = [
    "drawLine {} {} Bresenham",
    "drawPolygon {} {} DDA",
    "drawEllipse {} {}",
    "drawCurve {} {} Bezier",
]
PILLOW = """
import sys
from PIL import Image, ImageDraw
for line in open(sys.argv[1]):
    verb, *words = line.split()
    if verb == "resetCanvas":
        draw = ImageDraw.Draw(image := Image.new("RGB", tuple(map(int, words)), "white"))
    elif verb == "setColor":
        colour = tuple(map(int, words))
    elif verb == "drawLine":
        draw.line(tuple(map(int, words[1:5])), colour)
    elif verb == "drawEllipse":
        x0, y0, x1, y1 = map(int, words[1:5])
        draw.ellipse((min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)), outline=colour)
    else:
        image.save(f"{sys.argv[2]}/{words[0]}.bmp")
"""
EDITOR = """
import os; os.environ["GLRASTER_STATE"] = {folder!r}
from pathlib import Path
from glraster.drawing.workspace import Workspace
from glraster.viewer.screens.editor import Editor
screen = Editor(Workspace(Path({path!r})))
"""


def write_drawing(count, folder):
    rng, lines = random.Random(count), ["resetCanvas 1000 1000"]
    for n in range(count):
        x, y = rng.randrange(700), rng.randrange(700)
        points = [
            f"{x + rng.randrange(300)} {y + rng.randrange(300)}" for _ in range(4 if n % 2 else 2)
        ]
        lines.append(SHAPES[n % 4].format(f"item{n}", " ".join(points)))
    path = Path(folder) / f"{count}.txt"
    path.write_text("\n".join([*lines, "drawLine held 0 500 999 500 DDA", "saveCanvas a"]))
    return path


def write_outlines(count, folder):
    """Lines and ellipses by turns, each in its own colour, anywhere on the canvas."""
    rng, lines = random.Random(count), ["resetCanvas 1000 1000"]
    for n in range(count):
        lines.append("setColor {} {} {}".format(*rng.choices(range(256), k=3)))
        corners = " ".join(map(str, rng.choices(range(1000), k=4)))
        lines.append(SHAPES[n % 2 * 2].format(f"item{n}", corners))
    path = Path(folder) / "outlines.txt"
    path.write_text("\n".join([*lines, "saveCanvas a"]))
    return path


def run():
    with TemporaryDirectory() as folder, Desktop() as desktop:
        path = write_outlines(10_000, folder)
        commands = [GLRASTER, "render", path, folder], [sys.executable, "-c", PILLOW, path, folder]
        times = paired(*commands, 9, process)
        ratio("`render` of 10,000 lines and ellipses, whole process", "a Pillow script", *times, 5)
        large, small = (write_drawing(count, folder) for count in (10_000, 1000))
        times = paired(
            lambda: glraster.render_file(large, folder),
            lambda: glraster.render_file(small, folder),
            3,
        )
        ratio("Rendering 10,000 items", "1,000 items", *times, 12)
        drag = EDITOR.format(folder=folder, path=str(small)) + WINDOW + dragging("canvas cells")
        with Stage(drag, desktop.env) as ours, Stage(BARE, desktop.env) as bare:
            times = ours.beside(bare)
            assert ours.do(answer="bool(screen.tools['Select'].preview())")
        ratio("A frame while dragging one item among 1,000", "bare window", *times, None)
