from pathlib import Path

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

import glraster
from glraster.base import reading
from glraster.meshes import obj

PLAIN = "# 正方形\nv 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0.5\nf 1 2 3 4\n"


def load(text, encoding="utf-8"):
    Path("m.obj").write_bytes(text.encode(encoding, "replace"))
    return glraster.load_mesh("m.obj")


def assert_plain(mesh):
    assert mesh.vertices.tolist() == [[0, 0, 0], [2, 0, 0], [2, 2, 0], [0, 2, 0.5]]
    assert mesh.faces.tolist() == [[0, 1, 2], [0, 2, 3]]


@pytest.mark.parametrize(
    "encoding", "utf-8 utf-8-sig utf-16 utf-16-le utf-16-be utf-32 gbk cp932 big5 cp1252".split()
)
def test_encodings(encoding):
    assert_plain(load(PLAIN + "g café 表\n", encoding))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("\n", "  \n\n\t"),
        (" ", "\t "),
        (" ", "\xa0"),
        ("1 2 3 4", "-4 -3 -2 -1"),
        ("1 2 3 4", "1/1 2/2/2 3//3 4/"),
        ("1 2 3 4\n", "1 2 \\\n 3\\\n4"),
        ("3 4", "3 4 # a quad"),
        ("2 2 0", "2.0 +2e0 0 1 0.5 0.5 0.5"),
        ("f ", "vt 0 0\nvn 0 0 1\nvp 1\nmtllib gone.mtl\nusemtl x\ns off\nl 1 2\np 1\nF "),
        ("# 正方形", "# from C:\\models\\"),
    ],
)
def test_ways_of_writing_the_same(old, new):
    assert_plain(load(PLAIN.replace(old, new)))


@pytest.mark.parametrize("block", [1, 2, 3])
def test_a_file_reads_the_same_in_blocks_of_any_size(monkeypatch, block):
    text = (PLAIN + "vn 0 0 1\nf -1/1 -2/1 -3/1\n") * 4
    whole = load(text)
    monkeypatch.setattr(obj, "_BLOCK", block)
    assert np.array_equal(load(text).faces, whole.faces)
    assert np.array_equal(load(text).vertices, whole.vertices)
    with pytest.raises(ValueError, match="line 33: there is no vertex 17"):
        load(text + "f 1 2 17")


def test_negative_indices_count_back_from_their_own_line():
    assert load("v 0 0 0\nv 1 0 0\nv 0 1 0\nf -3 -2 -1\nv 1 1 0\nf -3 -1 -2").faces.tolist() == [
        [0, 1, 2],
        [1, 3, 2],
    ]


@given(st.lists(st.integers(1, 9), min_size=4, max_size=12), st.booleans(), st.integers(0, 2))
def test_concave_faces_keep_their_shape_and_winding(radii, backwards, axis):
    angles = np.linspace(0, 2 * np.pi, len(radii), endpoint=False)
    ring = (np.array([np.cos(angles), np.sin(angles)]) * radii).T.round(3)[
        :: -1 if backwards else 1
    ]
    text = "".join(f"v {x} {y} {z}\n" for x, y, z in np.insert(ring, axis, 7, axis=1))
    mesh = load(text + "f " + " ".join(str(i + 1) for i in range(len(ring))))
    pieces = [shapely.Polygon(ring[face]) for face in mesh.faces]
    assert sum(piece.area for piece in pieces) == pytest.approx(shapely.Polygon(ring).area)
    assert all(piece.exterior.is_ccw != backwards for piece in pieces if piece.area > 1e-9)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("3 4", "3 5", "line 6: there is no vertex 5"),
        ("3 4", "3 0", "line 6: there is no vertex 0"),
        ("3 4", "3 -5", "line 6: there is no vertex -5"),
        ("3 4", "3 x", "line 6: 'x' is not a vertex number"),
        ("3 4", "3 /4", "line 6: '/4' is not"),
        (" 3 4", "", "line 6: a face has 3 to"),
        ("v 2 0 0", "v 2 0", "line 3: a vertex needs three"),
        ("v 2 0 0", "v 2 nan 0", "line 3: a vertex needs three finite"),
        ("v 2 0 0", "v2 0 0", "line 3: cannot read"),
        ("0.5", "0,5", "line 5: .* write decimals with a point"),
        ("f 1 2 3 4", "l 1 2", "has no faces"),
        (PLAIN, "solid cube\n", "is not an OBJ file"),
        (PLAIN, "PNG\0\0\0\x01 data", "not text"),
    ],
)
def test_faults_are_named(old, new, message):
    with pytest.raises(ValueError, match=message):
        load(PLAIN.replace(old, new))


def test_limits_and_missing_files(monkeypatch):
    monkeypatch.setattr(obj, "MOST_TRIANGLES", 1)
    with pytest.raises(ValueError, match="2 triangles or more; the limit is 1"):
        load(PLAIN)
    with pytest.raises(ValueError, match="no such file"):
        glraster.load_mesh("gone.obj")


@pytest.mark.parametrize(
    "bad", ["-nan(ind) -nan(ind) -nan(ind)", "inf 0 0", "1.#QNAN 0 0", "1e40 0"]
)
def test_a_bad_vertex_matters_only_if_a_face_uses_it(bad):
    path, text = Path("m.obj"), f"v 5 5 5\nv {bad}\nv 6 5 5\nv 5 6 5\n"
    path.write_text(text + "f 1 3 4\n")
    mesh = glraster.load_mesh(path)
    assert mesh.vertices[mesh.faces].tolist() == [[[5, 5, 5], [6, 5, 5], [5, 6, 5]]]
    assert (mesh.vertices.min(), mesh.vertices.max()) == (5, 6)
    path.write_text(text + "f 1 2 4\n")
    with pytest.raises(glraster.InputError, match="line 2: a vertex needs three finite"):
        glraster.load_mesh(path)


@pytest.mark.parametrize("piece", [1, 7, 30])
@pytest.mark.parametrize("encoding", ["utf-8", "gbk", "utf-16"])
def test_it_matters_not_where_the_file_is_cut_into_pieces(piece, encoding, monkeypatch):
    monkeypatch.setattr(reading, "_PIECE", piece + 100 * (encoding == "utf-16"))
    monkeypatch.setattr(obj, "_BLOCK", 1)
    text = (
        "v 0 0 0\r\n  v 2 \\\r\n0 \\ \r\n0\r\nV 2 2 0\r\n# 正方形\r\nv 0 2 0.5\r\nf 1 2 \\\r\n3 4"
    )
    assert_plain(load(text, encoding))
    assert len(load(text + "\nf 1 2 3\nf 1 2 3 4\nf 4 3 2", encoding).faces) == 6
    with pytest.raises(ValueError, match="line 10: there is no vertex 9"):
        load(text + "\nf 1 2 9", encoding)
    with pytest.raises(ValueError, match="NUL in line 3"):
        load("v 0 0 0\nv 1 1 1\nv 2 \0 2\nv 3 3 3\n", encoding)
