"""How a surface looks, and the values at its triangles' corners that shading starts from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from glraster.geometry.transforms import Matrix
from glraster.pipeline.lighting import Lamp
from glraster.pipeline.mesh import Floats, Mesh
from glraster.pipeline.texturing import WRAPS, Sampler

LIGHTINGS = ("none", "flat", "gouraud", "phong")
FILTERS = ("bilinear", "nearest", "mipmap")
UNLIT, FLAT, GOURAUD, PHONG = range(4)
# Where each value starts, among a corner's.
POSITION, NORMAL, COLOUR, U, V = 0, 3, 6, 9, 10


@dataclass(frozen=True, eq=False)
class Texture:
    rgb: NDArray[np.uint8]  # indexed [y, x], with y up

    @cached_property
    def levels(self) -> list[NDArray[np.uint8]]:
        """Each is half the last one's size, and each texel the mean of those it covers."""
        from PIL import Image

        found = [self.rgb]
        while found[-1].shape[:2] != (1, 1):
            size = [
                max(side // 2, 1) for side in found[-1].shape[1::-1]
            ]
            smaller = Image.fromarray(found[-1]).resize(
                (size[0], size[1]), Image.Resampling.BOX
            )
            found.append(np.array(smaller))
        return found

    @cached_property
    def stacked(
        self,
    ) -> tuple[NDArray[np.uint8], NDArray[np.int64]]:
        rows = np.cumsum(
            [0, *map(len, self.levels)], dtype=np.int64
        )
        texels = np.zeros((rows[-1], *self.rgb.shape[1:]), np.uint8)
        for row, level in zip(rows, self.levels):
            texels[row : row + len(level), : level.shape[1]] = level
        return texels, rows[:-1]


WHITE = Texture(np.full((1, 1, 3), 255, np.uint8))


@dataclass(frozen=True, eq=False, kw_only=True)
class Material:
    lamp: Lamp  # in world space
    lighting: str = "none"
    texture: Texture = WHITE
    filter: str = "bilinear"
    wrap: str = "repeat"
    tiles: float = 1  # how often the texture fits, about its middle
    affine: bool = False
    normal_matrix: bool = True  # or else normals are moved as points are, which is wrong
    # With one, every fragment is blended.
    alpha: float | None = None
    depth_mask: bool = True
    # A student's, in place of ours.
    shader: Callable[..., Any] | None = None
    glsl: Any = None  # and its counterpart's file

    @cached_property
    def sampler(self) -> Sampler:
        height, width = self.texture.rgb.shape[:2]
        texels = (
            self.texture.stacked
            if self.filter == "mipmap"
            else (self.texture.rgb, np.zeros(1, np.int64))
        )
        filters = self.filter != "nearest", self.filter == "mipmap"
        return Sampler(
            *texels, width, height, WRAPS.index(self.wrap), *filters
        )


def normal_matrix(world_from_model: Matrix) -> Matrix:
    """It keeps a normal perpendicular to its surface, however that is stretched."""
    return np.asarray(
        np.linalg.pinv(world_from_model[:3, :3]).T, float
    )


def corner_values(
    mesh: Mesh, world_from_model: Matrix, material: Material
) -> Floats:
    """Indexed [face, value, corner]. A textured surface has no colour of its own."""
    turn = world_from_model[:3, :3]
    points = (
        mesh.vertices[mesh.faces] @ turn.T + world_from_model[:3, 3]
    )
    if material.lighting == "flat":
        normals = mesh.face_normals[:, None].repeat(3, 1)
    else:
        normals = mesh.corner_normals
    if material.normal_matrix:
        turn = normal_matrix(world_from_model)
    normals = normals @ turn.T
    normals /= np.maximum(
        np.linalg.norm(normals, axis=2, keepdims=True), 1e-30
    )
    of_vertices, of_faces = mesh.paint("none")
    colours = of_vertices[mesh.faces] * of_faces[:, None]
    if material.texture is not WHITE:
        colours = np.ones_like(colours)
    uv = (mesh.corner_uv - 0.5) * material.tiles + 0.5
    return np.ascontiguousarray(
        np.dstack([points, normals, colours, uv]).transpose(0, 2, 1)
    )
