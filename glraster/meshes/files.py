"""Reading a mesh of any kind: OBJ with our own reader, and the rest through trimesh."""

import logging
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from glraster.base.errors import InputError
from glraster.base.files import reason, unreadable
from glraster.base.language import say
from glraster.meshes import materials
from glraster.meshes.obj import LARGEST, MOST_MEGABYTES, MOST_TRIANGLES, read_obj
from glraster.meshes.textures import checker, from_image
from glraster.pipeline.mesh import Extras, Mesh, Paint

SUFFIXES = (".obj", ".ply", ".stl", ".off", ".gltf", ".glb")


def read_mesh(path: Path) -> Mesh:
    return _through_trimesh(path) if path.suffix.lower() in SUFFIXES[1:] else read_obj(path)


def _through_trimesh(path: Path) -> Mesh:
    found, missing = _loaded(path)
    vertices, faces = np.array(found.vertices, float), np.array(found.faces, np.int64)
    if not len(faces):
        raise InputError(say("{file} has no faces", file=str(path)))
    if len(faces) > MOST_TRIANGLES:
        raise InputError(
            say(
                "{file} is past the limit of {most:,} triangles",
                file=str(path),
                most=MOST_TRIANGLES,
            )
        )
    if not (
        np.all(np.abs(vertices) <= LARGEST) and 0 <= faces.min() <= faces.max() < len(vertices)
    ):
        raise InputError(
            say("{file} has a vertex or an index that is no usable number", file=str(path))
        )
    visual, material = found.visual, getattr(found.visual, "material", None)
    paint = None
    if visual.kind == "vertex":
        paint = Paint(np.array(visual.vertex_colors)[:, :3] / 255, np.ones(faces.shape))
    uv = getattr(visual, "uv", None)
    uv = (
        np.nan_to_num(np.array(uv, float))[faces]
        if uv is not None and len(uv) == len(vertices)
        else None
    )
    has_normals = "vertex_normals" in found._cache
    normals = np.nan_to_num(np.array(found.vertex_normals))[faces] if has_normals else None
    image = getattr(material, "baseColorTexture", None) or getattr(material, "image", None)
    try:
        if missing:
            raise missing[0]
        texture, notes = from_image(image, path.name) if image and uv is not None else None, []
    except (InputError, OSError) as error:
        texture, notes = checker(), [materials.stand_in(error)]
    extras = Extras(uv, normals, texture, notes)
    return Mesh(vertices, faces, paint, lambda: extras)


def _loaded(path: Path) -> tuple[Any, list[Exception]]:
    """The scene as one mesh, and why any file that it names could not be had."""
    import trimesh

    missing: list[Exception] = []

    class Beside(trimesh.resolvers.FilePathResolver):
        def get(self, name: str) -> bytes:
            try:
                return materials.beside(path, name).read_bytes()
            except (InputError, OSError) as error:
                missing.append(
                    error
                    if isinstance(error, InputError)
                    else InputError(f"{name}: {reason(error)}")
                )
                raise missing[-1] from None

    logging.getLogger("trimesh").setLevel(logging.CRITICAL)
    try:
        if path.stat().st_size > MOST_MEGABYTES << 20:
            raise InputError(say("it is past the limit of {most} MB", most=MOST_MEGABYTES))
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            kind, beside = path.suffix.lower()[1:], Beside(str(path))
            scene = trimesh.load_scene(file, kind, resolver=beside, process=False)
            return scene.to_mesh(), missing
    except OSError as error:
        raise unreadable(path, error) from None
    except Exception as error:  # its readers raise whatever they run into
        why = str(missing[0] if missing else error)[:120] or type(error).__name__
        raise InputError(say("cannot read {path}: {why}", path=path, why=why)) from None
