"""The child process that runs a Python program. It reads pickled plans, and answers each with one
line of JSON. Whatever the program does must come out as an outcome with its own line number."""

import __future__

import ast
import builtins
import io
import json
import os
import pickle
import random
import re
import sys
import time
import traceback
from collections.abc import Callable
from functools import partial
from types import ModuleType
from typing import Any, NoReturn

from glraster.programs.outline import Hooks, Outline
from glraster.programs.plan import Crash, Plan
from glraster.programs.python import limits, standins
from glraster.programs.python.arguments import call, dressed
from glraster.programs.python.instrument import PROBE, instrumented
from glraster.programs.python.probe import Probe, plain
from glraster.programs.recording import Recording, Stop
from glraster.trace.sentences import say

LOADING = 0.5  # seconds for each top-level statement, on the way to a function


class Worker:
    def __init__(self, path: str, text: str, outline: Outline, hooks: Hooks) -> None:
        self.path, self.text, self.probe = path, text, Probe()
        self.tree = instrumented(text, outline, hooks)
        self.code = compile(self.tree, path, "exec", dont_inherit=True)
        self.module: ModuleType | None = None  # once it is loaded for calling its functions
        self.trouble: Crash | None = None
        self.answers = os.fdopen(os.dup(1), "w")
        self.limits = limits.Limits(self._stuck)
        for stream in (0, 1):
            os.dup2(os.open(os.devnull, os.O_RDWR), stream)
        sys.path[0], sys.stdout, sys.stderr = os.path.dirname(path), _Output(self), io.StringIO()
        builtins.input = self._input
        setattr(builtins, PROBE, self.probe)
        standins.install(path, text)

    def run(self, plan: Plan | None) -> None:
        """With no plan, the module is to be loaded anew."""
        if plan is None:
            self.module = self.trouble = None
            return
        if plan.function and self.module is None:
            self._load()
        recording, began = self._start(plan), time.process_time()
        outcome = recording.outcome
        try:
            with self.limits.within(plan.seconds):
                if plan.function:
                    self._call(plan)
                else:
                    exec(self.code, vars(self._new_module("__main__")))
        except BaseException as error:
            outcome.crash = self._described(error, bool(plan.function))
            if outcome.crash and self.probe.last:
                self.probe.snap(self.probe.last[0], outcome.crash.line or self.probe.last[1], True)
        outcome.seconds = time.process_time() - began
        outcome.trouble = self.trouble if plan.function else None
        self._answer()

    def _start(self, plan: Plan) -> Recording:
        recording = Recording(plan)
        variables = {name: dressed(value, plan) for name, value in plan.variables.items()}
        self.probe.start(recording, variables)
        standins.start(recording, self.text)
        sys.argv, sys.stdin = [self.path, *plan.words], _Input(recording, self._words_wanted)
        random.seed(0)
        return recording

    def _new_module(self, name: str) -> ModuleType:
        module = sys.modules[name] = ModuleType(name)
        module.__file__ = self.path
        return module

    def _load(self) -> None:
        """Statement by statement, so that one that asks, hangs or fails is no obstacle."""
        self.module = self._new_module("submission")
        future = self.code.co_flags & __future__.annotations.compiler_flag
        for statement in self.tree.body:
            self._start(Plan(seconds=LOADING))
            try:
                with self.limits.within(LOADING):
                    code = compile(ast.Module([statement], []), self.path, "exec", future)
                    exec(code, vars(self.module))
            except BaseException as error:
                self.trouble = self.trouble or self._described(error, False)

    def _call(self, plan: Plan) -> None:
        outcome, names = self.probe.recording.outcome, vars(self.module)
        for name, value in plan.variables.items():
            names[name] = dressed(value, plan)
        arguments = [dressed(argument, plan) for argument in plan.arguments]
        outcome.returned = plain(call(names, plan.function or "", arguments))
        if not outcome.returned or outcome.returned is True:
            outcome.changed = [plain(a) if type(a) is list else None for a in arguments]

    def _input(self, prompt: object = "") -> str:
        sys.stdout.write(str(prompt))
        return sys.stdin.readline().rstrip("\n")

    def _words_wanted(self) -> int | None:
        """How many words the statement that reads will take, so that all may come on one line."""
        statement = self.text.split("\n")[(self.line() or 1) - 1]
        if re.search(r"(int|float)\(\s*input", statement) and "split" not in statement:
            return 1
        targets = re.match(r"[\w\s.]+(,[\w\s.]+)+=.*split\(\)", statement)
        return targets[0].partition("=")[0].count(",") + 1 if targets else None

    def line(self) -> int | None:
        return next((f.f_lineno for f in limits.stack() if f.f_code.co_filename == self.path), None)

    def _described(self, error: BaseException, in_a_call: bool) -> Crash | None:
        frames = traceback.walk_tb(error.__traceback__)
        lines = [n for frame, n in frames if frame.f_code.co_filename == self.path]
        kind = type(error).__name__
        message = f"{kind}: {error}".removesuffix(": ")[:200]
        if isinstance(error, Stop):
            kind, message = error.kind, error.message
        elif isinstance(error, SystemExit):
            kind, message = kind * in_a_call, say("it calls exit()")
        elif isinstance(error, MemoryError):
            kind, message = "endless", say("it ran out of memory; is there an endless loop?")
        elif isinstance(error, ModuleNotFoundError):
            kind = "unknown"
            message = say("it needs the module {name}, which is not installed", name=error.name)
        return Crash(kind, message, lines[-1] if lines else None) if kind else None

    def _stuck(self) -> NoReturn:
        message = say("it was stuck here when its time was up; is there an endless loop?")
        outcome = self.probe.recording.outcome
        outcome.crash = Crash("endless", message, self.line())
        outcome.seconds, outcome.stuck = 2, True
        try:
            self._answer()
        finally:
            os._exit(0)

    def _answer(self) -> None:
        standins.state.screen.describe()
        outcome = self.probe.recording.finished()
        outcome.lines = list(self.probe.lines)
        self.answers.write(json.dumps(vars(outcome), default=float) + "\n")
        self.answers.flush()


class _Output(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, worker: Worker) -> None:
        self._worker = worker

    def write(self, text: str) -> int:
        recording = self._worker.probe.recording
        recording.write(text, recording.outcome.printed_at or self._worker.line())
        return len(text)

    def reconfigure(self, **_: Any) -> None:
        pass


class _Input(io.TextIOBase):
    def __init__(self, recording: Recording, words_wanted: Callable[[], int | None]) -> None:
        self._recording, self._words_wanted = recording, words_wanted
        self._lines = (recording.plan.input or "").splitlines()

    def readline(self, size: int | None = -1) -> str:  # type: ignore[override]
        made_up, count = self._recording.plan.input is None, self._words_wanted()
        self._recording.ask(starved=not (made_up or self._lines))
        line = "1 " * (count or 1) if made_up else self._lines.pop(0)
        if count and (words := re.findall(r"[^\s,]+", line)):
            line = " ".join(words[:count])
            self._lines[:0] = [" ".join(words[count:])] * (len(words) > count)
        self._recording.write(f"{line.strip()}\n", None, echo=True)
        return f"{line.strip()}\n"

    def read(self, size: int | None = -1) -> str:
        lines, self._lines = self._lines, []
        return "\n".join(lines)


def main(receive: Callable[[], Any]) -> NoReturn:
    try:
        worker = Worker(*receive())
        while True:
            worker.run(receive())
    finally:
        os._exit(0)  # whatever threads it has left behind


if __name__ == "__main__":
    main(partial(pickle.load, os.fdopen(os.dup(0), "rb")))
