"""A demo's picture in the gallery, drawn by its own algorithm."""

import numpy as np
from numpy.typing import NDArray

from glraster.demo.picture import Picture
from glraster.demo.space import SpaceDemo
from glraster.running import presets
from glraster.running.catalog import Entry
from glraster.viewer.graphics.layers import layer
from glraster.viewer.graphics.palette import Palette


def thumbnail(entry: Entry, size: tuple[int, int], palette: Palette) -> NDArray[np.uint8]:
    """RGBA rows from the top down."""
    values = presets.preset(entry.demo, entry.demo.cover)
    if isinstance(entry.demo, SpaceDemo):
        values["size"] = (64, 48)  # small enough for plain Python
    run = entry.run(values)
    behind = run.backdrop
    if entry.demo.cover_backdrop:
        behind = Picture.of(entry.demo.cover_backdrop(run.given))
    layers = [layer(behind, palette.same, palette), layer(run.final, palette.accent, palette)]
    box = (Picture.of(np.vstack([xy for xy, *_ in layers])).box() or run.box).grown(1)
    cells = np.full((int(box.height) + 1, int(box.width) + 1, 4), (*palette.paper, 255), np.uint8)
    for xy, paint, _ in layers:
        cells[xy[:, 1] - int(box.ymin), xy[:, 0] - int(box.xmin), :3] = paint[:, :3]

    zoom = min(size[0] / cells.shape[1], size[1] / cells.shape[0])
    zoom = int(zoom) if zoom >= 2 else zoom
    # For each pixel of the thumbnail, its cell; past the picture, the margin of paper.
    ys, xs = (
        np.floor((np.arange(side) - side // 2) / zoom + count / 2).astype(int)
        for side, count in zip(size[::-1], cells.shape)
    )
    image = cells[np.ix_(ys.clip(0, cells.shape[0] - 1), xs.clip(0, cells.shape[1] - 1))]
    if zoom >= 5:
        ruled = (np.diff(ys, prepend=ys[0]) > 0)[:, None] | (np.diff(xs, prepend=xs[0]) > 0)
        image[ruled, :3] = palette.page
    return np.ascontiguousarray(image[::-1])
