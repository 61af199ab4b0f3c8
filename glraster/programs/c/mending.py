"""Making a compiler of today take the habits of C, Turbo C and Visual C++."""

import re
from itertools import groupby

from glraster.programs.c import syntax
from glraster.programs.c.edits import Edits
from glraster.programs.c.syntax import field, plain_numbers, text, walk
from glraster.programs.outline import Hooks


def is_old(source: str) -> bool:
    return "iostream.h" in source


def varied(source: str, hooks: Hooks) -> str:
    """With every variation in it, to be chosen when it runs. Inputs are left to be set."""
    edits = Edits(source)
    inputs = {v.start_byte for name, v in plain_numbers(edits.root) if name in hooks.variables}
    for piece, group in groupby(enumerate(hooks.variations, 1), lambda one: one[1][0]):
        start, end = piece.start, piece.start + len(piece.text.encode())
        if piece.is_statement:
            others = "".join(f"if (glr::variation == {n}) {new} else " for n, (_, new) in group)
            edits.replace(start, end, f"{{{others}{piece.text}}}")
        elif start not in inputs:
            others = "".join(f"glr::variation == {n} ? ({new}) : " for n, (_, new) in group)
            edits.replace(start, end, f"({others}({piece.text}))")
    return edits.result()


def mended(source: str, is_c: bool) -> str:
    edits = Edits(re.sub(r"^(\s*)main\s*\(", r"\1int main(", source, flags=re.M))
    functions = list(walk(edits.root, "function_definition"))
    for function in functions:
        body, kind = field(function, "body"), text(field(function, "type"))
        is_plain = field(function, "declarator").type == "function_declarator"
        if body and is_plain and kind in ("int", "float", "double", "bool", "char", "long"):
            edits.replace(body.end_byte - 1, body.end_byte - 1, ";return 0;")  # C lets it run out
    if is_c:
        _declare_first(edits, functions)
    if is_old(source):
        _allow_turbo_c(edits)
    return edits.result()


def _declare_first(edits: Edits, functions: list[syntax.Node]) -> None:
    """C can call a function before its declaration, and leave a declaration's parameters out."""
    heads = {
        syntax.name_of(f): edits.source[f.start_byte : field(f, "body").start_byte].decode()
        for f in functions
        if field(f, "body")
    }
    heads = {name: " ".join(re.sub(r"//.*", "", head).split()) for name, head in heads.items()}
    for i, function in enumerate(functions):
        later = set(map(syntax.name_of, functions[i + 1 :])) & set(heads) - {"main"}
        if used := later & set(map(text, walk(function, "identifier"))):
            edits.wrap(function, "".join(f"{heads[name]}; " for name in sorted(used)))


def _allow_turbo_c(edits: Edits) -> None:
    """An index may be a float, and a for loop's variable outlives it."""
    for node in walk(edits.root, "subscript_argument_list", "new_declarator"):
        edits.wrap(node.named_children[0], "glr::whole(", ")")
    for block in walk(edits.root, "compound_statement"):
        loops = [loop for loop in block.named_children if loop.type == "for_statement"]
        own = [node for node in block.named_children if node.type == "declaration"]
        known = {text(parts[-1]) for node in own for parts in syntax.declared(node)}
        for loop in loops:
            start = field(loop, "initializer")
            if start and start.type == "declaration" and len(found := syntax.declared(start)) == 1:
                name, kind = text(found[0][-1]), field(start, "type")
                if name not in known:
                    edits.wrap(loop, f"{text(kind)} {name}; ")
                    edits.replace(kind.start_byte, kind.end_byte, "")
                    known.add(name)
