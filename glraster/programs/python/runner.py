"""Running a Python program's plans in a worker."""

import json
import os
import pickle
import sys
from pathlib import Path

from glraster.programs.outline import Hooks, Outline
from glraster.programs.plan import Crash, Outcome, Plan, Snapshot
from glraster.programs.process import Child, died


class PythonRunner:
    def __init__(self, path: Path, text: str, outline: Outline, hooks: Hooks) -> None:
        self._program = (os.path.abspath(path), text, outline, hooks)
        self._child: Child | None = None

    def run(self, plan: Plan) -> Outcome:
        if self._child is None:
            self._child = Child([sys.executable, "-B", "-m", "glraster.programs.python.worker"])
            self._child.send(pickle.dumps(self._program))
        with self._child.limited(30 + 3 * plan.seconds):
            self._child.send(pickle.dumps(plan))
            line = self._child.output.readline()
        try:
            outcome = Outcome(**json.loads(line))
        except ValueError:
            self.close()
            return Outcome(crash=died(), seconds=1)
        if outcome.stuck:
            self.close()
        outcome.crash, outcome.trouble = (c and Crash(*c) for c in (outcome.crash, outcome.trouble))
        outcome.snapshots = [Snapshot(*snapshot) for snapshot in outcome.snapshots]
        return outcome

    def forget(self) -> None:
        if self._child:
            self._child.send(pickle.dumps(None))

    def close(self) -> None:
        if self._child:
            self._child.close()
        self._child = None
