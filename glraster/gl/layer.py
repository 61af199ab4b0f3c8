"""Pixels with their colours and shapes, as the window and the figures draw them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

EMPTY, SQUARE, DISC, DIAMOND, CROSS = range(5)  # as in shaders/magnify.frag


class Layer(NamedTuple):
    xy: NDArray[np.int32]  # (n, 2)
    paint: NDArray[np.uint8]  # (n, 4): red, green, blue and shape
    # If they all have one paint, and are the first of a longer list: that list.
    start_of: NDArray[np.int32] | None = None
