"""The twin of `pipeline.zbuffer`: the same sums in the same order, so equal to the last bit."""

from typing import Any, NamedTuple

import numpy as np

from glraster.fast import compiling
from glraster.pipeline.assembly import Triangle, Triangles, assemble
from glraster.pipeline.mesh import Floats
from glraster.pipeline.scene import Scene
from glraster.pipeline.stages import Tally
from glraster.pipeline.zbuffer import Frame, quantise
from glraster.raster.pixels import Pixel
from glraster.raster.triangles import SUBPIXELS, bounding_box, edge, on_screen, owns, reach

LESS, EQUAL, GREATER = 1, 2, 4

_STRIPE = 16  # rows: the cores take stripes in turn, so that each gets its share of the picture
_LANES = 8
_DRAWN = 1 << 24  # so that a black fragment differs from none


class Rules(NamedTuple):
    """A scene's settings, as numbers that numba can take."""

    passing: int  # which of LESS, EQUAL and GREATER pass
    bits: int
    write: bool  # whether passing fragments store their depth
    cull: bool
    clear: bool  # whether to clear the frame first
    clear_depth: np.float32

    @staticmethod
    def of(scene: Scene, clear: bool) -> "Rules":
        test, bits = scene.nearer, scene.depth_bits
        passing = LESS * test(0, 1) | EQUAL * test(0, 0) | GREATER * test(1, 0)
        depth = quantise(scene.clear_depth, bits)
        return Rules(passing, bits, scene.tests_depth, scene.cull, clear, depth)


def draw(triangles: Triangles, scene: Scene, frame: Frame) -> Tally:
    """`stages.draw`. While the window waits for a compile, large work is left undone."""
    rules, work = Rules.of(scene, clear=False), _work_of(triangles)
    tallies = np.zeros((compiling.CORES, len(triangles.corners), 2), np.int32)

    def share(part: int, parts: int) -> tuple[Any, ...]:
        return triangles, rules, frame, tallies[part], part, parts

    loop = compiling.fastest(rasterize, work, *share(0, 1))
    if loop is rasterize:
        for triangle in assemble(triangles, scene.cull):
            tallies[0, triangle.number] = draw_one(triangle, scene, frame)
    elif loop is not None:
        compiling.run(rasterize, work, share)
    return tallies.sum(0, np.int32)


def draw_one(triangle: Triangle, scene: Scene, frame: Frame) -> tuple[int, int]:
    """With all the pixels of its box at once, which needs no numba. Gives how many fragments it
    has, and how many passed."""
    a, b, c = triangle.corners
    xs, ys = bounding_box(a.xy, b.xy, c.xy, SUBPIXELS, scene.size)
    p: Any = np.array(xs, int) * SUBPIXELS, np.array(ys, int)[:, None] * SUBPIXELS
    sides = ((b.xy, c.xy), (c.xy, a.xy), (a.xy, b.xy))
    weights = np.array([edge(*side, p) for side in sides])
    least = np.array([1 - owns(*side) for side in sides])
    rows, columns = np.nonzero(np.all(weights >= least[:, None, None], axis=0))
    wa, wb, wc = weights = weights[:, rows, columns]
    y, x, levels = rows + ys.start, columns + xs.start, (1 << scene.depth_bits) - 1
    z = (wa * a.z + wb * b.z + wc * c.z) / (wa + wb + wc)
    z = (np.floor(z * levels + 0.5) * (1 / levels)).astype(np.float32)
    passes = np.broadcast_to(scene.nearer(z, frame.depth[y, x]), z.shape)
    where = y[passes], x[passes]
    pa, pb, pc = (weights[:, passes] * [[a.over_w], [b.over_w], [c.over_w]])[..., None]
    mixed = pa * a.rgb + pb * b.rgb + pc * c.rgb
    frame.color[where] = mixed * (255 / (pa + pb + pc)) * triangle.tint + 0.5
    frame.ids[where] = triangle.face
    if scene.tests_depth:
        frame.depth[where] = z[passes]
    return len(z), int(passes.sum())


def _work_of(triangles: Triangles) -> int:
    """In turns of a plain loop, of which numpy does a pixel in a tenth."""
    setup = 60 * len(triangles.corners)
    if setup > compiling.SMALL:
        return setup
    sides = np.ptp(triangles.xy[triangles.corners], axis=1) // SUBPIXELS
    return setup + int(sides.prod(axis=1).sum()) // 10


def rasterize(
    tris: Triangles, rules: Rules, frame: Frame, tally: Tally, part: int, parts: int
) -> None:
    """The z-buffer loop on this part's stripes. Each row's span is solved for, not searched.

    An empty `tally` is not kept.
    """
    xy, zs, over_w, rgb, corners, faces, tint = tris
    ids, depth, color = frame
    height, width = ids.shape
    packed = np.empty((height, width), np.int32)  # a colour in one number can be stored by lanes
    mine = np.arange(height + 1) // _STRIPE % parts == part
    for y in range(height):
        if mine[y]:
            packed[y].fill(0)
        if mine[y] and rules.clear:
            ids[y].fill(-1)
            depth[y].fill(rules.clear_depth)
    firsts, stops = np.empty(height + _LANES), np.empty(height + _LANES)

    for t in range(len(corners)):
        i, j, k = np.uint64(corners[t, 0]), np.uint64(corners[t, 1]), np.uint64(corners[t, 2])
        ys = on_screen(reach(xy[i, 1], xy[j, 1], xy[k, 1], SUBPIXELS), height)
        if ys.start >= ys.stop or (
            ys.stop - ys.start <= _STRIPE and not mine[ys.start] and not mine[ys.stop - 1]
        ):
            continue
        xs = on_screen(reach(xy[i, 0], xy[j, 0], xy[k, 0], SUBPIXELS), width)
        area = edge((xy[i, 0], xy[i, 1]), (xy[j, 0], xy[j, 1]), (xy[k, 0], xy[k, 1]))
        if xs.start >= xs.stop or area == 0 or (area < 0 and rules.cull):
            continue
        if area < 0:
            j, k, area = k, j, -area
        a, b, c = (xy[i, 0], xy[i, 1]), (xy[j, 0], xy[j, 1]), (xy[k, 0], xy[k, 1])
        corner = (xs.start * SUBPIXELS, ys.start * SUBPIXELS)
        ea, eb, ec = edge_plane(b, c, corner), edge_plane(c, a, corner), edge_plane(a, b, corner)
        # The fill rule, as the least value of each edge function that is inside.
        ma, mb, mc = 1 - owns(b, c), 1 - owns(c, a), 1 - owns(a, b)
        for up in range(in_lanes(ys.stop - ys.start)):
            first, stop = inside(0.0, float(xs.stop - xs.start), ea[0] + up * ea[2] - ma, ea[1])
            first, stop = inside(first, stop, eb[0] + up * eb[2] - mb, eb[1])
            firsts[up], stops[up] = inside(first, stop, ec[0] + up * ec[2] - mc, ec[1])

        # Read once: any store to the frame could change these, as far as the compiler can tell.
        za, zb, zc, face = zs[i], zs[j], zs[k], faces[t]
        qa, qb, qc = over_w[i], over_w[j], over_w[k]
        ca, cb, cc, own = three(rgb, i), three(rgb, j), three(rgb, k), three(tint, face)
        found = passed = 0
        for up in range(ys.stop - ys.start):
            row, first = np.uint64(ys.start + up), firsts[up]
            if stops[up] <= first or not mine[row]:
                continue
            count, left = int(stops[up] - first), xs.start + int(first)
            wa, wb, wc = ea[0] + up * ea[2], eb[0] + up * eb[2], ec[0] + up * ec[2]
            found += count
            for n in range(in_lanes(count)):
                steps = first + n
                ua, ub, uc = wa + steps * ea[1], wb + steps * eb[1], wc + steps * ec[1]
                z = quantise((ua * za + ub * zb + uc * zc) / area, rules.bits)
                pa, pb, pc = ua * qa, ub * qb, uc * qc
                scale = 255 / (pa + pb + pc)
                red = np.int32((pa * ca[0] + pb * cb[0] + pc * cc[0]) * scale * own[0] + 0.5)
                green = np.int32((pa * ca[1] + pb * cb[1] + pc * cc[1]) * scale * own[1] + 0.5)
                blue = np.int32((pa * ca[2] + pb * cb[2] + pc * cc[2]) * scale * own[2] + 0.5)
                if n < count:
                    column = np.uint64(left + n)
                    stored = depth[row, column]
                    if rules.passing & (
                        LESS * (z < stored) | EQUAL * (z == stored) | GREATER * (z > stored)
                    ):
                        passed += 1
                        ids[row, column] = face
                        depth[row, column] = z if rules.write else stored
                        packed[row, column] = _DRAWN | red | green << 8 | blue << 16
        if len(tally):
            tally[t, 0], tally[t, 1] = found, passed

    for y in range(height):
        if mine[y]:
            unpack(packed[y], color[y].reshape(-1), rules.clear)


def edge_plane(a: Pixel, b: Pixel, at: Pixel) -> tuple[float, float, float]:
    """An edge function's value at a pixel, and how it grows with a step right, and a step up."""
    right, up = (a[1] - b[1]) * SUBPIXELS, (b[0] - a[0]) * SUBPIXELS
    return float(edge(a, b, at)), float(right), float(up)


def in_lanes(count: int) -> int:
    """The processor does several turns of a loop at once. This leaves none to do one by one."""
    return (count + _LANES - 1) // _LANES * _LANES


def inside(first: float, stop: float, w: float, step: float) -> tuple[float, float]:
    """Narrow the range of n to where an edge function, w + n × step, is not negative."""
    if step > 0:
        return max(first, np.ceil(-w / step)), stop
    if step < 0:
        return first, min(stop, np.floor(-w / step) + 1)
    return first, stop if w >= 0 else first


def unpack(packed: Any, color: Any, clear: bool) -> None:
    for x in range(len(packed)):
        keep = 0 if clear or packed[x] else 255
        for channel in range(3):
            color[3 * x + channel] = color[3 * x + channel] & keep | packed[x] >> 8 * channel & 255


def three(rows: Floats, i: Any) -> tuple[float, float, float]:
    return rows[i, 0], rows[i, 1], rows[i, 2]
