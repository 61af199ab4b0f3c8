"""The source that the code pane shows, and which of its rows a running frame is on."""

import ast
import inspect
import linecache
import textwrap
from collections.abc import Callable, Iterable
from functools import cached_property
from types import CodeType
from typing import Any, NamedTuple

from glraster.trace.tables import width_of


class Role(NamedTuple):
    """What a statement is, and where it stands."""

    kind: str  # loop, if, yield, continue, or nothing for the others
    function: int  # the first row of the one that it is in
    in_loop: bool
    in_branch: bool  # under an if or an else, within its own loop


class Listing:
    """The source of some functions, one under the other, less their docstrings."""

    def __init__(self) -> None:
        self.rows: list[str] = []
        self.numbers: list[int] = []  # each row's line in its own file; 0 for a spacer
        self._row_at: dict[tuple[str, int], int] = {}
        self.roles: dict[int, Role] = {}  # of each statement, by its first row

    @classmethod
    def of_functions(cls, functions: Iterable[Callable[..., Any]]) -> "Listing":
        listing = cls()
        for function in functions:
            code = function.__code__
            try:
                listing._add(code.co_filename, _source_of(code), code.co_firstlineno)
            except (OSError, SyntaxError):  # typed at a prompt, or a lambda inside a statement
                listing._add_without_source(code)
        return listing

    @classmethod
    def of_file(cls, text: str) -> "Listing":
        """All of a file, in any language."""
        listing = cls()
        listing.rows = [line.expandtabs(4).rstrip() for line in text.rstrip().split("\n")]
        listing.numbers = list(range(1, len(listing.rows) + 1))
        return listing

    @cached_property
    def width(self) -> int:
        """Of its longest row, in columns."""
        return max(map(width_of, self.rows))

    def follows(self, code: CodeType) -> bool:
        """Whether this is a listed function. Comprehensions count as part of their statement."""
        return (code.co_filename, code.co_firstlineno) in self._row_at and code.co_name[0] != "<"

    def row(self, code: CodeType, line: int) -> int:
        """The first row of the statement that holds this line."""
        return self._row_at.get((code.co_filename, line), 0)

    def last_row_of(self, function: Callable[..., Any]) -> int:
        return max(self.rows_of(function))

    def rows_of(self, function: Callable[..., Any]) -> set[int]:
        code = function.__code__
        return {self.row(code, line) for _, _, line in code.co_lines() if line}

    def rows_with(self, text: str, within: Callable[..., Any] | None = None) -> list[int]:
        """The statements that contain a text: in one function, or in all."""
        starts = self.rows_of(within) if within else set(self._row_at.values())
        return [i for i, row in enumerate(self.rows) if text in row and i in starts]

    def _add(self, filename: str, text: str, first: int) -> None:
        hidden: set[int] = set()
        start_of: dict[int, int] = {}
        tree = ast.parse(text)
        for node in ast.walk(tree):  # outer statements first, so inner ones win
            if isinstance(node, ast.stmt):
                span = range(node.lineno, (node.end_lineno or node.lineno) + 1)
                start_of.update(dict.fromkeys(span, node.lineno))
                if _does_nothing(node):
                    hidden.update(span)
        if self.rows:
            self.rows.append("")
            self.numbers.append(0)
        row_of: dict[int, int] = {}
        for n, line in enumerate(text.rstrip().split("\n"), 1):
            if n not in hidden:
                self.rows.append(line.expandtabs(4).rstrip())
                self.numbers.append(first + n - 1)
            row_of[n] = len(self.rows) - 1
            self._row_at[filename, first + n - 1] = row_of[start_of.get(n, n)]
        self._note_roles(tree, row_of, Role("", 0, False, False))

    def _note_roles(self, parent: ast.AST, row_of: dict[int, int], around: Role) -> None:
        for node in ast.iter_child_nodes(parent):
            if isinstance(node, ast.stmt) and not _does_nothing(node):
                row = row_of[node.lineno]
                role = self.roles[row] = around._replace(kind=_kind(node))
                if isinstance(node, ast.FunctionDef):
                    role = Role("", row, False, False)
                elif role.kind == "loop":
                    role = role._replace(in_loop=True, in_branch=False)
                self._note_roles(
                    node, row_of, role._replace(in_branch=role.in_branch or role.kind == "if")
                )

    def _add_without_source(self, code: CodeType) -> None:
        lines = {code.co_firstlineno} | {line for _, _, line in code.co_lines() if line}
        for line in sorted(lines):
            self._row_at[code.co_filename, line] = len(self.rows)
            self.rows.append(f"# line {line} of {code.co_name}: no source found")
            self.numbers.append(line)


def _source_of(code: CodeType) -> str:
    """`inspect.getsource` would first search every loaded module."""
    linecache.checkcache(code.co_filename)
    if not (lines := linecache.getlines(code.co_filename)[code.co_firstlineno - 1 :]):
        raise OSError(code.co_filename)
    return textwrap.dedent("".join(inspect.getblock(lines)))


def _kind(node: ast.stmt) -> str:
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Yield | ast.YieldFrom):
        return "yield"
    kinds = {ast.For: "loop", ast.While: "loop", ast.If: "if", ast.Continue: "continue"}
    return kinds.get(type(node), "")


def _does_nothing(node: ast.stmt) -> bool:
    """A docstring, or a type declaration with no value."""
    docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    return docstring or (isinstance(node, ast.AnnAssign) and node.value is None)
