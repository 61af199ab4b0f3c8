"""`python -m tests.benchmarks [NAME ...]` prints every ratio; docs/performance.md has some."""

import os
import sys
from importlib import import_module

os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode

for name in sys.argv[1:] or [
    "libraries",
    "growth",
    "window",
    "examples",
    "shading",
    "tracing",
    "drawing",
    "checking",
    "locating",
]:
    module = import_module(f"tests.benchmarks.{name}")
    print(f"\n{module.__doc__}\n\n| Work | Ours | Peer | Ratio | At most |\n|---|--:|--:|--:|---|")
    module.run()
