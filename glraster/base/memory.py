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


def collect_seldom() -> None:
    """For a process of our own. What is loaded by now stays, and need never be searched again."""
    gc.freeze()
    gc.set_threshold(200_000)
