from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import glraster
from glraster.fast import zbuffer
from glraster.geometry.transforms import translation
from glraster.judging import depth
from glraster.meshes.models import MODELS, torus
from glraster.pipeline.scene import Scene
from glraster.pipeline.stages import render
from glraster.pipeline.zbuffer import DEPTH_FUNCTIONS
from tests.support.pictures import run_demo

pytestmark = pytest.mark.usefixtures("gl")

# Other people's meshes are tried too, where they lie beside the checkout.
SAMPLES = sorted((Path(__file__).parents[3] / "shared/samples/meshes").glob("*.obj"))
MESHES = MODELS | {"fine torus": lambda: torus(100, 30)}
MESHES |= {path.name: lambda path=path: glraster.load_mesh(path).fitted(1.7) for path in SAMPLES}


def by_gl(scene):
    from glraster.gl.mesh import render_with_gl

    return render_with_gl(scene)


def by_hand(scene):
    """As the demos draw it. tests/fast holds that equal to the textbook's, to the last bit."""
    return render(scene, zbuffer.draw).frame


def habits():
    from glraster.gl import native

    return native.habits()


def compare_frames(scene, hand, gl):
    return depth.compare_frames(scene, hand, gl, habits=habits())


def random_scene(mesh, rng, inside):
    eye = rng.normal(size=3)
    eye *= rng.uniform(*((0.1, 1) if inside else (2.5, 6))) / np.linalg.norm(eye)
    view = glraster.look_at(eye, rng.uniform(-0.5, 0.5, 3), rng.normal(size=3))
    lens = glraster.perspective(
        rng.uniform(30, 90), 4 / 3, rng.uniform(0.05, 0.5), rng.uniform(4, 20)
    )
    shading = rng.choice(["flat", "gouraud"])
    return Scene(mesh, (320, 240), eye_from_world=view, clip_from_eye=lens, shading=shading)


def in_one_plane(mesh, ours, theirs):
    """Faces that overlap in one plane tie at every pixel, and no rasterizer owes either a win.
    The Cornell box has four of them lying on its floor."""
    both = mesh.vertices[np.hstack([mesh.faces[ours], mesh.faces[theirs]])]
    apart = ~(mesh.faces[ours][:, :, None] == mesh.faces[theirs][:, None]).any((1, 2))
    return (np.ptp(both, axis=1) == 0).any(1) & apart & (ours >= 0) & (theirs >= 0)


@pytest.mark.parametrize("name", MESHES)
def test_random_cameras_outside_and_inside(name):
    mesh, rng = MESHES[name](), np.random.default_rng(5)
    covered = differing = 0
    for i in range(16):
        scene = random_scene(mesh, rng, inside=i % 2)
        hand, gl = by_hand(scene), by_gl(scene)
        assert compare_frames(scene, hand, gl).unexplained == 0, i
        covered += ((hand.ids >= 0) | (gl.ids >= 0)).sum()
        differs = hand.ids != gl.ids
        differing += (~in_one_plane(mesh, hand.ids[differs], gl.ids[differs])).sum()
    assert differing <= 0.0005 * covered
    assert all(map(np.array_equal, render(scene).frame, hand))


@pytest.mark.parametrize("bits", [16, 24])
@pytest.mark.parametrize("test", [*DEPTH_FUNCTIONS, "off"])
def test_every_depth_function(test, bits):
    scene = random_scene(torus(), np.random.default_rng(bits), inside=False)
    middle = float(np.median((frame := by_hand(scene)).depth[frame.ids >= 0]))
    for more in ({"clear_depth": middle}, {"cull": True, "depth_range": (0.9, 0.2)}):
        changed = replace(scene, depth_test=test, depth_bits=bits, **more)
        assert compare_frames(changed, by_hand(changed), by_gl(changed)).unexplained == 0


MISTAKES = {
    "depth function": lambda scene: replace(scene, depth_test="always"),
    "viewport a tenth of a pixel off": lambda scene: replace(
        scene, clip_from_eye=translation(0.2 / 320, 0, 0) @ scene.clip_from_eye
    ),
    "depth range": lambda scene: replace(scene, depth_range=(0, 0.999)),
    "shading": lambda scene: replace(scene, shading="flat"),
    "near plane": lambda scene: replace(scene, clip_from_eye=glraster.perspective(40, 4 / 3, 4, 7)),
}


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_wrong_pipeline_is_caught(mistake):
    scene = run_demo("zbuffer", example="torus").scene
    wrong = compare_frames(scene, render(MISTAKES[mistake](scene)).frame, by_gl(scene))
    assert wrong.unexplained > 0.5 * len(wrong.differences) > 100


def test_z_fighting_is_a_depth_tie_and_goes_with_a_sound_near_plane():
    def wall_in_front_of_poster(*words):
        scene = run_demo("zbuffer", *words, example="z-fighting").scene
        frame = render(scene).frame
        assert {c.name for c in compare_frames(scene, frame, by_gl(scene)).counts} <= {
            "depth-tie",
            "edge",
        }
        return (frame.ids[100:140, 145:175] < 2).mean()

    assert 0.2 < wall_in_front_of_poster() < 0.9
    assert wall_in_front_of_poster("--near", "2") == 0
