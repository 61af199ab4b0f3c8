"""A child process in a scratch folder, which is ended whatever it does. This guards against
accidents. It is no security sandbox: a student's code can do all that its user can."""

import os
import signal
import subprocess
import sys
import threading
import time
import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from glraster.programs.plan import Crash
from glraster.trace.sentences import say

_QUIET = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONHASHSEED": "0"}


def died(line: int | None = None) -> Crash:
    return Crash("died", say("the program died or froze without a word"), line)


class Child:
    def __init__(self, command: Sequence[str]) -> None:
        scratch = TemporaryDirectory(prefix="glraster-", ignore_cleanup_errors=True)
        self.folder = Path(scratch.name)
        process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=self.folder,
            env=os.environ | _QUIET,
            start_new_session=True,
        )
        assert process.stdin and process.stdout
        self._input, self.output = process.stdin, process.stdout
        self._deadline = deadline = [float("inf")]
        self.close = weakref.finalize(self, _clean_up, process, scratch)
        threading.Thread(target=_watch, args=(process, deadline), daemon=True).start()

    def send(self, data: bytes) -> None:
        with suppress(OSError):  # if it has died, reading will tell
            self._input.write(data)
            self._input.flush()

    @contextmanager
    def limited(self, seconds: float) -> Iterator[None]:
        """The last resort: the child stops itself long before, unless it is stuck."""
        self._deadline[0] = time.monotonic() + seconds
        try:
            yield
        finally:
            self._deadline[0] = float("inf")


def _watch(process: "subprocess.Popen[bytes]", deadline: list[float]) -> None:
    while process.returncode is None and time.monotonic() < deadline[0]:
        time.sleep(0.1)
    if process.returncode is None:
        _kill(process)


def _kill(process: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError):
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True)
        else:
            os.killpg(process.pid, signal.SIGKILL)  # with anything that it has started


def _clean_up(process: "subprocess.Popen[bytes]", scratch: "TemporaryDirectory[str]") -> None:
    _kill(process)
    with suppress(OSError), process:
        pass
    scratch.cleanup()
