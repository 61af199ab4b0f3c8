"""A student's fragment shader: a plain function from a fragment's values to its colour."""

import inspect
import linecache
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from glraster.base.errors import InputError
from glraster.demo import Step
from glraster.pipeline.interpolation import screen_weights, true_weights
from glraster.pipeline.material import COLOUR, NORMAL, POSITION, U
from glraster.pipeline.mesh import Floats
from glraster.pipeline.shading import Surface, projected
from glraster.pipeline.texturing import sample
from glraster.trace.sentences import message, say

VALUES = ("position", "normal", "colour", "uv", "lamp", "eye", "texture")
PATIENCE = 1.0  # seconds, for loading the file or for one fragment


class OwnShader:
    def __init__(self, file: str, text: str) -> None:
        self.name, self.file = Path(file).name, f"<{file}, version {hash(text)}>"
        linecache.cache[self.file] = (len(text), None, text.splitlines(True), self.file)
        names: dict[str, Any] = {"__name__": "shader"}
        self._deadline = 0.0
        with self.blamed():
            exec(compile(text, self.file, "exec"), names)
        if not inspect.isfunction(function := names.get("shade")):
            raise InputError(say("{file} must define a function shade", file=self.name))
        self.function, self.wanted = function, list(inspect.signature(function).parameters)
        if unknown := [name for name in self.wanted if name not in VALUES]:
            raise InputError(
                say(
                    "{file}, line {line}: a fragment has no {name}; choose from {values}",
                    file=self.name,
                    line=function.__code__.co_firstlineno,
                    name=unknown[0],
                    values=", ".join(VALUES),
                )
            )

    def arguments(self, s: Surface, face: int, x: float, y: float) -> list[Any]:
        t = projected(s, face)
        mixed = s.values[face] @ true_weights(t, screen_weights(t, x, y))

        def texture(uv: Any) -> Floats:
            return np.array(sample(s.sampler, uv[0], uv[1], 0))

        parts = [mixed[start : start + 3] for start in (POSITION, NORMAL, COLOUR, U)]
        values = dict(zip(VALUES, [*parts, np.array(s.lamp.at), np.array(s.lamp.eye), texture]))
        return [values[name] for name in self.wanted]

    def __call__(self, surface: Surface, faces: Any, points: Floats) -> Floats:
        colours = np.empty((len(faces), 3))
        with self.blamed():
            for i, (face, (x, y, _)) in enumerate(zip(faces.tolist(), points.tolist())):
                self._deadline = time.monotonic() + PATIENCE
                colour = self.function(*self.arguments(surface, face, x, y))
                try:
                    colours[i] = colour[0], colour[1], colour[2]
                except (TypeError, ValueError, IndexError, KeyError):
                    problem = say(
                        "{file}: shade must return red, green and blue, not {result}",
                        file=self.name,
                        result=repr(colour)[:40],
                    )
                    raise InputError(problem) from None
        return 255 * np.nan_to_num(colours).clip(0, 1)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Any fault becomes one line with its place, an endless loop too."""

        def watch(frame: Any, event: str, argument: Any) -> Callable[..., Any] | None:
            if frame.f_code.co_filename != self.file:
                return None
            if time.monotonic() > self._deadline:
                raise TimeoutError(say("it is still running; is there an endless loop?"))
            return watch

        before, self._deadline = sys.gettrace(), time.monotonic() + 10 * PATIENCE
        sys.settrace(watch)
        try:
            with redirect_stdout(sys.stderr), np.errstate(all="ignore"):
                yield
        except InputError:
            raise
        except (Exception, SystemExit) as error:
            frames = traceback.extract_tb(error.__traceback__)
            lines = [frame.lineno for frame in frames if frame.filename == self.file]
            line = lines[-1] if lines else getattr(error, "lineno", None)
            fault = f"{type(error).__name__}: {getattr(error, 'msg', error)}"
            raise InputError(
                say("{file}, line {line}: {fault}", file=self.name, line=line, fault=fault)
            ) from None
        finally:
            sys.settrace(before)


load = lru_cache(maxsize=2)(OwnShader)


def _changes(step: Step) -> dict[str, Any]:
    """The variables that the statement has set."""
    before = vars(step.previous.vars) if step.index else {}
    given = () if step.index else step.given.scene.material.shader.wanted
    return {
        name: tuple(value.tolist()) if isinstance(value, np.ndarray) and value.ndim else value
        for name, value in vars(step.vars).items()
        if not (callable(value) or name in given)
        and (name not in before or repr(before[name]) != repr(value))
    }


def row(step: Step) -> dict[str, Any]:
    changes = _changes(step)
    if step.last:
        changes = {say("the result"): step.given.picked.colour_of(step.given.picked.face)}
    first = next(iter(changes.values()), None)
    return {"step": step.index + 1, message("variable"): ", ".join(changes), "value": first}


def sentence(step: Step) -> str:
    picked, trace = step.given.picked, step.run.trace
    if step.last:
        colour = picked.colour_of(picked.face)
        return say("Your shader gives {pixel} the colour {rgb}.", pixel=picked.pixel, rgb=colour)
    line = trace.listing.numbers[trace.steps[step.index].row]
    values = [say("{name} = {value}", name=n, value=v) for n, v in _changes(step).items()]
    if not values:
        return say("Line {line} has run.", line=line)
    return say("Line {line} sets {values}.", line=line, values=", ".join(values))
