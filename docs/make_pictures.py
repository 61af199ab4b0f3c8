"""Draws every picture in the docs, with glraster itself."""

from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

from glraster.base import language
from glraster.cli.main import app
from glraster.running import catalog, presets

DOCS = Path(__file__).parent


def export(name: str, words: str) -> None:
    path = DOCS / "pictures" / name
    app.main(["export", *words.split(), "-o", str(path)], standalone_mode=False)
    if path.suffix == ".png":
        Image.open(path).quantize(255, Image.Quantize.FASTOCTREE).save(path, optimize=True)


DRAWING = """# a house by the sea
resetCanvas 160 110
setColor 0 110 200
drawCurve sea 0 96 20 84 40 104 60 84 80 104 100 84 120 104 140 84 160 96 B-spline
setColor 230 150 0
drawEllipse sun 118 10 146 38
setColor 200 70 20
fillPolygon roof 22 46 56 16 90 46
setColor 0 0 0
drawPolygon wall 30 46 82 46 82 84 30 84 Bresenham
drawPolyline door 50 84 50 60 64 60 64 84 DDA
saveCanvas house
"""


def editor() -> None:
    from glraster.drawing.workspace import Workspace
    from glraster.viewer.export.frames import Looks, save_png
    from glraster.viewer.screens.editor import Editor

    with TemporaryDirectory() as folder:
        (path := Path(folder) / "house.txt").write_text(DRAWING)
        screen = Editor(Workspace(path))
        screen.bench.select("sea")
        save_png(screen, DOCS / "pictures/editor.png", Looks((1024, 700)))


def gallery() -> str:
    parts = [
        "# Gallery",
        "`glraster show NAME` opens any of these. `python docs/make_pictures.py` draws them.",
    ]
    for topic, entries in groupby(catalog.everything(), lambda entry: entry.demo.topic):
        parts.append(f"## {topic}")
        for entry in entries:
            step = entry.run(presets.preset(entry.demo)).opening + 1
            export(f"{entry.name}.png", f"{entry.name} --step {step} --why --frame 1200x720")
            parts += [f"### `{entry.name}`: {entry.demo.title}", entry.demo.summary]
            parts.append(f"![{entry.demo.title}](pictures/{entry.name}.png)")
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    language.use("en")
    export("viewer.gif", "bresenham 0,0 7,3 --why --frame 1050x700")
    export("own-program.png", f"{DOCS}/examples/lab1.cpp --step 9 --frame 1050x700")
    export("presenting.png", "circle --radius 7 --step 4 --table --theme dark --frame 1050x700")
    editor()
    language.use("zh")
    export("chinese.png", "midpoint --why --frame 1200x720")
    language.use("en")
    (DOCS / "gallery.md").write_text(gallery(), "utf-8")
