"""Which pixels each mode shows, and in what colour and shape."""

import numpy as np

from glraster.demo.picture import Picture
from glraster.gl.layer import CROSS, DIAMOND, DISC, EMPTY, SQUARE, Layer
from glraster.judging.comparison import UNEXPLAINED, Comparison, Difference
from glraster.running.run import Run
from glraster.viewer.graphics.palette import Colour, Palette

_FAINT = 0.2  # the strength of the pixels that are still to come


def layer(picture: Picture, ink: Colour, palette: Palette, shape: int = SQUARE) -> Layer:
    paint = np.empty((len(picture), 4), np.uint8)
    paint.view(np.uint32)[:] = np.array([*ink, shape], np.uint8).view(np.uint32)
    if picture.rgb is not None:
        for channel in range(3):  # several times as fast as all three at once
            paint[:, channel] = picture.rgb[:, channel]
    faint = picture.level < 1
    if faint.any():
        level = picture.level[faint, None]
        paint[faint, :3] = np.rint(level * ink + (1 - level) * palette.paper)
        paint[picture.level == 0, 3] = EMPTY
    return Layer(picture.xy, paint)


def hand_layers(run: Run, step: int, palette: Palette) -> list[Layer]:
    """All that is drawn so far, with this step's pixels standing out."""
    picture = run.picture(step)
    if run.only_adds:
        so_far = _first_strokes(run, len(picture), palette.hand)
    else:
        so_far = layer(picture, palette.hand, palette)
    backdrop = layer(run.backdrop, palette.rule, palette)
    return [backdrop, so_far, layer(run.newest(step), palette.current, palette)]


def faint_layer(run: Run, palette: Palette) -> Layer:
    """The finished picture, to lie under a step's."""
    if run.only_adds:
        return _first_strokes(run, len(run.strokes), faded(palette.hand, palette))
    return layer(Picture(run.final.xy, run.final.level * _FAINT), palette.hand, palette)


def faded(ink: Colour, palette: Palette) -> Colour:
    red, green, blue = (round(_FAINT * a + (1 - _FAINT) * b) for a, b in zip(ink, palette.paper))
    return red, green, blue


def _first_strokes(run: Run, count: int, ink: Colour) -> Layer:
    paint = np.broadcast_to(np.array([*ink, SQUARE], np.uint8), (count, 4))
    return Layer(run.strokes.xy[:count], paint, run.strokes.xy)


def other_layers(picture: Picture | None, palette: Palette) -> list[Layer]:
    return [] if picture is None else [layer(picture, palette.other, palette)]


def diff_layers(comparison: Comparison, palette: Palette) -> list[Layer]:
    layers = [layer(comparison.same, palette.same, palette)]
    for shape, ink in diff_inks(palette).items():
        places = [(d.x, d.y) for d in comparison.differences if shape_of(d) == shape]
        layers.append(layer(Picture.of(places), ink, palette, shape))
    return layers


def diff_inks(palette: Palette) -> dict[int, Colour]:
    return {DISC: palette.yes, DIAMOND: palette.second, CROSS: palette.error}


def shape_of(difference: Difference) -> int:
    return CROSS if difference.cause == UNEXPLAINED else DISC if difference.hand else DIAMOND
