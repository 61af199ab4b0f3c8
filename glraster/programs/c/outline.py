"""The outline of a C or C++ program."""

import re
from collections import Counter
from collections.abc import Iterator

from glraster.programs.c import syntax
from glraster.programs.c.syntax import Node, field, text, walk
from glraster.programs.outline import MAINS, Function, Outline, Piece, Slot

_NUMBER = re.compile(r"(const |unsigned |GL|static )*(int|float|double|short|long|sizei|size_t)")


def outline(source: str) -> Outline:
    root = syntax.parse(source.encode())
    points = _point_types(root)
    functions = [_function(node, points) for node in walk(root, "function_definition")]
    counts = Counter(function.name for function in functions)
    shared = [
        slot
        for node in root.children
        if node.type == "declaration"
        for slot in _slots(node, points)
    ]
    outside = [name for name, value in syntax.plain_numbers(root) if _is_global(value)]
    for function in functions:
        function.callable &= counts[function.name] == 1
        if function.name in MAINS:
            function.callable, function.parameters = False, []
            function.written = outside + function.written
    macros = [Slot(name, "number") for name in outside if name not in [s.name for s in shared]]
    return Outline(functions=functions, globals=shared + macros)


def _is_global(node: Node) -> bool:
    while node and node.type != "function_definition":
        node = node.parent
    return node is None


def _point_types(root: Node) -> set[str]:
    found = {"POINT", "vec2", "ivec2"}
    for node in walk(root, *syntax.CLASSES):
        members = set(map(text, walk(node, "field_identifier")))
        if {"x", "y"} <= members and "next" not in text(node):
            found.add(text(field(node, "name")))
            if node.parent.type == "type_definition":
                found.update(map(text, node.parent.children_by_field_name("declarator")))
    return found - {""}


def _slots(declaration: Node, points: set[str]) -> Iterator[Slot]:
    kind = text(field(declaration, "type"))
    for parts in syntax.declared(declaration):
        kinds = [part.type for part in parts]
        depth = sum(k in ("pointer_declarator", "array_declarator") for k in kinds)
        depth += len(re.findall(r"\b(vector|list|deque)\s*<", kind))
        inner = re.sub(r"(std::)?(vector|list|deque)\s*<|struct |>", "", kind).strip()
        is_point = inner in points or "pair" in inner
        shapes = ["point", "points"] if is_point else ["number", "numbers", "points"]
        known = (is_point or _NUMBER.match(inner)) and depth < len(shapes)
        changeable = "reference_declarator" in kinds or "pointer_declarator" in kinds
        yield Slot(text(parts[-1]), shapes[depth] if known else "other", changeable=changeable)


def _function(node: Node, points: set[str]) -> Function:
    name, body = syntax.name_of(node), field(node, "body") or node
    function = Function(name=name, line=syntax.line(node))
    owner, _, short = name.rpartition(".")
    function.callable = (
        bool(re.fullmatch(r"(\w+\.)?\w+", name))
        and owner != short
        and node.parent.type in ("translation_unit", "field_declaration_list")
    )
    listed = next(walk(field(node, "declarator"), "parameter_list"), None)
    for parameter in listed.named_children if listed else ():
        if parameter.type.endswith("parameter_declaration") and text(parameter) != "void":
            name = text(next(walk(parameter, "identifier"), None))
            function.parameters.append(next(_slots(parameter, points), Slot(name, "other")))
    local = (parts for one in walk(body, "declaration") for parts in syntax.declared(one))
    function.own = {text(parts[-1]) for parts in local} | {p.name for p in function.parameters}
    calls = {
        text(field(call, "function")).rpartition(".")[2] for call in walk(body, "call_expression")
    }
    function.mentions = set(map(text, walk(body, "identifier"))) - function.own | calls
    function.loops = set(map(syntax.line, walk(body, *syntax.LOOPS)))
    statements = list(walk(body, "expression_statement"))
    function.read = [name for statement in statements for name in syntax.read_by(statement)]
    function.written = [name for name, _ in syntax.plain_numbers(body)]
    function.pieces = list(_pieces(body, statements))
    return function


def _pieces(body: Node, statements: list[Node]) -> Iterator[Piece]:
    """Those of plain arithmetic, in which a small change still compiles."""
    tests = map(syntax.condition_of, walk(body, "if_statement", *syntax.LOOPS))
    values = (field(node, "value") for node in walk(body, "init_declarator"))
    parts = [part for part in (*tests, *values) if part and not part.type.endswith("_list")]
    for part in (*statements, *parts):
        if not re.search(r'[\n"#{%]|->|<<|>>|//|/\*|[,(=]\s*[&*]|\bnew\b|\bgl[CBP]', text(part)):
            yield Piece(
                syntax.line(part), part.start_byte, text(part), part.type.endswith("statement")
            )
