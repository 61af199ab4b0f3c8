"""What a parameter or a variable stands for, going by its name.

The roles are x0, y0, x1 and y1, or p0 and p1; cx and cy, or centre; r, rx and ry; xmin, ymin, xmax
and ymax, or window; points, or xs and ys, and count; and those of `extra_role`.
"""

import re
from collections.abc import Sequence
from typing import Any

from glraster.base.errors import InputError
from glraster.checker.task import Case, Task
from glraster.programs.outline import Slot, axis_of
from glraster.programs.plan import BACKGROUND, BOUNDARY, FILL, Point, Supplied

Roles = dict[str, str]  # by name

ENDS, WINDOW = ("x0", "y0", "x1", "y1"), ("xmin", "ymin", "xmax", "ymax")
PARTS = {"p0": ENDS[:2], "p1": ENDS[2:], "centre": ("cx", "cy"), "window": WINDOW}
CONSTANT: dict[str, Any] = {
    **{kind.name.lower(): kind for kind in Supplied},
    **{"colour": FILL, "boundary colour": BOUNDARY, "old colour": BACKGROUND, "one": 1},
}

_EXTRAS = {
    "boundary colour": r"b_?(col|clr|c$).*|.*(bound|border|edge)\w*?(col|clr).*|border|boundary",
    "old colour": r"(old|orig|target|back|bg|default|prev)\w*|o_?(col|clr|c$).*",
    "colour": r".*(colou?r|clr).*|col|rgb|(new|fill|replace)\w*|[fn]_?(col|c)",
    "canvas": r"img|image|im|canvas|screen|surf(ace)?|win|draw|ax|pen|turtle|pixels|display|fb",
    "plot": r"plot|callback|(put|set|draw)_?pixel|func?",
    "output": r"out(put)?|res(ult)?s?",
}
_NOT_A_PLACE = r"d|delta|.*(inc|incr|increment|step|dim|sign|dir|scale|size)|v.*(min|max)"
_LOW, _HIGH = (
    r".*(min|left|bottom|lo|low)|w?[lb]|w(in)?[01]",
    r".*(max|right|top|hi|high)|w?[rt]|w(in)?2",
)
_RADII = {
    "r": r"r|rad|radius|\w*radius|radi\w+|rr",
    "rx": r"a|r_?x|x_?r|x_?rad\w*|rad\w*_?x|\w*major\w*|r1|r_?a",
    "ry": r"b|r_?y|y_?r|y_?rad\w*|rad\w*_?y|\w*minor\w*|r2|r_?b",
}
_POINT = r"[pv][a-z]?\d|[pqabst]|(start|end|first|second|from|to|src|dst)\w*|\w*(point|pt)\w?"
_POINTS = r".*(vert|points|poly|pts|p_list|ctrl|control|coord|corners).*"
_COUNT = r"n|nv|num\w*|\w*count|size|len(gth)?|sides|edges|\w*num"


def values_of(case: Case) -> dict[str, Any]:
    """Of every role that a case has."""
    found = dict(CONSTANT)
    if points := getattr(case, "points", ()):
        xs, ys = map(list, zip(*points))
        found |= {"points": list(points), "xs": xs, "ys": ys, "count": len(points)}
        found |= dict(zip(ENDS, (*points[0], *points[-1])))
    found |= dict(zip(PARTS["centre"], getattr(case, "center", getattr(case, "seed", ()))))
    found |= dict(zip(WINDOW, getattr(case, "window", ())))
    found |= {
        role: getattr(case, name)
        for role, name in (("r", "radius"), ("rx", "rx"), ("ry", "ry"))
        if hasattr(case, name)
    }
    for whole, parts in PARTS.items():
        if parts[0] in found:
            numbers = [found[part] for part in parts]
            found[whole] = Point(*numbers) if len(parts) == 2 else tuple(numbers)
    return found


def extra_role(slot: Slot) -> str | None:
    """Of a parameter that is no input of the algorithm's."""
    if slot.changeable and slot.shape == "points" and not re.fullmatch(_POINTS, slot.name.lower()):
        return "output"
    return next((r for r, names in _EXTRAS.items() if re.fullmatch(names, slot.name.lower())), None)


def _numbers(slots: Sequence[Slot]) -> list[str]:
    plain = [
        s
        for s in slots
        if s.shape in ("any", "number") or (s.shape, s.changeable) == ("numbers", True)
    ]
    return list(dict.fromkeys(slot.name for slot in plain))


def _first(slots: Sequence[Slot], pattern: str) -> str | None:
    names = _numbers(slots)
    return next((n for n in names if re.fullmatch(pattern, n.removeprefix("self.").lower())), None)


def _places(slots: Sequence[Slot], but: str = "") -> list[tuple[str, str]]:
    """Each x with the y of the same name; or failing that, with the next y."""
    tags: dict[str, dict[str, str]] = {"x": {}, "y": {}, "": {}}
    for name in _numbers(slots):
        axis, tag = axis_of(name)
        if not re.fullmatch(f"{_NOT_A_PLACE}|{_LOW}|{_HIGH}|{but or '!'}", tag) or tag == "b":
            tags[axis].setdefault(tag, name)
    pairs = {tag: (x, tags["y"][tag]) for tag, x in tags["x"].items() if tag in tags["y"]}
    return [pairs[tag] for tag in sorted(pairs, key=lambda tag: len(pairs) > 2 and not tag)]


def ends(slots: Sequence[Slot]) -> Roles:
    if len(pairs := _places(slots)) >= 2:
        return dict(zip((*pairs[0], *pairs[1]), ENDS))
    points = [
        s.name
        for s in slots
        if s.shape == "point" or (s.shape == "any" and re.fullmatch(_POINT, s.name.lower()))
    ]
    return dict(zip(points, ("p0", "p1"))) if len(points) == 2 else {}


def centre(slots: Sequence[Slot], only_plainly: bool = False) -> Roles:
    """Among a program's variables, an x is the centre's only if its name says so."""
    pairs = _places(slots, but=r"r|rad\w*")
    plain = [pair for pair in pairs if re.fullmatch(r"c.*|0|o|mid|.*cent\w+", axis_of(pair[0])[1])]
    if (h := _first(slots, "h")) and (k := _first(slots, "k")):
        plain.append((h, k))
    if found := plain or ([] if only_plainly else pairs):
        return dict(zip(found[0], PARTS["centre"]))
    whole = [s.name for s in slots if s.shape == "point" or re.fullmatch(r"c|cent\w+|seed", s.name)]
    return dict.fromkeys(whole[:1], "centre")


def radii(slots: Sequence[Slot], *roles: str) -> Roles:
    found = {_first(slots, _RADII[role]) or "": role for role in roles}
    return {} if "" in found else found


def window(slots: Sequence[Slot], sides_too: bool = False) -> Roles:
    """Only a parameter called left is a side of it: a global is a bit of the region code."""
    found: dict[str, str] = {}
    for name in _numbers(slots):
        axis, tag = axis_of(name)
        if sides_too and not axis:
            axis = {"left": "x", "right": "x", "bottom": "y", "top": "y"}.get(name, "")
        end = "min" if re.fullmatch(_LOW, tag) else "max" if re.fullmatch(_HIGH, tag) else ""
        if axis and end and not re.fullmatch(_NOT_A_PLACE, tag):
            found[axis + end] = found.get(axis + end, name) if tag == "b" else name
    if len(found) == 4:
        return {name: role for role, name in found.items()}
    whole = _first(slots, r"window|rect|clip_?(window|rect|box)|bounds")
    return {whole: "window"} if whole else {}


def points(slots: Sequence[Slot]) -> Roles:
    lists = [
        s.name
        for s in slots
        if s.shape == "points" or (s.shape == "any" and re.fullmatch(_POINTS, s.name.lower()))
    ]
    columns = {
        axis_of(s.name)[0]: s.name
        for s in reversed(slots)
        if s.shape == "numbers" or s.name in ("xs", "ys")
    }
    found = dict.fromkeys(lists[:1], "points")
    if not found and "x" in columns and "y" in columns:
        found = {columns["x"]: "xs", columns["y"]: "ys"}
    count = _first(slots, _COUNT)
    return found | ({count: "count"} if found and count else {})


def case_of(task: Task, values: dict[str, Any]) -> Case | None:
    """The other way round. None, unless all that the task needs is there, in whole numbers."""
    for whole, parts in PARTS.items():
        values = values | dict(zip(parts, values.get(whole) or ()))
    found = {
        "points": values.get("points")
        or [[values.get(n) for n in ENDS[i : i + 2]] for i in (0, 2)],
        "center": [values.get("cx", 0), values.get("cy", 0)],
        **{name: values.get(role) for name, role in (("radius", "r"), ("rx", "rx"), ("ry", "ry"))},
    }
    try:
        return Case(**{item.name: item.check(found[item.name]) for item in task.inputs})
    except (InputError, TypeError, ValueError, KeyError):
        return None
