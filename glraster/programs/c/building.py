"""Compiling a C or C++ program, with as much of our own in it as will compile."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from glraster.base.errors import InputError
from glraster.programs.c.headers import Surroundings
from glraster.programs.c.instrument import Site, instrumented
from glraster.programs.c.mending import mended, varied
from glraster.programs.outline import Hooks, Outline
from glraster.programs.plan import Crash
from glraster.trace.sentences import say

_FLAGS = "-std=gnu++14 -w -fpermissive -fno-access-control -fwrapv -Wno-narrowing -pipe".split()
_ON_WINDOWS = ["-static", "-Wl,--stack,125829120"]
_PATIENCE = 600  # seconds; zig builds its C++ library the first time


def compiler() -> list[str]:
    if chosen := os.environ.get("CXX"):
        return shlex.split(chosen, posix=os.name != "nt")
    if found := next(filter(None, map(shutil.which, ("g++", "clang++", "c++"))), None):
        return [found]
    if find_spec("ziglang"):
        return [sys.executable, "-m", "ziglang", "c++", "-fno-sanitize=undefined"]
    raise InputError(
        say(
            "a C or C++ program needs a compiler: put g++ or clang++ on the path, or get one with "
            '`pip install "glraster[compiler]"`'
        )
    )


class Build:
    def __init__(self, path: Path, source: str, outline: Outline, hooks: Hooks) -> None:
        self._scratch = TemporaryDirectory(prefix="glraster-", ignore_cleanup_errors=True)
        self.program = Path(self._scratch.name) / "program.exe"
        self.path, self.lines = path, source.split("\n")
        is_c = path.suffix == ".c" and not re.search(r"iostream|namespace|::|=\s*new\s+\w", source)
        around = Surroundings(source, outline, is_c)
        self.callbacks, self.sites = around.callbacks, list[Site]()
        self.functions = sorted(hooks.functions & {f.name for f in outline.functions if f.callable})
        self.fault: Crash | None
        plain = self._watch(around, source, hooks)
        if self.fault and hooks.variations:  # those that do not compile are left as they were
            bad = self._failed_variations()
            kept = [
                (p, p.text if n in bad else new) for n, (p, new) in enumerate(hooks.variations, 1)
            ]
            self._watch(around, source, hooks._replace(variations=kept))
        elif self.fault:  # the error must be the student's, not ours
            self.functions = []
            self.fault = self._compile(around, plain, [])

    def _watch(self, around: Surroundings, source: str, hooks: Hooks) -> str:
        """Compile it with our calls added. Gives it without them."""
        plain = around.without_includes(mended(varied(source, hooks), around.is_c))
        self._watched, self.sites = instrumented(plain, around.outline, hooks)
        self.fault = self._compile(around, self._watched, sorted(hooks.variables))
        return plain

    def _failed_variations(self) -> set[int]:
        rows = self._watched.split("\n")
        places = re.findall(r"STUDENT:(\d+):(\d+):", self._report)
        starts = (
            rows[int(line) - 1].encode()[: int(column)].decode(errors="ignore")
            for line, column in places
        )
        return {int(n) for start in starts for n in re.findall(r"variation == (\d+)", start)[-1:]}

    def _compile(self, around: Surroundings, source: str, variables: list[str]) -> Crash | None:
        file = self.program.with_name("program.cpp")
        parts = [
            around.before(),
            '#line 1 "STUDENT"\n',
            source,
            around.after(self.functions, variables),
        ]
        file.write_text("".join(parts).replace("\t", " "), "utf-8")  # so that columns are bytes
        folder = os.path.abspath(self.path.parent)
        command = [*compiler(), *_FLAGS, *_ON_WINDOWS * (os.name == "nt"), "-iquote", folder]
        try:
            done = subprocess.run(
                [*command, file.name, "-o", self.program.name],
                cwd=file.parent,
                capture_output=True,
                timeout=_PATIENCE,
                env=os.environ | {"LC_ALL": "C"},
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            raise InputError(say("cannot run the compiler: {why}", why=str(error))) from None
        self._report = done.stderr.decode(errors="replace")
        return self._first_error(self._report) if done.returncode else None

    def _first_error(self, report: str) -> Crash:
        said = re.search(r"(?:error:|undefined (?=reference|symbol))\s*(.*)", report)
        words = re.sub(r"\b(students|stand_in)_", "", said[0] if said else report.strip()[:200])
        places = re.findall(r"STUDENT:(\d+)", report[: said.end() if said else None])
        if missing := re.search(r"(\S+): No such file|'(\S+)' file not found", words):
            name = missing[1] or missing[2]
            words = say("glraster has no stand-in for {name}", name=name)
            places = [i for i, row in enumerate(self.lines, 1) if name in row.lower()][:1]
        line = int(places[-1]) if places and int(places[-1]) <= len(self.lines) else None
        words = words.removeprefix("error: ")
        if line:
            source = self.lines[line - 1].strip()[:80]
            words = say("{error}, in `{source}`", error=words, source=source)
        return Crash("compiler", words, line)

    def numbers_at(self, line: int) -> list[str]:
        """The variables in scope before a line that are surely numbers."""
        names = next((site.names for site in self.sites if site.line == line), [])
        source = "\n".join(self.lines)
        kinds = r"\b(?:GL)?(?:int|float|double|long|short)\b[^;(){}]*?(?<![*&])"
        return [
            name
            for name in names
            if re.search(rf"{kinds}\b{name}\b(?!\s*[(\[])", source)
            and not re.search(rf"\b{name}\s*(\.|->|\[)|const\b[^;,(]*\b{name}\b", source)
            and not re.search(rf"({kinds}|,\s*)\b{name}\s*=", self.lines[line - 1])
        ]
