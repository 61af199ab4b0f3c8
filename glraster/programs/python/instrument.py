"""Adding to a Python program the calls that report its lines, its points and its inputs.

They go to `__glraster__`, which is a `probe.Probe`. Every line keeps its number.
"""

import ast
from collections import defaultdict
from typing import Any

from glraster.programs.outline import Function, Hooks, Outline, axis_of, plotted
from glraster.programs.python.outline import Definition, definitions, inputs_set_by, is_docstring

PROBE = "__glraster__"
_LEAVING = (ast.Return, ast.Break, ast.Continue, ast.Raise)
_SILENT = (ast.Import, ast.ImportFrom, ast.Global, ast.Nonlocal, ast.ClassDef, Definition, ast.Try)


def instrumented(text: str, outline: Outline, hooks: Hooks) -> ast.Module:
    tree = ast.parse(text)
    for (_, node), function in zip(list(definitions(tree)), outline.functions, strict=True):
        _Instrumenter(function, outline, hooks).rewrite(node)
    return ast.fix_missing_locations(tree)


def _code(text: str, like: Any, mode: str = "exec") -> Any:
    """A statement or an expression, in the place of another."""
    tree: Any = ast.parse(text, mode=mode)
    for node in ast.walk(tree):
        if hasattr(node, "lineno"):
            ast.copy_location(node, like)
    return tree.body if mode == "eval" else tree.body[0]


def _probing(method: str, like: Any, *arguments: Any) -> ast.Call:
    call = _code(f"{PROBE}.{method}()", like, "eval")
    call.args = [a if isinstance(a, ast.expr) else ast.Constant(a) for a in arguments]
    return call


class _Instrumenter(ast.NodeTransformer):
    def __init__(self, function: Function, outline: Outline, hooks: Hooks) -> None:
        self.function, self.hooks = function, hooks
        self.is_helper = function.name in outline.helpers
        self.globals = {slot.name for slot in outline.globals}
        self.variations = defaultdict(list)
        for number, (piece, text) in enumerate(hooks.variations, 1):
            self.variations[piece.line, piece.start, piece.is_statement].append((number, text))

    def rewrite(self, node: ast.Module | Definition) -> None:
        self.generic_visit(node)
        if isinstance(node, Definition):
            if self.is_helper and (xy := plotted(self.function)) and set(xy) <= self.function.own:
                text = f"{PROBE}.helper({'helper ' + node.name!r}, {xy[0]}, {xy[1]})"
                node.body.insert(0, _code(text, node))
            if self.function.name in self.hooks.functions:
                text = f"{PROBE}.enter({self.function.name!r}, {sorted(self.hooks.variables)})"
                node.body.insert(0, _code(text, node))

    def visit(self, node: ast.AST) -> Any:
        if isinstance(node, Definition):
            return node
        if not isinstance(node, ast.stmt) or isinstance(node, _SILENT):
            return super().visit(node)
        if isinstance(node, ast.If | ast.While):
            test = self._varied(node.test)
            self.generic_visit(node)
            node.test = ast.BoolOp(ast.Or(), [self._done(node), test])
            return node
        if isinstance(node, ast.For):
            node.iter = self._varied(node.iter)
            self.generic_visit(node)
            node.body.insert(0, self._after(node))
            return node
        if hasattr(node, "body") or hasattr(node, "cases") or is_docstring(node):
            return self.generic_visit(node)
        body, choices = self._simple(node), []
        for number, text in (others := self.variations[node.lineno, node.col_offset, True]):
            choices.append(_code(f"if {PROBE}.variation == {number}: pass", node))
            choices[-1].body = self._simple(_code(text, node))
        if not others:
            return body
        any_of = _code(f"if {others[0][0]} <= {PROBE}.variation <= {others[-1][0]}: pass", node)
        any_of.body, any_of.orelse = choices, body
        return any_of

    def _simple(self, node: ast.stmt) -> list[ast.stmt]:
        names = inputs_set_by(node)[0]
        self._keep_points(node)
        self.generic_visit(node)
        if set(names) & self.hooks.variables:
            return [self._given(node, names), self._after(node)]
        after = self._after(node)
        return [after, node] if isinstance(node, _LEAVING) else [node, after]

    def _given(self, node: ast.stmt, names: list[str]) -> ast.stmt:
        """A check may set these in the statement's place."""
        targets = f"{', '.join(names)},"
        choice = _code(f"if {PROBE}.gives({names!r}): {targets} = {PROBE}.given({names!r})", node)
        setting = _code(f"{targets} = {PROBE}.given({names!r}, {targets})", node)
        choice.orelse = [node, setting]
        return choice

    def _varied(self, test: ast.expr) -> ast.expr:
        others = self.variations[test.lineno, test.col_offset, False]
        choices = "".join(f"{PROBE}.variation == {n} and [({text})] or " for n, text in others)
        return _code(f"({choices}[({ast.unparse(test)})])[0]", test, "eval") if others else test

    def _done(self, node: ast.stmt | ast.expr) -> ast.Call:
        return _probing("done", node, node.lineno, not self.is_helper)

    def _after(self, node: ast.stmt) -> ast.stmt:
        return ast.copy_location(ast.Expr(self._done(node)), node)

    # Points that are put somewhere to be drawn later

    def visit_Yield(self, node: ast.Yield) -> ast.expr:
        if node.value:
            node.value = _probing("yielded", node, node.value, node.lineno)
        return node

    def _keep_points(self, node: ast.stmt) -> None:
        match node:
            case ast.Expr(ast.Call(ast.Attribute(into, "append" | "add"), [point]) as call):
                call.args = [self._kept("keep", into, point)]
            case ast.Expr(ast.Call(ast.Attribute(into, "extend" | "update"), [points]) as call):
                call.args = [self._kept("keep_all", into, points)]
            case ast.AugAssign(
                into, ast.Add() | ast.BitOr(), ast.List() | ast.ListComp() | ast.Set()
            ):
                node.value = self._kept("keep_all", into, node.value)
            case ast.Assign([ast.Name() as into], ast.List([_])):
                node.value = self._kept("keep_all", into, node.value)
            case ast.Assign([ast.Subscript(ast.Subscript(into, row), column)]) | ast.Assign(
                [ast.Subscript(into, ast.Tuple([row, column]))]
            ) if not any(
                isinstance(n, ast.Slice | ast.Call) for i in (row, column) for n in ast.walk(i)
            ):
                name = f"cell {ast.unparse(into)}"
                node.value = _probing("cell", node, name, column, row, node.value)

    def _kept(self, method: str, into: ast.expr, value: ast.expr) -> ast.expr:
        name = ast.unparse(into)
        is_parameter = any(slot.name == name for slot in self.function.parameters)
        is_local = name not in self.globals or (
            name in self.function.own and self.function.callable
        )
        is_local = is_local and name.isidentifier() and not is_parameter
        channel = f"{'local' if is_local else 'kept'} {name}"
        return _probing(method, value, channel, axis_of(name)[0], value)
