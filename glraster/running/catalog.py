"""Finding and loading demo files. Ours and a lecturer's come in by the same door."""

import os
import sys
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from dataclasses import replace
from functools import cache
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from typing import Any, NamedTuple

from glraster.base.errors import InputError, NoOpenGLError, choose
from glraster.base.files import shipped
from glraster.base.language import say
from glraster.demo.model import Demo, Names
from glraster.demo.space import SpaceDemo
from glraster.running.run import PaintedRun, Run
from glraster.running.space import SpaceRun

TOPICS = (
    "Lines",
    "Conics and curves",
    "Fills",
    "Clipping",
    "2D transforms",
    "Antialiasing",
    "3D",
    "Shading",
)


class Entry(NamedTuple):
    name: str
    demo: Demo
    path: Path

    @property
    def shipped(self) -> bool:
        return _files().get(self.name) == self.path

    def run(self, values: Mapping[str, Any]) -> Run:
        entry = self._replace(demo=self._adapted(values))
        if isinstance(entry.demo, SpaceDemo):
            return SpaceRun(entry, values)
        return (PaintedRun if entry.demo.paint else Run)(entry, values)

    def _adapted(self, values: Mapping[str, Any]) -> Demo:
        """The demo as these inputs, and the book among them, would have it."""
        with self.blamed():
            changes = dict(self.demo.variant(Names(**values))) if self.demo.variant else {}
        if self.shipped and (version := values["book"].versions.get(self.name)):
            changes |= {"version": version, "row": version.row or self.demo.row}
        return replace(self.demo, **changes) if changes else self.demo

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Turn an exception in the demo's own code into one line with its place."""
        with _blaming(self.path):
            yield


def find(name_or_path: str) -> Entry:
    if name_or_path.lower().endswith(".py") or Path(name_or_path).name != name_or_path:
        if not os.path.isfile(name_or_path):
            raise InputError(say("there is no demo file {path}", path=name_or_path))
        return load(Path(name_or_path).resolve())
    if name_or_path not in _files() and os.path.isfile(f"{name_or_path}.py"):
        raise InputError(
            say(
                "unknown demo {name}; did you mean {file}.py?",
                name=repr(name_or_path),
                file=name_or_path,
            )
        )
    return load(_files()[choose(name_or_path, _files(), say("demo"))])


def names() -> list[str]:
    return list(_files())


def everything() -> list[Entry]:
    """The shipped demos, in the order of a course."""
    entries = [load(path) for path in _files().values()]
    ranks = {topic: rank for rank, topic in enumerate(TOPICS)}
    return sorted(entries, key=lambda e: (ranks.get(e.demo.topic, 99), e.demo.topic, e.demo.order))


@cache
def load(path: Path) -> Entry:
    spec = spec_from_file_location(f"glraster_demo_{path.stem}", path)
    if spec is None or spec.loader is None:
        raise InputError(say("{path} is not a Python file", path=path))
    module = sys.modules[spec.name] = module_from_spec(spec)
    with _blaming(path):
        spec.loader.exec_module(module)
    demo = getattr(module, "demo", None)
    if not isinstance(demo, Demo):
        raise InputError(say("{path} is no demo: it must set `demo = Demo(...)`", path=path))
    if not demo.examples:
        raise InputError(say("{path}: a demo needs at least one example", path=path))
    return Entry(_name(path), demo, path)


@cache
def _files() -> dict[str, Path]:
    return {_name(path): path for path in sorted(shipped("demos").glob("[!_.]*.py"))}


def _name(path: Path) -> str:
    return path.stem.replace("_", "-")


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        with redirect_stdout(sys.stderr):  # a demo's print() must not end up in a table
            yield
    except (InputError, NoOpenGLError):
        raise
    except SyntaxError as error:
        raise InputError(
            say("{name}, line {lineno}: {msg}", name=path.name, lineno=error.lineno, msg=error.msg)
        ) from error
    except (Exception, SystemExit) as error:
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == str(path)]
        place = (
            say("{name}, line {lineno}", name=path.name, lineno=frames[-1].lineno)
            if frames
            else path.name
        )
        raise InputError(f"{place}: {type(error).__name__}: {error}") from error
