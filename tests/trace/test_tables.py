import csv
import io
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from glraster.running.report import trace_text
from glraster.running.why import markdown
from glraster.trace.tables import as_csv, as_latex, as_markdown
from tests.support.pictures import every_preset, run_demo

AWKWARD = ["=SUM(A1)", "a|b", r"\input{x} 50% $_#&^~", "[x] <b>*", 'say "a,b"', "-7/3"]


def test_csv_cells_stay_text():
    cells = list(csv.reader(io.StringIO(as_csv(["h"] * 6, [AWKWARD]))))[1]
    assert cells == ["'=SUM(A1)", *AWKWARD[1:]]


def test_markdown_cells_stay_text():
    from markdown_it import MarkdownIt

    tokens = MarkdownIt().enable("table").parse(as_markdown(["h"] * 6, [AWKWARD]))
    cells = [token.children for token in tokens if token.type == "inline"][6:]
    assert [[(part.type, part.content) for part in cell] for cell in cells] == [
        [("text", text)] for text in AWKWARD
    ]


def test_latex_compiles_for_every_demo():
    if not shutil.which("pdflatex"):
        pytest.skip("needs pdflatex")
    tables = [as_latex(["h"], [[text] for text in AWKWARD])]
    tables += [trace_text(run_demo(name), "latex", notes=True) for name in dict(every_preset())]
    body = "\n\n".join(tables)
    Path("t.tex").write_text(rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}")
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "t.tex"], capture_output=True, text=True, errors="replace"
    )
    assert done.returncode == 0, done.stdout[-800:]


def test_latex_sets_subscripts_as_such():
    assert "r_{y}^2x" in trace_text(run_demo("ellipse", "--book", "hearn-baker"), "latex")


def test_the_formulas_of_every_why_compile():
    if not shutil.which("pdflatex"):
        pytest.skip("needs pdflatex")
    texts = [markdown(run, run.opening) for run in map(run_demo, dict(every_preset()))]
    formulas = [found for text in texts for found in re.findall(r"\$([^$\n]+)\$", text)]
    assert len(formulas) > 300
    body = "\n\n".join(f"${formula}$" for formula in formulas)
    start = r"\documentclass{article}\usepackage{amsmath}\begin{document}"
    Path("t.tex").write_text(rf"{start}{body}\end{{document}}", "utf-8")
    done = subprocess.run(["pdflatex", "-halt-on-error", "t.tex"], capture_output=True)
    assert done.returncode == 0, done.stdout[-800:]


def test_latex_wraps_sentences_in_the_room_that_is_left():
    assert as_latex(["k", "note"], [["10", "word " * 30]]).startswith(r"\begin{tabular}{rp{31em}}")
