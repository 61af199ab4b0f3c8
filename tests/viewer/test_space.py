import json
import os
import threading
from pathlib import Path

import numpy as np
import pytest

from glraster.fast import compiling
from glraster.fast.zbuffer import rasterize

TRIANGLE = "v 100 0 0\nv 300 0 0\nv 100 200 0\nf 1 2 3\n"


def test_the_geometry_glides_from_stage_to_stage(viewer):
    robot = viewer("pipeline")
    robot.session.go(4)
    robot.settle()
    pane = robot.app.screen.stage.outside
    before = pane.shown.points
    robot.press("right_arrow")
    halfway = pane.shown.points
    robot.settle()
    assert pane.shown.title == "NDC"
    assert 0 < np.abs(halfway - before).max() < np.abs(pane.shown.points - before).max()


def test_clicking_a_pixel_lists_its_fragments_and_dragging_orbits(viewer):
    robot = viewer("zbuffer")
    robot.click(robot.view.to_screen((160, 120)))
    table = robot.session.run.panels(1)[0]
    assert [(row[0], row[3]) for row in table.rows] == [(0, "pass"), (1, "pass")]
    eye = robot.session.run.given.eye
    x, y = robot.ui.places["camera cells"].centre
    robot.drag((x, y), (x + 20, y), (x + 60, y + 10))
    assert robot.session.run.given.eye[0] < eye[0]
    assert np.linalg.norm(robot.session.run.given.eye) == pytest.approx(
        np.linalg.norm(eye), abs=0.01
    )


def test_picking_a_vertex_and_moving_the_eye_from_outside(viewer):
    robot = viewer("pipeline")
    robot.session.go(1)
    robot.settle()
    pane = robot.app.screen.stage.outside
    robot.click(tuple(pane.orbit.to_screen(pane.shown.points[2])))
    assert robot.session.run.given.vertex == 2
    x, y = robot.ui.places["eye handle"].centre
    robot.drag((x, y), (x, y - 15), (x, y - 30))
    assert robot.session.run.given.eye[1] > 2.2


def test_a_bad_camera_keeps_the_last_good_picture(viewer):
    robot = viewer("pipeline")
    robot.session.go(3)
    robot.settle()
    robot.fill_in("call near 0", "3")
    assert robot.session.run.given.near == 3
    good = robot.session.run
    robot.fill_in("call near 0", "0")
    assert "above 0, not 0 and 7" in robot.session.error
    assert robot.session.run is good


def test_transforms_can_be_reordered_removed_and_added(viewer):
    robot = viewer("transform-3d", size=(1600, 1000))

    def names():
        return [operation.name for operation in robot.session.run.given.transforms]

    robot.click("\uf063##0")
    robot.click("\uf00d##2")
    robot.pick("add", "shear")
    assert names() == ["rotate", "scale", "shear"]


def test_a_mesh_from_the_dialog_or_a_drop_is_centred_and_fitted(viewer):
    Path("a.obj").write_text(TRIANGLE)
    Path("bad.obj").write_text(TRIANGLE + "f 1 2 9")
    robot = viewer("pipeline")
    robot.pick("mesh", "a file…")
    for name in ("bad.obj", "a.obj"):
        assert robot.app.dialogs
        robot.press("ctrl+a")
        robot.type(name)
        robot.press("enter")
    assert not robot.app.dialogs
    model = robot.session.run.given.mesh
    assert np.linalg.norm(model.mesh.vertices, axis=1) == pytest.approx([1.5] * 3)
    robot.app.drop(Path("bad.obj"))
    assert "bad.obj, line 5" in robot.session.error
    assert robot.session.run.given.mesh is model


def test_the_window_goes_on_while_the_loop_compiles(viewer, monkeypatch):
    robot, release = viewer("zbuffer"), threading.Event()
    real = compiling._compile
    monkeypatch.setattr(compiling, "_compile", lambda *a: (release.wait(), real(*a)))
    for name, value in (("_ready", {}), ("_threads", {}), ("in_background", True)):
        monkeypatch.setattr(compiling, name, value)
    robot.session.change("size", "2048x1536")
    robot.press("d")
    assert robot.session.waiting
    release.set()
    compiling.wait()
    robot.settle()
    assert rasterize in compiling._ready
    assert not robot.session.waiting
    assert len(robot.session.comparison().same) > 100_000


def test_trace_prints_what_the_window_shows(cli):
    out = cli("trace", "pipeline")[1]
    assert "gluLookAt(2.5, 2, 4, 0, 0, 0, 0, 1, 0)" in out
    steps = json.loads(cli("trace", "pipeline", "--format", "json")[1])["steps"]
    clip, ndc = steps[3]["variables"], steps[5]["variables"]
    assert ndc["x"] == pytest.approx(clip["x"] / clip["w"])
    assert steps[3]["panels"][1]["rows"][3] == ["0", "0", "-1", "0"]


def test_dragging_the_light_moves_it(viewer):
    robot = viewer("lighting")
    height = robot.session.run.given.light[1]
    x, y = robot.ui.places["light handle"].centre
    robot.drag((x, y), (x, y + 15), (x, y + 30))
    assert robot.session.run.given.light[1] < height - 0.1


def test_a_saved_shader_is_loaded_again_and_a_faulty_one_leaves_the_picture(viewer):
    def save(text, moment):
        Path("mine.py").write_text(f"def shade():\n    return {text}\n")
        os.utime("mine.py", (moment, moment))

    def colour():
        robot.app.poll()
        robot.settle()
        picked = robot.session.run.given.picked
        return picked.colour_of(picked.face)

    save("1, 0, 0", 1)
    robot = viewer("lighting", "--size", "40x30", "--shader", "mine.py")
    assert colour() == (1, 0, 0)
    save("0, 1, 0", 2)
    assert colour() == (0, 1, 0)
    save("1 / 0", 3)
    assert colour() == (0, 1, 0)
    assert "mine.py, line 2" in robot.session.error
