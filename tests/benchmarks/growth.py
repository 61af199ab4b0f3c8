"""Each bulk job at ten times its size, beside the job itself."""

import tracemalloc
from pathlib import Path
from tempfile import TemporaryDirectory

import glraster
from tests.benchmarks import jobs
from tests.benchmarks.timing import paired, ratio, write_obj


def lines(times):
    canvas, segments = glraster.Canvas(1000, 1000), jobs.segments(20_000 * times)
    return lambda: canvas.draw_lines(segments, (1, 2, 3))


def polygons(times):
    canvas, shapes = glraster.Canvas(1000, 1000), jobs.polygons(300 * times)
    return lambda: canvas.fill_polygons(shapes, (1, 2, 3))


def seed_fill(times, maze):
    side = round(1000 * times**0.5)
    canvas = glraster.Canvas(side, side)
    canvas.pixels[:] = jobs.maze(side) if maze else 0
    return lambda: canvas.seed_fill((1, 1), (1 + canvas.pixels[1, 1, 0] % 2, 0, 0))


def rendering(triangles):
    mesh = jobs.mesh(triangles)
    return lambda: jobs.render(mesh)


def peak(work):
    tracemalloc.start()
    work()
    used = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return used


def run():
    with TemporaryDirectory() as large, TemporaryDirectory() as small:

        def loading(times):
            path = write_obj(jobs.mesh(360_000 * times), Path(large if times > 1 else small))
            return lambda: glraster.load_mesh(path)

        for name, make in {
            "Lines": lines,
            "8-gons": polygons,
            "Maze": lambda times: seed_fill(times, True),
            "Open region": lambda times: seed_fill(times, False),
            **{
                f"`render_mesh` from {n:,}": lambda times, n=n: rendering(n * times)
                for n in (1000, 40_000, 360_000)
            },
            "`load_mesh`": loading,
        }.items():
            ours, tenth = make(10), make(1)
            most = 11 if make is loading else 10  # its file grows by 10.8, as indices get longer
            ratio(f"{name}, ten times", "once", *paired(ours, tenth, 9), most)
            ratio("Its peak allocation", "once", peak(ours), peak(tenth), 10, "MB", 1e-6)
        sizes = [next(Path(folder).iterdir()).stat().st_size for folder in (large, small)]
        ratio("The size of its file", "once", *sizes, None, "MB", 1e-6)
