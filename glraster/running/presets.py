"""From a demo's examples and the words a user typed to the values of its inputs, and back."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from typing import Any

from glraster.base.errors import InputError, choose
from glraster.base.language import say
from glraster.books import BOOK
from glraster.demo.inputs import Input, Point, Points, Values
from glraster.demo.model import Demo

_COMMAND_OPTIONS = """--example --format --mode --step --against --theme --scale --json
--steps --figure --frame --notes --panels --why --present --table""".split()


def inputs_of(demo: Demo) -> list[Input]:
    """Its own, and the book unless one of those has that name."""
    taken = any(item.name == BOOK.name for item in demo.inputs)
    return list(demo.inputs) if taken else [*demo.inputs, BOOK]


def example_name(demo: Demo, example: str | None = None) -> str:
    """The example that was meant; the first, if none is named."""
    if example is None:
        return next(iter(demo.examples))
    return choose(example, demo.examples, say("example"))


def preset(demo: Demo, example: str | None = None) -> dict[str, Any]:
    name = example_name(demo, example)
    values = {}
    for item in inputs_of(demo):
        value = demo.examples[name].get(item.name, item.default)
        if value is None:
            raise InputError(
                say("example '{name}' gives no value for {input}", name=name, input=item.name)
            )
        values[item.name] = item.check(value)
    return values


def from_words(demo: Demo, words: Sequence[str], example: str | None = None) -> dict[str, Any]:
    """An example's values, overridden by bare points and by `--name value` options."""
    values, typed = preset(demo, example), dict[str, Any]()
    by_flag = {f"--{item.flag}": item for item in inputs_of(demo)}
    bare: list[str] = []
    rest = iter(words)
    for word in rest:
        if not re.match(r"--?[^\W\d]", word):
            bare.append(word)
            continue
        flag, equals, text = word.partition("=")
        if flag.lower().replace("_", "-") not in by_flag:
            near = get_close_matches(flag, [*by_flag, *_COMMAND_OPTIONS], 1, 0.75)
            hint = (
                say("did you mean {near}?", near=near[0])
                if near and near != [flag]
                else say("see --help")
            )
            raise InputError(
                say(
                    "unknown option {flag}; {hint} (this demo adds {by_flag})",
                    flag=repr(flag),
                    hint=hint,
                    by_flag=", ".join(by_flag),
                )
            )
        item = by_flag[flag.lower().replace("_", "-")]
        if not equals and (text := next(rest, "--")).startswith("--"):
            raise InputError(
                say(
                    "{flag} needs a value, such as {text}",
                    flag=flag,
                    text=item.text(values[item.name]),
                )
            )
        typed[item.name] = item.parse(text)
    if bare:
        points = _positional(demo)
        if points is None:
            raise InputError(
                say(
                    "{bare} needs an option before it: {by_flag}",
                    bare=repr(bare[0]),
                    by_flag=", ".join(by_flag),
                )
            )
        typed[points.name] = points.parse(" ".join(bare))
    gone = {item.name: item.check(item.default) for item in demo.inputs if item.part_of in typed}
    return values | gone | typed


def to_words(demo: Demo, values: Values, example: str | None = None) -> list[str]:
    """The words that `from_words` would turn into these values."""
    base = preset(demo, example)
    words = ["--example", example] if example and example != example_name(demo) else []
    for item in inputs_of(demo):
        text = item.text(values[item.name])
        replaced = item.part_of and values[item.part_of] != base[item.part_of]
        if text != item.text(item.check(item.default) if replaced else base[item.name]):
            named = [f"--{item.flag}={text}"] if text[:2] == "--" else [f"--{item.flag}", text]
            words += text.split() if item is _positional(demo) else named
    return words


def _positional(demo: Demo) -> Input | None:
    """The first input, if it is points, needs no option name."""
    return next((item for item in demo.inputs[:1] if isinstance(item, Points | Point)), None)
