"""Keeping the garbage collector from costing more than the work."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def no_collecting() -> Iterator[None]:
    """For work that makes many objects to keep: it would search them for cycles again and again."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@contextmanager
def loading() -> Iterator[None]:
    """Modules stay for good, so what is there by the end need never be searched again."""
    with no_collecting():
        yield
        gc.freeze()
    bytes(1 << 23)  # after freeing so large a block, glibc keeps a frame's memory for the next
