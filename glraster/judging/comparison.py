"""Two pictures of the same thing, and a cause for every pixel at which they differ."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from glraster.base.language import gettext
from glraster.demo.causes import Cause, Judge, Pair
from glraster.demo.picture import Picture
from glraster.judging.fills import judge_float_fill
from glraster.raster.pixels import Pixel
from glraster.trace.sentences import message, say, say_n

ONE_LEVEL = 1 / 255  # GL's framebuffer has 8 bits a channel
_FEW = 200

UNEXPLAINED = Cause(
    message("unexplained"), message("No geometric test accounts for it: one side is wrong here.")
)


class Difference(NamedTuple):
    x: int
    y: int
    cause: Cause
    hand: bool  # whether the hand picture is the brighter one here


@dataclass(frozen=True, eq=False)
class Comparison:
    hand: Picture
    other: Picture
    other_name: str
    same: Picture
    differences: list[Difference]

    @cached_property
    def at(self) -> dict[Pixel, Difference]:
        return {(d.x, d.y): d for d in self.differences}

    @cached_property
    def counts(self) -> Counter[Cause]:
        return Counter(d.cause for d in self.differences)

    @cached_property
    def notable(self) -> list[Difference]:
        """Those that are few enough to be overlooked: all, the unexplained, or none."""
        count = max(n for n in (len(self.differences), self.unexplained, 0) if n <= _FEW)
        return self.worst_first[:count]

    @cached_property
    def worst_first(self) -> list[Difference]:
        return sorted(self.differences, key=lambda d: d.cause != UNEXPLAINED)

    @property
    def unexplained(self) -> int:
        return self.counts[UNEXPLAINED]

    def sides(self, difference: Difference) -> str:
        """Who lit a pixel that differs."""
        pixel = difference[:2]
        ours, theirs = self.hand.find(pixel), self.other.find(pixel)
        if ours is None:
            return say("{other} only", other=self.other_name)
        if theirs is None:
            return say("Hand only")
        if self.hand.rgb is not None:
            return say("both, but not alike")
        return say(
            "Hand {ours:.2f}, {other} {theirs:.2f}",
            ours=float(self.hand.level[ours]),
            other=self.other_name,
            theirs=float(self.other.level[theirs]),
        )

    def summary(self) -> str:
        causes = [f"{count:,} {gettext(cause.name)}" for cause, count in self.counts.most_common()]
        return say(
            "Hand {ours:,} · {other} {theirs:,} · {causes}",
            ours=len(self.hand),
            other=self.other_name,
            theirs=len(self.other),
            causes=" · ".join(causes) or say("identical"),
        )

    def verdict(self) -> str:
        """The comparison in a sentence."""
        if not self.differences:
            return say("Hand and {other} agree on every pixel.", other=self.other_name)
        cause = UNEXPLAINED if self.unexplained else self.counts.most_common(1)[0][0]
        return say_n(
            "Hand and {other} agree on {n} pixel and differ on {differing:,}; hover over one for "
            "its cause. {cause} ({count:,}): {meaning}",
            "Hand and {other} agree on {n} pixels and differ on {differing:,}; hover over one for "
            "its cause. {cause} ({count:,}): {meaning}",
            len(self.same),
            other=self.other_name,
            differing=len(self.differences),
            cause=gettext(cause.name).capitalize(),
            count=self.counts[cause],
            meaning=gettext(cause.meaning),
        )


def compare(pair: Pair, other_name: str, judge: Judge | None) -> Comparison:
    hand, other = pair.hand, pair.other
    _, ours, theirs = np.intersect1d(hand.keys, other.keys, True, return_indices=True)
    facing = np.zeros(len(hand), np.float32)  # the other picture's level under each hand pixel
    facing[ours] = other.level[theirs]
    differs = np.abs(hand.level - facing) > ONE_LEVEL
    only_theirs = other.level > ONE_LEVEL
    only_theirs[theirs] = False
    places = hand[differs].pixels() + other[only_theirs].pixels()
    brighter = (hand.level > facing)[differs].tolist() + [False] * int(only_theirs.sum())
    cause_of = judge(pair) if judge and places else lambda pixel: None
    of_the_driver = judge_float_fill(pair)
    differences = [
        Difference(*pixel, cause_of(pixel) or of_the_driver(pixel) or UNEXPLAINED, ours_lit)
        for pixel, ours_lit in sorted(zip(places, brighter))
    ]
    return Comparison(hand, other, other_name, hand[~differs], differences)
