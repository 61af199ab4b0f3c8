"""Compiling the twins' loops with numba, once the work is large enough to pay for it.

The functions themselves stay plain Python, so that small jobs never load numba.
"""

import hashlib
import os
import sys
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from types import FunctionType
from typing import Any

from glraster.base.language import say

Loop = Callable[..., Any]

# In turns of an inner loop. Up to SMALL, plain Python is done before numba would have loaded.
TINY, SMALL = 20_000, 200_000
CORES = min(os.cpu_count() or 1, 4)

in_background = False  # the window sets it: then nobody waits for a compile
skipped = 0  # how often work was left undone for that; whoever asked must ask again
_ready: dict[Loop, Loop] = {}
_spent: Counter[Loop] = Counter()
_threads: dict[Loop, threading.Thread] = {}


def fastest(loop: Loop, work: int, *arguments: Any) -> Loop | None:
    """The loop as it should be run on these arguments: compiled, or as it is.

    None means that the work is too large for plain Python and must wait for its compile.
    """
    global skipped
    if not in_background:
        return patiently(loop, work, *arguments)
    _spent[loop] += work
    if loop not in _ready and (work > TINY or _spent[loop] > SMALL):
        _order(loop, arguments)
    if loop in _ready or work <= SMALL:
        return _ready.get(loop, loop)
    skipped += 1
    return None


def patiently(loop: Loop, work: int, *arguments: Any) -> Loop:
    """`fastest`, for callers that cannot come back later: it waits for the compile."""
    _spent[loop] += work
    if loop not in _ready and (work > SMALL or _spent[loop] > 5 * SMALL):  # small jobs add up
        _order(loop, arguments)
        begin()
        _threads[loop].join()
    return _ready.get(loop, loop)


def run(loop: Loop, work: int, arguments: Callable[[int, int], tuple[Any, ...]]) -> None:
    """Run a loop that can be shared out; `arguments(part, parts)` gives one part's. Compiled loops
    let go of the interpreter's lock, so large work goes to all cores at once."""
    parts = CORES if work > SMALL else 1
    shares = [arguments(part, parts) for part in range(parts)]
    fast = patiently(loop, work, *shares[0])
    others = [_pool(os.getpid()).submit(fast, *share) for share in shares[1:]]
    fast(*shares[0])
    for other in others:
        other.result()


@cache
def _pool(process: int) -> Any:
    """One for each process, as threads do not survive a fork."""
    from concurrent.futures import ThreadPoolExecutor

    return ThreadPoolExecutor(CORES)


def _order(loop: Loop, arguments: tuple[Any, ...]) -> None:
    if loop not in _threads:
        _threads[loop] = threading.Thread(target=_compile, args=(loop, arguments), daemon=True)


def begin() -> None:
    """Start the compiles that are wanted. The window does so only once its frame is shown, as
    loading numba would hold that up."""
    for thread in list(_threads.values()):
        if thread.ident is None:
            thread.start()


def is_compiled(loop: Loop) -> bool:
    return loop in _ready


def finished() -> int:
    return len(_ready)


def busy() -> bool:
    return finished() < len(_threads)


def wait() -> None:
    """Finish the compiles that have begun, and wait for all later ones too."""
    global in_background
    in_background = False
    begin()
    for thread in _threads.values():
        thread.join()


def _compile(loop: Loop, arguments: tuple[Any, ...]) -> None:
    # The window gives up the interpreter at each of its many GL calls. If it had to wait the
    # usual 5 ms to get it back every time, a frame would take seconds.
    usual = sys.getswitchinterval()
    sys.setswitchinterval(min(usual, 1e-4) if in_background else usual)
    try:
        import numba

        compiled = _jit(numba, loop, outermost=True)
        compiled.compile(tuple(map(numba.typeof, arguments)))
    except Exception as error:  # slow is better than stopped
        problem = " ".join(str(error).split())[:200]
        print(
            say("glraster: numba failed ({problem}); going on in plain Python", problem=problem),
            file=sys.stderr,
        )
        compiled = loop
    sys.setswitchinterval(usual)
    _ready[loop] = compiled


def _jit(numba: Any, function: Any, outermost: bool = False) -> Any:
    """A compiled copy of a function, which calls compiled copies of its helpers."""
    helpers = {name: _jit(numba, helper) for name, helper in _helpers(function).items()}
    code = function.__code__
    copy = FunctionType(code, function.__globals__ | helpers, None, function.__defaults__)
    options = {"nogil": True, "error_model": "numpy"}
    if not outermost:  # and generators must not be cached: numba fails to load them again
        return numba.njit(copy, forceinline=True, **options)
    # numba's cache watches one file only, so the name carries a digest of all that is built in.
    sources = Path(__file__).read_bytes() + b"".join(_ingredients(function))
    copy.__qualname__ += "_" + hashlib.sha1(sources).hexdigest()[:10]
    try:
        return numba.njit(copy, cache=True, **options)
    except RuntimeError:  # there is nowhere to write the cache
        return numba.njit(copy, **options)


def _helpers(function: Any) -> dict[str, FunctionType]:
    named = {name: function.__globals__.get(name) for name in function.__code__.co_names}
    return {name: value for name, value in named.items() if isinstance(value, FunctionType)}


def _ingredients(function: Any) -> Iterator[bytes]:
    """The files of a function and its helpers, and the values of the CONSTANTS that they name."""
    yield Path(function.__code__.co_filename).read_bytes()
    for name in filter(str.isupper, function.__code__.co_names):
        yield repr(function.__globals__.get(name)).encode()
    for helper in _helpers(function).values():
        yield from _ingredients(helper)
