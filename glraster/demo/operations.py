"""An input that is a list of transforms, such as `rotate 30 0 1 0; translate 1 0 0`."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from glraster.base.errors import InputError, choose
from glraster.base.language import say
from glraster.demo import numerals
from glraster.demo.inputs import Input, real
from glraster.geometry.transforms import Matrix, Transform

MOST = 12


class Kind(NamedTuple):
    """One kind of transform. Numbers left off the end take their usual values."""

    names: str  # of its numbers
    usual: tuple[float, ...]
    matrix: Callable[..., Matrix]
    required: int
    # If not every set of numbers is `matrix`'s to take: the transform that they stand for.
    read: Callable[..., Transform] | None = None
    words: Mapping[str, str] = {}  # that may stand for its numbers


class Operation(NamedTuple):
    name: str
    numbers: tuple[float, ...]

    def __str__(self) -> str:
        return " ".join([self.name, *map(numerals.written, self.numbers)])


class Operations(Input):
    def __init__(self, kinds: Mapping[str, Kind], name: str = "transforms") -> None:
        super().__init__(name)
        self.kinds = kinds

    def parse(self, text: str) -> tuple[Operation, ...]:
        parts = [part.strip() for part in numerals.tidy(text).split(";") if part.strip()]
        if not 1 <= len(parts) <= MOST:
            raise InputError(
                say(
                    "{flag}: give 1 to {most}, with ; between, not {count}",
                    flag=self.flag,
                    most=MOST,
                    count=len(parts),
                )
            )
        return tuple(map(self._operation, parts))

    def text(self, value: Sequence[Operation]) -> str:
        return "; ".join(map(str, value))

    def transform(self, operation: Operation) -> Transform:
        kind = self.kinds[operation.name]
        return kind.read(*operation.numbers) if kind.read else (kind.matrix, operation.numbers)

    def _operation(self, text: str) -> Operation:
        word, _, rest = text.replace("(", " (", 1).partition(" ")
        name = choose(word, self.kinds, say("transform"))
        kind = self.kinds[name]
        try:
            found = numerals.numbers(
                kind.words.get(rest.strip().lower(), rest.replace("°", "")), name
            )
        except InputError as error:
            raise InputError(
                say(
                    "{error}; write it as `{name} {names}`",
                    error=error,
                    name=name,
                    names=kind.names,
                )
            ) from None
        numbers = [real(number, name) for number in found]
        if len(numbers) not in (kind.required, len(kind.usual)):
            raise InputError(
                say(
                    "{text}: write it as `{name} {names}`",
                    text=repr(text),
                    name=name,
                    names=kind.names,
                )
            )
        return Operation(name, (*numbers, *kind.usual[len(numbers) :]))


def direction(what: str, *vector: float) -> tuple[float, ...]:
    if max(map(abs, vector)) < 1e-9:
        raise InputError(
            say(
                "{what} ({vector}) has no direction",
                what=what,
                vector=", ".join(f"{v:g}" for v in vector),
            )
        )
    return vector
