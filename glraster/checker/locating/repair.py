"""Trying small changes to a program. A line on which one makes the cases pass is where to look."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from glraster.checker.finding import Job
from glraster.checker.locating.suspects import Sample
from glraster.checker.trying import Way
from glraster.programs.outline import Piece
from glraster.programs.process import died

MOST_VARIATIONS = 900
_BUDGET = 2.5  # seconds of the program's own time
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|\d+\.?\d*|\w+|[-+*/<>=!]=|\+\+|--|\*\*|//|&&|\|\||\S""")
_OTHERS = [
    *(("+", "-", "*"), ("*", "/", "+"), ("//", "/", "*"), ("+=", "-=", "="), ("++", "--")),
    *(("<", "<=", ">", ">="), ("==", "!="), ("<=", "=="), ("and", "or"), ("&&", "||"), ("&", "|")),
    *(("min", "max"), ("sin", "cos"), ("int", "round"), ("floor", "ceil"), ("int", "ceil")),
]


def variations(text: str, names: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Each with how unusual a slip it would undo, from 0.

    >>> sorted(text for rank, text in variations("p += dx", ["dx", "dy"]) if rank < 2)
    ['p += 2 * dx', 'p += dy', 'p -= dx', 'p = dx']
    """
    tokens, names = list(_TOKEN.finditer(text)), set(names)
    for before, token, after in zip([None, *tokens], tokens, [*tokens[1:], None]):
        word, found = token[0], []
        found += [(0, other) for group in _OTHERS if word in group for other in group]
        if word[0].isdigit():
            n = float(word) if "." in word else int(word)
            found += [
                (0, str(v))
                for v in (n + 1, n - 1, n * 2, n / 2 if n % 2 else n // 2, n - 2, 0)
                if v >= 0
            ]
        elif word in names:
            found += [(0 if _are_akin(word, other) else 3, other) for other in names]
            if not (after and re.fullmatch(r"[-+*/]?=|\+\+|--|\[|\.", after[0])):
                found += [(1, f"2 * {word}"), (2, f"({word} + 1)"), (2, f"({word} - 1)")]
                found += [
                    (2, f"({word} * {word})"),
                    (2, f"abs({word})"),
                    (2, f"(-{word})"),
                    (2, f"({word} + 0.5)"),
                ]
        elif word in ("-", "not", "!") and not (before and re.fullmatch(r"[\w.)\]]+", before[0])):
            found.append((1, ""))
        for rank, other in found:
            if other != word:
                yield rank, text[: token.start()] + other + text[token.end() :]
    for sign, term in pairwise(tokens):
        if sign[0] in "+-*" and re.fullmatch(r"[\w.]+", term[0]):
            yield 1, text[: sign.start()] + text[term.end() :]
    for pair in re.finditer(r"(\w+)(,\s*|\s*[<>]=?\s*)(\w+)", text):
        if {pair[1], pair[3]} <= names and _are_akin(pair[1], pair[3]):
            both = f"abs({pair[1]}){pair[2]}abs({pair[3]})"
            yield 1, text[: pair.start()] + both + text[pair.end() :]


def _are_akin(a: str, b: str) -> bool:
    """As dx and dy are, or xmin and xmax."""
    a, b = (re.sub("min|max", lambda m: m[0][1], name) for name in (a, b))
    return (
        len(a) == len(b)
        and sum(c != d for c, d in zip(a, b)) == 1
        and (len(a) > 1 or {a, b} in ({"x", "y"}, {"a", "b"}, {"p", "q"}))
    )


def _candidates(job: Job, suspicion: Mapping[int, float]) -> list[tuple[Piece, str]]:
    found = {}
    for function in job.program.outline.functions:
        for piece in (piece for piece in function.pieces if piece.line in suspicion):
            names = function.own | {
                s.name for s in job.program.outline.globals if s.name in function.mentions
            }
            for rank, text in variations(piece.text, job.program.usable(piece, names)):
                if job.program.allows(piece, text):
                    found[piece, text] = rank - suspicion[piece.line]
    return sorted(sorted(found, key=lambda key: (found[key], key))[:MOST_VARIATIONS])


def lines_that_mend(
    job: Job, way: Way, sample: Sample, suspicion: Mapping[int, float]
) -> list[int]:
    """The most suspect first."""
    candidates = _candidates(job, suspicion)
    trials = [sample.failed[0], *sample.passed[::6], *sample.failed[1:], *sample.passed]
    ended = [t.outcome.seconds for t in trials if not t.crash] or [0.001]
    limit, spent, found = min(max(5 * max(ended), 0.003), way.task.seconds), 0.0, list[int]()
    if not candidates:
        return []
    with job.program.running(job.program.hooks._replace(variations=candidates)) as runner:
        numbers = sorted(range(len(candidates)), key=lambda i: -suspicion[candidates[i][0].line])
        for number in numbers:
            line = candidates[number][0].line
            if spent > _BUDGET or len(found) == 3:
                break
            if line in found:
                continue
            for trial in trials:
                again = way.attempt(runner, trial.case, variation=number + 1, seconds=limit)
                spent += again.outcome.seconds + (again.outcome.crash == died()) * _BUDGET / 3
                if again.failed:
                    break
            else:
                found.append(line)
    return found
