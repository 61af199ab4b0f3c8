import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import glraster
from glraster.fast import compiling, zbuffer
from glraster.fast import mesh as fast
from glraster.meshes.models import MODELS, torus
from glraster.pipeline import stages
from glraster.pipeline.mesh import Mesh
from glraster.pipeline.scene import Scene
from glraster.pipeline.zbuffer import DEPTH_FUNCTIONS
from tests.gl.test_depth_against_gl import random_scene


def drawing_with(loop_for):
    def draw(*arguments):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(compiling, "fastest", loop_for)
            return zbuffer.draw(*arguments)

    return draw


by_arrays = drawing_with(lambda loop, *_: loop)
by_numba = drawing_with(lambda loop, _, *given: compiling.patiently(loop, 10**9, *given))


@pytest.mark.parametrize("name", [*MODELS, "fine"])
def test_the_fast_path_equals_the_textbook_pipeline_to_the_last_bit(name):
    mesh, rng = MODELS[name]() if name in MODELS else torus(120, 50), np.random.default_rng(8)
    for i, test in enumerate([*DEPTH_FUNCTIONS, "off", "less", "less"]):
        scene = random_scene(mesh, rng, inside=i % 2)
        options = {
            "depth_test": test,
            "cull": i % 3 == 0,
            "depth_bits": (24, 16)[i % 4 == 1],
            "clear_depth": 1 - i % 2 / 9,
        }
        matrices = {"clip_from_eye": scene.clip_from_model, "eye_from_world": np.eye(4)}
        scene = replace(scene, size=(203, 117), depth_range=(i % 2 / 7, 1), **options, **matrices)
        textbook = stages.render(scene)
        assert all(map(np.array_equal, fast.render(scene), textbook.frame)), i
        for twin in (by_numba, by_arrays) if name != "fine" else (by_numba,):
            _, frame, tally = stages.render(scene, twin)
            assert all(map(np.array_equal, (*frame, tally), (*textbook.frame, textbook.tally))), i


@pytest.mark.parametrize("compiled", [False, True])
def test_spans_end_by_the_fill_rule_where_edges_meet_pixel_centres(compiled, monkeypatch):
    if not compiled:
        monkeypatch.setattr(compiling, "patiently", lambda loop, *_: loop)
    rng = np.random.default_rng(3)
    for _ in range(60):
        centres = (rng.integers(0, 16, (6, 3)) + 0.5) / 8 - 1
        scene = Scene(Mesh(centres, np.arange(6).reshape(2, 3)), (16, 16), clip_from_eye=np.eye(4))
        for twin in (fast.render(scene), stages.render(scene, by_arrays).frame):
            assert all(map(np.array_equal, twin, stages.render(scene).frame))


def python(code, **env):
    done = subprocess.run(
        [sys.executable, "-c", code], env=os.environ | env, capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


def test_small_jobs_do_not_load_numba():
    code = """
import sys, numpy, glraster
canvas = glraster.Canvas(1000, 1000)
canvas.draw_lines([(0, 9, 9, 0), (0, 0, 999, 999)], (1, 2, 3))
canvas.fill_polygons([[(50, 0), (90, 0), (70, 30)]], (1, 2, 3))
canvas.seed_fill((3, 1), (9, 9, 9))
glraster.render_mesh([(0, 0, 0), (0.1, 0, 0), (0, 0.1, 0)], [(0, 1, 2)], numpy.eye(4), (1024, 768))
print("numba" in sys.modules)
"""
    assert python(code) == "False"


def test_no_index_is_out_of_bounds_when_numba_checks_them():
    code = """
import numpy as np, glraster
rng, canvas = np.random.default_rng(0), glraster.Canvas(333, 222)
for reach in (400, 1_000_000):
    canvas.draw_lines(rng.integers(-reach, reach, (2000, 4)), (1, 2, 3))
    canvas.fill_polygons(rng.integers(-reach, reach, (90, 7, 2)), (4, 5, 6))
    canvas.seed_fill((332, 221), (7, 8, reach % 7))
    mesh = rng.normal(0, reach / 400, (99, 3)), rng.integers(99, size=(99, 3))
    glraster.render_mesh(*mesh, rng.normal(size=(4, 4)), (333, 222))
print(len(glraster.fast.compiling._ready))
"""
    assert (
        int(python(code, NUMBA_BOUNDSCHECK="1", NUMBA_CACHE_DIR=str(Path("cache").resolve()))) == 7
    )


def test_an_install_with_nowhere_to_cache_still_compiles():
    """A file where each cache folder would go stops even the superuser."""
    shutil.copytree(
        Path(glraster.__file__).parent, "glraster", ignore=shutil.ignore_patterns("__pycache__")
    )
    for blocked in ("glraster/fast/__pycache__", "home"):
        Path(blocked).touch()
    code = """
import os, glraster
canvas = glraster.Canvas(600, 600)
canvas.seed_fill((0, 0), (1, 1, 1))
ready = glraster.fast.compiling._ready.values()
print(os.getcwd() in glraster.__file__, canvas.pixels.min(), *ready)
"""
    home = str(Path("home").resolve())
    assert python(code, HOME=home, XDG_CACHE_HOME=home).startswith("True 1 CPUDispatcher")
