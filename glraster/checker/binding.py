"""Ways to hand a case to a function: through its parameters, globals, prompts and numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from glraster.checker import roles
from glraster.checker.roles import ENDS, WINDOW, Roles
from glraster.checker.task import Case, Task
from glraster.programs.outline import MAINS, TOP, Function, Outline, Slot
from glraster.programs.plan import Colour, Plan, Supplied
from glraster.trace.sentences import say

Finder = Callable[[Sequence[Slot], bool], Roles]  # is told whether the slots are parameters


class Part(NamedTuple):
    """Of a task's input."""

    find: Finder
    optional: bool = False


_ENDS = Part(lambda slots, _: roles.ends(slots))
_CENTRE = Part(
    lambda slots, given: (
        roles.centre(slots, not given) or roles.centre([s for s in slots if s.optional])
    ),
    True,
)
_WINDOW, _POINTS = Part(roles.window), Part(lambda slots, _: roles.points(slots))
_PARTS = {
    "line": [_ENDS],
    "circle": [Part(lambda slots, _: roles.radii(slots, "r")), _CENTRE],
    "ellipse": [Part(lambda slots, _: roles.radii(slots, "rx", "ry")), _CENTRE],
    "clip-line": [_WINDOW, _ENDS],
    "clip-polygon": [_WINDOW, _POINTS],
    "seed-fill": [Part(lambda slots, _: roles.centre(slots))],
    **{name: [_POINTS] for name in ("polygon", "bezier", "bspline", "fill")},
}
_LINE = ["x0 y0 x1 y1", "x0 x1 y0 y1", "p0 p1", "points"]
USUAL_ORDERS = {  # for names that tell nothing
    "line": _LINE,
    "circle": ["cx cy r", "r cx cy", "centre r", "r centre", "r"],
    "ellipse": ["cx cy rx ry", "rx ry cx cy", "centre rx ry", "rx ry"],
    "clip-line": [f"{ends} {' '.join(WINDOW)}" for ends in _LINE]
    + [f"{ends} window" for ends in _LINE],
    **{name: ["points", "points count"] for name in ("polygon", "bezier", "bspline", "fill")},
}


class Binding(NamedTuple):
    function: Function
    parameters: Sequence[str] | None  # their roles; with none, the whole program is run
    variables: Roles = {}  # noqa: RUF012
    by_name: bool = True  # and not by a guess at the order

    @property
    def is_plain(self) -> bool:
        """Whether it is the task's own signature."""
        return (
            self.parameters is not None
            and all(map(str.isdigit, self.parameters))
            and not self.variables
        )

    @property
    def is_a_call(self) -> bool:
        """Whether the function is called, and not the whole program run."""
        return self.parameters is not None

    def has(self, *wanted: str) -> bool:
        return self.is_plain or bool(
            {*(self.parameters or ()), *self.variables.values()} & {*wanted}
        )

    def arguments(self, task: Task, case: Case) -> list[Any]:
        if self.is_plain and self.parameters:
            return list(map(_whole_if_it_is, task.arguments(case)))
        values = roles.values_of(case)
        found = [values[role] for role in self.parameters or ()]
        slots = self.function.parameters
        return [
            v.number if isinstance(v, Colour) and s.shape == "number" else v
            for v, s in zip(found, slots)
        ]

    def plan(self, task: Task, case: Case, **changes: Any) -> Plan:
        values = roles.values_of(case) if self.variables else {}
        plan = Plan(
            function=self.function.name if self.is_a_call else None,
            arguments=self.arguments(task, case),
            variables={name: values[role] for name, role in self.variables.items()},
            style=task.style,
            boundary=task.boundary(case),
            seconds=task.seconds,
        )
        return replace(plan, **changes) if changes else plan

    def text(self, task: Task, case: Case) -> str:
        """The call, as it could be pasted into Python."""

        def written(value: Any) -> str:
            if isinstance(value, Supplied | Colour):
                return value.value if isinstance(value, Supplied) else str(value.rgb)
            if isinstance(value, list | tuple) and value and isinstance(value[0], tuple):
                kind: Any = list if task.style == "lists" else tuple
                return repr(list(map(kind, value)))
            return repr(tuple(value) if isinstance(value, tuple) else value)

        plan = self.plan(task, case)
        arguments = list(plan.arguments)
        while arguments and arguments[-1] is Supplied.DEFAULT:
            arguments.pop()
        call = f"{self.function.name}({', '.join(map(written, arguments))})"
        call = call if self.is_a_call else say("the whole program")
        setting = ", ".join(f"{name} = {written(v)}" for name, v in plan.variables.items())
        return say("{call} with {variables}", call=call, variables=setting) if setting else call


def _whole_if_it_is(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def plain_binding(task: Task, function: Function) -> Binding:
    count = len(task.arguments(next(iter(task.cases()))))
    return Binding(function, [str(i) for i in range(count)])


def bindings(task: Task, function: Function, outline: Outline) -> Iterator[Binding]:
    """The likeliest first."""
    parts = _PARTS.get(task.name, [])
    reached = [function, *outline.reached_from(function)]
    mentioned = {name for one in reached for name in one.mentions}
    shared = [slot for slot in outline.globals if slot.name in mentioned]
    if parts and function.callable:
        yield from _calls(task, parts, function, shared)
    if parts and task.name != "seed-fill" and not function.parameters:
        yield from _whole_runs(task, parts, function, outline, mentioned)


def _calls(
    task: Task, parts: list[Part], function: Function, shared: list[Slot]
) -> Iterator[Binding]:
    free = [slot for slot in function.parameters if not roles.extra_role(slot)]
    if found := _by_name(task, parts, free, shared):
        yield _completed(task, function, *found, named=True)
    needed = [slot.name for slot in free if not slot.optional]
    window = roles.window(shared) if task.name == "clip-line" else {}
    orders = _LINE if window and len(needed) <= 4 else USUAL_ORDERS.get(task.name, [])
    for order in map(str.split, orders):
        if len(order) == len(needed) and _fit(free, order):
            yield _completed(task, function, dict(zip(needed, order)), window, named=False)


def _by_name(
    task: Task, parts: list[Part], parameters: list[Slot], shared: list[Slot]
) -> tuple[Roles, Roles] | None:
    """The roles of parameters, and of the globals that hold the rest; None if a part is missing."""
    given, others = dict[str, str](), dict[str, str]()
    for part in parts:
        if found := part.find([slot for slot in parameters if slot.name not in given], True):
            given |= found
        elif found := part.find(shared, False):
            others |= found
        elif not part.optional:
            return None
    if task.name == "fill" and "points" in given.values() and "count" not in given.values():
        others |= {name: role for name, role in roles.points(shared).items() if role == "count"}
    return given, others


def _fit(slots: list[Slot], order: list[str]) -> bool:
    shapes = {
        "p0": "point",
        "p1": "point",
        "centre": "point",
        "points": "points",
        "window": "other",
    }
    return all(
        slot.shape in ("any", shapes.get(role, "number")) for slot, role in zip(slots, order)
    )


def _completed(task: Task, function: Function, given: Roles, others: Roles, named: bool) -> Binding:
    def role(slot: Slot) -> str:
        extra = roles.extra_role(slot)
        if (
            task.name == "seed-fill"
            and slot.shape == "any"
            and slot.name in ("img", "image", "grid", "matrix", "canvas", "screen")
        ):
            return "grid"
        keeps_its_own = slot.optional and (extra is None or task.name != "seed-fill")
        return given.get(slot.name) or ("default" if keeps_its_own else extra or "one")

    found = list(map(role, function.parameters))
    return Binding(function, found, others, named and "one" not in found)


def _whole_runs(
    task: Task, parts: list[Part], function: Function, outline: Outline, mentioned: set[str]
) -> Iterator[Binding]:
    """What the user would type is set, or else what the program has written into it."""
    read = list(dict.fromkeys(name for one in outline.functions for name in one.read))
    start = [one for one in outline.functions if one.name in (TOP, *MAINS)]
    shared = {slot.name for slot in outline.globals}
    outside = [name for one in start for name in one.written if name in mentioned & shared]
    typed = [Slot(name, "number", optional=True) for name in read]  # so even a plain x counts
    slots = typed + [Slot(name, "number") for name in (*function.written, *outside)]
    found: Roles = {}
    for part in parts:
        new = part.find([slot for slot in slots if slot.name not in found], False)
        found |= new
        if not (new or part.optional):
            break
    else:
        yield Binding(function, None, found)
        return
    for order in map(str.split, USUAL_ORDERS.get(task.name, ())):
        if len(order) == len(read) and set(order) <= {*ENDS, *WINDOW, "cx", "cy", "r", "rx", "ry"}:
            yield Binding(function, None, dict(zip(read, order)), by_name=False)
