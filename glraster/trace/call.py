"""What is to be traced."""

import copy
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from types import FunctionType
from typing import Any


class Call:
    """A function with its arguments, and how to cut its run into steps.

    With no `stops`, each pixel that it yields or appends ends a step. `stops` maps names to
    pieces of its source: a step then ends after each statement that contains one. `helpers` are
    listed under the function and stepped into.

    If the function only wraps the loop that is to be taught, name that as `inner`. It is listed
    first, and the steps are cut in it: at its `stops`, or else at each `yield`.
    """

    def __init__(
        self,
        function: Callable[..., Any],
        *arguments: Any,
        stops: Mapping[str, str] | None = None,
        helpers: Sequence[Callable[..., Any]] = (),
        inner: Callable[..., Any] | None = None,
    ) -> None:
        self.function, self.arguments, self.inner = function, arguments, inner
        self.stops, self.helpers = stops or ({"": "yield"} if inner else {}), tuple(helpers)

    @property
    def listed(self) -> tuple[Callable[..., Any], ...]:
        return tuple(dict.fromkeys([self.inner or self.function, self.function, *self.helpers]))

    def __call__(self, unwatched: Iterable[Callable[..., Any]] = ()) -> Any:
        """Call it on copies of the arguments that it could change, so that it can be run again.
        While it is in one of the `unwatched` helpers, tracing is off."""
        fresh = [copy.deepcopy(a) if type(a) in (list, set, dict) else a for a in self.arguments]
        function = self.function
        names = {helper.__name__: _unwatched(helper) for helper in unwatched}
        if names and not function.__closure__:
            space = function.__globals__ | names
            function = FunctionType(function.__code__, space, None, function.__defaults__)
        return function(*fresh)


def _unwatched(helper: Callable[..., Any]) -> Callable[..., Any]:
    def call(*arguments: Any, **named: Any) -> Any:
        tracer = sys.gettrace()
        sys.settrace(None)
        try:
            return helper(*arguments, **named)
        finally:
            sys.settrace(tracer)

    return call
