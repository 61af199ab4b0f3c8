"""The parts of a formula."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any


@dataclass(frozen=True)
class Number:
    value: Any
    tone: str = ""  # of the symbol that it stands for


@dataclass(frozen=True)
class Symbol:
    name: str

    @cached_property
    def parts(self) -> tuple[str, str]:
        """Its base and its subscript.

        >>> [Symbol(name).parts for name in ("x0", "xmin", "ry", "Δy", "eye", "p_next")]
        [('x', '0'), ('x', 'min'), ('r', 'y'), ('Δy', ''), ('eye', ''), ('p', 'next')]
        """
        name, prime, _ = self.name.partition("′")
        found = re.fullmatch(r"(Δ?\w)(\d+|[xyzabck]|min|max)|([^_]+)_(.+)", name)
        if found is None or found[1] == "Δ":
            return self.name, ""
        return (found[1] or found[3]) + prime, found[2] or found[4]


@dataclass(frozen=True)
class Operation:
    sign: str  # + - · × / ^, or nothing between two factors
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Negative:
    inner: "Node"


@dataclass(frozen=True)
class Brackets:
    """With one item they group it, or take its size, floor or ceiling. More items are a vector."""

    signs: str  # (), ||, ⌊⌋ or ⌈⌉
    items: tuple["Node", ...]


@dataclass(frozen=True)
class Call:
    name: str
    arguments: Brackets


@dataclass(frozen=True)
class Grid:
    """A matrix."""

    rows: tuple[tuple["Node", ...], ...]


Node = Number | Symbol | Operation | Negative | Brackets | Call | Grid


@dataclass(frozen=True)
class Chain:
    """Expressions with a relation between each two, as in a = b ≤ c."""

    sides: tuple[Node, ...]
    relations: tuple[str, ...] = ()

    def pieces(self) -> Iterator[tuple[str, Node]]:
        """Each side after its relation, which for the first is nothing. Lines break between."""
        return zip(("", *self.relations), self.sides)

    def then(self, relation: str, side: Node) -> "Chain":
        return Chain((*self.sides, side), (*self.relations, relation))


def bare(node: Node) -> Node:
    """Without brackets that only group it."""
    if isinstance(node, Brackets) and node.signs == "()" and len(node.items) == 1:
        return node.items[0]
    return node
