"""Wavefront OBJ files. Texture coordinates, normals and the material are read when asked for."""

import io
import math
import re
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from glraster.base.errors import InputError
from glraster.base.language import say
from glraster.base.reading import read_pieces
from glraster.meshes.materials import diffuse_texture
from glraster.meshes.polygons import triangulate
from glraster.pipeline.clipping import Indices
from glraster.pipeline.mesh import Extras, Floats, Mesh

MOST_TRIANGLES = 4_000_000
MOST_CORNERS = 20_000  # of one face
MOST_MEGABYTES = 600
LARGEST = 1e30  # a coordinate
_BLOCK = 20_000  # lines converted at once: few enough to stay in the processor's cache


def read_obj(path: Path) -> Mesh:
    return _Reader(path).mesh()


class _Reader:
    """Numbers are converted in bulk. Only when that fails are lines looked at one by one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.names: tuple[list[str], list[str]] = ([], [])  # of material files, and of materials
        text, starts = bytearray(), [np.zeros(1, np.int64)]
        for piece in _statements(path):
            if "m" in piece:  # most hold only numbers
                self._note_names(piece)
            tidy = _tidied(piece).encode("ascii", "replace")
            starts.append(
                np.flatnonzero(np.frombuffer(tidy, np.uint8) == ord("\n")) + len(text) + 1
            )
            text += tidy
        text += b"\n"  # so that every line has a second byte
        self.bytes, self.starts = np.frombuffer(text, np.uint8), np.concatenate(starts)
        first, second = (self.bytes[self.starts[:-1]], self.bytes[self.starts[:-1] + 1])
        is_v, is_f, spaced = (first == ord("v"), first == ord("f"), second == ord(" "))
        self.v_lines, self.f_lines = (np.flatnonzero(is_v & spaced), np.flatnonzero(is_f & spaced))
        self.other_lines = [np.flatnonzero(is_v & (second == ord(letter))) for letter in "tn"]
        # Skipping a damaged vertex would shift every index after it.
        other_word = (second >= ord("a")) & (second <= ord("z"))
        for n in np.flatnonzero((is_v | is_f) & ~spaced & ~other_word)[:1]:
            self.fail(n, say("cannot read {line}", line=repr(self.line(n)[:40])))

    def _note_names(self, text: str) -> None:
        """Before their letter case is lost."""
        for word, names in zip(("mtllib", "usemtl"), self.names):
            names += [name.strip() for name in re.findall(rf"{word}[ \t]+([^\n#]+)", text)]

    def line(self, n: Any) -> str:
        return self.bytes[self.starts[n] : self.starts[n + 1]].tobytes().decode().strip()

    def joined(self, lines: Indices) -> bytes:
        starts = self.starts[lines[0] : lines[-1] + 2]
        wanted = np.zeros(len(starts) - 1, bool)
        wanted[lines - lines[0]] = True
        return self.bytes[starts[0] : starts[-1]][wanted.repeat(np.diff(starts))].tobytes()

    def fail(self, line: Any, problem: str) -> NoReturn:
        raise InputError(
            say("{path}, line {line}: {problem}", path=self.path, line=line + 1, problem=problem)
        )

    def mesh(self) -> Mesh:
        if not len(self.v_lines):
            raise InputError(
                say("{path} is not an OBJ file: no line starts with 'v '", path=self.path)
            )
        if not len(self.f_lines):
            raise InputError(say("{path} has no faces: no line starts with 'f '", path=self.path))
        self._within_limit(len(self.f_lines))
        indices, sizes = self._all_faces()
        self._within_limit(int((sizes - 2).sum()))
        vertices = np.empty((len(self.v_lines), 3))
        for block in _blocks(self.v_lines):
            vertices[block] = self._vertices(self.v_lines[block])
        self._settle_unreadable(vertices, indices)
        if not (any(map(len, self.other_lines)) or self.names[0]):
            return Mesh(vertices, triangulate(vertices, indices, sizes))
        corners = triangulate(vertices[indices], np.arange(len(indices)), sizes)
        return Mesh(vertices, indices[corners], None, cache(partial(self._extras, corners, sizes)))

    def _extras(self, corners: Indices, sizes: Indices) -> Extras:
        words = [word.split(b"/") for word in self.joined(self.f_lines).split() if word != b"f"]
        uv, normals = (self._per_corner(words, sizes, which) for which in (0, 1))
        texture, warnings = diffuse_texture(self.path, *self.names)
        found = (None if values is None else values[corners] for values in (uv, normals))
        return Extras(next(found), next(found), texture, warnings)

    def _per_corner(self, words: list[list[bytes]], sizes: Indices, which: int) -> Floats | None:
        """Texture coordinates or normals. None, unless every corner has a usable one."""
        lines = self.other_lines[which]
        try:
            rows = [[*self.line(n).split()[1:], "0"][: 2 + which] for n in lines]
            values, numbers = np.array(rows, float), np.array([int(w[1 + which]) for w in words])
            so_far = np.searchsorted(lines, self.f_lines).repeat(sizes)
            indices = np.where(numbers < 0, so_far + numbers, numbers - 1)
            usable = indices.min() >= 0 and np.all(np.abs(values[indices]) < 1e6)
        except (ValueError, IndexError, TypeError):
            return None
        return values[indices] if usable else None

    def _within_limit(self, triangles: int) -> None:
        if triangles > MOST_TRIANGLES:
            limit = say("the limit is {most_triangles:,}", most_triangles=MOST_TRIANGLES)
            raise InputError(
                say(
                    "{path} has {triangles:,} triangles or more; {limit}",
                    path=self.path,
                    triangles=triangles,
                    limit=limit,
                )
            )

    def _vertices(self, lines: Indices) -> Floats:
        rows = io.BytesIO(self.joined(lines))
        try:
            vertices = np.loadtxt(rows, usecols=(1, 2, 3), ndmin=2, comments=None)
            if np.all(np.abs(vertices) <= LARGEST):
                return vertices
        except ValueError:
            pass
        return np.array([self._vertex(n) for n in lines])

    def _vertex(self, line: Any) -> list[float]:
        """NaN, if it is not three finite numbers."""
        try:
            xyz = [float(word) for word in self.line(line).split()[1:4]]
        except ValueError:
            xyz = []
        return xyz if len(xyz) == 3 and all(abs(v) <= LARGEST for v in xyz) else [math.nan] * 3

    def _settle_unreadable(self, vertices: Floats, indices: Indices) -> None:
        """Exporters leave such vertices behind. One that no face uses keeps its number, and takes
        the place of a good one, so that the mesh's size does not change."""
        bad = np.isnan(vertices[:, 0])
        if not bad.any():
            return
        if len(used := indices[bad[indices]]):
            line = self.v_lines[used.min()]
            found = " ".join(self.line(line).split()[1:4])[:60]
            advice = say("; write decimals with a point") if "," in found else ""
            self.fail(
                line,
                say(
                    "a vertex needs three finite numbers below 1e30, not {found}{advice}",
                    found=repr(found),
                    advice=advice,
                ),
            )
        vertices[bad] = vertices[indices[0]]

    def _all_faces(self) -> tuple[Indices, Indices]:
        lines, count = self.f_lines, 0
        indices, sizes = np.empty(3 * len(lines), np.int64), np.empty(len(lines), np.int64)
        for block in _blocks(lines):
            found, sizes[block] = self._faces(lines[block])
            if count + len(found) > len(indices):  # not all are triangles
                indices = np.append(indices[:count], np.empty(count + len(found), np.int64))
            indices[count : count + len(found)] = found
            count += len(found)
        return indices[:count], sizes

    def _faces(self, lines: Indices) -> tuple[Indices, Indices]:
        """All the corners' vertices in a row, counted from 0, and how many each face has."""
        # Each f becomes a 0, which is no index and so marks where a face starts.
        text = b"0" + self.joined(lines)[1:].replace(b"\nf", b" 0")
        if b"/" in text:
            text = re.sub(rb"/(?<=\d/)[-\d/]*", b"", text)
        others = text.translate(None, b"0123456789 \n")  # only signs may be left, before a number
        if others and (others.strip(b"+-") or re.search(rb"[-+](?!(?<= .)\d)", text)):
            self._find_bad_face(lines)
        numbers = np.fromstring(text, np.int64, sep=" ")
        starts = np.flatnonzero(numbers == 0)
        sizes = np.diff(starts, append=len(numbers)) - 1
        if len(sizes) != len(lines) or not 3 <= sizes.min() <= sizes.max() <= MOST_CORNERS:
            self._find_bad_face(lines)
        numbers = numbers[numbers != 0]
        so_far = np.searchsorted(self.v_lines, lines).repeat(sizes)
        indices = np.where(numbers < 0, so_far + numbers, numbers - 1)
        if indices.min() < 0 or indices.max() >= len(self.v_lines):
            self._find_bad_face(lines)
        return indices, sizes

    def _find_bad_face(self, lines: Indices) -> NoReturn:
        total = len(self.v_lines)
        for n, so_far in zip(lines, np.searchsorted(self.v_lines, lines).tolist()):
            words = self.line(n).split()[1:]
            if not 3 <= len(words) <= MOST_CORNERS:
                self.fail(
                    n,
                    say(
                        "a face has 3 to {most_corners:,} corners, not {count:,}",
                        most_corners=MOST_CORNERS,
                        count=len(words),
                    ),
                )
            for word in words:
                if not re.fullmatch(r"[-+]?\d{1,18}(/[-\d/]*)?", word):
                    self.fail(n, say("{word} is not a vertex number", word=repr(word[:30])))
                index = int(word.partition("/")[0])
                if index == 0 or not -so_far <= index <= total:
                    known = say(
                        "1 to {total:,}, or from here -1 to {so_far:,}", total=total, so_far=-so_far
                    )
                    self.fail(
                        n,
                        say(
                            "there is no vertex {index}; they are numbered {known}",
                            index=index,
                            known=known,
                        ),
                    )
        raise InputError(say("{path}: its faces cannot be read", path=self.path))


def _blocks(lines: Indices) -> list[slice]:
    return [slice(n, n + _BLOCK) for n in range(0, len(lines), _BLOCK)]


def _statements(path: Path) -> Iterator[str]:
    """The file in pieces that end with a line which is not continued."""
    held = ""
    for piece in read_pieces(path, say("an OBJ file"), MOST_MEGABYTES):
        held += piece
        if held.endswith("\n") and "\\" not in held[held.rfind("\n", 0, -1) + 1 :]:
            yield held
            held = ""
    yield held + "\n\n"


def _tidied(text: str) -> str:
    """Without comments, indents or continuations, yet with each statement on its own line."""
    text = text.lower().replace("\t", " ").replace("\xa0", " ").replace("\u3000", " ").lstrip(" ")
    if "#" in text:
        text = re.sub(r"#.*", "", text)
    if "\n " in text:
        text = re.sub(r"\n +", "\n", text)
    if "\\" in text:
        text = re.sub(r"(?m)^[vf](?=[ \\])(.*\\ *\n)+.*", _on_one_line, text)
    return text


def _on_one_line(statement: re.Match[str]) -> str:
    joined, breaks = re.subn(r"\\ *\n", " ", statement[0])
    return joined + "\n" * breaks
