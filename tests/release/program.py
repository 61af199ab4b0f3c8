"""A program that uses all that a release promises to keep, and prints its results as JSON.

It names nothing internal, so it runs on any release. To record one, run it with that release
installed: `python tests/release/program.py > tests/release/COMMIT.json`.
"""

import contextlib
import csv
import hashlib
import io
import json
import os
import runpy
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

import numpy as np

import glraster
import glraster.demo

TOO_LONG = {"large", "arrow", "lightning", "textbook-10x", "textbook-100x", "degree-30"}

STAIRCASE = """
from glraster.demo import Call, Cell, Demo, NativeLines, Points, Segment


def staircase(x0, y0, x1, y1):
    x, y = x0, y0
    yield x, y
    while (x, y) != (x1, y1):
        if abs(x1 - x) >= abs(y1 - y):
            x += 1 if x < x1 else -1
        else:
            y += 1 if y < y1 else -1
        yield x, y


demo = Demo(
    title="Staircase",
    inputs=[Points(2, 2)],
    examples={"first": {"points": "0,0 7,3"}},
    call=lambda given: Call(staircase, *given.points[0], *given.points[1]),
    ideal=lambda given: [Segment(*given.points)],
    marks=lambda step: [Cell(step.pixels[0])],
    explain=lambda step: f"Light ({step.vars.x}, {step.vars.y}).",
    native=lambda given: NativeLines(given.points),
)
"""
FROM_THE_KIT = STAIRCASE.split("demo = Demo")[0] + (
    "from glraster.demo.kits.lines import line_demo\ndemo = line_demo(staircase, title='Mine')\n"
)
EVERY_PART = """
from glraster.demo import *


def walk(points, count):
    for x, y in points:
        total = twice(x) + y + count
        yield x, y, 0.5


def twice(x):
    return 2 * x


demo = Demo(
    title="Parts", topic="Mine", order=2, cover="one", summary="Start.", nothing="None.",
    inputs=[
        Points(1, 9), Integer("count", 0, 9, 3), Choice("side", ["a", "b"]), Number("gain", 0.5),
        Vector("axis", (1, 2, 3)), Point("origin"), Length("reach", "origin"), Rectangle("window"),
        Size("size", 1, 99),
    ],
    examples={
        "one": {"points": "1,2 5,3", "origin": "0,0", "reach": 4, "window": "0,0,4,4",
                "size": "8x6"},
    },
    call=lambda g: Call(walk, g.points, g.count, stops={"sum": "total ="}, helpers=[twice]),
    backdrop=lambda given: [(0, 0)],
    work=lambda given: Table("Work", ["a"], [[1]]),
    details=True,
    ideal=lambda g: [Path(g.points), Area([(0, 0), (1, 0), (0, 1)]), Dot((0, 0), "yes")],
    marks=lambda step: [Label((0, 0), "here", "no")],
    panels=lambda step: [Table("Given", ["all"], [[repr(step.given.window)]], [0])],
    explain=lambda step: f"{step.index} {step.last} {step.stop} {step.pixels} {step.given.gain}",
    row=lambda step: {"total": step.vars.total, "size": step.given.size, "axis": step.given.axis},
    native=lambda given: NativeFill([(0, 0), (4, 0), (0, 4)], "nonzero"),
    native_note="A note.",
    judge=lambda pair: lambda pixel: Cause("mine", "Because."),
)
"""
DRAWING = """resetCanvas 100 100
setColor 200 0 0
drawLine a -20 3 140 43 DDA
drawLine b 5 90 9 -10 Bresenham
drawPolygon c 10 10 60 15 30 70 Naive
drawEllipse d 20 30 81 60
drawCurve e 0 0 30 120 90 10 Bezier
drawCurve f 0 50 30 90 60 10 99 70 B-spline
fillPolygon g 70 70 120 75 80 95
rotate c 30 30 20
clip a 10 0 90 40 Liang-Barsky
saveCanvas all
"""


def plain(value):
    """As JSON holds it, with floats cut short of where machines differ."""
    if type(value) is int:
        return value
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, dict):
        return [[plain(key), plain(item)] for key, item in sorted(value.items())]
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return int(value) if (value := round(value, 6)) % 1 == 0 else value
    return str(value) if isinstance(value, Fraction) else value


def digest(value):
    text = json.dumps(plain(value))
    return text if len(text) <= 12 else hashlib.sha1(text.encode()).hexdigest()[:8]


def command(*words):
    out, sys.argv = io.StringIO(), ["glraster", *words]
    with contextlib.redirect_stdout(out), contextlib.suppress(SystemExit):
        runpy.run_module("glraster", run_name="__main__")
    return out.getvalue()


def traced(*words, notes=False):
    """Each key and column on its own, so that later releases may add others."""
    trace = json.loads(command("trace", *words, "--format", "json"))
    steps = trace["steps"]
    table = list(csv.DictReader(io.StringIO(command("trace", *words, "--format", "csv"))))
    found = {"demo": trace["demo"], "pixels": digest(trace["pixels"])}
    found["step pixels"] = digest([step["pixels"] for step in steps])
    found["notes"] = digest(
        [step["note"] if notes else type(step["note"]).__name__ for step in steps]
    )
    for name in sorted({name for step in steps for name in step["variables"]}):
        found[f"json {name}"] = digest([step["variables"].get(name) for step in steps])
    for place, name in enumerate(table[0] if table else ()):
        if name != "panels":  # a step's own tables, run together as text
            found[f"csv {place} {name}"] = digest([row[name] for row in table])
    return found


def functions():
    g, star, window = glraster, [(10, 20), (4, 1), (20, 13), (0, 13), (16, 1)], (4, 3, 14, 10)
    ends = [(x, y) for x in range(-4, 5) for y in range(-4, 5)]
    camera = g.perspective(60, 1.5, 1, 9) @ g.look_at((1, 2, 3), (0, 0, 0), (0, 1, 0))
    Path("two.obj").write_text("v -1 -1 0\nv 1 -1 0\nv 1 1 -1\nv -1 1 1\nf 1 2 3 4\nf 3 2 4\n")
    Path("drawing.txt").write_text(DRAWING)
    mesh, canvas = g.load_mesh("two.obj"), g.Canvas(24, 24)
    canvas.draw_lines([(-9, 2, 40, 9), (3, 20, 5, 0), (0, 0, 12, 3)], (255, 0, 0))
    canvas.fill_polygons([star], (0, 255, 0))
    canvas.seed_fill((23, 23), (0, 0, 255))
    rendered = g.render_file("drawing.txt", "out", format="bmp", y_up=True, strict=True)
    fills = ("scanline", "edge-fill", "ray-casting", "winding", "angle-sum")
    clippers = ("cohen-sutherland", "liang-barsky", "midpoint-subdivision")
    lines = ("slope", "dda", "midpoint", "bresenham", "bresenham-error")
    samplings = ("area-sampling", "supersampling", "weighted-supersampling")
    options = [
        {},
        {"cull": True, "shading": "gouraud", "depth_bits": 16},
        {"depth_test": "off", "shading": "none", "colors": np.eye(4)[:, :3]},
        {"depth_test": "gequal", "clear_depth": 0, "depth_range": (1, 0)},
    ]
    return {
        "Canvas": canvas.pixels,
        "InputError": issubclass(g.InputError, ValueError),
        "bezier": g.bezier([(0, 0), (6.5, 22), (26, 24), (34, 2)]),
        "bspline": [g.bspline(star), g.bspline(star, clamped=True)],
        "circle": [g.circle((1, -2), r) for r in range(20)],
        "clip_line": [g.clip_line(p, (18, 12), window, a) for a in clippers for p in ends],
        "clip_point": [g.clip_point(p, window) for p in ends],
        "clip_polygon": g.clip_polygon(star, window),
        "coverage": [g.coverage(star, a) for a in samplings],
        "ellipse": [g.ellipse((1, 2), rx, ry) for rx in range(13) for ry in range(13)],
        "fill_polygon": [g.fill_polygon(star, a) for a in fills]
        + [g.fill_polygon(star, a, rule="nonzero") for a in ("scanline", "winding", "angle-sum")],
        "frustum": g.frustum(-1, 2, -1, 3, 1, 9),
        "line": [g.line((0, 0), end, algorithm=a) for a in lines for end in ends],
        "line_coverage": [g.line_coverage((0, 0), end) for end in ends]
        + [g.line_coverage((0, 0), (5, 2), a) for a in samplings],
        "load_mesh": [mesh.vertices, mesh.faces],
        "look_at": g.look_at((4, 4, 4), (0, 1, 0), (0, 1, 0)),
        "ortho": g.ortho(-1, 2, -1, 3, 1, 9),
        "parabola": [g.parabola((1, 1), a, 20) for a in range(1, 30)],
        "perspective": camera,
        "polygon": [g.polygon(star, a, closed=closed) for a in lines for closed in (True, False)],
        "reflect": g.reflect(star, 60, (1, 2)),
        "render_file": [[p.name for p in rendered.paths], list(rendered.paths[0].read_bytes())],
        "render_mesh": [
            [frame.ids, frame.depth, frame.color]
            for more in options
            for frame in [g.render_mesh(mesh.vertices, mesh.faces, camera, (30, 20), **more)]
        ],
        "rotate": g.rotate(star, 30, center=(1, 2)),
        "scale": g.scale(star, 2, 0.5, (1, 2)),
        "seed_fill": [
            g.seed_fill(g.polygon(star), (10, 10), (22, 22), a, connectivity=ways)
            for a in ("seed-fill", "scanline-seed")
            for ways in (4, 8)
        ],
        "shear": g.shear(star, 0.5, 0.25, (1, 2)),
        "translate": g.translate(star, 1.5, -2),
        "viewport": g.viewport(1, 2, 30, 40, 0.25, 0.5),
        "window_to_viewport": g.window_to_viewport(star, window, (0, 0, 1, 1)),
    }


def commands():
    found = {}
    for demo in json.loads(command("list", "--json")):
        found[f"list {demo['name']}"] = {"topic": demo["topic"], "title": demo["title"]}
        found[f"list {demo['name']}"] |= dict.fromkeys(demo["examples"], "example")
        for example in (name for name in demo["examples"] if name not in TOO_LONG):
            found[f"trace {demo['name']} {example}"] = traced(demo["name"], "--example", example)
    for name in ("slope", "dda", "midpoint", "bresenham", "bresenham-error", "wu"):
        for points in ("8,5 0,1", "0,8 4,0", "1,-4 -1,4"):
            found[f"trace {name} {points}"] = traced(name, *points.split())
    for name, text in (("stairs", STAIRCASE), ("kit", FROM_THE_KIT), ("parts", EVERY_PART)):
        Path(f"{name}.py").write_text(text)
        found[f"trace {name}.py"] = traced(f"{name}.py", notes=True)
    for words in ("bresenham 0,0 12,3 --against dda", "kit.py --against dda"):
        found[f"compare {words}"] = json.loads(command("compare", *words.split(), "--json"))
    Path("short.py").write_text(
        "def line(x0, y0, x1, y1):\n    import glraster\n"
        "    return glraster.line((x0, y0), (x1, y1))[:-1]\n"
    )
    checked = json.loads(command("check", "short.py", "--task", "line", "--json"))
    result = checked["results"][0]
    found["check"] = {"passed": checked["passed"], "task": result["task"]}
    found["check"] |= {f"has {key}": type(value).__name__ for key, value in result.items()}
    return found


def results():
    return {
        "glraster": dict.fromkeys(glraster.__all__, "name"),
        "glraster.demo": dict.fromkeys(glraster.demo.__all__, "name"),
        "functions": {name: digest(value) for name, value in functions().items()}
        | {"lesson": "<iframe" in glraster.lesson("dda")._repr_html_()},
        **commands(),
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        os.environ["GLRASTER_STATE"] = folder
        rows = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in results().items()]
    print("{\n" + ",\n".join(rows) + "\n}")
