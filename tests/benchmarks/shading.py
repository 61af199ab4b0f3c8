"""A textured, Phong-lit mesh at 640×480: the OBJ file in $MESH, or else a torus."""

import os
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from glraster.fast import mesh as fast
from glraster.gl.mesh import render_with_gl
from glraster.meshes.models import torus
from tests.benchmarks.stage import Stage, orbiting
from tests.benchmarks.timing import paired, ratio, write_obj
from tests.support.desktop import Desktop
from tests.support.pictures import run_demo


def run():
    with Desktop() as desktop, TemporaryDirectory() as folder:
        mesh = os.environ.get("MESH") or write_obj(torus(100, 30), Path(folder))
        words = ("lighting", "--mesh", str(mesh), "--size", "640x480", "--texture", "checker")
        scene = run_demo(*words).scene
        times = paired(
            lambda: fast.render(replace(scene)), lambda: render_with_gl(replace(scene)), 41
        )
        ratio("Rendering it", "llvmpipe, with read-back", *times, 1)
        hand, gl = (orbiting(mode, *words) for mode in ("hand", "gl"))
        with Stage(hand, desktop.env) as ours, Stage(gl, desktop.env) as in_gl:
            ratio("Orbiting it in Hand mode", "GL mode", *ours.beside(in_gl), 1.5)
