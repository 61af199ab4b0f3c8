"""Adding to a C or C++ program the calls that report its lines, its points and its inputs."""

import re
from typing import NamedTuple

from glraster.programs.c import syntax
from glraster.programs.c.edits import Edits
from glraster.programs.c.syntax import Node, field, text, walk
from glraster.programs.outline import Function, Hooks, Outline, axis_of, plotted

_LEAVING = ("return_statement", "break_statement", "continue_statement", "goto_statement")
_PRINTS = re.compile(r"\b(printf(_s)?|puts|putchar)\s*\(|\bcout\s*<<")
_MOST_SHOWN = 24  # variables


class Site(NamedTuple):
    """A place where the variables are reported."""

    line: int
    names: list[str]
    may_end_step: bool
    entered: str = ""  # the function, if this is its start


def instrumented(source: str, outline: Outline, hooks: Hooks) -> tuple[str, list[Site]]:
    edits, sites = Edits(source), list[Site]()
    for node, function in zip(walk(edits.root, "function_definition"), outline.functions):
        if (body := field(node, "body")) and "constexpr" not in text(node)[:40]:
            _Instrumenter(edits, sites, function, outline, hooks).rewrite(body)
    for name, value in syntax.plain_numbers(edits.root):
        if name in hooks.variables and not re.search(rf"\w\s+\w+\[\s*{name}\s*\]", source):
            edits.wrap(value, f'glr::given("{name}", ', ")")
    return edits.result(), sites


class _Instrumenter:
    def __init__(
        self, edits: Edits, sites: list[Site], function: Function, outline: Outline, hooks: Hooks
    ) -> None:
        self.edits, self.sites, self.function, self.hooks = edits, sites, function, hooks
        self.is_helper = function.name in outline.helpers
        shown = ("number", "point")
        self.parameters = [slot.name for slot in function.parameters if slot.shape in shown]
        self.globals = [
            slot.name
            for slot in outline.globals
            if slot.shape in shown and slot.name in function.mentions and not slot.name.isupper()
        ]
        self.numbers = {slot.name for slot in outline.globals if slot.shape in shown}
        self.unset: set[str] = set()  # declared, but so far holding rubbish

    def rewrite(self, body: Node) -> None:
        function, start = self.function, ""
        if self.is_helper and (xy := plotted(function)):
            start += f'glr::call(".note helper:{function.short_name}", {xy[0]}, {xy[1]});'
        if function.name in self.hooks.functions:
            inputs = [*self.parameters, *self._global_inputs(body)]
            self.sites.append(Site(function.line, inputs, False, function.name))
            start += f"if (glr::traced) {self._snap()};"
        self.edits.replace(body.start_byte + 1, body.start_byte + 1, start)
        self.visit(body, self.parameters)

    def _global_inputs(self, body: Node) -> list[str]:
        """Those that are declared before the function, whether it or a helper uses them."""
        before = (n for n in self.edits.root.children if n.end_byte < body.start_byte)
        known = {text(p[-1]) for n in before if n.type == "declaration" for p in syntax.declared(n)}
        return sorted(self.numbers & known & self.hooks.variables - self.function.own)

    def visit(self, node: Node, scope: list[str]) -> None:
        kind, line = node.type, syntax.line(node)
        if kind in ("compound_statement", "case_statement", "labeled_statement"):
            scope = list(scope)
            for child in node.named_children:
                if child.type == "declaration":
                    self._declare(child, scope)
                    if "=" in text(child):
                        line = syntax.line(child)
                        self.edits.wrap(child, f"glr::on({line}); ", f" {self._done(line, scope)};")
                elif child.type.endswith(("statement", "for_range_loop")):
                    self.visit(child, scope)
        elif kind == "expression_statement":
            after = self._extras(node)
            self._note_uses(node)
            self.edits.wrap(node, f"{{glr::on({line}); ", f"{after} {self._done(line, scope)};}}")
        elif kind in _LEAVING:
            self.edits.wrap(node, f"{{glr::on({line}); {self._done(line, scope)}; ", "}")
        elif re.fullmatch(r"while\s*\(\s*(1|true)\s*\)\s*(;|\{\s*\})", text(node)):
            self.edits.wrap(node, "{glr::finish(); ", "}")  # it only keeps the window open
        else:
            self._branch(node, list(scope))

    def _branch(self, node: Node, scope: list[str]) -> None:
        if start := field(node, "initializer"):
            self._note_uses(start)
            if start.type == "declaration":
                self._declare(start, scope)
        if node.type != "switch_statement" and (condition := syntax.condition_of(node)):
            line = syntax.line(condition)
            self.edits.wrap(condition, f"(glr::on({line}), {self._done(line, scope)}, ", ")")
        otherwise = field(node, "alternative")
        parts = [field(node, "body"), field(node, "consequence")]
        for part in filter(None, [*parts, otherwise and otherwise.named_children[-1]]):
            self.visit(part, scope)

    def _declare(self, declaration: Node, scope: list[str]) -> None:
        for parts in syntax.declared(declaration):
            name, kinds = text(parts[-1]), {part.type for part in parts[:-1]}
            if name in scope:
                scope.remove(name)
            if kinds <= {"init_declarator", "reference_declarator"}:
                scope.append(name)
                (self.unset.discard if "init_declarator" in kinds else self.unset.add)(name)

    def _note_uses(self, node: Node) -> None:
        self.unset -= set(map(text, walk(node, "identifier")))

    def _done(self, line: int, scope: list[str]) -> str:
        names = [name for name in scope if name not in self.unset]
        names += [name for name in self.globals if name not in scope]
        self.sites.append(Site(line, names[-_MOST_SHOWN:], not self.is_helper))
        snap = "true" if self.hooks.variations else self._snap()
        return f"(void)(glr::wanted({str(not self.is_helper).lower()}) && {snap})"

    def _snap(self) -> str:
        return f"glr::snap({', '.join([str(len(self.sites) - 1), *self.sites[-1].names])})"

    def _extras(self, statement: Node) -> str:
        """What is to be done after a statement that prints, reads or keeps a point."""
        words, after = text(statement), ""
        if _PRINTS.search(words):
            after += " glr::printed();"
        if syntax.reads(statement):
            after += ' glr::printed(); glr::send(".read", feof(stdin)); glr::ask();'
            for name in set(syntax.read_by(statement)) & self.hooks.variables:
                after += f' {name} = glr::given("{name}", {name});'
        if found := re.fullmatch(r"(\w+)\.(?:push|emplace)_back\(.*\);", words, re.S):
            after += self._keep(found[1], found[1], f"{found[1]}.back()")
        elif found := re.fullmatch(r"((\w+)\[\w+\](\.[xy])?)\s*=[^=,]*;", words):
            after += self._keep(found[2], found[3] or found[2], found[1])
        elif found := re.fullmatch(r"(\w+)\[(\w+)\]\[(\w+)\]\s*=[^=,]*;", words):
            after += f' glr::call(".note cell:{found[1]}", {found[3]}, {found[2]});'
        return after

    def _keep(self, name: str, named: str, value: str) -> str:
        is_parameter = any(slot.name == name for slot in self.function.parameters)
        kind = "local" if name in self.function.own and not is_parameter else "kept"
        return f' glr::call(".keep {kind}:{name} {axis_of(named)[0] or "-"}", {value});'
