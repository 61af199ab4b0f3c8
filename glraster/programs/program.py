"""A student's file, read and ready to be run."""

import ast
import json
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from glraster.base.errors import InputError
from glraster.base.reading import read_text
from glraster.programs.outline import Hooks, Outline, Piece
from glraster.programs.plan import Crash, Runner
from glraster.programs.suffixes import C_SUFFIXES
from glraster.trace.sentences import say

if TYPE_CHECKING:
    from glraster.programs.c.building import Build


class Program:
    def __init__(self, path: Path) -> None:
        self.path, self.is_python = path, path.suffix.lower() not in C_SUFFIXES
        if path.suffix.lower() == ".ipynb":
            self.text = _code_cells(path, read_text(path, say("a notebook"), 50))
        else:
            self.text = read_text(path, say("a program"), 2)
        self.outline = _outline(self.text, self.is_python)
        self.hooks = Hooks()  # to be set before it is first run
        self._lock = threading.Lock()
        self._built: Build | None = None
        self._keeping, self._idle = False, list[Runner]()

    @property
    def fault(self) -> Crash | None:
        """Why it cannot be run at all."""
        return self.outline.fault if self.is_python else self._build().fault

    def source_of(self, line: int) -> str:
        return self.text.split("\n")[line - 1]

    def usable(self, piece: Piece, names: set[str]) -> set[str]:
        """Of these variables, those that could stand in a piece. In C, only numbers in scope."""
        return names if self.is_python else set(self._build().numbers_at(piece.line))

    def allows(self, piece: Piece, text: str) -> bool:
        """Whether a changed piece would still compile."""
        if not self.is_python:
            from glraster.programs.c.syntax import parse

            return not parse(f"void f() {{ {text}; }}".encode()).has_error
        try:
            return bool(ast.parse(text, mode="exec" if piece.is_statement else "eval"))
        except SyntaxError:
            return False

    def _build(self) -> "Build":
        from glraster.programs.c.building import Build

        with self._lock:
            self._built = self._built or Build(self.path, self.text, self.outline, self.hooks)
        return self._built

    @contextmanager
    def running(self, hooks: Hooks | None = None) -> Iterator[Runner]:
        """It starts with nothing kept from earlier runs. With other `hooks`, C is compiled anew."""
        with self._lock:
            runner = self._idle.pop() if self._idle and not hooks else None
        runner = runner or self._runner(hooks)
        runner.forget()
        try:
            yield runner
        finally:
            if self._keeping and not hooks:
                self._idle.append(runner)
            else:
                runner.close()

    @contextmanager
    def keeping_runners(self) -> Iterator[None]:
        """For many short uses, as a Python worker is slow to start."""
        self._keeping = True
        try:
            yield
        finally:
            self._keeping = False
            while self._idle:
                self._idle.pop().close()

    def _runner(self, hooks: Hooks | None) -> Runner:
        if self.is_python:
            from glraster.programs.python.runner import PythonRunner

            return PythonRunner(self.path, self.text, self.outline, hooks or self.hooks)
        from glraster.programs.c.building import Build
        from glraster.programs.c.runner import CRunner

        build = Build(self.path, self.text, self.outline, hooks) if hooks else self._build()
        return CRunner(build, bool(re.search("glReadPixels|getpixel|floodfill", self.text)))


def _outline(text: str, is_python: bool) -> Outline:
    if is_python:
        from glraster.programs.python.outline import outline
    else:
        from glraster.programs.c.outline import outline  # type: ignore[assignment]
    return outline(text)


def _code_cells(path: Path, text: str) -> str:
    """One under the other, with IPython's own commands turned into comments."""
    try:
        cells = [
            "".join(c["source"]) for c in json.loads(text)["cells"] if c["cell_type"] == "code"
        ]
    except (ValueError, KeyError, TypeError, RecursionError):
        raise InputError(say("{file} is not a Jupyter notebook", file=str(path))) from None
    code = "\n".join(f"# In [{n}]\n{cell.rstrip()}\n" for n, cell in enumerate(cells, 1))
    return re.sub(r"^([%!])", r"# \1", code, flags=re.M)
